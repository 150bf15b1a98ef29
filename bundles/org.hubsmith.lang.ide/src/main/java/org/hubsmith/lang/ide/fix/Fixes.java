package org.hubsmith.lang.ide.fix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Fix;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.model.Problems;
import org.hubsmith.lang.ide.text.Structure;
import org.hubsmith.lang.ide.words.Examples;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.NumberLiteral;
import org.hubsmith.model.TextLiteral;

/** Finds the ways to mend the faults of one file. */
public final class Fixes {
    private static final int MOST_UNITS = 4;
    private static final int MOST_COLUMNS = 3;
    private static final String COLUMNS = "the columns are ";
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]+\"");
    private static final Pattern NEEDED = Pattern.compile("needs '(\\w+)'");

    private final Path file;
    private final CheckedModel model;
    private final Fault fault;
    private final EditorProblem problem;
    private final List<Fix> fixes = new ArrayList<>();

    private Fixes(Path file, CheckedModel model, Fault fault) {
        this.file = file;
        this.model = model;
        this.fault = fault;
        problem = Problems.of(fault, model);
    }

    public static List<Fix> within(Path file, Span span, CheckedModel model) {
        return model.faults().stream()
                .map(fault -> new Fixes(file, model, fault))
                .filter(one -> one.problem.location().file().equals(file)
                        && one.span().start() <= span.end()
                        && span.start() <= one.span().end())
                .flatMap(one -> one.find().stream())
                .toList();
    }

    private Span span() {
        return problem.location().span();
    }

    private List<Fix> find() {
        fault.replacement().ifPresent(text -> add("Change to '" + text + "'", new Edit(file, span(), text)));
        switch (fault.rule()) {
            case MISSING_UNIT -> missingUnit();
            case TABLE_COLUMN -> misspeltColumn();
            case MISSING_ATTRIBUTE -> missingAttribute();
            case UNKNOWN_NAME -> undeclaredNode();
            case OUT_OF_RANGE -> missingPercent();
            case MISSING_HORIZON -> append("horizon 24 steps of 1 h");
            case MISSING_STUDY -> append("study Main { minimize cost }");
            default -> {}
        }
        return fixes;
    }

    private void add(String title, Edit... edits) {
        fixes.add(new Fix(title, problem, List.of(edits)));
    }

    private Edit insertion(int offset, String text) {
        return new Edit(file, new Span(offset, offset), text);
    }

    /** Only the author knows whether 300 is in kW or in MW, so each usual unit is offered. */
    private void missingUnit() {
        if (!(fault.place().element() instanceof Expression value)) {
            return;
        }
        List<Expression> bare = BareNumbers.of(value, model);
        for (String unit : BareNumbers.units(value, model).stream()
                .limit(bare.isEmpty() ? 0 : MOST_UNITS)
                .toList()) {
            add(
                    "Add the unit " + unit,
                    bare.stream().flatMap(part -> withUnit(part, unit).stream()).toArray(Edit[]::new));
        }
    }

    private List<Edit> withUnit(Expression value, String unit) {
        Span span = model.location(value).span();
        return BareNumbers.takesUnit(value)
                ? List.of(insertion(span.end(), " " + unit))
                : List.of(insertion(span.start(), "("), insertion(span.end(), ") " + unit));
    }

    /** The message lists the table's columns, the most similar first. */
    private void misspeltColumn() {
        int list = fault.message().indexOf(COLUMNS);
        if (list < 0 || !(fault.place().element() instanceof Call call)) {
            return;
        }
        List<String> quoted = QUOTED.matcher(fault.message().substring(list).split("; ")[0])
                .results()
                .map(MatchResult::group)
                .filter(name -> !name.contains("…") && !name.contains("\\"))
                .limit(MOST_COLUMNS)
                .toList();
        EcoreUtil2.getAllContentsOfType(call, TextLiteral.class).stream()
                .filter(text -> fault.message().contains("no column \"" + text.getValue() + "\""))
                .findFirst()
                .ifPresent(text -> quoted.forEach(name -> add(
                        "Change to the column " + name,
                        new Edit(file, model.location(text).span(), name))));
    }

    private void missingPercent() {
        if (fault.message().contains(" %?")
                && fault.place().element() instanceof NumberLiteral number
                && number.getUnit() == null) {
            add("Add the unit %", insertion(span().end(), " %"));
        }
    }

    private void missingAttribute() {
        Structure structure = model.texts().structure(file);
        EClass type = fault.place().element().eClass();
        Matcher needed = NEEDED.matcher(fault.message());
        Optional<String> example = type == Literals.GENERAL_CONVERTER
                        && fault.message().contains("yields")
                ? Optional.of("yields heat = 90 %")
                : Optional.ofNullable(needed.find() ? AttributeSpec.of(type).get(needed.group(1)) : null)
                        .map(Examples::assignment);
        example.map(marked -> Examples.plain(marked, model.currency())).ifPresent(text -> structure
                .statementAt(span().start())
                .filter(statement -> !statement.keyword().equals("nodes"))
                .ifPresent(statement -> add(
                        "Add '" + text + "' (an example value)",
                        new Insertions(file, structure).into(statement, text))));
    }

    private void undeclaredNode() {
        EObject element = fault.place().element();
        String[] parts = span().of(model.texts().text(file)).split("\\s*\\.\\s*");
        String name = parts[parts.length - 1];
        if (!fault.message().startsWith("unknown node") || parts.length > 2 || !Words.isName(name)) {
            return;
        }
        Optional<Network> network = parts.length == 1
                ? Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Network.class))
                : model.all(Network.class).stream()
                        .filter(other -> other.getName().equals(Words.canonical(parts[0])))
                        .findFirst();
        network.filter(found ->
                        Topology.parts(found, Named.class).stream().noneMatch(part -> name.equals(part.getName())))
                .ifPresent(found -> {
                    Location home = model.location(found);
                    Structure structure = model.texts().structure(home.file());
                    structure
                            .statementAt(home.span().start())
                            .ifPresent(statement -> add(
                                    "Declare the node " + name + " in " + found.getName(),
                                    new Insertions(home.file(), structure).node(statement, name)));
                });
    }

    private void append(String declaration) {
        Structure structure = model.texts().structure(file);
        String lineEnd = structure.lines().delimiter();
        String gap = structure.text().endsWith(lineEnd) ? lineEnd : lineEnd + lineEnd;
        add("Add '" + declaration + "'", insertion(structure.text().length(), gap + declaration + lineEnd));
    }
}
