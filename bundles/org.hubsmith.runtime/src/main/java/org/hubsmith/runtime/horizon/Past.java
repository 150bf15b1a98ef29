package org.hubsmith.runtime.horizon;

import java.util.List;
import java.util.Map;

/** All that the kept steps of one scenario leave to the next window. Its size does not grow with their number. */
public final class Past {
    /** Before the first window. */
    public static final Past NONE = new Past(Map.of(), List.of(), Map.of());

    private final Map<VariableKey, double[]> recent;
    private final List<Double> sums;
    private final Map<Map<VariableKey, Double>, Range> limits;

    record Range(double lower, double upper) {
        Range within(Range other) {
            return new Range(Math.max(lower, other.lower), Math.min(upper, other.upper));
        }
    }

    Past(Map<VariableKey, double[]> recent, List<Double> sums, Map<Map<VariableKey, Double>, Range> limits) {
        this.recent = recent;
        this.sums = sums;
        this.limits = limits;
    }

    /** A variable's value some steps ago, where 1 is the last step that was kept; 0 if it had none there. */
    double value(VariableKey variable, int stepsAgo) {
        double[] values = recent.get(variable);
        return values == null ? 0 : values[values.length - stepsAgo];
    }

    /** What each sum over the horizon has come to, in the order in which the code builds them. */
    List<Double> sums() {
        return sums;
    }

    /**
     * What the kept steps demand of variables that have no step, by their coefficients. A peak, for one, is at least
     * each import so far.
     */
    Map<Map<VariableKey, Double>, Range> limits() {
        return limits;
    }
}
