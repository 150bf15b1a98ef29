package org.hubsmith.runtime.explain;

import ilog.concert.IloException;
import java.util.List;
import java.util.Locale;
import org.hubsmith.runtime.outcome.Growth;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.solve.Optimiser;

/** Finds what grows in an unbounded problem, by giving every variable a far bound and seeing which go near it. */
public final class UnboundedQuantities {
    private static final double FAR_BOUND = 1e7;
    private static final int MOST_NAMED = 100;

    /** Keeps a variable that gains nothing from going far out by chance. */
    private static final double DISTANCE_COST = 1e-5;

    private UnboundedQuantities() {}

    public static List<Growth> find(SolverProblem problem, Linear objective) throws IloException {
        List<Column> open = problem.columns().stream()
                .filter(column ->
                        column.label() != Label.AUXILIARY && Double.isInfinite(column.upper() - column.lower()))
                .toList();
        problem.minimise(objective);
        double distanceCost = DISTANCE_COST * problem.solver().objectiveScale();
        Optimiser optimiser = new Optimiser(problem);
        for (Column column : open) {
            Column distance = problem.addColumn(0, FAR_BOUND);
            problem.addAtMost(Linear.of(column).plus(-1, distance), 0);
            problem.addAtMost(Linear.of(column).times(-1).plus(-1, distance), 0);
            problem.solver().setCost(distance, distanceCost);
        }
        Attempt bounded = optimiser.relaxed();
        if (!bounded.hasSolution()) {
            return List.of();
        }
        return open.stream()
                .filter(column -> Math.abs(bounded.point().value(column)) > FAR_BOUND / 1000)
                .limit(MOST_NAMED)
                .map(Column::label)
                .map(label -> new Growth(
                        label.element().name(),
                        inWords(label),
                        label.step() + 1,
                        label.family().scenario()))
                .toList();
    }

    private static String inWords(Label label) {
        String quantity =
                label.family().name().replaceAll("(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
        return (label.element().label() + " " + quantity).strip();
    }
}
