package org.hubsmith.runtime.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes a step that improves the barrier function or the residuals, and that no earlier iterate beats in both. The
 * constants are Wächter and Biegler's.
 */
final class FilterLineSearch {
    private static final double INFEASIBILITY_MARGIN = 1e-5;
    private static final double BARRIER_MARGIN = 1e-8;
    private static final double ARMIJO = 1e-8;
    private static final double ROUNDING = 1e-14;

    /** As a multiple of the iterate's size. Where there is no curvature, Newton's step is far longer. */
    private static final double LONGEST_MOVE = 100;

    private static final int MOST_HALVINGS = 20;
    private static final int MOST_CORRECTIONS = 4;

    private final ElasticProgramme programme;
    private final Iterate iterate;
    private final KktSystem system;
    private final List<Merit> filter = new ArrayList<>();
    private final double firstInfeasibility;
    private double mu;
    private Merit current;
    private double slope;

    private record Merit(double infeasibility, double barrier) {
        boolean improvesOn(Merit other) {
            return infeasibility < (1 - INFEASIBILITY_MARGIN) * other.infeasibility
                    || barrier - other.barrier <= ROUNDING * Math.abs(barrier) - BARRIER_MARGIN * other.infeasibility;
        }
    }

    FilterLineSearch(ElasticProgramme programme, Iterate iterate, KktSystem system) {
        this.programme = programme;
        this.iterate = iterate;
        this.system = system;
        firstInfeasibility = Math.max(1, norm(programme.residuals(iterate.x())));
    }

    /** Empties the filter, for another barrier function. */
    void restart(double newMu) {
        mu = newMu;
        filter.clear();
    }

    /** Moves the iterate along Newton's direction, and gives the step's length: 0 if none is acceptable. */
    double step(double[] residuals, double[] forces) {
        double[] barrierGradient = iterate.barrierGradient(mu);
        double[] gradient = new double[forces.length];
        Arrays.setAll(gradient, i -> barrierGradient[i] + forces[i]);
        Step step = system.solve(gradient, residuals);
        current = new Merit(norm(residuals), iterate.barrier(iterate.x(), mu));
        slope = 0;
        for (int i = 0; i < gradient.length; i++) {
            slope += barrierGradient[i] * step.x()[i];
        }
        double length =
                Math.min(iterate.longestStep(step.x(), mu), LONGEST_MOVE * (1 + norm(iterate.x())) / norm(step.x()));
        for (int halving = 0; halving <= MOST_HALVINGS; halving++) {
            if (take(step, length, length) || halving == 0 && takeCorrected(step, length, gradient, residuals)) {
                return length;
            }
            length /= 2;
        }
        return 0;
    }

    /** Second-order corrections bend a step back to the equations, whose curvature alone may have spoilt it. */
    private boolean takeCorrected(Step first, double firstLength, double[] gradient, double[] residuals) {
        double[] aim = residuals.clone();
        Step step = first;
        double length = firstLength;
        double before = Double.POSITIVE_INFINITY;
        for (int correction = 0; correction < MOST_CORRECTIONS; correction++) {
            double[] reached = programme.residuals(iterate.trial(step.x(), length));
            if (!(norm(reached) < 0.99 * before) || correction == 0 && norm(reached) < current.infeasibility) {
                return false;
            }
            before = norm(reached);
            for (int row = 0; row < aim.length; row++) {
                aim[row] = length * aim[row] + reached[row];
            }
            step = system.solve(gradient, aim);
            length = iterate.longestStep(step.x(), mu);
            if (take(step, length, firstLength)) {
                return true;
            }
        }
        return false;
    }

    /** {@code promising} is the length along Newton's direction whose gain the step must live up to. */
    private boolean take(Step step, double length, double promising) {
        double[] x = iterate.trial(step.x(), length);
        Merit trial = new Merit(norm(programme.residuals(x)), iterate.barrier(x, mu));
        if (!Double.isFinite(trial.barrier)
                || !(trial.infeasibility < 1e4 * firstInfeasibility)
                || !filter.stream().allMatch(trial::improvesOn)) {
            return false;
        }
        boolean forObjective = slope < 0 && promising * Math.pow(-slope, 2.3) > Math.pow(current.infeasibility, 1.1);
        boolean descends =
                trial.barrier - current.barrier <= ARMIJO * promising * slope + ROUNDING * Math.abs(current.barrier);
        boolean nearlyFeasible = current.infeasibility <= 1e-4 * firstInfeasibility;
        if (forObjective && nearlyFeasible ? !descends : !trial.improvesOn(current)) {
            return false;
        }
        if (!(forObjective && descends)) {
            filter.add(current);
        }
        iterate.move(step, length, mu);
        return true;
    }

    private static double norm(double[] residuals) {
        double sum = 0;
        for (double residual : residuals) {
            sum += Math.abs(residual);
        }
        return sum;
    }
}
