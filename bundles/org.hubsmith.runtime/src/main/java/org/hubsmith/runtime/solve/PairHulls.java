package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Cuts that hold because one variable of a pair is zero: if x ≤ a·s and y ≤ b·s, then x/a + y/b ≤ s. Here s is a size
 * that both follow, or else 1. So a store's charging and discharging share the step, with no binary.
 */
final class PairHulls {
    private static final double VIOLATION = 1e-6;

    private final SolverProblem problem;
    private final Map<Column, Ceiling> ceilings = new HashMap<>();
    private final Set<Pair> cut = new LinkedHashSet<>();

    private record Ceiling(double factor, Column size) {}

    PairHulls(SolverProblem problem) throws IloException {
        this.problem = problem;
        for (Row row : problem.rows()) {
            if (row.upper() == 0) {
                note(problem.linear(row.range().getExpr()));
            }
        }
    }

    /** Of a row that is at most 0. */
    private void note(Linear row) {
        if (row.size() == 2 && row.constant() == 0 && row.coefficient(0) * row.coefficient(1) < 0) {
            int limited = row.coefficient(0) > 0 ? 0 : 1;
            int size = 1 - limited;
            if (row.column(size).label().step() == Label.HORIZON) {
                ceilings.put(
                        row.column(limited),
                        new Ceiling(-row.coefficient(size) / row.coefficient(limited), row.column(size)));
            }
        }
    }

    /** Adds the cuts that a point breaks, and tells whether there were any. */
    boolean cutOff(Point point) throws IloException {
        int before = cut.size();
        for (Pair pair : problem.pairs()) {
            if (pair.overlap(point) > Choices.OVERLAP && !cut.contains(pair)) {
                Linear hull = hullOf(pair);
                if (hull.at(point) > VIOLATION) {
                    problem.addAtMost(hull, 0);
                    cut.add(pair);
                }
            }
        }
        return cut.size() > before;
    }

    Set<Pair> pairsCut() {
        return cut;
    }

    private Linear hullOf(Pair pair) {
        Ceiling first = ceilings.get(pair.first());
        Ceiling second = ceilings.get(pair.second());
        Linear.Builder hull = new Linear.Builder();
        if (first != null && second != null && first.size() == second.size()) {
            hull.add(1 / first.factor(), pair.first())
                    .add(1 / second.factor(), pair.second())
                    .add(-1, first.size());
        } else {
            hull.add(1 / pair.first().upper(), pair.first())
                    .add(1 / pair.second().upper(), pair.second())
                    .add(-1);
        }
        Linear row = hull.build();
        return row.times(1 / row.largestCoefficient());
    }
}
