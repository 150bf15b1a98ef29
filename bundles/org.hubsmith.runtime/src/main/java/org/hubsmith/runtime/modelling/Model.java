package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;

/** Generated code: one scenario's equations, and the calls of the solver. */
public interface Model<D> extends Solves {
    void build(Block block, D data) throws IloException;

    /** Writes one scenario together with the dual of its operation. */
    default void buildSubproblem(Block block, D data) throws IloException {
        throw new IllegalStateException("The data file has sets that move, but the generated code has no subproblem");
    }
}
