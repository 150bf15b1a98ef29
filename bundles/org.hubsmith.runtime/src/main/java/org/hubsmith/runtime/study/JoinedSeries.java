package org.hubsmith.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.horizon.Window;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Values;

/** One scenario's series over the whole horizon, filled with the kept steps of one window after another. */
final class JoinedSeries {
    private final Map<String, double[]> series = new LinkedHashMap<>();

    void add(Window.Span span, Map<String, double[]> window) {
        if (span.start() == 0) {
            window.keySet()
                    .forEach(name -> series.put(name, new double[span.horizon().steps()]));
        }
        // Marginal prices come only from a window whose solver gave duals, and only for its solved steps.
        series.keySet().retainAll(window.keySet());
        series.forEach((name, joined) -> {
            double[] values = window.get(name);
            int from = values.length == span.steps() ? span.lead() : 0;
            System.arraycopy(values, from, joined, span.start(), span.keptEnd() - span.start());
        });
    }

    Map<String, double[]> upTo(int end) {
        Map<String, double[]> first = new LinkedHashMap<>();
        series.forEach((name, values) -> first.put(name, end == values.length ? values : Arrays.copyOf(values, end)));
        return first;
    }

    /** A window's part of a solution, with the series of all steps before {@code end} in place of its own. */
    Solution.Part completing(Solution.Part last, int end) {
        ScenarioValues scenario = last.scenario();
        Values values = new Values(scenario.values().scalars(), upTo(end), new ArrayList<>());
        return new Solution.Part(
                new ScenarioValues(scenario.name(), scenario.weight(), values), last.shares(), last.factor());
    }

    /** Such as "Works.Battery.level = 0.5", for those of some names that are results. */
    List<String> describe(Iterable<String> names, int step) {
        List<String> values = new ArrayList<>();
        for (String name : names) {
            if (series.containsKey(name)) {
                values.add(name + " = " + Math.round(series.get(name)[step] * 1e6) / 1e6);
            }
        }
        return values;
    }
}
