package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import ilog.cplex.IloCplex;

/** The call that starts the solver, which generated code may supply. */
@FunctionalInterface
public interface SolverCall {
    /** Whether a solution was found. */
    boolean solve(IloCplex cplex) throws IloException;
}
