package org.hubsmith.runtime.curve;

/** The numbers from {@code lower} to {@code upper}; either end may be infinite. */
public record Interval(double lower, double upper) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public double width() {
        return upper - lower;
    }

    /** The largest size of a number in it. */
    public double magnitude() {
        return Math.max(-lower, upper);
    }

    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    public Interval plus(Interval other) {
        return new Interval(lower + other.lower, upper + other.upper);
    }

    public Interval times(double factor) {
        if (factor == 0) {
            return new Interval(0, 0);
        }
        return factor > 0 ? new Interval(factor * lower, factor * upper) : new Interval(factor * upper, factor * lower);
    }

    public Interval squared() {
        return new Interval(clamp(0) * clamp(0), magnitude() * magnitude());
    }

    public Interval widenedBy(double margin) {
        return new Interval(lower - margin, upper + margin);
    }
}
