package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.modelling.Block;
import org.hubsmith.runtime.modelling.RobustRounds;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Export;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.SolverCall;
import org.hubsmith.runtime.robust.WorstCaseSearch;
import org.hubsmith.runtime.solve.Optimiser;

/**
 * Finds the plan with the least worst case, where operation adapts to the sets (Zeng and Zhao, Operations Research
 * Letters 41, 2013). Each scenario has a worst case of its own, and the objective is their mean.
 */
final class ColumnAndConstraint implements Method {

    static final String NAME = "column-and-constraint generation";

    /** The master takes this share of the gap, so that the bounds can meet. */
    private static final double MASTER_SHARE = 0.5;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Solution solve(Task task, Budget budget) throws IloException {
        Rounds rounds = new Rounds(task, budget);
        task.solves().findRobustPlan(rounds);
        return rounds.solution().by(NAME);
    }

    private static final class Rounds implements RobustRounds {

        private final Task task;
        private final Budget budget;
        private final List<RobustScenario> scenarios = new ArrayList<>();

        /** A forecast that only sets the schedules, and in which nothing moves. */
        private final List<Future> unmoved = new ArrayList<>();

        private final List<List<Move>> worstCases = new ArrayList<>();
        private Optional<RobustAnswer.Plan> best = Optional.empty();
        private Map<String, Double> plan = Map.of();
        private Status masterStatus = Status.STOPPED;
        private double lower = Double.NEGATIVE_INFINITY;
        private double upper = Double.POSITIVE_INFINITY;
        private double ignoringSets = Double.NaN;
        private double sign = 1;
        private int round;

        Rounds(Task task, Budget budget) {
            this.task = task;
            this.budget = budget;
            for (Future future : task.futures()) {
                if (future.writer() instanceof MovingScenario<?> code) {
                    scenarios.add(new RobustScenario(task, future, code));
                } else {
                    unmoved.add(future);
                }
            }
        }

        @Override
        public boolean solveMaster(SolverCall solver) throws IloException {
            round++;
            report("choosing a plan");
            List<Future> futures = new ArrayList<>(unmoved);
            scenarios.forEach(scenario -> scenario.cases().forEach(corner -> futures.add(scenario.described(corner))));
            Budget own = budget.quiet().withGap(budget.gap() * MASTER_SHARE);
            return RobustScenario.linear(task.with(futures, task.fixed()), own, assembly -> {
                assembly.problem().solver().setCall(solver);
                sign = assembly.signs()[0];
                Linear objective = meanOfWorstCases(assembly);
                Attempt attempt = new Optimiser(assembly.problem()).minimise(objective);
                Optional<Path> file = budget.control().overrides().export();
                if (file.isPresent()) {
                    Export.write(assembly.problem(), objective, sign, file.get());
                }
                masterStatus = attempt.status();
                if (attempt.hasSolution()) {
                    lower = Math.max(lower, attempt.bound());
                    plan = Assembly.sharedAt(assembly.problem(), attempt.point());
                    ignoringSets = round == 1 ? attempt.objective() : ignoringSets;
                }
                return attempt.hasSolution();
            });
        }

        /** Each scenario has a variable that is at least its objective in each of its cases. */
        private Linear meanOfWorstCases(Assembly assembly) throws IloException {
            Linear.Builder mean = new Linear.Builder();
            int next = unmoved.size();
            for (RobustScenario scenario : scenarios) {
                List<Linear> costs = new ArrayList<>();
                for (Block block :
                        assembly.blocks().subList(next, next + scenario.cases().size())) {
                    costs.add(assembly.objectiveIn(block, task.firstGoal())
                            .share()
                            .merged());
                }
                next += costs.size();
                if (costs.size() == 1) {
                    mean.add(scenario.weight(), costs.get(0));
                    continue;
                }
                double unit = costs.get(0).size() == 0 ? 1 : costs.get(0).typicalCoefficient();
                Column worst = assembly.problem().addFree();
                for (Linear cost : costs) {
                    assembly.problem().addAtMost(cost.times(1 / unit).plus(-1, worst), 0);
                }
                mean.add(scenario.weight() * unit, worst);
            }
            return mean.build();
        }

        @Override
        public void solveSubproblem(SolverCall solver) throws IloException {
            worstCases.clear();
            if (boundsHaveMet()) {
                return;
            }
            report("finding its worst case");
            double mean = 0;
            boolean proved = true;
            for (RobustScenario scenario : scenarios) {
                double enough = scenarios.size() == 1 ? upper : Double.POSITIVE_INFINITY;
                WorstCaseSearch.Result worst = scenario.worstCase(plan, enough, solver, budget);
                worstCases.add(worst.corner());
                proved &= worst.proved() && Double.isFinite(worst.cost());
                mean += scenario.weight() * worst.cost();
            }
            if (proved && mean < upper) {
                upper = mean;
                best = Optional.of(new RobustAnswer.Plan(plan, List.copyOf(worstCases)));
            }
            report("done");
        }

        @Override
        public boolean boundsHaveMet() {
            return best.isPresent() && budget.verdict(upper, lower) == Status.OPTIMAL;
        }

        @Override
        public boolean addWorstCasesToMaster() {
            boolean added = false;
            for (int i = 0; i < worstCases.size(); i++) {
                added |= scenarios.get(i).addCase(worstCases.get(i));
            }
            return added && !budget.isSpent();
        }

        private void report(String stage) {
            budget.report(
                    "round %d, lower bound %s, upper bound %s: %s",
                    round, shown(sign > 0 ? lower : -upper), shown(sign > 0 ? upper : -lower), stage);
        }

        private static String shown(double bound) {
            return Double.isFinite(bound) ? String.format(Locale.ROOT, "%.7g", bound) : "none";
        }

        Solution solution() throws IloException {
            RobustAnswer answer = new RobustAnswer(task, unmoved, scenarios, budget);
            return best.isPresent() ? answer.of(best.get(), lower, ignoringSets) : answer.withoutPlan(masterStatus);
        }
    }
}
