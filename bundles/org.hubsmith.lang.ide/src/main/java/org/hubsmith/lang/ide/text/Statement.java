package org.hubsmith.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.syntax.Form;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.HubPackage.Literals;

/** A declaration, attribute or relation as it was typed, whether or not it is well formed. */
public final class Statement {
    private final Optional<Statement> parent;
    private final List<Lexeme> head = new ArrayList<>();
    private final List<Statement> children = new ArrayList<>();
    private Optional<Lexeme> opener = Optional.empty();
    private Optional<Lexeme> closer = Optional.empty();
    private int blockEnd;

    Statement(Optional<Statement> parent) {
        this.parent = parent;
    }

    /** Empty for the file itself. */
    public Optional<Statement> parent() {
        return parent;
    }

    /** Its words and signs, up to any block. */
    public List<Lexeme> head() {
        return head;
    }

    public List<Statement> children() {
        return children;
    }

    public Optional<Lexeme> opener() {
        return opener;
    }

    public Optional<Lexeme> closer() {
        return closer;
    }

    void open(Lexeme brace) {
        opener = Optional.of(brace);
    }

    void close(Optional<Lexeme> brace, int end) {
        closer = brace;
        blockEnd = end;
    }

    /** The text of a lexeme of its head, or the empty text if there is none. */
    public String word(int index) {
        return index >= 0 && index < head.size() ? head.get(index).text() : "";
    }

    public Span headSpan() {
        int brace = opener.map(Lexeme::offset).orElse(0);
        return head.isEmpty()
                ? new Span(brace, brace)
                : new Span(head.get(0).offset(), head.get(head.size() - 1).end());
    }

    public Span span() {
        return new Span(headSpan().start(), Math.max(headSpan().end(), blockEnd));
    }

    /** Whether a caret at this offset is between its braces. */
    public boolean encloses(int offset) {
        return opener.filter(brace -> brace.end() <= offset).isPresent()
                && offset <= closer.map(Lexeme::offset).orElse(blockEnd);
    }

    public boolean isAssignment() {
        return word(1).equals("=");
    }

    public boolean isRelation() {
        return owner().filter(Literals.CONSTRAINT::equals).isPresent();
    }

    /** Whether it may name results, as a relation, a cost and an objective do. */
    public boolean isFormula() {
        return isRelation()
                || type().filter(type -> type == Literals.COST || type == Literals.OBJECTIVE)
                        .isPresent();
    }

    /** The type of the block in which it stands. */
    public Optional<EClass> owner() {
        return parent.flatMap(Statement::type);
    }

    /** What it declares. */
    public Optional<EClass> type() {
        return parent.isEmpty() ? Optional.of(Literals.MODEL) : form().map(Form::type);
    }

    public Optional<AttributeSpec> attribute() {
        return isAssignment() ? owner().map(type -> AttributeSpec.of(type).get(word(0))) : Optional.empty();
    }

    /** 1 after a carrier, else 0. */
    public int keywordIndex() {
        return Words.beginsWithCarrier(word(0), word(1), word(2)) ? 1 : 0;
    }

    /** Where the name that it declares would stand. */
    public int nameIndex() {
        return keywordIndex() + (keyword().equals("integer") ? 2 : 1);
    }

    public String keyword() {
        return word(keywordIndex());
    }

    public Optional<Form> form() {
        if (isAssignment() || !Words.isKeyword(keyword())) {
            return Optional.empty();
        }
        return owner().flatMap(owner -> Forms.ALL.stream()
                .filter(form -> form.keyword().equals(keyword()) && form.fitsIn(owner))
                .filter(form ->
                        !keyword().equals("network") || form.carrier().name().equalsIgnoreCase(word(0)))
                .findFirst());
    }

    /** The attributes that its block gives. */
    public Set<String> given() {
        return children.stream()
                .filter(Statement::isAssignment)
                .map(child -> child.word(0))
                .collect(Collectors.toSet());
    }

    /** Itself and all within it, in the order of the text. */
    public Stream<Statement> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Statement::all));
    }
}
