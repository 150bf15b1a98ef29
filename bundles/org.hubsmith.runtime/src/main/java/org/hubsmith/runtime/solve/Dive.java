package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Rounds the relaxation of a long horizon with on/off states. States that are far apart in time hardly affect each other,
 * so each round fixes many of them at once, and the simplex method mends the rest from its last basis.
 */
final class Dive {
    private static final int MOST_ROUNDS = 40;
    private static final double WHOLE = 1e-6;

    /** States that are fixed in one round are at least this many steps apart; further after a round that fails. */
    private static final int FIRST_SPACING = 6;

    private static final int WIDEST_SPACING = 400;

    private final SolverProblem problem;
    private final List<Column> fixed = new ArrayList<>();

    Dive(SolverProblem problem) {
        this.problem = problem;
    }

    /** A point with whole integers, if one is found. */
    Optional<Point> from(Point relaxed) throws IloException {
        problem.solver().relaxIntegers(problem.integers());
        try {
            return dive(relaxed);
        } finally {
            release(fixed);
            problem.solver().restoreIntegers();
        }
    }

    private Optional<Point> dive(Point relaxed) throws IloException {
        Point point = relaxed;
        int spacing = FIRST_SPACING;
        for (int round = 1;
                round <= MOST_ROUNDS
                        && spacing <= WIDEST_SPACING
                        && !problem.budget().isSpent();
                round++) {
            List<Column> chosen = nearestToWhole(point, spacing);
            if (chosen.isEmpty()) {
                return Optional.of(point);
            }
            problem.budget().report("rounding %d states, round %d", chosen.size(), round);
            for (Column state : chosen) {
                double value = Math.rint(point.value(state));
                state.hold(value, value);
            }
            fixed.addAll(chosen);
            Attempt attempt = problem.solve();
            if (attempt.hasSolution()) {
                point = attempt.point();
            } else {
                release(chosen);
                spacing *= 4;
            }
        }
        return Optional.empty();
    }

    private List<Column> nearestToWhole(Point point, int spacing) {
        List<Column> fractional = problem.integers().stream()
                .filter(column -> fraction(point, column) > WHOLE)
                .sorted(Comparator.comparingDouble(column -> fraction(point, column)))
                .toList();
        Map<String, NavigableSet<Integer>> stepsByElement = new HashMap<>();
        List<Column> chosen = new ArrayList<>();
        for (Column column : fractional) {
            int step = column.label().step();
            NavigableSet<Integer> steps =
                    stepsByElement.computeIfAbsent(column.label().element().name(), any -> new TreeSet<>());
            if (steps.subSet(step - spacing, false, step + spacing, false).isEmpty()) {
                steps.add(step);
                chosen.add(column);
            }
        }
        return chosen;
    }

    private static double fraction(Point point, Column column) {
        return Math.abs(point.value(column) - Math.rint(point.value(column)));
    }

    private static void release(List<Column> columns) throws IloException {
        for (Column column : columns) {
            column.release();
        }
    }
}
