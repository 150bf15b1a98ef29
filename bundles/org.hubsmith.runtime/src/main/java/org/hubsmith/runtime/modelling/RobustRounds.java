package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import org.hubsmith.runtime.problem.SolverCall;

/** The steps of column-and-constraint generation, which generated code joins into a loop. */
public interface RobustRounds {

    /**
     * Chooses the plan that is best against the cases known so far. Its objective is a lower bound.
     *
     * @return false if there is no such plan, or no time is left
     */
    boolean solveMaster(SolverCall solver) throws IloException;

    /** Finds that plan's worst case in each scenario. If the plan holds everywhere, their cost is an upper bound. */
    void solveSubproblem(SolverCall solver) throws IloException;

    boolean boundsHaveMet();

    /**
     * Gives the master a copy of operation in each new worst case: its variables are the new columns.
     *
     * @return false if no case is new, so that another round would change nothing
     */
    boolean addWorstCasesToMaster();
}
