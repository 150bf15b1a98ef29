package org.hubsmith.formulation.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.HeatNetwork.FlowPipe;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * The flows that linear physics fixes: those that serve each node's heat loads, its hubs' too, between the middles of
 * its temperature limits, moved as little as needed to fit the pipes' ranges.
 */
final class FlowEstimate {
    private static final int MOST_SWEEPS = 10_000;
    private static final double SETTLED = 1e-11;

    private final HeatNetwork network;
    private final List<FlowPipe> pipes;
    private final Function<FlowPipe, Range> ranges;
    private final Situation situation;
    private final Map<Node, int[]> directions = new LinkedHashMap<>();

    FlowEstimate(HeatNetwork network, List<FlowPipe> pipes, Function<FlowPipe, Range> ranges, Situation situation) {
        this.network = network;
        this.pipes = pipes;
        this.ranges = ranges;
        this.situation = situation;
        for (Node node : network.nodes()) {
            int[] touching = IntStream.range(0, pipes.size())
                    .filter(i -> pipes.get(i).to().equals(node.name())
                            || pipes.get(i).from().equals(node.name()))
                    .toArray();
            if (touching.length > 0) {
                directions.put(node, touching);
            }
        }
    }

    Map<String, Profile> flows() {
        Map<Node, Profile> draws = new LinkedHashMap<>();
        Topology topology = Topology.of(situation);
        Set<String> supplied = network.supplies().stream()
                .filter(topology::works)
                .map(Supply::node)
                .collect(Collectors.toSet());
        Predicate<Node> isHead = node -> !isFedWhenIntact(node) && isReached(node.name(), supplied, new HashSet<>());
        directions.keySet().stream()
                .filter(node -> !supplied.contains(node.name()) && !isHead.test(node))
                .forEach(node ->
                        draws.put(node, isReached(node.name(), supplied, new HashSet<>()) ? draw(node) : Profile.ZERO));
        Map<Node, Profile> junctions = new LinkedHashMap<>();
        directions.keySet().stream()
                .filter(node -> !topology.canConsume(node) && !topology.canProduce(node))
                .forEach(node -> junctions.put(node, Profile.ZERO));

        double[][] flows = new double[situation.horizon().steps()][pipes.size()];
        for (int step = 0; step < flows.length; step++) {
            project(flows[step], draws, step);
            project(flows[step], junctions, step);
        }
        Map<String, Profile> byPipe = new HashMap<>();
        for (int i = 0; i < pipes.size(); i++) {
            int pipe = i;
            byPipe.put(
                    pipes.get(i).name(),
                    Profile.of(Arrays.stream(flows)
                            .mapToDouble(inStep -> inStep[pipe])
                            .toArray()));
        }
        return byPipe;
    }

    /** Kaczmarz's projections onto the nodes' mass balances, and onto the pipes' ranges. */
    private void project(double[] flows, Map<Node, Profile> draws, int step) {
        double moved = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (Map.Entry<Node, Profile> draw : draws.entrySet()) {
                moved = Math.max(
                        moved, balance(flows, draw.getKey(), draw.getValue().at(step)));
            }
            for (int i = 0; i < flows.length; i++) {
                Range range = ranges.apply(pipes.get(i));
                double within =
                        Math.max(range.low().at(step), Math.min(range.high().at(step), flows[i]));
                moved = Math.max(moved, Math.abs(within - flows[i]));
                flows[i] = within;
            }
        }
    }

    private double balance(double[] flows, Node node, double draw) {
        int[] touching = directions.get(node);
        double missing = draw;
        for (int pipe : touching) {
            missing -= sign(pipe, node) * flows[pipe];
        }
        for (int pipe : touching) {
            flows[pipe] += sign(pipe, node) * missing / touching.length;
        }
        return Math.abs(missing);
    }

    private boolean isFedWhenIntact(Node node) {
        return network.branches().stream().anyMatch(pipe -> pipe.to().equals(node.name()));
    }

    /** Whether working pipes lead to a node from a supply, or from a plant at the head of the network. */
    private boolean isReached(String name, Set<String> supplied, Set<String> seen) {
        Node node = Topology.of(situation).node(name);
        if (supplied.contains(name)
                || !isFedWhenIntact(node)
                        && network.supplies().stream()
                                .noneMatch(supply -> supply.node().equals(name))) {
            return true;
        }
        return seen.add(name)
                && pipes.stream().anyMatch(pipe -> pipe.to().equals(name) && isReached(pipe.from(), supplied, seen));
    }

    private int sign(int pipe, Node node) {
        return pipes.get(pipe).to().equals(node.name()) ? 1 : -1;
    }

    private Profile draw(Node node) {
        Set<String> hubs = situation.system().hubs().stream()
                .filter(hub ->
                        hub.connection(Carriers.HEAT).flatMap(Connection::node).equals(Optional.of(node.name())))
                .map(Hub::name)
                .collect(Collectors.toSet());
        Profile demand = situation.system().devices(Load.class).stream()
                .filter(load -> Carriers.HEAT.equals(load.carrier()))
                .filter(load -> node.name().equals(load.site().nodes().get(Carriers.HEAT))
                        || load.site().hub().filter(hubs::contains).isPresent())
                .map(load -> load.demand()
                        .combine(
                                load.fullDemand(), (least, most) -> Double.isFinite(most) ? (least + most) / 2 : least))
                .reduce(Profile.ZERO, (one, other) -> one.combine(other, Double::sum));
        Profile spread = middle(node.limits())
                .combine(
                        node.outlet().orElse(middle(node.returnLimits().orElseThrow())),
                        (supply, back) -> Math.max(1, supply - back));
        return demand.combine(spread, (heat, kelvin) -> heat / (HeatNetwork.HEAT_CAPACITY * kelvin));
    }

    private static Profile middle(Range range) {
        return range.low().combine(range.high(), (low, high) -> (low + high) / 2);
    }
}
