package org.hubsmith.report.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * The voltages, pressures or temperatures of a network's nodes in one scenario. Where an outage cuts nodes off from
 * every supply, their level is any within the limits. It then tells nothing of how tight the network is, and is NaN.
 */
public final class NodeReadings {
    private final SolvedScenario scenario;
    private final Set<String> cutOff = new HashSet<>();

    public NodeReadings(SolvedScenario scenario, Network network) {
        this.scenario = scenario;
        if (!scenario.system().failed().isEmpty()) {
            cutOff.addAll(supplied(network, Set.of()));
            cutOff.removeAll(supplied(network, scenario.system().failed()));
        }
    }

    public double[] of(Node node, String quantity) {
        double[] values = scenario.series(node.name() + "." + quantity);
        return cutOff.contains(node.name())
                ? Arrays.stream(values).map(value -> Double.NaN).toArray()
                : values;
    }

    private static Set<String> supplied(Network network, Set<String> failed) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Branch branch : network.branches()) {
            if (!failed.contains(branch.name())) {
                neighbours
                        .computeIfAbsent(branch.from(), node -> new ArrayList<>())
                        .add(branch.to());
                neighbours
                        .computeIfAbsent(branch.to(), node -> new ArrayList<>())
                        .add(branch.from());
            }
        }
        Set<String> reached = new HashSet<>();
        Deque<String> open = network.supplies().stream()
                .filter(supply -> !failed.contains(supply.name()))
                .map(Supply::node)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            String node = open.pop();
            if (reached.add(node)) {
                open.addAll(neighbours.getOrDefault(node, List.of()));
            }
        }
        return reached;
    }
}
