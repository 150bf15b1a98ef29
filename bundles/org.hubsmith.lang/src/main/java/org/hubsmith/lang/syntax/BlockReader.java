package org.hubsmith.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.syntax.Lexeme.Kind;
import org.hubsmith.model.HubPackage.Literals;

/** Reads blocks statement by statement, so that a malformed statement costs only itself. */
final class BlockReader {
    private static final Set<String> COMPARISONS = Set.of("<=", ">=", "==", "=");

    private final Cursor in;
    private final Findings findings;
    private final FormFinder forms;
    private final Deque<EClass> owners = new ArrayDeque<>();
    private int missingBraces;

    BlockReader(Cursor in, Findings findings) {
        this.in = in;
        this.findings = findings;
        this.forms = new FormFinder(in, findings);
    }

    void model() {
        for (int ahead = 0; in.peek(ahead).kind() != Kind.END; ahead++) {
            missingBraces += in.peek(ahead).is("{") ? 1 : in.peek(ahead).is("}") ? -1 : 0;
        }
        owners.push(Literals.MODEL);
        AttributeReader attributes = new AttributeReader(in, findings, Literals.MODEL);
        while (in.next().kind() != Kind.END) {
            if (in.at("}") && findings.faults().size() < Limits.SYNTAX_FAULTS) {
                findings.add(SyntaxFault.at(
                        in.take(Role.SKIPPED), Rule.SYNTAX, "this '}' closes nothing", Optional.empty()));
                findings.markIncomplete();
            } else {
                statement(Literals.MODEL, attributes);
            }
        }
    }

    private void block(EClass owner) {
        Lexeme opener = in.next();
        in.takeKeyword();
        AttributeReader attributes = new AttributeReader(in, findings, owner);
        owners.push(owner);
        while (!in.at("}") && in.next().kind() != Kind.END && !belongsOutside(owner)) {
            statement(owner, attributes);
        }
        owners.pop();
        if (!in.accept("}")) {
            findings.add(SyntaxFault.at(opener, Rule.SYNTAX, "this '{' has no closing '}'", Optional.empty()));
            findings.markIncomplete();
            in.insert(Role.keyword("}"));
            missingBraces--;
        }
    }

    /** Where braces are missing, a declaration of an outer block shows where one of them belongs. */
    private boolean belongsOutside(EClass owner) {
        if (missingBraces <= 0 || !in.next().startsLine() || in.peek(1).is("=")) {
            return false;
        }
        List<Form> candidates = forms.candidates();
        return candidates.stream().noneMatch(form -> form.fitsIn(owner))
                && candidates.stream().anyMatch(form -> owners.stream().anyMatch(form::fitsIn));
    }

    private void statement(EClass owner, AttributeReader attributes) {
        if (findings.faults().size() >= Limits.SYNTAX_FAULTS) {
            abandon();
        } else if (in.at(",")) {
            in.take(Role.SEPARATOR);
        } else if (owner == Literals.CONSTRAINT) {
            relation();
        } else if (in.next().isWord() && in.peek(1).is("=")
                || attributes.knows(in.next().text())
                        && forms.candidates().stream().noneMatch(form -> form.fitsIn(owner))) {
            attributes.read();
        } else {
            declaration(owner);
        }
    }

    private void abandon() {
        findings.add(SyntaxFault.at(
                in.next(),
                Rule.TOO_LARGE,
                "after " + Limits.SYNTAX_FAULTS + " syntax errors, the rest of the file is not read",
                Optional.empty()));
        findings.markIncomplete();
        while (in.next().kind() != Kind.END) {
            in.take(Role.SKIPPED);
        }
    }

    private void declaration(EClass owner) {
        int start = in.mark();
        Form form;
        try {
            form = forms.take(owner);
        } catch (Malformed malformed) {
            findings.add(malformed.fault());
            setAside(start);
            return;
        }
        HeaderReader header = new HeaderReader(in, findings);
        try {
            form.header().accept(header);
            if (in.at("{") ? !form.takesBlock() : !in.atStatementEnd()) {
                throw in.expected(form.takesBlock() ? "'{'" : "a new line");
            }
        } catch (Malformed malformed) {
            findings.add(withShape(malformed.fault(), form));
            if (header.soundUntil().isEmpty()) {
                setAside(start);
                return;
            }
            findings.markIncomplete();
            in.skipStatement(header.soundUntil().getAsInt());
        }
        if (in.at("{") && form.takesBlock()) {
            block(form.type());
        } else {
            in.skipBlock();
        }
    }

    private static SyntaxFault withShape(SyntaxFault fault, Form form) {
        String message =
                fault.rule() == Rule.SYNTAX ? fault.message() + "; the form is: " + form.shape() : fault.message();
        return new SyntaxFault(fault.rule(), message, fault.offset(), fault.length(), fault.replacement());
    }

    private void setAside(int start) {
        findings.markIncomplete();
        if (in.mark() == start && !in.at("{")) {
            in.take(Role.SKIPPED);
        }
        in.skipStatement(start);
        in.skipBlock();
    }

    private void relation() {
        int start = in.mark();
        try {
            ExpressionReader.read(in);
            if (!COMPARISONS.contains(in.next().plain())) {
                throw in.expected("'<=', '>=' or '=='");
            }
            in.take(Role.keyword(in.at("=") ? "==" : in.next().plain()));
            ExpressionReader.read(in);
            findings.expectEnd();
            in.insert(Role.END_OF_RELATION);
        } catch (Malformed malformed) {
            findings.add(malformed.fault());
            setAside(start);
        }
    }
}
