package org.hubsmith.runtime.level;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Components;
import org.hubsmith.runtime.problem.Level;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Row;

/**
 * A follower's programme with the KKT conditions that generated code states for it.
 *
 * @param stationarity each row with its terms, which are multipliers and decisions
 * @param dualObjective nowhere below the true one, and equal to it if the decisions are fixed
 * @param slacks each inequality's multiplier with its slack
 */
record KktModel(
        FollowerProgram program, Map<Row, Linear> stationarity, Linear dualObjective, Map<Column, Linear> slacks) {
    private static final class Piece {
        private final List<FollowerProgram.Choice> choices = new ArrayList<>();
        private final List<FollowerProgram.Restriction> rows = new ArrayList<>();
        private final Linear.Builder cost = new Linear.Builder();
        private final List<FollowerProgram.Charge> charges = new ArrayList<>();
        private final Map<Row, Linear> stationarity = new LinkedHashMap<>();
        private final Linear.Builder dualObjective = new Linear.Builder();
        private final Map<Column, Linear> slacks = new LinkedHashMap<>();

        KktModel model() {
            return new KktModel(
                    new FollowerProgram(choices, rows, cost.build(), charges),
                    stationarity,
                    dualObjective.build(),
                    slacks);
        }
    }

    /**
     * The followers that share nothing but the leader's decisions, such as each hub in each scenario. Strong duality
     * holds for each by itself. Those without an inequality are left out, and so are the objectives' constants.
     */
    List<KktModel> separateFollowers(int columnCount) {
        Components components = components(columnCount);
        Map<Integer, Piece> pieces = new LinkedHashMap<>();
        Function<Column, Piece> pieceOf = column -> pieces.computeIfAbsent(components.of(column), any -> new Piece());
        Function<Linear, Optional<Piece>> owner =
                terms -> terms.columns().filter(KktModel::isChosen).findFirst().map(pieceOf);
        slacks.forEach((multiplier, slack) -> pieceOf.apply(multiplier).slacks.put(multiplier, slack));
        program.choices()
                .forEach(choice -> pieceOf.apply(choice.column()).choices.add(choice));
        limitingRows().forEach(row -> owner.apply(row.expression()).ifPresent(piece -> piece.rows.add(row)));
        program.charges()
                .forEach(charge -> owner.apply(charge.quantity()).ifPresent(piece -> piece.charges.add(charge)));
        stationarity.forEach((row, terms) -> owner.apply(terms).ifPresent(piece -> piece.stationarity.put(row, terms)));
        distribute(program.cost(), column -> pieceOf.apply(column).cost);
        distribute(dualObjective, column -> pieceOf.apply(column).dualObjective);
        return pieces.values().stream()
                .filter(piece -> !piece.slacks.isEmpty())
                .map(Piece::model)
                .toList();
    }

    private Components components(int columnCount) {
        Components components = new Components(columnCount);
        Stream.of(
                        limitingRows().map(FollowerProgram.Restriction::expression),
                        program.charges().stream().map(FollowerProgram.Charge::quantity),
                        stationarity.values().stream(),
                        slacks.entrySet().stream().map(pair -> pair.getValue().plus(1, pair.getKey())))
                .flatMap(expressions -> expressions)
                .forEach(terms -> components.tie(terms.merged().withOnly(KktModel::isChosen)));
        return components;
    }

    /** A row without a finite side has no multiplier, so it must not tie anything together. */
    private Stream<FollowerProgram.Restriction> limitingRows() {
        return program.rows().stream().filter(row -> Double.isFinite(row.lower()) || Double.isFinite(row.upper()));
    }

    private static void distribute(Linear terms, Function<Column, Linear.Builder> target) {
        for (int term = 0; term < terms.size(); term++) {
            target.apply(terms.column(term)).add(terms.coefficient(term), terms.column(term));
        }
    }

    private static boolean isChosen(Column column) {
        return FollowerProgram.owns(column) || isMultiplier(column);
    }

    static boolean isMultiplier(Column column) {
        return column.label().family().level() == Level.CONDITIONS;
    }
}
