package org.hubsmith.runtime.nonlinear;

import java.util.Arrays;

/** The variables and the multipliers of the barrier method, with all that depends on their bounds. */
final class Iterate {
    /** How far inside its bounds a variable starts. */
    private static final double PUSH = 1e-2;

    /** A variable with one bound and no cost would run away without this cost, in units of μ. */
    private static final double DAMPING = 1e-4;

    /** How far a bound's multiplier may stray from μ over its distance, as a factor. */
    private static final double STRAY = 1e10;

    private final ElasticProgramme programme;

    /** The finite bounds: of which variable, where, and whether lower (1) or upper (−1). */
    private final int[] bounded;

    private final double[] limits;
    private final double[] sides;
    private final double[] damping;
    private final double[] boundMultipliers;
    private final double[] multipliers;
    private double[] x;

    Iterate(ElasticProgramme programme, double[] start, double mu) {
        this.programme = programme;
        int size = programme.size();
        int[] variables = new int[2 * size];
        limits = new double[2 * size];
        sides = new double[2 * size];
        damping = new double[size];
        int count = 0;
        for (int i = 0; i < 2 * size; i++) {
            double limit = i % 2 == 0 ? programme.lower(i / 2) : programme.upper(i / 2);
            if (Double.isFinite(limit) && !programme.isFixed(i / 2)) {
                variables[count] = i / 2;
                limits[count] = limit;
                sides[count] = i % 2 == 0 ? 1 : -1;
                damping[i / 2] += DAMPING * sides[count++];
            }
        }
        bounded = Arrays.copyOf(variables, count);
        x = new double[size];
        for (int variable = 0; variable < programme.own(); variable++) {
            x[variable] = inside(variable, start[variable]);
        }
        for (int row = 0; row < programme.rows(); row++) {
            x[programme.activity(row)] =
                    inside(programme.activity(row), programme.constraint(row).value(x));
            x[programme.excess(row)] = mu / programme.penalty();
            x[programme.deficit(row)] = mu / programme.penalty();
        }
        multipliers = new double[programme.rows()];
        boundMultipliers = new double[count];
        centre(mu);
        // Without its multiplier a rating would have no curvature in the first step.
        double[] reducedCosts = reducedCosts(mu);
        Arrays.setAll(multipliers, row -> reducedCosts[programme.activity(row)]);
    }

    private double inside(int variable, double value) {
        double lower = programme.lower(variable);
        double upper = programme.upper(variable);
        double push = PUSH * Math.min(1, upper - lower);
        return Math.max(lower + push, Math.min(upper - push, value));
    }

    private void centre(double mu) {
        Arrays.setAll(boundMultipliers, bound -> mu / distance(bound, x));
    }

    double[] x() {
        return x;
    }

    /** Of the equations. */
    double[] multipliers() {
        return multipliers;
    }

    private double distance(int bound, double[] at) {
        return sides[bound] * (at[bounded[bound]] - limits[bound]);
    }

    /** The barrier function at a point; not finite outside the bounds. */
    double barrier(double[] at, double mu) {
        double value = 0;
        for (int variable = 0; variable < at.length; variable++) {
            value += (programme.cost(variable) + mu * damping[variable]) * at[variable];
        }
        for (int bound = 0; bound < bounded.length; bound++) {
            value -= mu * Math.log(distance(bound, at));
        }
        return value;
    }

    double[] barrierGradient(double mu) {
        double[] gradient = costs(mu);
        for (int bound = 0; bound < bounded.length; bound++) {
            gradient[bounded[bound]] -= sides[bound] * mu / distance(bound, x);
        }
        return gradient;
    }

    /** The Lagrangian's gradient without the equations' part. */
    double[] reducedCosts(double mu) {
        double[] reduced = costs(mu);
        for (int bound = 0; bound < bounded.length; bound++) {
            reduced[bounded[bound]] -= sides[bound] * boundMultipliers[bound];
        }
        return reduced;
    }

    private double[] costs(double mu) {
        double[] costs = new double[x.length];
        Arrays.setAll(costs, variable -> programme.cost(variable) + mu * damping[variable]);
        return costs;
    }

    /** The primal-dual Hessian of the barrier, which is diagonal. */
    double[] curvatures() {
        double[] curvatures = new double[x.length];
        for (int bound = 0; bound < bounded.length; bound++) {
            curvatures[bounded[bound]] += boundMultipliers[bound] / distance(bound, x);
        }
        return curvatures;
    }

    double complementarityError(double mu) {
        double error = 0;
        for (int bound = 0; bound < bounded.length; bound++) {
            error = Math.max(error, Math.abs(boundMultipliers[bound] * distance(bound, x) - mu));
        }
        return error;
    }

    /** The longest step, up to 1, that leaves a share of the distance to every bound. */
    double longestStep(double[] direction, double mu) {
        double length = 1;
        for (int bound = 0; bound < bounded.length; bound++) {
            length = shortened(length, distance(bound, x), sides[bound] * direction[bounded[bound]], mu);
        }
        return length;
    }

    private static double shortened(double length, double value, double change, double mu) {
        return change < 0 ? Math.min(length, Math.max(0.99, 1 - mu) * value / -change) : length;
    }

    double[] trial(double[] direction, double length) {
        double[] trial = new double[x.length];
        Arrays.setAll(trial, variable -> x[variable] + length * direction[variable]);
        return trial;
    }

    /** The bounds' multipliers take the longest step that they can, whatever the length of the rest. */
    void move(Step step, double length, double mu) {
        double[] changes = new double[bounded.length];
        double dualLength = 1;
        for (int bound = 0; bound < bounded.length; bound++) {
            double multiplier = boundMultipliers[bound];
            changes[bound] =
                    (mu - multiplier * sides[bound] * step.x()[bounded[bound]]) / distance(bound, x) - multiplier;
            dualLength = shortened(dualLength, multiplier, changes[bound], mu);
        }
        x = trial(step.x(), length);
        for (int row = 0; row < multipliers.length; row++) {
            multipliers[row] += length * step.multipliers()[row];
        }
        for (int bound = 0; bound < bounded.length; bound++) {
            double central = mu / distance(bound, x);
            boundMultipliers[bound] = Math.max(
                    central / STRAY, Math.min(central * STRAY, boundMultipliers[bound] + dualLength * changes[bound]));
        }
    }

    /** Makes every equation hold, by the excess and deficit that are best for the barrier function. */
    void restore(double mu) {
        double central = mu / programme.penalty();
        for (int row = 0; row < multipliers.length; row++) {
            double breach = programme.constraint(row).value(x) - x[programme.activity(row)];
            double smaller = (central + central * central / (Math.hypot(central, breach) + Math.abs(breach))) / 2;
            x[programme.excess(row)] = smaller + Math.max(0, breach);
            x[programme.deficit(row)] = smaller + Math.max(0, -breach);
            multipliers[row] = programme.penalty() - mu / x[programme.excess(row)];
        }
        centre(mu);
    }

    /** The most by which a constraint is broken, as its excess and deficit say. */
    double largestBreach() {
        double breach = 0;
        for (int row = 0; row < multipliers.length; row++) {
            breach = Math.max(breach, Math.abs(x[programme.excess(row)] - x[programme.deficit(row)]));
        }
        return breach;
    }

    void multiplyPenalty(double factor) {
        double rise = (factor - 1) * programme.penalty();
        programme.setPenalty(factor * programme.penalty());
        for (int bound = 0; bound < bounded.length; bound++) {
            int added = bounded[bound] - programme.own();
            if (added >= 0 && added % ElasticProgramme.SIGNS.length != 0) {
                boundMultipliers[bound] += rise;
            }
        }
    }
}
