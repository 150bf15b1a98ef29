package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.LongHorizon;
import org.hubsmith.runtime.horizon.PeriodLayout;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.horizon.TypicalPeriods;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.SolverProblem;

/** Solves a study with typical periods or a rolling horizon: first the plan, and then the whole horizon under it. */
final class LongHorizons {
    private static final int MOST_ROUNDS = 12;
    private static final int PERIODS_ADDED_IN_A_ROUND = 3;

    /** In steps: a run with many on/off states keeps about a day of each window, and looks two more ahead. */
    private static final int LEAST_KEPT = 24;

    private static final int KEPT_PARTS_IN_A_WINDOW = 3;

    private final Task task;
    private final Budget budget;
    private final LongHorizon horizon;
    private final List<String> notes = new ArrayList<>();
    private final Set<String> planKeys = ConcurrentHashMap.newKeySet();

    private LongHorizons(Task task, Budget budget) {
        this.horizon = task.settings().horizon();
        this.budget = budget;
        this.task = task.with(task.futures().stream().map(this::notingPlan).toList(), task.fixed());
    }

    static Answer solve(Task task, Budget budget) throws IloException {
        LongHorizons study = new LongHorizons(task, budget);
        Optional<Answer> typical = study.horizon.periods() == null ? Optional.empty() : study.onTypicalPeriods();
        return (typical.isPresent() ? typical.get() : study.onAllSteps()).withNotes(study.notes);
    }

    /** In a few words. */
    static String describe(LongHorizon horizon) {
        String windows = horizon.rolling() == null
                ? "the whole horizon"
                : "windows of " + horizon.rolling().length() + " steps, of which "
                        + horizon.rolling().keep() + " are kept";
        if (horizon.periods() != null) {
            return "a plan on typical periods, then " + windows;
        }
        return horizon.plans() ? "a plan on the whole horizon, then " + windows : windows;
    }

    private Future notingPlan(Future future) {
        return new Future(future.name(), future.weight(), block -> {
            future.writer().write(block);
            planKeys.addAll(block.results().sharedSingles());
        });
    }

    /** Empty if the typical periods lead to no plan that serves the whole horizon, which proves nothing. */
    private Optional<Answer> onTypicalPeriods() throws IloException {
        PeriodLayout layout = new PeriodLayout(horizon, horizon.periods().groups());
        int asked = layout.count();
        for (int round = 0; round < MOST_ROUNDS && layout.count() < layout.groups().length; round++) {
            PeriodLayout used = layout;
            List<Map<String, double[]>> levels =
                    new ArrayList<>(Collections.nCopies(task.futures().size(), Map.of()));
            Solution plan = Extensive.solveUnexplained(
                    along(task, (i, problem) -> new TypicalPeriods(problem, used, found -> levels.set(i, found))),
                    budget.during(used.count() + " typical periods"));
            if (!plan.exists()) {
                break;
            }
            Answer run = run(plan, levels);
            List<Integer> unserved = unservedPeriods(run, used);
            if (run.status().hasSolution() || budget.isSpent()) {
                if (used.count() > asked) {
                    notes.add("A plan could not serve the whole horizon, so " + (used.count() - asked)
                            + " of its periods were added to the " + asked + " typical ones.");
                }
                return Optional.of(estimated(run, plan, used.groups()));
            }
            if (unserved.isEmpty()) {
                break;
            }
            layout = used.separating(unserved);
        }
        notes.add(
                asked == layout.groups().length
                        ? "Each period is a typical one, so the plan was chosen on the whole horizon."
                        : "The typical periods gave no plan that serves every step, so it was sought on the whole horizon.");
        return Optional.empty();
    }

    private Answer run(Solution plan, List<Map<String, double[]>> levels) throws IloException {
        Task planned = under(plan);
        if (horizon.rolling() != null) {
            return RollingHorizon.solve(planned, budget);
        }
        if (horizon.periods().rolls()) {
            int length = horizon.periods().length();
            int keep = length * (int) Math.ceil((double) LEAST_KEPT / length);
            Answer rolled = RollingHorizon.follow(
                    planned, budget, new LongHorizon.Rolling(KEPT_PARTS_IN_A_WINDOW * keep, keep, false), levels);
            return rolled.status().hasSolution()
                    ? rolled.withNotes(List.of("The horizon has many on/off states, so it was run in windows of "
                            + KEPT_PARTS_IN_A_WINDOW * keep + " steps that end with the planned levels."))
                    : rolled;
        }
        return withoutBound(operate(planned, budget.during("the whole horizon")), task, budget);
    }

    /** The periods that are missed by most, of those that share their typical period with others. */
    private List<Integer> unservedPeriods(Answer run, PeriodLayout layout) {
        Map<Integer, Double> missed = new LinkedHashMap<>();
        run.shortfalls().stream()
                .filter(shortfall -> shortfall.step() > 0)
                .forEach(shortfall -> missed.merge(
                        (shortfall.step() - 1) / horizon.periods().length(), Math.abs(shortfall.amount()), Math::max));
        return missed.keySet().stream()
                .filter(period -> !layout.isAlone(period))
                .sorted(Comparator.comparingDouble(period -> -missed.get(period)))
                .limit(PERIODS_ADDED_IN_A_ROUND)
                .toList();
    }

    private Answer onAllSteps() throws IloException {
        if (horizon.periods() == null && !horizon.plans()) {
            return RollingHorizon.solve(task, budget);
        }
        Solution plan = Methods.choose(task, budget).method().solve(task, budget.during("the whole horizon"));
        if (!plan.exists()) {
            return plan.failure();
        }
        int[] groups = horizon.periods() == null
                ? new int[0]
                : IntStream.range(0, horizon.periods().groups().length).toArray();
        if (horizon.rolling() == null) {
            return estimated(Answers.of(plan, task, budget).unproved(), plan, groups);
        }
        notes.add("Sizes and other single choices were made first, knowing the whole horizon. The estimate is the"
                + " objective with that foresight.");
        return estimated(RollingHorizon.solve(under(plan), budget), plan, groups);
    }

    private Task under(Solution plan) {
        Map<String, Double> fixed = new HashMap<>(plan.shared());
        fixed.keySet().retainAll(planKeys);
        return task.with(task.futures(), fixed);
    }

    private static Answer estimated(Answer run, Solution plan, int[] groups) {
        return run.with(run.horizon().withPlan(plan.signs()[0] * plan.minimised(0) + 0.0, groups));
    }

    /** Solves a task whose single choices are fixed. */
    static Solution operate(Task task, Budget budget) throws IloException {
        boolean together =
                task.futures().size() == 1 || task.settings().horizon().tiesOperation();
        return (together ? new Extensive() : new Separately()).solve(task, budget);
    }

    /** The same task on other steps: the function makes the timeline of a scenario, by its index, in a problem. */
    static Task along(Task task, BiFunction<Integer, SolverProblem, Timeline> timelines) {
        List<Future> futures = new ArrayList<>();
        for (Future future : task.futures()) {
            int index = futures.size();
            futures.add(new Future(future.name(), future.weight(), block -> {
                block.follow(problem -> timelines.apply(index, problem));
                future.writer().write(block);
                block.timeline().finish();
            }));
        }
        return task.with(futures, task.fixed());
    }

    /** The answer without a bound, since that of a window or of a fixed plan is none on the study. */
    static Answer withoutBound(Solution solution, Task task, Budget budget) {
        return solution.exists()
                ? Answers.of(solution.judged(Status.OPTIMAL, Double.NaN), task, budget)
                        .unproved()
                : solution.failure();
    }
}
