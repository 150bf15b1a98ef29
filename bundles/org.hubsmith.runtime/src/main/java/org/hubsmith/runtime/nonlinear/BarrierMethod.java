package org.hubsmith.runtime.nonlinear;

import java.util.Arrays;
import java.util.Optional;
import org.hubsmith.runtime.problem.Budget;

/**
 * A primal-dual interior-point method with a filter line search and inertia correction (Wächter and Biegler,
 * Mathematical Programming 106, 2006). The programme is elastic, so feasibility is restored in closed form.
 */
final class BarrierMethod {
    private static final int MOST_ITERATIONS = 400;
    private static final double FIRST_MU = 0.1;
    private static final double LAST_MU = 1e-9;

    /** A barrier problem counts as solved when its error is this many times μ. */
    private static final double ERROR_IN_MU = 10;

    /** If the method gets no further, the solution of a barrier problem with this μ will do. */
    private static final double ACCEPTABLE_MU = 1e-5;

    private static final int MOST_ITERATIONS_WHEN_ACCEPTABLE = 30;
    private static final double NEGLIGIBLE_BREACH = 1e-7;
    private static final double MOST_PENALTY_RISE = 1e5;
    private static final double SHORT_STEP = 1e-3;
    private static final int MOST_SHORT_STEPS = 10;

    private final ElasticProgramme programme;
    private final Budget budget;
    private final Iterate iterate;
    private final KktSystem system;
    private final FilterLineSearch search;
    private final double largestPenalty;
    private double mu = FIRST_MU;

    BarrierMethod(ElasticProgramme programme, double[] start, Budget budget) {
        this.programme = programme;
        this.budget = budget;
        iterate = new Iterate(programme, start, mu);
        system = new KktSystem(programme);
        search = new FilterLineSearch(programme, iterate, system);
        search.restart(mu);
        largestPenalty = MOST_PENALTY_RISE * programme.penalty();
    }

    /** A local optimum; empty if the constraints cannot be met near the method's path, or time runs out. */
    Optional<double[]> solve() {
        Optional<double[]> found = Optional.empty();
        int last = MOST_ITERATIONS;
        int shortSteps = 0;
        for (int iteration = 1; iteration <= last && !budget.isSpent(); iteration++) {
            system.linearise(iterate);
            double[] residuals = programme.residuals(iterate.x());
            double[] forces = system.forces(iterate.multipliers());
            while (error(residuals, forces) <= ERROR_IN_MU * mu) {
                if (isPenaltyTooLow()) {
                    if (programme.penalty() >= largestPenalty) {
                        return found;
                    }
                    iterate.multiplyPenalty(10);
                    system.linearise(iterate);
                    search.restart(mu);
                    break;
                }
                if (mu <= ACCEPTABLE_MU) {
                    found = Optional.of(iterate.x().clone());
                    last = iteration + MOST_ITERATIONS_WHEN_ACCEPTABLE;
                }
                if (mu <= LAST_MU) {
                    return found;
                }
                mu = Math.max(LAST_MU, Math.min(0.2 * mu, Math.pow(mu, 1.5)));
                search.restart(mu);
            }
            double length = system.factor() ? search.step(residuals, forces) : 0;
            shortSteps = length < SHORT_STEP ? shortSteps + 1 : 0;
            if (length == 0 || shortSteps == MOST_SHORT_STEPS) {
                iterate.restore(mu);
                search.restart(mu);
                shortSteps = 0;
            }
            budget.report("nonlinear interior point, iteration %d", iteration);
        }
        return found;
    }

    /** The barrier alone leaves a breach of about μ over the penalty. */
    private boolean isPenaltyTooLow() {
        return iterate.largestBreach() > Math.max(NEGLIGIBLE_BREACH, 1e3 * mu / programme.penalty());
    }

    /** Of the barrier problem's optimality conditions; large forces are judged by their relative error. */
    private double error(double[] residuals, double[] forces) {
        double error = iterate.complementarityError(mu);
        double[] reducedCosts = iterate.reducedCosts(mu);
        for (int variable = 0; variable < forces.length; variable++) {
            if (!programme.isFixed(variable)) {
                double size = Math.max(Math.abs(forces[variable]), Math.abs(programme.cost(variable)));
                error = Math.max(error, Math.abs(reducedCosts[variable] + forces[variable]) / Math.max(1, size / 100));
            }
        }
        return Math.max(error, Arrays.stream(residuals).map(Math::abs).max().orElse(0));
    }
}
