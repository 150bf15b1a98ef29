package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Robustness;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.robust.Corners;
import org.hubsmith.runtime.solve.Optimiser;

/** What a two-stage robust study reports: operation in the worst case of its plan, or why no plan holds. */
record RobustAnswer(Task task, List<Future> unmoved, List<RobustScenario> scenarios, Budget budget) {

    /** Of all scenarios together. */
    private static final int SAMPLED_CORNERS = 32;

    private static final int LEAST_CORNERS_OF_A_SCENARIO = 4;

    /** Objectives within this share of each other count as equal. */
    private static final double EQUAL = 1e-7;

    private static final double SECONDS_FOR_ONE_WAY = 10;

    /** Values by the keys of the shared variables, and the worst case of each scenario. */
    record Plan(Map<String, Double> values, List<List<Move>> worstCases) {}

    /** {@code bound} and {@code ignoringSets} are values of what is minimised. */
    Solution of(Plan plan, double bound, double ignoringSets) throws IloException {
        // A run that was stopped still reports its plan. Only linear problems are left to solve.
        Budget finishing = anew(Double.POSITIVE_INFINITY);
        List<Future> futures = new ArrayList<>(unmoved);
        for (int i = 0; i < scenarios.size(); i++) {
            futures.add(scenarios.get(i).at(plan.worstCases().get(i)));
        }
        Solution solution = operate(task.with(futures, plan.values()), finishing);

        double sign = solution.signs()[0];
        double atForecast = 0;
        double worstSampled = 0;
        for (int i = 0; i < scenarios.size(); i++) {
            RobustScenario scenario = scenarios.get(i);
            atForecast += scenario.weight() * scenario.costAt(List.of(), plan.values(), finishing);
            worstSampled += scenario.weight()
                    * worstSampled(scenario, plan.worstCases().get(i), plan, new Random(i), finishing);
        }
        for (int i = 0; i < futures.size(); i++) {
            Values values = solution.parts().get(i).scenario().values();
            int moved = i - unmoved.size();
            Corners corners = scenarios.get(Math.max(0, moved)).corners();
            for (int set = 0; set < corners.sets().size(); set++) {
                values.series()
                        .put(
                                corners.sets().get(set).name() + ".worstCase",
                                corners.values(
                                        set,
                                        moved < 0
                                                ? List.of()
                                                : plan.worstCases().get(moved)));
            }
            values.scalars().put(Robustness.AT_FORECAST, sign * atForecast);
            values.scalars().put(Robustness.IGNORING_SETS, sign * ignoringSets);
            values.scalars().put(Robustness.WORST_SAMPLED, sign * worstSampled);
            // With the plan and the case held fixed, a multiplier does not say what a wider limit is worth.
            values.limits().clear();
        }
        double objective = solution.minimised(0);
        return solution.judged(budget.verdict(objective, bound), Math.max(0, objective - bound));
    }

    private Budget anew(double seconds) {
        return new Budget(new RunControl(RunControl.Overrides.NONE, line -> {}), EQUAL, seconds, budget.threads());
    }

    /** Among equally good operations it prefers one in which no store charges and discharges at once. */
    private Solution operate(Task planned, Budget time) throws IloException {
        Solution linear = operateLinearly(planned, time);
        if (!linear.exists()) {
            linear = operateLinearly(planned.withTolerance(Extensive.PLAN_TOLERANCE), time);
        }
        if (!linear.exists()) {
            throw new IllegalStateException("The robust plan has no operation in its own worst case");
        }
        Solution oneWay = Extensive.solveUnexplained(planned, anew(SECONDS_FOR_ONE_WAY));
        double least = linear.minimised(0);
        return oneWay.exists() && oneWay.minimised(0) - least <= EQUAL * (1 + Math.abs(least)) ? oneWay : linear;
    }

    private static Solution operateLinearly(Task planned, Budget time) throws IloException {
        return RobustScenario.linear(planned, time, assembly -> {
            Linear objective = assembly.objectiveOfAim();
            Optimiser optimiser = new Optimiser(assembly.problem());
            Attempt attempt = optimiser.minimise(objective);
            return attempt.hasSolution()
                    ? assembly.read(TieBreaks.apply(assembly, optimiser, objective, attempt), objective, "")
                    : Solution.failed(attempt.status());
        });
    }

    /** Solves operation itself, not its dual, so that the audit can check the subproblem. */
    private double worstSampled(RobustScenario scenario, List<Move> reported, Plan plan, Random random, Budget time)
            throws IloException {
        Set<List<Move>> corners = new LinkedHashSet<>(List.of(reported));
        for (int i = 0; i < Math.max(LEAST_CORNERS_OF_A_SCENARIO, SAMPLED_CORNERS / scenarios.size()); i++) {
            corners.add(scenario.corners().sample(random));
        }
        double worst = Double.NEGATIVE_INFINITY;
        for (List<Move> corner : corners) {
            worst = Math.max(worst, scenario.costAt(corner, plan.values(), time));
        }
        return worst;
    }

    Solution withoutPlan(Status master) throws IloException {
        if (master == Status.INFEASIBLE) {
            return Solution.failed(Explanations.of(master, with(defeatingCases()), budget));
        }
        if (master == Status.UNBOUNDED) {
            // The sets may take away the gain that makes the plan grow, so the study itself need not be unbounded.
            Answer why = Explanations.of(master, with(allCases()), budget);
            return Solution.failed(Answer.without(
                    Status.STOPPED,
                    List.of(),
                    why.growth(),
                    List.of("The search starts from the best plan for the forecast, and there that is unbounded.")));
        }
        String note = budget.wasCutShort()
                ? "The run ended before any plan was proved to hold everywhere in the sets."
                : "The solver could not settle whether the plan holds everywhere in the sets.";
        return Solution.failed(Answer.without(Status.STOPPED, List.of(), List.of(), List.of(note)));
    }

    /** One case that no plan survives, with no more moves than that takes; or else all cases. */
    private List<Future> defeatingCases() throws IloException {
        for (RobustScenario scenario : scenarios) {
            List<Move> corner = scenario.cases().get(scenario.cases().size() - 1);
            if (defeatsEveryPlan(scenario, corner)) {
                for (Move move : List.copyOf(corner)) {
                    List<Move> fewer =
                            corner.stream().filter(other -> !other.equals(move)).toList();
                    corner = defeatsEveryPlan(scenario, fewer) ? fewer : corner;
                }
                return List.of(scenario.described(corner));
            }
        }
        return allCases();
    }

    private boolean defeatsEveryPlan(RobustScenario scenario, List<Move> corner) throws IloException {
        return RobustScenario.linear(
                        with(List.of(scenario.described(corner))), budget.quiet(), assembly -> new Optimiser(
                                        assembly.problem())
                                .minimise(Linear.ZERO)
                                .status())
                == Status.INFEASIBLE;
    }

    private List<Future> allCases() {
        return scenarios.stream()
                .flatMap(scenario -> scenario.cases().stream().map(scenario::described))
                .toList();
    }

    private Task with(List<Future> cases) {
        List<Future> futures = new ArrayList<>(unmoved);
        futures.addAll(cases);
        return task.with(futures, task.fixed());
    }
}
