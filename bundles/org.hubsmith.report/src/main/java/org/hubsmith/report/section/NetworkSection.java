package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.chart.Axis;
import org.hubsmith.report.chart.NetworkMap;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Plot;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.chart.TimeChart;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;
import org.hubsmith.report.network.Gauge;
import org.hubsmith.report.network.NodeReadings;
import org.hubsmith.report.network.Tightness;
import org.hubsmith.report.network.TreeLayout;
import org.hubsmith.report.table.NodeState;
import org.hubsmith.system.Element;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** Each network at its worst step, and the limits that it reaches. */
final class NetworkSection {
    private static final int MOST_ROWS = 100;

    /** With more values than this, a drawing offers only its tightest steps. */
    private static final int MOST_DRAWN_VALUES = 40_000;

    private final StudyView view;
    private final Network network;
    private final NodeState state;
    private final Tightness tightness;

    private NetworkSection(StudyView view, Network network) {
        this.view = view;
        this.network = network;
        state = NodeState.of(network);
        tightness = Tightness.of(view.scenarios(), view.system().networks().indexOf(network));
    }

    static void write(StudyView view, Section section) {
        view.system().networks().forEach(network -> new NetworkSection(view, network).write(section));
    }

    private void write(Section section) {
        List<Tightness.Reach> reached = tightness.reached();
        section.paragraph(network.name(), summary(reached));
        NetworkMap map = map();
        section.wideFigure(
                network.name() + ": " + state.quantity() + " and flows",
                map,
                (view.hasScenarios()
                                ? "In the scenario “" + tightness.scenario().name() + "”. "
                                : "")
                        + "The worst step is that in which the most limits are reached, or one is nearest. A square is a supply, and a wider branch carries more."
                        + (network.parts()
                                        .map(Element::name)
                                        .noneMatch(tightness.scenario().system().failed()::contains)
                                ? ""
                                : " A node that is cut off from every supply is hollow.")
                        + (map.steps().length < view.clock().steps()
                                ? " The " + map.steps().length + " tightest steps can be chosen."
                                : ""));
        section.table(new Grid<>(reached.subList(0, Math.min(MOST_ROWS, reached.size())))
                .text("", Tightness.Reach::element)
                .text("limit", reach -> reach.limit() + (reach.isBroken() ? ", BROKEN" : ""))
                .text("allowed", reach -> Scale.text(reach.allowed(), reach.unit()))
                .text("reached", reach -> Scale.text(reach.value(), reach.unit()))
                .number("share of the time", "%", reach -> 100 * reach.shareOfTime())
                .text("worst in", this::when)
                .table(
                        network.name() + ": limits that bind",
                        reached.size() > MOST_ROWS
                                ? "These are the first " + MOST_ROWS + " of " + reached.size() + "."
                                : ""));
        section.figure(
                network.name() + ": " + state.quantity() + " at each node",
                profile(),
                view.hasScenarios()
                        ? "Over all steps of all scenarios, but for nodes that an outage cuts off from every supply."
                        : "");
        section.figure(network.name() + ": marginal prices", prices(), "");
    }

    private String when(Tightness.Reach reach) {
        return view.stepName(reach.step()) + (view.hasScenarios() ? " of “" + reach.scenario() + "”" : "");
    }

    private String summary(List<Tightness.Reach> reached) {
        double loss = view.result().value(network.name() + ".loss");
        String lost = Scale.isNoticeable(loss) ? " The network loses " + Scale.text(loss, "MWh") + "." : "";
        if (reached.isEmpty()) {
            return "No limit is reached."
                    + tightness
                            .nearest()
                            .map(reach -> " The nearest is the " + reach.limit() + " of " + reach.element() + ", with "
                                    + Scale.text(reach.value(), reach.unit()) + " against "
                                    + Scale.text(reach.allowed(), reach.unit()) + " in " + when(reach) + ".")
                            .orElse("")
                    + lost;
        }
        Tightness.Reach first = reached.get(0);
        return "It reaches " + Scale.count(reached.size(), "limit") + ". The " + first.limit() + " of "
                + first.element()
                + (first.isBroken() ? " is broken or reached" : " binds") + " for " + Scale.percent(first.shareOfTime())
                + " of the time." + lost;
    }

    private NetworkMap map() {
        SolvedScenario scenario = tightness.scenario();
        Network solved = tightness.networkIn(scenario);
        int[] steps = tightness.tightestSteps(Math.max(
                1,
                MOST_DRAWN_VALUES
                        / (solved.nodes().size() + 2 * solved.branches().size())));
        UnaryOperator<double[]> chosen = series -> series.length == 0
                ? series
                : Arrays.stream(steps).mapToDouble(step -> series[step]).toArray();
        NodeReadings readings = new NodeReadings(scenario, solved);
        TreeLayout layout = new TreeLayout(solved);
        Set<String> supplied = solved.supplies().stream().map(Supply::node).collect(Collectors.toSet());
        List<NetworkMap.Vertex> nodes = solved.nodes().stream()
                .map(node -> new NetworkMap.Vertex(
                        localName(node),
                        layout.column(node),
                        layout.row(node),
                        supplied.contains(node.name()),
                        chosen.apply(readings.of(node, state.quantity()))))
                .toList();
        List<NetworkMap.Edge> edges = solved.branches().stream()
                .map(branch -> new NetworkMap.Edge(
                        localName(branch),
                        layout.indexOf(branch.from()),
                        layout.indexOf(branch.to()),
                        scenario.system().failed().contains(branch.name()),
                        chosen.apply(scenario.series(branch.name() + ".flow")),
                        chosen.apply(Gauge.loading(Gauge.of(scenario, branch)))))
                .toList();
        double[] flows = edges.stream()
                .flatMapToDouble(edge -> Arrays.stream(edge.flow()))
                .toArray();
        boolean water = solved.branches().stream().anyMatch(HeatNetwork.FlowPipe.class::isInstance);
        return new NetworkMap(
                Axis.of(state.quantity(), state.unit()),
                Arrays.stream(perNode(node -> node.limits().low().min())).min().orElseThrow(),
                Arrays.stream(perNode(node -> node.limits().high().max())).max().orElseThrow(),
                Axis.of("flow", water ? "kg/s" : "MW", flows),
                nodes,
                edges,
                view.clock(),
                steps,
                Arrays.binarySearch(steps, tightness.tightestSteps(1)[0]));
    }

    private String localName(Element part) {
        return part.name().substring(network.name().length() + 1);
    }

    private Plot profile() {
        List<Series> drawn = new ArrayList<>();
        span(drawn, state.quantity(), state.quantity());
        span(drawn, "returnTemperature", "return temperature");
        drawn.add(new Series("limits", Series.Style.REFERENCE, Paint.INK, perNode(node -> node.limits()
                .low()
                .min())));
        drawn.add(new Series("limits", Series.Style.REFERENCE, Paint.INK, perNode(node -> node.limits()
                .high()
                .max())));
        List<String> nodes = network.nodes().stream().map(this::localName).toList();
        return Plot.over("node", nodes, state.quantity(), state.unit(), nodes.size() > 2 ? drawn : List.of());
    }

    /** Adds each node's least and highest value. */
    private void span(List<Series> drawn, String quantity, String label) {
        if (view.series(network.nodes().get(0).name() + "." + quantity) == null) {
            return;
        }
        List<NodeReadings> readings = view.scenarios().stream()
                .map(scenario -> new NodeReadings(scenario, network))
                .toList();
        Function<Node, DoubleStream> values = node -> readings.stream()
                .flatMapToDouble(scenario -> Arrays.stream(scenario.of(node, quantity)))
                .filter(Double::isFinite);
        double[] least = perNode(node -> values.apply(node).min().orElse(Double.NaN));
        double[] highest = perNode(node -> values.apply(node).max().orElse(Double.NaN));
        boolean varies =
                IntStream.range(0, least.length).anyMatch(node -> Scale.isNoticeable(highest[node] - least[node]));
        Paint paint = view.paint(network.carrier());
        drawn.add(new Series((varies ? "least " : "") + label, Series.Style.LINE, paint.numbered(drawn.size()), least));
        if (varies) {
            drawn.add(new Series("highest " + label, Series.Style.LINE, paint.numbered(drawn.size()), highest));
        }
    }

    private TimeChart prices() {
        List<double[]> prices = network.nodes().stream()
                .map(node -> view.series(node.name() + ".price"))
                .filter(Objects::nonNull)
                .toList();
        IntFunction<DoubleStream> inStep =
                step -> prices.stream().mapToDouble(price -> price[step]).filter(Double::isFinite);
        Paint paint = view.paint(network.carrier());
        List<Series> drawn = List.of(
                new Series("lowest of any node", Series.Style.STEP, paint, view.inEachStep(step -> inStep.apply(step)
                        .min()
                        .orElse(Double.NaN))),
                new Series(
                        "highest of any node",
                        Series.Style.STEP,
                        paint.numbered(1),
                        view.inEachStep(step -> inStep.apply(step).max().orElse(Double.NaN))));
        return view.overTime("price", view.system().currency() + "/MWh", prices.isEmpty() ? List.of() : drawn);
    }

    private double[] perNode(ToDoubleFunction<Node> value) {
        return network.nodes().stream().mapToDouble(value).toArray();
    }
}
