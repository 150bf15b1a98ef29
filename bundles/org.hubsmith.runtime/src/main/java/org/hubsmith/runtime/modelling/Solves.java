package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import org.hubsmith.runtime.level.Follower;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.SolverCall;

/** The calls of the solver that generated code holds. Every solution method goes through them. */
public interface Solves extends SolverCall {
    /**
     * Leaves the leader only the follower's optima to choose from.
     *
     * @return optimal, or else the status of a follower that has no optimum
     */
    default Status makeOptimal(Follower follower) throws IloException {
        throw new IllegalStateException("The data file names a follower, but the generated code has none");
    }

    /** Goes back and forth between the master and the subproblem of a two-stage robust study. */
    default void findRobustPlan(RobustRounds rounds) throws IloException {
        throw new IllegalStateException("The data file has sets that move, but the generated code has no subproblem");
    }
}
