package org.hubsmith.report.chart;

import java.util.Arrays;
import java.util.List;
import org.hubsmith.report.Scale;

/** What is measured, and the unit that it is shown in. */
public record Axis(String label, Scale scale) {
    /** For categories and counts. */
    public static Axis named(String label) {
        return new Axis(label, Scale.of(""));
    }

    public static Axis of(String label, String baseUnit, double... values) {
        return new Axis(label, Scale.of(baseUnit, values));
    }

    public static Axis of(String label, String baseUnit, List<Series> series) {
        return of(
                label,
                baseUnit,
                series.stream().flatMapToDouble(one -> Arrays.stream(one.y())).toArray());
    }
}
