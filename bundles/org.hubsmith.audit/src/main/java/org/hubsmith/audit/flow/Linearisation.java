package org.hubsmith.audit.flow;

import org.hubsmith.sparse.SparseMatrix;

/** The residuals of a square system of equations at a point, and their derivatives. Both add up term by term. */
final class Linearisation {
    final double[] residuals;
    final SparseMatrix derivatives;

    Linearisation(int size) {
        residuals = new double[size];
        derivatives = new SparseMatrix(size);
    }

    void add(int equation, double term) {
        residuals[equation] += term;
    }

    void derive(int equation, int unknown, double slope) {
        derivatives.add(equation, unknown, slope);
    }

    /** Makes the unknown's own equation keep it where it is. */
    void hold(int unknown) {
        derive(unknown, unknown, 1);
    }
}
