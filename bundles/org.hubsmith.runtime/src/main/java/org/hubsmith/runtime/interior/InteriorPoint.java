package org.hubsmith.runtime.interior;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Parallel;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Mehrotra's predictor–corrector method, with Gondzio's correctors, on the relaxation of a two-stage problem. Each
 * scenario is factored alone, and only the shared variables' Schur complement joins them. Cuts join as it goes.
 */
public final class InteriorPoint {
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_FRUITLESS_STEPS = 20;
    private static final double FIRST_MU = 100;
    private static final double HULL_GAPS = 10;
    private static final double FEASIBLE = 5e-8;

    /** The share of the gap that this method may use; the scenarios' own solves need the rest. */
    private static final double GAP_SHARE = 0.1;

    /** A few more steps than the gap needs make it plain which bounds the plan is on. */
    private static final int SHARPENING_STEPS = 4;

    private final Budget budget;
    private final List<SolverProblem> problems;
    private final List<String> keys = new ArrayList<>();
    private final Barriers shared = new Barriers();
    private final List<ScenarioIterate> scenarios;
    private final double unit;

    /**
     * The relaxation's optimum.
     *
     * @param shared the shared variables' values by their keys, strictly within their bounds
     * @param rounded the same, with those that are as good as on a bound moved onto it
     * @param points each scenario's solution
     */
    public record Optimum(Map<String, Double> shared, Map<String, Double> rounded, List<Point> points, double bound) {}

    /** Minimises the sum of the objectives, one for each problem. */
    public InteriorPoint(List<SolverProblem> problems, List<Linear> objectives, Budget budget) throws IloException {
        this.budget = budget;
        this.problems = problems;
        for (String key : problems.get(0).shared().keySet()) {
            double lower = problems.stream()
                    .mapToDouble(problem -> problem.shared().get(key).lower())
                    .max()
                    .orElseThrow();
            double upper = problems.stream()
                    .mapToDouble(problem -> problem.shared().get(key).upper())
                    .min()
                    .orElseThrow();
            double columnUnit = problems.stream()
                    .mapToDouble(problem -> problem.shared().get(key).unit())
                    .max()
                    .orElseThrow();
            for (SolverProblem problem : problems) {
                problem.shared().get(key).setUnit(columnUnit);
                problem.shared().get(key).setBounds(lower, Math.max(lower, upper));
            }
            if (lower < upper) {
                keys.add(key);
                shared.start(lower / columnUnit, upper / columnUnit, FIRST_MU);
            }
        }
        Linear.Builder all = new Linear.Builder();
        objectives.forEach(objective -> all.add(1, ScenarioMatrix.inUnits(objective)));
        unit = all.build().size() == 0 ? 1 : all.build().typicalCoefficient();
        scenarios = Parallel.map(
                problems.size(),
                budget.threads(),
                i -> new ScenarioIterate(problems.get(i), objectives.get(i).times(1 / unit), keys, shared, FIRST_MU));
    }

    /** Empty if the method does not converge, as on an infeasible or unbounded problem, or runs out of time. */
    public Optional<Optimum> solve() throws IloException {
        Newton newton = new Newton(shared, scenarios, budget.threads());
        Optional<Optimum> found = Optional.empty();
        int fruitless = 0;
        double leastGap = Double.POSITIVE_INFINITY;
        double leastResidual = Double.POSITIVE_INFINITY;
        Optional<Optimum> nearly = Optional.empty();
        double nearlyGap = Double.POSITIVE_INFINITY;
        int sharpened = 0;
        boolean hullsAreTight = false;
        for (int iteration = 1;
                iteration <= MOST_ITERATIONS
                        && fruitless < MOST_FRUITLESS_STEPS / (nearly.isPresent() ? 3 : 1)
                        && !budget.isSpent();
                iteration++) {
            Residuals residuals = newton.measure();
            double gap = Math.abs(residuals.objective() - residuals.bound());
            double allowed = GAP_SHARE * budget.allowance(unit * residuals.objective()) / unit;
            if (!Double.isFinite(gap)) {
                break;
            }
            // Late cuts around the laws would tighten the bound by nothing, and each one sets the method back.
            hullsAreTight |=
                    Math.max(residuals.complementarity(), Math.abs(residuals.objective() - residuals.dualObjective()))
                            <= HULL_GAPS * allowed;
            int cuts = newton.cut(residuals.mu(), !hullsAreTight);
            if (gap <= allowed && cuts == 0 && residuals.primal() <= FEASIBLE) {
                found = Optional.of(optimum(residuals.bound()));
            }
            if (found.isEmpty()
                    && gap <= Math.min(nearlyGap, HULL_GAPS * allowed)
                    && residuals.primal() <= 10 * FEASIBLE) {
                nearly = Optional.of(optimum(residuals.bound()));
                nearlyGap = gap;
            }
            if (found.isPresent()
                    && (gap <= 1e-8 * Math.abs(residuals.objective()) || sharpened++ == SHARPENING_STEPS)) {
                break;
            }
            // Going far below the gap while feasibility catches up would only spoil the conditioning.
            double leastMu = found.isPresent()
                    ? 0
                    : Math.max(0.1 * allowed, 0.1 * residuals.boundError()) / Math.max(1, residuals.bounds());
            newton.step(cuts > 0 ? newton.measure() : residuals, leastMu);
            boolean gained = gap < 0.9 * leastGap || gap <= allowed && residuals.primal() < 0.5 * leastResidual;
            fruitless = gained ? 0 : fruitless + 1;
            leastGap = gained ? Math.min(gap, leastGap) : leastGap;
            leastResidual = gained ? residuals.primal() : leastResidual;
            budget.reportGap(
                    "interior point, iteration " + iteration, unit * residuals.objective(), unit * residuals.bound());
        }
        return found.isPresent() ? found : nearly;
    }

    /** Where a solve that was stopped has got to. Its points need not be feasible, but its bound holds. */
    public Optimum soFar() {
        LagrangianBound bound = new LagrangianBound(shared);
        scenarios.forEach(scenario -> scenario.addTo(bound));
        return optimum(bound.value());
    }

    private Optimum optimum(double bound) {
        List<Point> points = scenarios.stream().map(ScenarioIterate::point).toList();
        Map<String, Double> values = new LinkedHashMap<>();
        problems.get(0)
                .shared()
                .forEach((key, column) -> values.put(key, points.get(0).value(column)));
        Map<String, Double> rounded = new LinkedHashMap<>(values);
        double[] onBounds = shared.roundedToBounds();
        IntStream.range(0, keys.size())
                .forEach(i -> rounded.put(
                        keys.get(i),
                        onBounds[i] * problems.get(0).shared().get(keys.get(i)).unit()));
        return new Optimum(values, rounded, points, unit * bound);
    }
}
