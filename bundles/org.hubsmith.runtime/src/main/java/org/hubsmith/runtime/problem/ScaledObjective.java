package org.hubsmith.runtime.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.runtime.outcome.Status;

/**
 * What is minimised, and the form in which the solver gets it. A solver's tolerances are absolute, so the objective is
 * divided by a scale that brings its ordinary costs near 1. A penalty far above those is lowered at first: if the
 * optimum does not pay the lower penalty, it is the optimum under the true one too.
 */
final class ScaledObjective {
    /** In typical costs. */
    private static final double LOWERED_PENALTY = 0x1p24;

    /** The largest coefficient that a solver is given. */
    private static final double LARGEST = 0x1p40;

    /** The smallest that the mean cost which a solution pays may be in the solver. */
    private static final double SMALLEST_PAID = 1e-3;

    private static final double UNUSED = 1e-9;

    private final Linear given;
    private final Map<Column, Double> addedCosts = new LinkedHashMap<>();
    private final double typical;
    private List<Column> lowered;
    private double scale;

    ScaledObjective(Linear expression) {
        given = expression.merged();
        typical = given.size() == 0 ? 1 : given.typicalCoefficient();
        lowered = IntStream.range(0, given.size())
                .filter(this::isPenalty)
                .mapToObj(given::column)
                .toList();
        scale = Math.max(typical, finestScale());
    }

    private boolean isPenalty(int term) {
        return given.coefficient(term) > LOWERED_PENALTY * typical
                && given.column(term).lower() == 0;
    }

    private double finestScale() {
        return Math.scalb(1.0, Math.getExponent((lowered.isEmpty() ? given : underestimate()).largestCoefficient()))
                / LARGEST;
    }

    double typical() {
        return typical;
    }

    double scale() {
        return scale;
    }

    void addCost(Column column, double cost) {
        addedCosts.put(column, cost);
    }

    Linear exact() {
        return withAddedCosts(new Linear.Builder().add(1, given));
    }

    /** The objective with its penalties lowered. */
    Linear underestimate() {
        Linear.Builder sum = new Linear.Builder().add(given.constant());
        for (int term = 0; term < given.size(); term++) {
            sum.add(isPenalty(term) ? LOWERED_PENALTY * typical : given.coefficient(term), given.column(term));
        }
        return withAddedCosts(sum);
    }

    private Linear withAddedCosts(Linear.Builder sum) {
        addedCosts.forEach((column, cost) -> sum.add(cost, column));
        return sum.build();
    }

    Linear forSolver() {
        return (lowered.isEmpty() ? exact() : underestimate()).times(1 / scale);
    }

    /** The true value of a solver's point, from which rounding errors that a penalty would magnify are taken out. */
    double valueAt(Point point) {
        for (int term = 0; term < given.size(); term++) {
            if (isPenalty(term) && point.value(given.column(term)) <= UNUSED) {
                point.set(given.column(term), 0);
            }
        }
        double value = given.at(point);
        for (Map.Entry<Column, Double> cost : addedCosts.entrySet()) {
            value += cost.getValue() * point.value(cost.getKey());
        }
        return value;
    }

    /**
     * Checks a solver's verdict against the true objective. If the solver's form may have misled it, that form is
     * changed, and the problem must be solved again.
     *
     * @param coarsestScale above this, the solver could not tell the objective from its bound
     */
    boolean adaptTo(Attempt attempt, double coarsestScale) {
        boolean paysPenalty = attempt.status() == Status.OPTIMAL
                && lowered.stream().anyMatch(column -> attempt.point().value(column) > 0);
        if (paysPenalty || attempt.status() == Status.UNBOUNDED && !lowered.isEmpty()) {
            lowered = List.of();
            scale = Math.max(scale, finestScale());
            return true;
        }
        if (attempt.status() != Status.OPTIMAL) {
            return false;
        }
        double wanted = Math.min(coarsestScale, meanCostPaid(attempt.point()) / SMALLEST_PAID);
        if (wanted >= scale || finestScale() >= scale) {
            return false;
        }
        scale = Math.max(finestScale(), Math.scalb(1.0, Math.getExponent(wanted) - 4));
        return true;
    }

    /** For a solver that has failed: halves the orders of magnitude of the largest coefficient, if it is huge. */
    boolean coarsen() {
        double largest = forSolver().largestCoefficient();
        if (largest <= LOWERED_PENALTY) {
            return false;
        }
        scale *= Math.scalb(1.0, Math.getExponent(largest) / 2);
        return true;
    }

    private double meanCostPaid(Point point) {
        double paid = 0;
        double amount = 0;
        for (int term = 0; term < given.size(); term++) {
            double value = Math.abs(point.value(given.column(term)));
            paid += value * Math.abs(given.coefficient(term));
            amount += value;
        }
        return amount > UNUSED ? paid / amount : Double.POSITIVE_INFINITY;
    }
}
