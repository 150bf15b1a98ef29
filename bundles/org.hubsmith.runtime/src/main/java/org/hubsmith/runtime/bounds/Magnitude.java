package org.hubsmith.runtime.bounds;

import ilog.concert.IloException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/** The size of a problem's smaller quantities: about 0.001 MW for a house, and 100 MW for a country. */
public final class Magnitude {
    private static final double NEGLIGIBLE = 1e-9;

    private Magnitude() {}

    /** The lower quartile of the demands and other given values, or of the limits if those are smaller. */
    public static double of(SolverProblem problem) throws IloException {
        DoubleStream.Builder given = DoubleStream.builder();
        DoubleStream.Builder limits = DoubleStream.builder();
        for (Row row : problem.rows()) {
            if (row.lower() == row.upper()) {
                given.add(row.upper());
            } else {
                limits.add(row.lower()).add(row.upper());
            }
        }
        for (Column column : problem.columns()) {
            if (column.label() != Label.AUXILIARY) {
                limits.add(column.lower()).add(column.upper());
            }
        }
        double magnitude = Math.min(lowerQuartile(given.build()), lowerQuartile(limits.build()));
        return Double.isFinite(magnitude) ? magnitude : 1;
    }

    /** Without the ones, which mostly belong to on/off states and per-unit voltages. */
    private static double lowerQuartile(DoubleStream numbers) {
        double[] sizes = numbers.map(Math::abs)
                .filter(size -> size > NEGLIGIBLE && Double.isFinite(size))
                .toArray();
        double[] sorted =
                Arrays.stream(sizes).filter(size -> size != 1).sorted().toArray();
        if (sorted.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return sorted[sorted.length / 4];
    }
}
