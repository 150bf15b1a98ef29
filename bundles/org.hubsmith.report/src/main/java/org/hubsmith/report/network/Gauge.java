package org.hubsmith.report.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.table.NodeState;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Element;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * A limit of a network, and the quantity that it limits, in one scenario.
 *
 * @param rest the value that is farthest from the limit: no flow, or the middle of a node's range
 */
public record Gauge(
        String element,
        String limit,
        String unit,
        double[] values,
        IntToDoubleFunction allowed,
        IntToDoubleFunction rest) {
    /** How much of the way to the limit is used in a step: 1 at the limit, and NaN where there is no way to go. */
    double use(int step) {
        double way = allowed.applyAsDouble(step) - rest.applyAsDouble(step);
        return Scale.isNoticeable(way) ? (values[step] - rest.applyAsDouble(step)) / way : Double.NaN;
    }

    /** The highest use of a branch's limits in each step, in per cent; empty if it has none. */
    public static double[] loading(List<Gauge> gauges) {
        return IntStream.range(0, gauges.isEmpty() ? 0 : gauges.get(0).values.length)
                .mapToDouble(step -> 100
                        * gauges.stream()
                                .mapToDouble(gauge -> gauge.use(step))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN))
                .toArray();
    }

    /** All of a network's, in the same order in every scenario. A node that is held is at no limit. */
    static List<Gauge> of(SolvedScenario scenario, Network network) {
        List<Gauge> gauges = new ArrayList<>();
        NodeState state = NodeState.of(network);
        NodeReadings readings = new NodeReadings(scenario, network);
        Set<String> held = network.supplies().stream()
                .filter(supply -> supply.held().isPresent())
                .map(Supply::node)
                .collect(Collectors.toCollection(HashSet::new));
        scenario.system().devices().stream()
                .filter(device -> device.voltage().isPresent())
                .forEach(device -> held.addAll(device.site().nodes().values()));
        for (Node node : network.nodes()) {
            if (!held.contains(node.name())) {
                double[] values = readings.of(node, state.quantity());
                Range range = node.limits();
                IntToDoubleFunction middle =
                        step -> (range.low().at(step) + range.high().at(step)) / 2;
                gauges.add(new Gauge(
                        node.name(), "least " + state.quantity(), state.unit(), values, range.low()::at, middle));
                gauges.add(new Gauge(
                        node.name(), "highest " + state.quantity(), state.unit(), values, range.high()::at, middle));
            }
        }
        network.branches().forEach(branch -> gauges.addAll(of(scenario, branch)));
        for (Supply supply : network.supplies()) {
            double[] flow = scenario.series(supply.name() + ".flow");
            gauges.add(upTo(supply, "import limit", "MW", flow, chosen(scenario, supply.importLimit())));
            gauges.add(upTo(supply, "export limit", "MW", negated(flow), chosen(scenario, supply.exportLimit())));
            supply.rating().ifPresent(rating -> gauges.add(rating(scenario, supply, flow, rating)));
        }
        Set<String> nodes = network.nodes().stream().map(Node::name).collect(Collectors.toSet());
        scenario.system().hubs().stream()
                .flatMap(hub -> hub.connections().stream())
                .filter(connection -> connection.node().filter(nodes::contains).isPresent())
                .forEach(connection -> gauges.addAll(of(scenario, connection)));
        return gauges;
    }

    public static List<Gauge> of(SolvedScenario scenario, Branch branch) {
        double[] flow = scenario.series(branch.name() + ".flow");
        List<Gauge> gauges = new ArrayList<>();
        double[] power = new double[flow.length];
        if (branch instanceof HeatNetwork.FlowPipe pipe) {
            gauges.add(upTo(pipe, "highest flow", "kg/s", flow, pipe.flow().high()));
            double[] hot = scenario.series(pipe.from() + ".temperature");
            double[] cold = scenario.series(pipe.from() + ".returnTemperature");
            Arrays.setAll(power, step -> HeatNetwork.HEAT_CAPACITY * flow[step] * (hot[step] - cold[step]));
        } else if (branch instanceof ElectricityNetwork.Line) {
            // A line's rating holds at both ends, and its flow is that at the first.
            double[] loss = scenario.series(branch.name() + ".loss");
            Arrays.setAll(power, step -> Math.max(Math.abs(flow[step]), Math.abs(flow[step] - loss[step])));
        } else {
            Arrays.setAll(power, step -> flow[step]);
        }
        branch.rating().ifPresent(rating -> gauges.add(rating(scenario, branch, power, rating)));
        return gauges;
    }

    /** A limit that follows a leader's decision is a result, and no limit of the network. */
    private static List<Gauge> of(SolvedScenario scenario, Connection connection) {
        double[] fed = scenario.series(connection.name());
        Function<Affine, Profile> given = limit -> limit.decisions().isEmpty() ? limit.nominal() : Profile.UNLIMITED;
        return List.of(
                upTo(
                        connection,
                        "import limit",
                        "MW",
                        negated(fed),
                        connection
                                .sizedImport()
                                .map(sized -> chosen(scenario, sized))
                                .orElse(given.apply(connection.importLimit()))),
                upTo(
                        connection,
                        "export limit",
                        "MW",
                        fed,
                        connection
                                .sizedExport()
                                .map(sized -> chosen(scenario, sized))
                                .orElse(given.apply(connection.exportLimit()))));
    }

    private static Gauge rating(SolvedScenario scenario, Element element, double[] power, Amount rating) {
        double[] reactive = scenario.values().series().get(element.name() + ".reactive");
        double[] apparent = new double[power.length];
        Arrays.setAll(apparent, step -> Math.hypot(power[step], reactive == null ? 0 : reactive[step]));
        return upTo(element, "rating", reactive == null ? "MW" : "MVA", apparent, chosen(scenario, rating));
    }

    private static Profile chosen(SolvedScenario scenario, Amount limit) {
        return Profile.of(IntStream.range(0, scenario.system().horizon().steps())
                .mapToDouble(step -> scenario.valueOf(limit, step))
                .toArray());
    }

    private static Gauge upTo(Element element, String limit, String unit, double[] values, Profile allowed) {
        return new Gauge(element.name(), limit, unit, values, allowed::at, step -> 0);
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }
}
