package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.interior.InteriorPoint;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;

/**
 * Finds the plan by an interior-point method that takes the scenarios apart, and then has the solver optimise each
 * scenario alone under that plan, with its binaries and its exact physics.
 */
final class Decomposed implements Method {
    private static final String NAME =
            "the plan by an interior-point method split by scenario, then each scenario alone";

    /** A tighter bound takes as long as the plan did, which only a gap of this share is worth. */
    private static final double WIDE_GAP = 0.01;

    /** The scenarios under a plan, and the bound on what that plan was chosen for; or a scenario that no plan serves. */
    record Planned(Solution solution, double bound, OptionalInt hopeless, boolean linear) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Solution solve(Task task, Budget budget) throws IloException {
        Optional<Planned> planned = plan(task, task, budget);
        OptionalInt hopeless = planned.map(Planned::hopeless).orElse(OptionalInt.empty());
        return hopeless.isPresent()
                ? Solution.failed(Explanations.ofHopeless(hopeless.getAsInt(), task, budget))
                        .by(NAME)
                : Explanations.added(solutionOf(planned, task, budget), task, budget);
    }

    @Override
    public TradeOff tradeOff(Task task, Budget budget) {
        return new SplitTradeOff(task, budget);
    }

    /** If this method has no verdict, the task is solved as one problem. */
    static Solution solveUnexplained(Task task, Budget budget) throws IloException {
        return solutionOf(plan(task, task, budget), task, budget);
    }

    private static Solution solutionOf(Optional<Planned> planned, Task task, Budget budget) throws IloException {
        if (planned.isEmpty()) {
            return Extensive.solveUnexplained(task, budget);
        }
        Solution solution = planned.get().solution().by(NAME);
        if (!solution.exists()) {
            return solution;
        }
        double objective = solution.minimised(task);
        double bound = planned.get().bound();
        Solution split = judged(solution, bound, task, budget);
        if (split.status() == Status.OPTIMAL || !planned.get().linear() || budget.isSpent()) {
            return split;
        }
        // Only a search over the binaries of all scenarios together can close this gap.
        Solution whole = Extensive.solveUnexplained(task, budget.during("as one problem"));
        if (!whole.exists()) {
            return split;
        }
        return judged(
                whole.minimised(task) <= objective || whole.status() == Status.OPTIMAL ? whole : split,
                Math.max(bound, whole.minimised(task) - whole.distance()),
                task,
                budget);
    }

    private static Solution judged(Solution solution, double bound, Task task, Budget budget) {
        double objective = solution.minimised(task);
        return solution.judged(budget.verdict(objective, bound), Math.max(0, objective - bound));
    }

    /**
     * Chooses the plan for one task, and solves the scenarios of another, which differs in its weights, under it. Empty
     * if this method has no verdict.
     */
    static Optional<Planned> plan(Task planning, Task operating, Budget budget) throws IloException {
        try (SplitRelaxation relaxation = new SplitRelaxation(planning, budget)) {
            Status status = relaxation.build();
            OptionalInt hopeless = OptionalInt.empty();
            if (status == Status.OPTIMAL) {
                Optional<InteriorPoint.Optimum> optimum = relaxation.solve();
                Optional<Solution> solution = optimum.isEmpty()
                        ? Optional.empty()
                        : operate(
                                operating,
                                planning == operating,
                                relaxation.withoutThresholds(relaxation.withoutInventedLosses(optimum.get())),
                                budget);
                if (solution.isPresent()) {
                    double bound = optimum.get().bound();
                    boolean wide = planning == operating
                            && solution.get().minimised(planning) - bound
                                    > Math.max(WIDE_GAP * Math.abs(bound), budget.allowance(bound));
                    return Optional.of(new Planned(
                            solution.get(),
                            wide && !budget.isSpent() ? relaxation.tighterBound(optimum.get()) : bound,
                            hopeless,
                            relaxation.isLinear()));
                }
                hopeless = optimum.isEmpty() ? relaxation.hopelessScenario() : hopeless;
                status = hopeless.isPresent() ? Status.INFEASIBLE : Status.STOPPED;
            }
            boolean settled = status == Status.INFEASIBLE || budget.isSpent();
            return settled
                    ? Optional.of(new Planned(Solution.failed(status), Double.NaN, hopeless, false))
                    : Optional.empty();
        }
    }

    private static Optional<Solution> operate(
            Task operating, boolean allWereOptimised, InteriorPoint.Optimum optimum, Budget budget)
            throws IloException {
        List<Future> futures = new ArrayList<>();
        for (int i = 0; i < operating.futures().size(); i++) {
            // A point of an estimate counted for nothing in the plan, so it has still to be optimised.
            Future future = operating.futures().get(i);
            futures.add(
                    (allWereOptimised || i == 0) && !budget.isSpent()
                            ? future.near(optimum.points().get(i))
                            : future);
        }
        for (Map<String, Double> plan :
                Stream.of(optimum.rounded(), optimum.shared()).distinct().toList()) {
            Task planned = operating.with(futures, plan);
            List<Solution> solutions = Separately.solveUntilOneFails(planned, budget.withGap(budget.gap() / 2));
            if (budget.wasCutShort()) {
                solutions = Separately.solveStoppedAgain(
                        planned, solutions, budget.overtime().during("costing the plan"));
            }
            if (solutions.stream().allMatch(Solution::exists)) {
                Solution joined = Solution.joined(futures, solutions, plan);
                Settings.Risk risk = operating.settings().risk();
                return Optional.of(risk == null ? joined : joined.withRisk(risk));
            }
        }
        return Optional.empty();
    }
}
