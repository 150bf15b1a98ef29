package org.hubsmith.runtime.nonlinear;

import java.util.Arrays;
import java.util.List;

/**
 * A nonlinear programme as equations and bounds alone: constraint(x) − activity − excess + deficit = 0. The activity has
 * the constraint's bounds, and is fixed in an equation. Excess and deficit cost a penalty. With them the programme has
 * an interior and independent gradients, which on/off states and pipes without flow would otherwise take away.
 *
 * <p>Its variables are the programme's own, and then those three for each constraint.
 */
final class ElasticProgramme {
    /** The coefficients of activity, excess and deficit in their equation. */
    static final double[] SIGNS = {-1, -1, 1};

    private final List<Constraint> constraints;
    private final int own;
    private final double[] lower;
    private final double[] upper;
    private final double[] costs;
    private double penalty;

    ElasticProgramme(List<Constraint> constraints, double[] ownLower, double[] ownUpper, double[] ownCosts) {
        this.constraints = constraints;
        own = ownCosts.length;
        int size = own + SIGNS.length * constraints.size();
        lower = Arrays.copyOf(ownLower, size);
        upper = Arrays.copyOf(ownUpper, size);
        costs = Arrays.copyOf(ownCosts, size);
        Arrays.fill(upper, own, size, Double.POSITIVE_INFINITY);
        for (int row = 0; row < rows(); row++) {
            lower[activity(row)] = constraints.get(row).lower();
            upper[activity(row)] = constraints.get(row).upper();
        }
        setPenalty(
                Math.max(1e3, 10 * Arrays.stream(ownCosts).map(Math::abs).max().orElse(0)));
    }

    int own() {
        return own;
    }

    int size() {
        return costs.length;
    }

    int rows() {
        return constraints.size();
    }

    Constraint constraint(int row) {
        return constraints.get(row);
    }

    int activity(int row) {
        return own + SIGNS.length * row;
    }

    int excess(int row) {
        return activity(row) + 1;
    }

    int deficit(int row) {
        return activity(row) + 2;
    }

    double lower(int variable) {
        return lower[variable];
    }

    double upper(int variable) {
        return upper[variable];
    }

    boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    double cost(int variable) {
        return costs[variable];
    }

    double penalty() {
        return penalty;
    }

    void setPenalty(double newPenalty) {
        penalty = newPenalty;
        for (int row = 0; row < rows(); row++) {
            costs[excess(row)] = penalty;
            costs[deficit(row)] = penalty;
        }
    }

    /** The left sides of the equations. */
    double[] residuals(double[] x) {
        double[] residuals = new double[rows()];
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] = constraint(row).value(x) - x[activity(row)] - x[excess(row)] + x[deficit(row)];
        }
        return residuals;
    }
}
