package org.hubsmith.highs.model;

import ilog.concert.IloException;

/** Which numbers a model may hold. */
final class Numbers {
    private static final double INFINITE_BOUND = 1e20;
    private static final double LARGEST_COEFFICIENT = 1e20;

    private Numbers() {}

    static double bound(double value) throws IloException {
        if (Double.isNaN(value)) {
            throw new IloException("A bound is not a number");
        }
        return value;
    }

    static double constant(double value) throws IloException {
        if (!Double.isFinite(value)) {
            throw new IloException("A constant is " + value);
        }
        return value;
    }

    static double coefficient(double value, Column column) throws IloException {
        if (!(Math.abs(value) < LARGEST_COEFFICIENT)) {
            throw new IloException("The coefficient of " + column + " is " + value + "; its size must be below 1e20");
        }
        return value;
    }

    /** Concert takes a magnitude of 1e20 or more as infinite. */
    static double widened(double bound) {
        return Math.abs(bound) >= INFINITE_BOUND ? Math.copySign(Double.POSITIVE_INFINITY, bound) : bound;
    }
}
