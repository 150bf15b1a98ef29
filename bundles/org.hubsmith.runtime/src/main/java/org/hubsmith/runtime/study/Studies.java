package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.List;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.problem.Budget;

/** Solves a study that is no sweep, by the method that suits it. */
public final class Studies {
    private Studies() {}

    public static Outcome solve(Task task, Budget budget, String solver) throws IloException {
        if (task.settings().horizon() != null) {
            Answer answer = LongHorizons.solve(task, budget);
            String method = LongHorizons.describe(task.settings().horizon());
            return new Outcome(solver, method, answer, List.of(), List.of(), -1, budget.wasCutShort());
        }
        Methods.Rule choice = Methods.choose(task, budget);
        if (task.settings().front() != null
                && budget.control().overrides().export().isEmpty()) {
            Fronts.Traced front = Fronts.trace(task, budget);
            return new Outcome(
                    solver,
                    "at each point of the front, " + Methods.describe(choice, task, front.methods()),
                    front.answer(),
                    front.points(),
                    front.payoff(),
                    front.compromise(),
                    budget.wasCutShort());
        }
        Solution solution = choice.method().solve(task, budget);
        return new Outcome(
                solver,
                Methods.describe(choice, task, List.of(solution.method())),
                Answers.of(solution, task, budget),
                List.of(),
                List.of(),
                -1,
                budget.wasCutShort());
    }
}
