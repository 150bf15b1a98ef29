package org.hubsmith.runtime.nonlinear;

/** A direction for the variables, and for the equations' multipliers. */
record Step(double[] x, double[] multipliers) {}
