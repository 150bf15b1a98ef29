package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Parallel;

/** Solves each scenario alone, where they share nothing or what they share is fixed. */
final class Separately implements Method {
    @Override
    public String name() {
        return "each scenario alone";
    }

    @Override
    public Solution solve(Task task, Budget budget) throws IloException {
        List<Future> futures = task.futures();
        List<Solution> solutions = solveEach(task, budget, false);
        for (int i = 0; i < futures.size(); i++) {
            Status status = solutions.get(i).status();
            if (!status.hasSolution()
                    && (status != Status.STOPPED
                            || solutions.stream().noneMatch(other -> other.status() == Status.INFEASIBLE))) {
                return Solution.failed(explain(task, budget, i, status, solutions))
                        .by(name());
            }
        }
        return Solution.joined(futures, solutions, task.fixed()).by(name());
    }

    /** The scenarios after one that has no solution are left as stopped. */
    static List<Solution> solveUntilOneFails(Task task, Budget budget) throws IloException {
        return solveEach(task, budget, true);
    }

    /** Keeps the solutions that were found, and solves the scenarios that were stopped, unless one has no solution. */
    static List<Solution> solveStoppedAgain(Task task, List<Solution> found, Budget budget) throws IloException {
        if (found.stream().anyMatch(solution -> !solution.exists() && solution.status() != Status.STOPPED)) {
            return found;
        }
        List<Integer> stopped = IntStream.range(0, found.size())
                .filter(i -> !found.get(i).exists())
                .boxed()
                .toList();
        List<Solution> again = solveUntilOneFails(
                task.with(stopped.stream().map(task.futures()::get).toList(), task.fixed()), budget);
        List<Solution> all = new ArrayList<>(found);
        for (int i = 0; i < stopped.size(); i++) {
            all.set(stopped.get(i), again.get(i));
        }
        return all;
    }

    private static List<Solution> solveEach(Task task, Budget budget, boolean untilOneFails) throws IloException {
        int count = task.futures().size();
        AtomicBoolean failed = new AtomicBoolean();
        return Parallel.map(count, budget.threads(), i -> {
            Budget own = budget.during("scenario " + (i + 1) + " of " + count).withThreads(1);
            own.report("solving");
            boolean skipped = own.secondsLeft(true) <= 0 || untilOneFails && failed.get();
            Solution solution =
                    skipped ? Solution.failed(Status.STOPPED) : Extensive.solveUnexplained(alone(task, i), own);
            failed.compareAndSet(false, !solution.exists());
            return solution;
        });
    }

    static Task alone(Task task, int scenario) {
        return task.with(List.of(task.futures().get(scenario).withWeight(1)), task.fixed());
    }

    private static Answer explain(Task task, Budget budget, int scenario, Status status, List<Solution> solutions)
            throws IloException {
        Answer why = Explanations.of(status, alone(task, scenario), budget);
        List<String> notes = new ArrayList<>(why.notes());
        long failures =
                solutions.stream().filter(solution -> !solution.exists()).count();
        if (!budget.wasCutShort()) {
            notes.add(failures + " of the " + solutions.size() + " scenarios " + (failures == 1 ? "has" : "have")
                    + " no solution; the first is "
                    + task.futures().get(scenario).name() + ".");
        }
        return Answer.without(status, why.shortfalls(), why.growth(), notes);
    }
}
