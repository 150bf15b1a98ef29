package org.hubsmith.lang.ide.complete;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.lang.ide.hover.Evaluation;
import org.hubsmith.lang.ide.text.Statement;
import org.hubsmith.lang.ide.text.Structure;
import org.hubsmith.lang.ide.words.UsualUnits;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.model.Assembly;

/** The units that suit the number before the caret. Where its dimension is open, that is all the usual ones. */
record ExpectedUnits(Caret caret, Surroundings around) {
    private static final Set<String> COUNTS = Set.of(
            "n", "seed", "keep", "points", "divisions", "sides", "segments", "budget", "shape", "header", "years");

    List<String> units() {
        String currency = around.model().currency();
        Statement statement = caret.statement().orElseThrow();
        Optional<Caret.OpenCall> call = caret.call();
        String function = call.map(Caret.OpenCall::function).orElse("");
        String parameter = call.map(Caret.OpenCall::parameter).orElse("");
        if (caret.back(2).equals("for") && statement.word(0).equals("initially")) {
            return UsualUnits.like("h", currency);
        }
        if (parameter.equals("fixed")) {
            return List.of(currency);
        }
        if (caret.back(2).equals("for")
                || caret.back(2).equals("^")
                || COUNTS.contains(parameter)
                || takesNoUnit(statement, call.isEmpty())) {
            return List.of();
        }
        if (function.equals("curve")
                && call.get().arguments().get(call.get().index()).stream()
                        .noneMatch(lexeme -> lexeme.text().equals("->") && lexeme.offset() < caret.offset())) {
            return Stream.concat(Stream.of("%"), UsualUnits.like("MW", currency).stream())
                    .toList();
        }
        if (function.equals("windCurve") || statement.word(0).equals("horizon")) {
            return UsualUnits.like(call.isEmpty() ? "h" : "m/s", currency);
        }
        if (List.of("annuity", "cvar", "beta", "bernoulli").contains(function)
                || List.of("yields", "takes").contains(statement.word(0))) {
            return List.of("%");
        }
        Optional<List<String>> own = statement
                .attribute()
                .map(attribute -> UsualUnits.of(attribute, currency))
                .or(() -> dimensionFromNames(statement).map(dimension -> UsualUnits.of(dimension, currency)));
        if (own.isPresent() && function.equals("size") && parameter.equals("cost")) {
            return own.get().stream()
                    .filter(unit -> !List.of("h", "min").contains(unit))
                    .map(unit -> currency + "/" + unit)
                    .toList();
        }
        boolean product = statement.head().stream()
                .anyMatch(lexeme -> List.of("*", "/", "×", "·").contains(lexeme.text())
                        && !Structure.isUnit(lexeme)
                        && !caret.word().touches(lexeme.offset()));
        return own.filter(units -> !product && !units.isEmpty())
                .orElseGet(() -> Stream.concat(own.orElse(List.of()).stream(), UsualUnits.all(currency).stream())
                        .toList());
    }

    private boolean takesNoUnit(Statement statement, boolean outsideCalls) {
        if (statement.word(0).equals("integer")) {
            return true;
        }
        if (statement.word(0).equals("horizon")) {
            return !caret.has("of") || caret.has("repeats");
        }
        boolean closesCall = caret.back(1).equals(")") && !caret.has("csv");
        return outsideCalls
                && (closesCall && (caret.has("size") || caret.has("within"))
                        || statement
                                .attribute()
                                .filter(attribute -> attribute.shape() == AttributeSpec.Shape.CHOICE)
                                .isPresent());
    }

    /** An override keeps the dimension of what it overrides, and a relation's sides have the same. */
    private Optional<Dimension> dimensionFromNames(Statement statement) {
        if (statement.isRelation()) {
            String left = caret.before().stream()
                    .map(Lexeme::text)
                    .takeWhile(text -> !List.of("<=", ">=", "==", "+", "-").contains(text))
                    .collect(Collectors.joining());
            return Optional.ofNullable(around.model()
                            .resultsIn(around.enclosing(Assembly.class))
                            .get(left))
                    .map(result -> Quantities.ofUsualUnit(result.unit()).dimension());
        }
        if (!List.of("let", "sweep").contains(statement.word(0))
                || caret.block().parent().isEmpty()) {
            return Optional.empty();
        }
        Optional<Assembly> assembly = around.enclosing(Assembly.class);
        return around.symbols().stream()
                .filter(symbol ->
                        symbol.getName().equals(statement.word(1)) && symbol.eContainer() != assembly.orElse(null))
                .findFirst()
                .flatMap(symbol ->
                        Evaluation.of(around.model(), Optional.of(symbol)).map(known -> known.value(symbol)))
                .flatMap(Evaluation::dimension);
    }
}
