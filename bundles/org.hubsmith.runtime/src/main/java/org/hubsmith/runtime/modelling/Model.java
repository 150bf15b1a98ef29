package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;

/** Generated code: one scenario's equations, and the calls of the solver. */
public interface Model<D> extends Solves {
    void build(Block block, D data) throws IloException;
}
