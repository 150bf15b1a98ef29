package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.report.chart.Axis;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Sankey;
import org.hubsmith.report.energy.Flow;

/**
 * Turns the energy balance into boxes and bands. Each carrier is a box, and a converter stands between its carriers.
 * A diagram can show no loop, so whatever would close one has a box for each direction: a store, trade both ways, or a
 * fuel cell after an electrolyser.
 */
final class SankeyBuilder {
    /** A band below this share of the largest could not be seen. */
    private static final double INVISIBLE = 1e-4;

    private final StudyView view;
    private final List<Sankey.Box> boxes = new ArrayList<>();
    private final List<Sankey.Band> bands = new ArrayList<>();
    private final Map<String, Integer> carriers = new HashMap<>();
    private final Map<String, Integer> surroundings = new HashMap<>();
    private final double least;

    private SankeyBuilder(StudyView view) {
        this.view = view;
        least = INVISIBLE
                * view.groups().stream().mapToDouble(this::turnover).max().orElse(0);
    }

    static Sankey of(StudyView view) {
        return new SankeyBuilder(view).build();
    }

    private Sankey build() {
        Map<String, List<Flow>> converters = new LinkedHashMap<>();
        for (Flow flow : view.groups()) {
            if (flow.kind() == Flow.Kind.CONVERSION) {
                converters
                        .computeIfAbsent(flow.name(), name -> new ArrayList<>())
                        .add(flow);
            } else {
                addEnds(List.of(flow));
            }
        }
        converters.values().stream()
                .sorted(Comparator.comparingDouble(
                        flows -> -flows.stream().mapToDouble(this::turnover).sum()))
                .forEach(this::addConverter);
        double[] values = bands.stream().mapToDouble(Sankey.Band::value).toArray();
        return new Sankey(Axis.of("energy", "MWh", values), boxes, bands);
    }

    /** A box that gives and another that takes, as far as they are needed. */
    private void addEnds(List<Flow> flows) {
        List<Flow> giving = flows.stream().filter(flow -> given(flow) > least).toList();
        List<Flow> taking = flows.stream().filter(flow -> taken(flow) > least).toList();
        Flow first = flows.get(0);
        boolean both = !giving.isEmpty() && !taking.isEmpty();
        List<String> sides =
                switch (first.kind()) {
                    case STORE -> List.of(" (discharge)", " (charge)");
                    case TRADE -> List.of(both ? " (import)" : "", " (export)");
                    default -> both ? List.of(" (out)", " (in)") : List.of("", "");
                };
        if (!giving.isEmpty()) {
            int box = box(first.name() + sides.get(0), view.paint(giving.get(0)));
            giving.forEach(flow -> band(box, carrier(flow), given(flow), view.paint(flow.carrier())));
        }
        if (!taking.isEmpty()) {
            int box = box(first.name() + sides.get(1), view.paint(taking.get(0)));
            taking.forEach(flow -> band(carrier(flow), box, taken(flow), view.paint(flow.carrier())));
        }
    }

    private void addConverter(List<Flow> flows) {
        List<Flow> outputs = flows.stream().filter(flow -> given(flow) > least).toList();
        List<Flow> inputs = flows.stream().filter(flow -> taken(flow) > least).toList();
        boolean loops = outputs.stream()
                .anyMatch(output -> inputs.stream().anyMatch(input -> leads(carrier(output), carrier(input))));
        if (loops || outputs.isEmpty() || inputs.isEmpty()) {
            addEnds(flows);
            return;
        }
        int box = box(flows.get(0).name(), view.paint(outputs.get(0)));
        inputs.forEach(flow -> band(carrier(flow), box, taken(flow), view.paint(flow.carrier())));
        outputs.forEach(flow -> band(box, carrier(flow), given(flow), view.paint(flow.carrier())));
        double lost = inputs.stream().mapToDouble(this::taken).sum()
                - outputs.stream().mapToDouble(this::given).sum();
        if (lost > least) {
            band(box, surroundings("conversion losses"), lost, Paint.NEUTRAL);
        } else if (-lost > least) {
            band(surroundings("from the surroundings"), box, -lost, Paint.NEUTRAL);
        }
    }

    private boolean leads(int from, int to) {
        Set<Integer> reached = new HashSet<>(Set.of(from));
        int known = 0;
        while (reached.size() > known) {
            known = reached.size();
            bands.stream().filter(band -> reached.contains(band.from())).forEachOrdered(band -> reached.add(band.to()));
        }
        return reached.contains(to);
    }

    private int carrier(Flow flow) {
        return carriers.computeIfAbsent(flow.carrier(), name -> box(name, view.paint(name)));
    }

    private int surroundings(String name) {
        return surroundings.computeIfAbsent(name, key -> box(name, Paint.NEUTRAL));
    }

    private int box(String name, Paint paint) {
        boxes.add(new Sankey.Box(name, paint));
        return boxes.size() - 1;
    }

    private void band(int from, int to, double energy, Paint paint) {
        bands.add(new Sankey.Band(from, to, energy, paint));
    }

    private double given(Flow flow) {
        return view.balance().energy(flow.given());
    }

    private double taken(Flow flow) {
        return view.balance().energy(flow.taken());
    }

    private double turnover(Flow flow) {
        return given(flow) + taken(flow);
    }
}
