package org.hubsmith.report.chart;

import java.util.List;

/**
 * Values with a name. A value that is not known is NaN, and leaves a gap.
 *
 * @param x empty where the values follow the chart's steps or categories
 * @param labels empty, or one for each point
 */
public record Series(String name, Style style, Paint paint, double[] x, double[] y, List<String> labels) {
    public enum Style {
        /** On top of the others that have the same sign. */
        STACK,
        BAR,
        LINE,
        STEP,
        /** Dashed, in front of the others. */
        REFERENCE,
        POINTS,
        HIGHLIGHT
    }

    public Series(String name, Style style, Paint paint, double[] y) {
        this(name, style, paint, new double[0], y, List.of());
    }

    public Series(String name, Style style, Paint paint, double[] x, double[] y) {
        this(name, style, paint, x, y, List.of());
    }

    public Series withValues(double[] values) {
        return new Series(name, style, paint, x, values, labels);
    }
}
