package org.hubsmith.audit.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hubsmith.sparse.SparseLu;

/** Newton's method with sparse LU steps, for systems that all have the same pattern of derivatives. */
final class Newton {
    private static final int MOST_ITERATIONS = 60;
    private static final double RESIDUAL = 1e-9;
    /** Rounding in a very stiff branch can keep a residual up when the unknowns have long stopped moving. */
    private static final double RELATIVE_STEP = 1e-12;

    private final SparseLu lu = new SparseLu();

    /** Empty if it finds no solution from this start. */
    Optional<double[]> solve(double[] start, BiConsumer<double[], Linearisation> equations) {
        double[] x = start.clone();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Linearisation at = new Linearisation(x.length);
            equations.accept(x, at);
            if (Arrays.stream(at.residuals).allMatch(residual -> Math.abs(residual) <= RESIDUAL)) {
                return Optional.of(x);
            }
            if (!Arrays.stream(at.residuals).allMatch(Double::isFinite) || !lu.factorise(at.derivatives)) {
                break;
            }
            if (step(x, at.residuals) <= RELATIVE_STEP) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }

    /** Moves the unknowns, and returns the largest relative move. */
    private double step(double[] x, double[] residuals) {
        double[] move = lu.solve(residuals);
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(move[i]) / (1 + Math.abs(x[i])));
            x[i] -= move[i];
        }
        return largest;
    }
}
