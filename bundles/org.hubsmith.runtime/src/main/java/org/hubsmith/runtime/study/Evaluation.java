package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Parallel;

/** Tries a plan on scenarios that it was not made for. */
public final class Evaluation {
    private Evaluation() {}

    public static List<Answer> answers(Task task, Values plan, Budget budget) throws IloException {
        Task futures = task.with(
                task.futures().stream().filter(future -> future.weight() > 0).toList(), Map.of());
        Map<String, Double> fixed = task.settings().coupling().exists()
                ? Assembly.use(
                        Separately.alone(futures, 0),
                        budget,
                        assembly -> assembly.blocks().get(0).results().sharedIn(plan))
                : Map.of();
        Task planned = futures.with(futures.futures(), fixed);
        return Parallel.map(planned.futures().size(), budget.threads(), i -> {
            Task alone = Separately.alone(planned, i);
            Budget own = budget.withThreads(1);
            return task.settings().horizon() == null
                    ? Answers.of(new Extensive().solve(alone, own), alone, own)
                    : RollingHorizon.solve(alone, own);
        });
    }
}
