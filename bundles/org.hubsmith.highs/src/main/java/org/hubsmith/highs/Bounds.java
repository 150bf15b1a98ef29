package org.hubsmith.highs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.highs.model.Bounded;

/** The bounds of some columns or rows, as HiGHS takes them. */
record Bounds(double[] lower, double[] upper) {
    static final Bounds NONE = new Bounds(new double[0], new double[0]);

    static Bounds of(List<? extends Bounded> parts) {
        double[] lower = new double[parts.size()];
        double[] upper = new double[parts.size()];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = parts.get(i).lower();
            upper[i] = parts.get(i).upper();
            // HiGHS rejects a bound at the wrong infinity, but calls crossed finite bounds infeasible.
            if (lower[i] == Double.POSITIVE_INFINITY || upper[i] == Double.NEGATIVE_INFINITY) {
                lower[i] = 1;
                upper[i] = 0;
            }
        }
        return new Bounds(lower, upper);
    }

    /** The positions at which these bounds differ from earlier ones, which may be fewer. */
    int[] changedSince(Bounds earlier) {
        return IntStream.range(0, earlier.lower.length)
                .filter(i -> lower[i] != earlier.lower[i] || upper[i] != earlier.upper[i])
                .toArray();
    }

    Bounds at(int[] positions) {
        Bounds chosen = new Bounds(new double[positions.length], new double[positions.length]);
        for (int i = 0; i < positions.length; i++) {
            chosen.lower[i] = lower[positions[i]];
            chosen.upper[i] = upper[positions[i]];
        }
        return chosen;
    }

    Bounds over(double[] divisors) {
        Bounds scaled = new Bounds(new double[lower.length], new double[upper.length]);
        Arrays.setAll(scaled.lower, i -> lower[i] / divisors[i]);
        Arrays.setAll(scaled.upper, i -> upper[i] / divisors[i]);
        return scaled;
    }

    Bounds from(int first) {
        return new Bounds(
                Arrays.copyOfRange(lower, first, lower.length), Arrays.copyOfRange(upper, first, upper.length));
    }
}
