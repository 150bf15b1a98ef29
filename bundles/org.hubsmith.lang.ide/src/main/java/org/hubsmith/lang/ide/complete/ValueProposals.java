package org.hubsmith.lang.ide.complete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Proposal.Category;
import org.hubsmith.lang.ide.hover.Evaluation;
import org.hubsmith.lang.ide.hover.ValueTexts;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.text.Outlining;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.lang.ide.text.Structure;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.units.Units;
import org.hubsmith.lang.values.Signature;
import org.hubsmith.lang.values.Signature.Use;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.ScenarioSet;
import org.hubsmith.model.Symbol;

/** What may stand in a value: units, words, names and functions. */
record ValueProposals(Caret caret, Surroundings around, Proposals proposals) {
    private static final Map<String, List<String>> WORDS = Map.of(
            "initial", List.of("free"),
            "final", List.of("free"),
            "initially", List.of("on", "off"),
            "physics", List.of("exact", "linear"),
            "method", List.of("forward", "backward"));

    void propose() {
        Caret unit = caret.joinedBy("/");
        Caret name = caret.joinedBy(".");
        if (unit.afterNumber()) {
            units(unit);
        }
        if (name.afterOperator()
                && !(unit.afterNumber() && unit.word().length() > caret.word().length())) {
            operands(name);
        } else if (!name.afterOperator()
                && caret.structure()
                        .lexemeAt(caret.word().start() - 1)
                        .filter(Structure::isCode)
                        .isEmpty()) {
            proposals.addAll(caret, Category.KEYWORD, clauses());
        }
    }

    private String first() {
        return caret.statement().map(statement -> statement.word(0)).orElse("");
    }

    private Optional<AttributeSpec> attribute() {
        return caret.statement().flatMap(Statement::attribute);
    }

    private List<String> clauses() {
        if (caret.inBrackets()) {
            return caret.has("[") && caret.call().isEmpty() && !caret.back(2).equals("for")
                    ? List.of("for")
                    : List.of();
        }
        if (first().equals("initially")) {
            return caret.has("for") ? List.of() : List.of("for");
        }
        if (first().equals("horizon")) {
            return caret.has("of")
                    ? Stream.of("from", "repeats")
                            .filter(word -> !caret.has(word) && !caret.has("repeats"))
                            .toList()
                    : List.of(caret.has("steps") ? "of" : "steps of");
        }
        boolean stepwise = List.of("decision", "variable", "integer").contains(first())
                || first().equals("uncertain") && !caret.has("within");
        return !stepwise || caret.has("step") ? List.of() : List.of(caret.has("per") ? "step" : "per step");
    }

    private void units(Caret at) {
        boolean touching = at.word().length() == 0
                && at.before().get(at.before().size() - 1).end() == at.offset();
        for (String unit : new ExpectedUnits(at, around).units()) {
            String meaning = Units.parse(unit)
                    .map(known -> Quantities.describe(
                            known.dimension(), around.model().currency()))
                    .orElse("")
                    .replaceFirst(" \\(.*", "");
            proposals.add(
                    at,
                    new Proposal(unit, Category.UNIT, meaning, "", at.word(), (touching ? " " : "") + unit, List.of()));
        }
    }

    private void operands(Caret at) {
        Optional<Caret.OpenCall> call = at.call();
        String slot = call.map(Caret.OpenCall::parameter)
                .orElse(attribute().map(AttributeSpec::name).orElse(""));
        List<String> words = attribute().map(AttributeSpec::words).orElse(List.of());
        proposals.addAll(at, Category.CHOICE, words);
        proposals.addAll(at, Category.CHOICE, WORDS.getOrDefault(slot, List.of()));
        boolean mayBeUnlimited = at.back(1).equals("..")
                ? slot.equals("range")
                        || List.of("variable", "integer").contains(first())
                        || attribute().filter(AttributeSpec::mayEndUnlimited).isPresent()
                : at.back(1).equals("=")
                        && call.isEmpty()
                        && attribute().filter(AttributeSpec::mayBeUnlimited).isPresent();
        if (mayBeUnlimited
                && around.symbols().stream().noneMatch(symbol -> Value.Unlimited.WORD.equals(symbol.getName()))) {
            proposals.addAll(at, Category.CHOICE, List.of(Value.Unlimited.WORD));
        }
        call.filter(open -> List.of("(", ",").contains(at.back(1))).ifPresent(open -> arguments(at, open));
        if (slot.equals("scenarios") || slot.equals("source")) {
            around.names(ScenarioSet.class).forEach(name -> proposals.add(at, Category.NAME, name, "scenarios"));
            functions(at, Use.SCENARIOS);
        } else if (List.of("risk", "front", "physics", "periods", "rolling").contains(slot)) {
            functions(at, Use.valueOf(slot.toUpperCase(Locale.ROOT)));
        } else if (first().equals("uncertain") && at.before().size() == 3) {
            functions(at, Use.UNCERTAIN);
        } else if (words.isEmpty()
                && !slot.equals("method")
                && call.filter(open -> open.function().equals("csv")).isEmpty()) {
            names(at);
        }
    }

    private void arguments(Caret at, Caret.OpenCall call) {
        Signature signature = Signature.named(call.function()).orElseThrow();
        if (call.function().equals("csv") && call.index() < 2) {
            new TextProposals(at, around, proposals).propose();
        } else if (call.index() >= signature.parameters().size()) {
            signature.options().stream()
                    .filter(option -> call.arguments().stream()
                            .noneMatch(given ->
                                    given.size() > 1 && given.get(0).text().equals(option)))
                    .forEach(option -> proposals.addMarked(at, Category.ATTRIBUTE, option, "", "", option + " = "));
        }
    }

    /** Values of the attribute's dimension come first. */
    private void names(Caret at) {
        CheckedModel model = around.model();
        Optional<Dimension> wanted =
                attribute().map(attribute -> Units.of(attribute.unit()).dimension());
        Optional<Evaluation> evaluation =
                Evaluation.of(model, around.enclosing(Assembly.class).map(EObject.class::cast));
        List<Symbol> others = new ArrayList<>();
        Function<Symbol, Optional<Value>> value = symbol -> evaluation.map(known -> known.value(symbol));
        Consumer<Symbol> offer = symbol -> proposals.add(
                at,
                Category.NAME,
                symbol.getName(),
                value.apply(symbol)
                        .flatMap(known -> ValueTexts.of(known, model.currency()))
                        .map(Outlining::brief)
                        .orElse(""));
        for (Symbol symbol : around.symbols()) {
            boolean fits = wanted.isPresent()
                    && value.apply(symbol).flatMap(Evaluation::dimension).equals(wanted);
            (fits ? offer : (Consumer<Symbol>) others::add).accept(symbol);
        }
        others.forEach(offer);
        if (at.block().type().filter(Literals.CONSTRAINT::equals).isPresent()
                || at.statement().filter(Statement::isFormula).isPresent()) {
            model.resultsIn(around.enclosing(Assembly.class)).forEach((name, result) -> {
                if (result.linear() && Arrays.stream(name.split("\\.")).allMatch(Words::isName)) {
                    proposals.add(at, Category.NAME, name, result.unit());
                }
            });
            functions(at, Use.CONSTRAINT);
        }
        functions(at, Use.VALUE);
    }

    private void functions(Caret at, Use use) {
        boolean called = at.structure().text().startsWith("(", at.word().end());
        boolean sizable = first().equals("let")
                || attribute()
                        .filter(attribute -> attribute.shape() == AttributeSpec.Shape.SIZE)
                        .isPresent();
        boolean curved = List.of("let", "yields").contains(first())
                || attribute().filter(AttributeSpec::mayBeCurve).isPresent();
        for (Signature signature : Signature.ALL) {
            if (signature.use() == use
                    && (sizable || !signature.name().equals("size"))
                    && (curved || !signature.name().equals("curve"))) {
                String quote = signature.name().equals("csv") ? "\"" : "";
                String arguments = signature.parameters().stream()
                        .map(parameter -> quote + "«" + parameter + "»" + quote)
                        .collect(Collectors.joining(", ", "(", ")"));
                String text = signature.name() + (called ? "" : arguments);
                proposals.addMarked(
                        at, Category.FUNCTION, signature.name(), signature.shape(), signature.meaning(), text);
            }
        }
    }
}
