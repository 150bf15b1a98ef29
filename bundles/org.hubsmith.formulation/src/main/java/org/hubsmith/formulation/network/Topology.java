package org.hubsmith.formulation.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** Which parts of a scenario's networks carry anything. */
final class Topology {
    private final EnergySystem system;
    private final Map<String, Network> networkOfPart = new HashMap<>();
    private final Map<String, Node> nodes = new HashMap<>();
    private final Set<String> sources = new HashSet<>();
    private final Set<String> sinks = new HashSet<>();
    private final Set<String> dead = new HashSet<>();

    private final Set<String> firstOfIslands = new HashSet<>();

    private Topology(EnergySystem system) {
        this.system = system;
        system.ports().forEach(port -> system.nodeOf(port.place()).ifPresent((port.isGiving() ? sources : sinks)::add));
        system.hubs().forEach(hub -> hub.connections()
                .forEach(connection -> connection.node().ifPresent(sinks::add)));
        for (Network network : system.networks()) {
            network.parts().forEach(part -> networkOfPart.put(part.name(), network));
            network.nodes().forEach(node -> nodes.put(node.name(), node));
            for (Supply supply : network.supplies().stream().filter(this::works).toList()) {
                sources.add(supply.node());
                if (supply.exportLimit().largest().max() > 0) {
                    sinks.add(supply.node());
                }
            }
            Map<String, List<String>> neighbours = neighbours(network);
            if (hasFailure(network)) {
                findDead(neighbours);
                findIslands(network, neighbours);
            }
        }
    }

    static Topology of(Situation situation) {
        return situation.derived(Topology.class, known -> new Topology(known.system()));
    }

    Network networkOf(Element part) {
        return networkOfPart.get(part.name());
    }

    Node node(String name) {
        return nodes.get(name);
    }

    boolean works(Element part) {
        return !system.failed().contains(part.name());
    }

    boolean hasFailure(Network network) {
        return !network.parts().allMatch(this::works);
    }

    /** An island that an outage has left with nothing to feed it is dead, and so are its branches. */
    boolean isLive(String node) {
        return !dead.contains(node);
    }

    boolean isLive(Branch branch) {
        return works(branch) && isLive(branch.from());
    }

    /** Whether a node is the first of a live island that an outage has cut off from every supply that holds a value. */
    boolean isFirstOfIsland(Node node) {
        return firstOfIslands.contains(node.name());
    }

    boolean canProduce(Node node) {
        return sources.contains(node.name());
    }

    boolean canConsume(Node node) {
        return sinks.contains(node.name());
    }

    private Map<String, List<String>> neighbours(Network network) {
        Map<String, List<String>> neighbours = new HashMap<>();
        network.nodes().forEach(node -> neighbours.put(node.name(), new ArrayList<>()));
        for (Branch branch : network.branches().stream().filter(this::works).toList()) {
            neighbours.get(branch.from()).add(branch.to());
            neighbours.get(branch.to()).add(branch.from());
        }
        return neighbours;
    }

    private void findIslands(Network network, Map<String, List<String>> neighbours) {
        Set<String> seen = new HashSet<>(dead);
        network.supplies().stream()
                .filter(supply -> works(supply) && supply.held().isPresent())
                .forEach(supply -> spread(supply.node(), neighbours, seen));
        for (Node node : network.nodes()) {
            if (!seen.contains(node.name())) {
                firstOfIslands.add(node.name());
                spread(node.name(), neighbours, seen);
            }
        }
    }

    private static void spread(String start, Map<String, List<String>> neighbours, Set<String> seen) {
        for (Deque<String> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            String node = open.pop();
            if (seen.add(node)) {
                open.addAll(neighbours.get(node));
            }
        }
    }

    private void findDead(Map<String, List<String>> neighbours) {
        Set<String> live = new HashSet<>();
        neighbours.keySet().stream().filter(sources::contains).forEach(source -> spread(source, neighbours, live));
        neighbours.keySet().stream().filter(node -> !live.contains(node)).forEach(dead::add);
    }
}
