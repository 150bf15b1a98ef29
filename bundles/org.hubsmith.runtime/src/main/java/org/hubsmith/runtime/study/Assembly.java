package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.level.Follower;
import org.hubsmith.runtime.level.FollowerConditions;
import org.hubsmith.runtime.level.FollowerProgram;
import org.hubsmith.runtime.modelling.Block;
import org.hubsmith.runtime.modelling.Goals;
import org.hubsmith.runtime.modelling.ModelBuilder;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** A task's scenarios written into one problem, with the follower's conditions if it has one. */
final class Assembly implements AutoCloseable {
    /** From this size on, the simplex method is the slower one on scenarios that are tied together. */
    private static final int BARRIER_COLUMNS = 50_000;

    private final Task task;
    private final SolverProblem problem;
    private final List<Block> blocks = new ArrayList<>();
    private final ModelBuilder model;
    private FollowerProgram follower;

    private Assembly(Task task, SolverProblem problem) {
        this.task = task;
        this.problem = problem;
        model = new ModelBuilder(problem, task.settings(), task.fixed(), task.tolerance());
        problem.solver().setCall(task.solves());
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
            Block block = model.newScenario(future.name(), future.weight());
            future.writer().write(block);
            if (block.goals().objectives().size() != task.goals().size()) {
                throw new IllegalStateException(
                        "The data file names " + task.goals().size() + " goals, but the generated code states "
                                + block.goals().objectives().size());
            }
            blocks.add(block);
        }
        model.finish();
        if (task.futures().size() > 2
                && task.settings().coupling().exists()
                && problem.columns().size() >= BARRIER_COLUMNS) {
            problem.solver().startWithBarrier();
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
        follower = FollowerProgram.of(problem, followerCost(), charges);
        return task.solves().makeOptimal(new Follower(follower, List.of(conditions()), problem.budget()));
    }

    FollowerConditions conditions() {
        return model.conditions();
    }

    /** In place of {@link #imposeFollower}: the hubs do whatever suits the objective. */
    void ignoreFollower() throws IloException {
        model.conditions().drop();
    }

    /** What the follower minimises, without its payments at decided prices. */
    Linear followerCost() {
        return sum(block -> block.goals().followerCost());
    }

    /** What is minimised for a goal. */
    Linear objective(String goal) {
        return sum(block -> {
            Linear share = objectiveIn(block, goal).share();
            return share.plus(-block.timeline().settledPart(share));
        });
    }

    /** The mean of a goal over the scenarios, without a measure of risk, as something minimised. */
    Linear mean(String goal) {
        return sum(block -> objectiveIn(block, goal).outcome().times(block.weight()));
    }

    /** The expected cost, also where it is no goal. */
    Linear meanCost() throws IloException {
        if (task.goals().contains(Settings.COST)) {
            return mean(Settings.COST);
        }
        Linear.Builder mean = new Linear.Builder();
        for (Block block : blocks) {
            mean.add(block.weight(), problem.linear(block.results().get(Settings.COST, 0)));
        }
        return mean.build();
    }

    Goals.Objective objectiveIn(Block block, String goal) {
        return block.goals().objectives().get(task.goals().indexOf(goal));
    }

    /** For each goal, the factor that turns what is minimised into the goal's own sense. */
    double[] signs() {
        return blocks.get(0).goals().objectives().stream()
                .mapToDouble(Goals.Objective::sign)
                .toArray();
    }

    private Linear sum(Function<Block, Linear> share) {
        Linear.Builder sum = new Linear.Builder();
        blocks.forEach(block -> sum.add(1, share.apply(block)));
        return sum.build();
    }

    /** The solution at a point, in every scenario. */
    Solution read(Attempt attempt, Linear minimised, String method) throws IloException {
        Point point = attempt.point();
        model.normalise(point);
        boolean priced = task.settings().follower() == null && task.goals().equals(List.of(Settings.COST));
        String moneyGoal = Stream.of(Settings.COST, Settings.LEADER_PROFIT, Settings.PROFIT)
                .filter(task.goals()::contains)
                .findFirst()
                .orElse(task.settings().follower() == null ? Settings.COST : Settings.PROFIT);
        List<Solution.Part> parts = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            Values values = block.results().at(point, priced ? weight(i) : 0);
            block.goals().complete(values, point, moneyGoal);
            double[] shares = block.goals().objectives().stream()
                    .mapToDouble(goal -> goal.share().at(point))
                    .toArray();
            parts.add(
                    new Solution.Part(new ScenarioValues(task.futures().get(i).name(), weight(i), values), shares, 1));
        }
        Map<String, Double> shared = sharedAt(problem, point);
        double regret = follower == null ? Double.NaN : follower.regret(point, problem.budget());
        return new Solution(
                attempt.status(),
                Math.max(0, minimised.at(point) - attempt.bound()),
                parts,
                signs(),
                shared,
                regret,
                method,
                null);
    }

    static Map<String, Double> sharedAt(SolverProblem problem, Point point) {
        Map<String, Double> shared = new LinkedHashMap<>();
        problem.shared()
                .forEach((key, column) -> shared.put(
                        key, column.isInteger() ? Math.rint(point.value(column)) : column.clamp(point.value(column))));
        return shared;
    }

    /** What the task minimises. */
    Linear objectiveOfAim() {
        return weighted(this::objective);
    }

    /** The same, without a measure of risk. */
    Linear meanOfAim() {
        return weighted(this::mean);
    }

    private Linear weighted(Function<String, Linear> measure) {
        Linear.Builder sum = new Linear.Builder();
        task.aim().forEach((goal, weight) -> sum.add(weight, measure.apply(goal)));
        return sum.build();
    }

    double weight(int scenario) {
        return task.futures().get(scenario).weight();
    }

    @Override
    public void close() {
        problem.close();
    }
}
