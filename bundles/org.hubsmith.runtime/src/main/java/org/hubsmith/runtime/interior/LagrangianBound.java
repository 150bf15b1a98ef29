package org.hubsmith.runtime.interior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.interior.ScenarioMatrix.SparseRow;

/**
 * The least of the Lagrangian over the columns' ranges. That is a bound for any multipliers of the rows, so it also holds
 * far from the optimum, where the dual objective does not. It is −∞ if the multipliers reward a column without limit.
 */
final class LagrangianBound {
    /** A reduced cost this small counts as zero, as it does in a solver. */
    private static final double TOLERANCE = 1e-7;

    private static final int PASSES_OVER_ROWS = 3;
    private static final int LONGEST_PASSED_ROW = 50;

    private final Barriers shared;
    private final double[] sharedCosts;
    private double sum;

    LagrangianBound(Barriers shared) {
        this.shared = shared;
        sharedCosts = new double[shared.size()];
    }

    /** The costs are those of the scenario's own columns, and then of the shared ones. */
    void addScenario(double constant, double[] costs, List<SparseRow> rows, double[] duals, Barriers own) {
        double[] reducedCosts = costs.clone();
        sum += constant;
        for (int i = 0; i < rows.size(); i++) {
            SparseRow row = rows.get(i);
            double limit = duals[i] > 0 ? row.lower() : row.upper();
            if (Double.isFinite(limit)) {
                sum += duals[i] * (limit - row.offset());
                row.addTo(reducedCosts, -duals[i]);
            }
        }
        sum += least(reducedCosts, own, impliedRanges(rows, own));
        for (int i = 0; i < sharedCosts.length; i++) {
            sharedCosts[i] += reducedCosts[own.size() + i];
        }
    }

    /** The rows limit most columns that have no bound, such as the fuel that is bought. */
    private Interval[] impliedRanges(List<SparseRow> rows, Barriers own) {
        Interval[] ranges =
                Stream.of(own.ranges(), shared.ranges()).flatMap(Arrays::stream).toArray(Interval[]::new);
        for (int pass = 0; pass < PASSES_OVER_ROWS; pass++) {
            rows.stream()
                    .filter(row -> row.columns().length <= LONGEST_PASSED_ROW)
                    .forEach(row -> narrow(ranges, row));
        }
        return ranges;
    }

    private static void narrow(Interval[] ranges, SparseRow row) {
        int[] columns = row.columns();
        for (int term = 0; term < columns.length; term++) {
            Interval known = ranges[columns[term]];
            if (Double.isInfinite(known.width()) && row.coefficients()[term] != 0) {
                Interval left = new Interval(row.lower() - row.offset(), row.upper() - row.offset());
                for (int other = 0; other < columns.length; other++) {
                    left = other == term ? left : left.plus(ranges[columns[other]].times(-row.coefficients()[other]));
                }
                Interval implied = left.times(1 / row.coefficients()[term]);
                ranges[columns[term]] = new Interval(known.clamp(implied.lower()), known.clamp(implied.upper()));
            }
        }
    }

    private static double least(double[] costs, Barriers columns, Interval[] ranges) {
        double least = 0;
        for (int i = 0; i < columns.size(); i++) {
            double term = ranges[i].times(costs[i]).lower();
            least += Double.isInfinite(term) && Math.abs(costs[i]) <= TOLERANCE ? costs[i] * columns.value(i) : term;
        }
        return least;
    }

    double value() {
        double bound = sum + least(sharedCosts, shared, shared.ranges());
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }
}
