package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.level.FollowerConditions;
import org.hubsmith.runtime.level.FollowerProgram;
import org.hubsmith.runtime.modelling.Block;
import org.hubsmith.runtime.modelling.Goals;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.TailRisk;

/** A task's scenarios written into one problem, with the follower's conditions if it has one. */
final class Assembly implements AutoCloseable {
    /** From this size on, the simplex method is the slower one on scenarios that are tied together. */
    private static final int BARRIER_COLUMNS = 50_000;

    private final Task task;
    private final SolverProblem problem;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Linear> objectives = new HashMap<>();
    private FollowerProgram follower;
    private FollowerConditions conditions;

    private Assembly(Task task, SolverProblem problem) {
        this.task = task;
        this.problem = problem;
    }

    /** Something to do with an assembly, which is closed afterwards. */
    @FunctionalInterface
    interface Use<R> {
        R apply(Assembly assembly) throws IloException;
    }

    static <R> R use(Task task, Budget budget, Use<R> use) throws IloException {
        try (Assembly assembly = open(task, budget)) {
            return use.apply(assembly);
        }
    }

    static Assembly open(Task task, Budget budget) throws IloException {
        Assembly assembly = new Assembly(task, new SolverProblem(budget));
        try {
            assembly.write();
            return assembly;
        } catch (IloException | RuntimeException failure) {
            assembly.close();
            throw failure;
        }
    }

    private void write() throws IloException {
        for (Future future : task.futures()) {
            if (task.futures().size() > 1) {
                problem.budget()
                        .report(
                                "building scenario %d of %d",
                                blocks.size() + 1, task.futures().size());
            }
            Block block = new Block(problem, task.settings(), future.name());
            future.writer().write(block);
            blocks.add(block);
        }
        if (task.futures().size() > 2
                && task.settings().coupled()
                && problem.columns().size() >= BARRIER_COLUMNS) {
            problem.solver().startWithBarrier();
        }
        for (Map.Entry<String, Column> shared : problem.shared().entrySet()) {
            Double value = task.fixed().get(shared.getKey());
            if (value != null) {
                double room = shared.getValue().isInteger() ? 0 : task.room();
                shared.getValue()
                        .setBounds(
                                shared.getValue().clamp(value - room),
                                shared.getValue().clamp(value + room));
            }
        }
    }

    Task task() {
        return task;
    }

    SolverProblem problem() {
        return problem;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Makes the hubs follow, if they do; anything but optimal is the status of a follower that has no optimum. */
    Status imposeFollower() throws IloException {
        if (task.settings().follower() == null) {
            return Status.OPTIMAL;
        }
        List<FollowerProgram.Charge> charges = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            for (Goals.Payment payment : blocks.get(i).goals().payments()) {
                charges.add(new FollowerProgram.Charge(
                        payment.price(), payment.quantity().times(-weight(i))));
            }
        }
        follower = FollowerProgram.of(problem, mean(Settings.PROFIT), charges);
        conditions =
                FollowerConditions.impose(problem, follower, task.settings().follower());
        return conditions.status();
    }

    /** What is minimised for a goal: its mean over the scenarios, or the study's measure of risk. */
    Linear objective(String goal) throws IloException {
        if (!objectives.containsKey(goal)) {
            Settings.Risk risk = task.settings().risk();
            objectives.put(
                    goal, risk == null ? mean(goal) : TailRisk.measure(problem, risk, inEachScenario(goal), weights()));
        }
        return objectives.get(goal);
    }

    Linear mean(String goal) throws IloException {
        if (conditions != null && Settings.PROFIT.equals(goal)) {
            return conditions.cost();
        }
        Linear.Builder mean = new Linear.Builder();
        for (int i = 0; i < blocks.size(); i++) {
            mean.add(weight(i), blocks.get(i).goals().toMinimise(goal));
        }
        return mean.build();
    }

    private List<Linear> inEachScenario(String goal) throws IloException {
        List<Linear> values = new ArrayList<>();
        for (Block block : blocks) {
            values.add(block.goals().toMinimise(goal));
        }
        return values;
    }

    /** The solution at a point, in every scenario. */
    Solution read(Attempt attempt, Linear minimised) throws IloException {
        Point point = attempt.point();
        blocks.forEach(block -> block.tidy(point));
        boolean priced = task.settings().follower() == null && task.goals().equals(List.of(Settings.COST));
        String moneyGoal = task.goals().contains(Settings.COST)
                        || !task.goals().contains(Settings.PROFIT)
                                && task.settings().follower() == null
                ? Settings.COST
                : Settings.PROFIT;
        List<Solution.Part> parts = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            Values values = block.results().at(point, priced ? weight(i) : 0);
            block.goals().complete(values, point, moneyGoal);
            double[] goals = new double[task.goals().size()];
            for (int g = 0; g < goals.length; g++) {
                goals[g] = block.goals().minimisedAt(task.goals().get(g), point);
            }
            parts.add(new Solution.Part(new ScenarioValues(task.futures().get(i).name(), weight(i), values), goals));
        }
        Map<String, Double> shared = sharedAt(problem, point);
        double regret = follower == null ? Double.NaN : follower.regret(point, problem.budget());
        return new Solution(
                attempt.status(), Math.max(0, minimised.at(point) - attempt.bound()), parts, shared, regret);
    }

    static Map<String, Double> sharedAt(SolverProblem problem, Point point) {
        Map<String, Double> shared = new LinkedHashMap<>();
        problem.shared()
                .forEach((key, column) -> shared.put(
                        key, column.isInteger() ? Math.rint(point.value(column)) : column.clamp(point.value(column))));
        return shared;
    }

    /** What the task minimises. */
    Linear objectiveOfAim() throws IloException {
        Linear.Builder sum = new Linear.Builder();
        for (Map.Entry<String, Double> goal : task.aim().entrySet()) {
            sum.add(goal.getValue(), objective(goal.getKey()));
        }
        return sum.build();
    }

    /** The same, without a measure of risk. */
    Linear meanOfAim() throws IloException {
        Linear.Builder sum = new Linear.Builder();
        for (Map.Entry<String, Double> goal : task.aim().entrySet()) {
            sum.add(goal.getValue(), mean(goal.getKey()));
        }
        return sum.build();
    }

    double weight(int scenario) {
        return task.futures().get(scenario).weight();
    }

    private double[] weights() {
        return task.futures().stream().mapToDouble(Future::weight).toArray();
    }

    @Override
    public void close() {
        problem.close();
    }
}
