package org.hubsmith.runtime.curve;

import java.util.Arrays;

/** The bounds of a curve's arguments. */
public record Box(double[] lower, double[] upper) {
    public Interval of(int argument) {
        return new Interval(lower[argument], upper[argument]);
    }

    public boolean isBounded() {
        return Double.isFinite(Arrays.stream(upper).sum() - Arrays.stream(lower).sum());
    }

    public boolean isFixed(int argument) {
        return lower[argument] == upper[argument];
    }

    /** The middle; where a side is open, the point nearest to zero. */
    public double[] centre() {
        double[] centre = new double[lower.length];
        Arrays.setAll(
                centre,
                i -> Double.isFinite(upper[i] - lower[i])
                        ? (lower[i] + upper[i]) / 2
                        : Math.max(lower[i], Math.min(upper[i], 0)));
        return centre;
    }
}
