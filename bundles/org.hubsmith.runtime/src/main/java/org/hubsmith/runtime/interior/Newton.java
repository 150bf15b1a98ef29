package org.hubsmith.runtime.interior;

import ilog.concert.IloException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hubsmith.runtime.problem.Parallel;

/** One step of the interior-point method, across all scenarios. */
final class Newton {
    private static final int CORRECTORS = 2;
    private static final double TO_BOUNDARY = 0.995;
    private static final double SHORT_STEP = 0.02;
    private static final double MOST_REGULARISATION = 5e-7;

    /** Below this μ the factors lose so many digits that each solve is refined. */
    private static final double REFINING_MU = 1e-6;

    private final Barriers shared;
    private final List<ScenarioIterate> scenarios;
    private final int threads;
    private double[] stiffness;
    private DenseLdl schur;
    private boolean refining;
    private double regularisation = 1e-9;

    Newton(Barriers shared, List<ScenarioIterate> scenarios, int threads) {
        this.shared = shared;
        this.scenarios = scenarios;
        this.threads = threads;
    }

    int cut(double mu, boolean laws) throws IloException {
        return each(scenario -> scenario.cut(mu, laws)).stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    Residuals measure() throws IloException {
        Residuals total =
                each(ScenarioIterate::measure).stream().reduce(Residuals::plus).orElseThrow();
        double[] residuals = shared.forces();
        double boundError = 0;
        for (int i = 0; i < residuals.length; i++) {
            for (ScenarioIterate scenario : scenarios) {
                residuals[i] -= scenario.sharedReducedCost(i);
            }
            boundError += Math.abs(residuals[i]) * (1 + Math.abs(shared.value(i)));
        }
        double dual = Arrays.stream(residuals).map(Math::abs).max().orElse(0);
        return total.plus(new Residuals(
                0,
                dual,
                0,
                shared.dualObjective(),
                boundError,
                shared.complementarity(StepLengths.NONE),
                shared.bounds()));
    }

    /** Moves from the iterate that was last measured. */
    void step(Residuals residuals, double leastMu) throws IloException {
        StepLengths lengths = lengths(residuals, leastMu);
        // A step that ends at once comes from factors that have lost their digits.
        while (lengths.least() < SHORT_STEP && refining && regularisation < MOST_REGULARISATION) {
            regularisation *= 10;
            lengths = lengths(residuals, leastMu);
        }
        StepLengths taken = lengths.map(length -> TO_BOUNDARY * length);
        shared.move(taken);
        scenarios.forEach(scenario -> scenario.move(taken));
    }

    private StepLengths lengths(Residuals residuals, double leastMu) throws IloException {
        stiffness = Arrays.stream(shared.curvatures())
                .map(curvature -> curvature + regularisation)
                .toArray();
        schur = new DenseLdl(stiffness, each(scenario -> scenario.factor(regularisation)));
        refining = false;
        StepLengths predicted = direction(Barriers::aimAtZero).atMost(StepLengths.FULL);
        double reached = shared.complementarity(predicted)
                + each(scenario -> scenario.barriers()
                                .mapToDouble(barriers -> barriers.complementarity(predicted))
                                .sum())
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        double centring = Math.pow(Math.min(1, reached / residuals.complementarity()), 2);
        double mu = Math.max(centring * residuals.mu(), Math.min(residuals.mu(), leastMu));
        refining = residuals.mu() < REFINING_MU;
        return recentred(
                mu, direction(barriers -> barriers.aimAt(mu, predicted.least() < 0.1 ? predicted.least() : 1)));
    }

    private StepLengths recentred(double mu, StepLengths first) throws IloException {
        StepLengths lengths = first;
        for (int corrector = 0; corrector < CORRECTORS && lengths.least() < 0.8; corrector++) {
            StepLengths wanted = lengths.map(length -> 1.5 * length + 0.2);
            StepLengths longer = direction(barriers -> barriers.recentre(mu, wanted));
            StepLengths before = lengths.atMost(StepLengths.FULL);
            StepLengths after = longer.atMost(StepLengths.FULL);
            if (after.primal() * after.dual() < before.primal() * before.dual()) {
                return direction(Barriers::undoRecentring);
            }
            lengths = longer;
        }
        return lengths;
    }

    /** Solves for the step towards new targets, and tells how long it may be. */
    private StepLengths direction(Consumer<Barriers> aim) throws IloException {
        aim.accept(shared);
        double[] step = new double[shared.size()];
        double[] first = solveShared(step, each(scenario -> {
            scenario.barriers().forEach(aim);
            return scenario.beginStep();
        }));
        double[] last = !refining
                ? first
                : solveShared(step, each(scenario -> {
                    scenario.endSolve(first);
                    return scenario.beginRefinement();
                }));
        return each(scenario -> {
                    scenario.endSolve(last);
                    return scenario.completeStep();
                })
                .stream()
                .reduce(shared.completeStep(), StepLengths::atMost);
    }

    /** Gives the change in the shared variables' step, and adds it to that. */
    private double[] solveShared(double[] step, List<double[]> sides) {
        double[] change = shared.targetForces();
        for (int i = 0; i < change.length; i++) {
            change[i] -= stiffness[i] * step[i];
            for (double[] side : sides) {
                change[i] += side[i];
            }
        }
        schur.solve(change);
        for (int i = 0; i < change.length; i++) {
            step[i] += change[i];
            shared.setStep(i, step[i]);
        }
        return change;
    }

    private <R> List<R> each(Function<ScenarioIterate, R> work) throws IloException {
        return Parallel.map(scenarios.size(), threads, i -> work.apply(scenarios.get(i)));
    }
}
