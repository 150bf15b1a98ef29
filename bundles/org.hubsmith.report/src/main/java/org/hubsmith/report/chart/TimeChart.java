package org.hubsmith.report.chart;

import java.util.List;
import java.util.Locale;

/**
 * Series with a value for each step.
 *
 * @param focus a step of the week that a long horizon shows first
 */
public record TimeChart(View view, Clock clock, int focus, Axis y, List<Series> series) implements Chart {
    public enum View {
        /** In the order of time, with zoom. */
        STEPS,
        /** Each series sorted from its highest value to its lowest. */
        DURATION,
        /** One series at a time, as a map of days by hours. */
        DAYS
    }

    @Override
    public String kind() {
        return view.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean isEmpty() {
        return series.isEmpty();
    }
}
