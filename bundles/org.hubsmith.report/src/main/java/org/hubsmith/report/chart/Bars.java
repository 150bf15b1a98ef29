package org.hubsmith.report.chart;

import java.util.List;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.Scale;

/** Horizontal bars, each with its name and its value written out, from the top down. */
public record Bars(Axis axis, List<Bar> bars, List<String> texts) implements Chart {
    public record Bar(String name, double value, Paint paint) {}

    public static Bars of(String what, String unit, List<Bar> bars) {
        Axis axis = Axis.of(what, unit, bars.stream().mapToDouble(Bar::value).toArray());
        List<String> texts = bars.stream()
                .map(bar -> Numbers.withUnit(
                        axis.scale().number(bar.value), axis.scale().unit()))
                .toList();
        return new Bars(axis, bars, texts);
    }

    @Override
    public String kind() {
        return "bars";
    }

    /** One bar has nothing to be compared with. */
    @Override
    public boolean isEmpty() {
        return bars.size() < 2 || bars.stream().noneMatch(bar -> Scale.isNoticeable(bar.value));
    }
}
