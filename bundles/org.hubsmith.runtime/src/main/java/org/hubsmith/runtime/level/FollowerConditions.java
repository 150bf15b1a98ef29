package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * What makes the leader's problem respect the follower's optimum.
 *
 * @param status of the follower's own problem, as far as it was solved: anything but optimal leaves no solution
 * @param cost the follower's cost as a linear expression, which is its dual objective where the leader sets a price
 */
public record FollowerConditions(Status status, Linear cost) {
    public static FollowerConditions impose(SolverProblem problem, FollowerProgram given, Settings.Follower choice)
            throws IloException {
        FollowerProgram program = given.withSettledPrices();
        if (program.isSteered()) {
            Dual dual = new Dual(program, problem, price -> price);
            Complementarity.addBounded(problem, program, dual);
            return new FollowerConditions(
                    Status.OPTIMAL, program.charges().isEmpty() ? program.cost() : dual.objective());
        }
        if (choice == Settings.Follower.AUTOMATIC) {
            return new FollowerConditions(OptimalFace.impose(program, problem.budget()), program.cost());
        }
        try (FollowerCopy copy = new FollowerCopy(program, problem.budget())) {
            Attempt alone = copy.minimiseFirst(program.cost());
            if (!alone.hasSolution()) {
                return new FollowerConditions(alone.status(), program.cost());
            }
        }
        Dual dual = new Dual(program, problem, price -> price);
        problem.addAtMost(
                program.cost()
                        .plus(-1, dual.objective())
                        .times(1 / Math.max(1, program.cost().largestCoefficient())),
                0);
        if (choice == Settings.Follower.KKT) {
            Complementarity.addUnbounded(problem, dual);
        }
        return new FollowerConditions(Status.OPTIMAL, program.cost());
    }
}
