package org.hubsmith.report.chart;

import java.util.List;

/**
 * Series over categories, or over x values of their own.
 *
 * @param categories empty if the series bring x values
 */
public record Plot(Axis x, Axis y, List<String> categories, List<Series> series) implements Chart {
    public static Plot over(String label, List<String> categories, String what, String unit, List<Series> series) {
        return new Plot(Axis.named(label), Axis.of(what, unit, series), categories, series);
    }

    public static Plot against(Axis x, String what, String unit, List<Series> series) {
        return new Plot(x, Axis.of(what, unit, series), List.of(), series);
    }

    @Override
    public String kind() {
        return "plot";
    }

    @Override
    public boolean isEmpty() {
        return series.isEmpty();
    }
}
