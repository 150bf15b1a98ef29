package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.chart.TimeChart;
import org.hubsmith.report.energy.Flow;
import org.hubsmith.report.html.Section;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Decision;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Market;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.DeviceResult;

/** A long horizon at a glance, and then what gives and takes each carrier in each step, with levels and prices. */
final class TimeSection {
    private static final int MOST_LINES = 10;
    private static final double HOURS_FOR_MONTHS = 24 * 55;
    private static final double HOURS_FOR_OVERVIEW = 24 * 14;

    private final StudyView view;
    private final Section section;
    private final EnergySystem system;
    private final List<String> carriers;

    private TimeSection(StudyView view, Section section) {
        this.view = view;
        this.section = section;
        system = view.system();
        carriers = view.balance().carriers().stream()
                .filter(carrier -> !view.groupsOf(carrier).isEmpty())
                .toList();
    }

    static void write(StudyView view, Section section) {
        TimeSection time = new TimeSection(view, section);
        Horizon horizon = view.system().horizon();
        if (horizon.steps() > 1) {
            if (view.hasScenarios()) {
                section.note("These charts show the mean of the scenarios.");
            }
            if (horizon.steps() * horizon.stepHours() > HOURS_FOR_OVERVIEW) {
                time.overview(horizon);
            }
            time.steps();
        }
    }

    private void overview(Horizon horizon) {
        List<Series> all = new ArrayList<>();
        for (String carrier : carriers) {
            if (horizon.steps() * horizon.stepHours() >= HOURS_FOR_MONTHS) {
                section.figure("Monthly sums of " + carrier, Months.of(horizon).sums(dispatch(carrier)), "");
            }
            section.figure(
                    "Duration curves of " + carrier,
                    view.overTime(TimeChart.View.DURATION, "given (+) and taken (−)", "MW", dispatch(carrier)),
                    "");
            for (Series series : dispatch(carrier)) {
                all.add(new Series(carrier + ": " + series.name(), series.style(), view.paint(carrier), series.y()));
            }
        }
        if (horizon.stepHours() <= 12) {
            all.sort(Comparator.comparing(series -> series.style() != Series.Style.REFERENCE));
            section.wideFigure(
                    "Days by hours",
                    view.overTime(TimeChart.View.DAYS, "power", "MW", all),
                    "What is taken is negative. A click on a day shows its week in the charts below.");
        }
    }

    private void steps() {
        for (String carrier : carriers) {
            section.figure(
                    "Dispatch of " + carrier, view.overTime("given (+) and taken (−)", "MW", dispatch(carrier)), "");
        }
        section.figure("Storage levels", view.overTime("at the step's end", "MWh", levels()), "");
        if (system.hubs().size() > 1 || connections().anyMatch(Connection::isScheduled)) {
            connections().map(Connection::carrier).distinct().forEach(this::exchange);
        }
        for (Reserve reserve : system.reserves()) {
            Stream<String> offers = system.hubs().stream().map(hub -> hub.name() + "." + reserve.name());
            lines(
                    "Reserve " + reserve.name(),
                    "offered",
                    "MW",
                    Series.Style.STACK,
                    view.paint(reserve.carrier()),
                    offers);
        }
        prices();
        for (Decision decision : system.decisions()) {
            String name = decision.name();
            lines("Decision " + name, name, decision.unit(), Series.Style.STEP, Paint.NEUTRAL, Stream.of(name));
        }
        // The hubs that take one template have their variable of one name in one chart.
        system.own().variables().stream()
                .filter(OwnVariable::perStep)
                .collect(Collectors.groupingBy(
                        variable -> List.of(
                                variable.name().substring(variable.name().indexOf('.') + 1), variable.unit()),
                        LinkedHashMap::new,
                        Collectors.mapping(OwnVariable::name, Collectors.toList())))
                .forEach((kind, names) -> variables(kind.get(0), kind.get(1), names));
        system.uncertaintySets().forEach(this::worstCase);
    }

    /** What gives stands above zero and what takes below, apart from the loads, which are a line. */
    private List<Series> dispatch(String carrier) {
        List<Flow> flows = view.groupsOf(carrier);
        List<Series> drawn = new ArrayList<>();
        for (Flow flow : flows) {
            drawn.add(new Series(flow.name(), Series.Style.STACK, view.paint(flow), flow.given()));
            if (flow.kind() != Flow.Kind.DEMAND) {
                double[] taken = view.inEachStep(step -> -flow.taken()[step]);
                drawn.add(new Series(flow.name(), Series.Style.STACK, view.paint(flow), taken));
            }
        }
        drawn.add(new Series("demand served", Series.Style.REFERENCE, Paint.INK, view.demand(flows)));
        drawn.removeIf(series -> !Scale.isUsed(series.y()));
        return drawn;
    }

    /** Many stores are summed by carrier. */
    private List<Series> levels() {
        Map<String, List<Series>> byCarrier = new LinkedHashMap<>();
        for (Device device : system.devices()) {
            for (DeviceResult result : device.results()) {
                double[] level = view.series(device.name() + "." + result.quantity());
                if (Flow.Kind.isLevel(result) && Scale.isUsed(level)) {
                    String carrier = device.carriers().get(0);
                    List<Series> stores = byCarrier.computeIfAbsent(carrier, key -> new ArrayList<>());
                    stores.add(new Series(
                            device.name(),
                            Series.Style.LINE,
                            view.paint(carrier).numbered(stores.size()),
                            level));
                }
            }
        }
        if (byCarrier.values().stream().mapToInt(List::size).sum() > MOST_LINES) {
            byCarrier.replaceAll((carrier, stores) -> List.of(new Series(
                    Scale.count(stores.size(), carrier + " store"),
                    Series.Style.LINE,
                    view.paint(carrier),
                    sum(stores))));
        }
        return byCarrier.values().stream().flatMap(List::stream).toList();
    }

    private Stream<Connection> connections() {
        return system.hubs().stream().flatMap(hub -> hub.connections().stream());
    }

    /** Schedules are drawn too, while there are few enough lines to tell apart. */
    private void exchange(String carrier) {
        List<String> names = connections()
                .filter(connection -> connection.carrier().equals(carrier))
                .map(Connection::name)
                .toList();
        boolean few = 3 * names.size() <= MOST_LINES;
        lines(
                "Exchange of " + carrier + " by the hubs",
                "exported (+) and imported (−)",
                "MW",
                Series.Style.STEP,
                view.paint(carrier),
                names.stream().flatMap(name -> few ? Stream.of(name, name + ".schedule") : Stream.of(name)));
    }

    private void prices() {
        List<Series> drawn = new ArrayList<>();
        boolean varies = false;
        for (Market market : system.markets()) {
            Map<String, Affine> prices = new LinkedHashMap<>(Map.of(market.name(), market.price()));
            if (market.tariff().hasSpread()) {
                prices.put(market.name() + ", selling", market.tariff().sellPrice());
            }
            varies |=
                    prices.values().stream().anyMatch(price -> !price.nominal().isConstant());
            prices.forEach((name, price) -> drawn.add(new Series(
                    name,
                    Series.Style.STEP,
                    view.paint(market.carrier()).with(Paint.pattern(drawn.size())),
                    view.inEachStep(price.nominal()::at))));
        }
        if (varies) {
            section.figure("Forecast market prices", view.overTime("price", system.currency() + "/MWh", drawn), "");
        }
    }

    private void worstCase(UncertaintySet set) {
        double[] worst = view.series(set.name() + ".worstCase");
        if (worst != null) {
            List<Series> drawn = List.of(
                    new Series("worst case", Series.Style.STEP, Paint.NEUTRAL, worst),
                    new Series("nominal", Series.Style.REFERENCE, Paint.INK, view.inEachStep(set.nominal()::at)));
            section.figure("Worst case of " + set.name(), view.overTime(set.name(), set.unit(), drawn), "");
        }
    }

    /** The results that are used, or their sum if they are too many. */
    private void lines(String title, String label, String unit, Series.Style style, Paint paint, Stream<String> names) {
        List<Series> drawn = new ArrayList<>();
        names.filter(name -> Scale.isUsed(view.series(name)))
                .forEachOrdered(
                        name -> drawn.add(new Series(name, style, paint.numbered(drawn.size()), view.series(name))));
        List<Series> shown = drawn.size() > MOST_LINES
                ? List.of(new Series("all " + drawn.size() + " together", style, paint, sum(drawn)))
                : drawn;
        section.figure(title, view.overTime(label, unit, shown), "");
    }

    /** Too many are not added up as powers are, since a variable may be a temperature. */
    private void variables(String name, String unit, List<String> ofHubs) {
        String some = ofHubs.size() > MOST_LINES ? ", in " + MOST_LINES + " of " + ofHubs.size() + " hubs" : "";
        lines(
                "Variable " + name + some,
                name,
                unit,
                Series.Style.STEP,
                Paint.NEUTRAL,
                ofHubs.stream().limit(MOST_LINES));
    }

    private double[] sum(List<Series> all) {
        return view.inEachStep(
                step -> all.stream().mapToDouble(series -> series.y()[step]).sum());
    }
}
