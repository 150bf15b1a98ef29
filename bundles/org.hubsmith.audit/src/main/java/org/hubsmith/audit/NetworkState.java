package org.hubsmith.audit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.audit.flow.Island;
import org.hubsmith.system.Element;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** A network as the dispatch leaves it: its islands, and what is fed into each node. */
final class NetworkState {
    private final Dispatch dispatch;
    private final Network network;
    private final Injections injections;
    private final Map<String, List<Supply>> supplies;
    private final List<Island> liveIslands;
    private final Set<String> liveNodes = new HashSet<>();

    NetworkState(Dispatch dispatch, Network network, Injections injections) {
        this.dispatch = dispatch;
        this.network = network;
        this.injections = injections;
        supplies = network.supplies().stream().filter(this::works).collect(Collectors.groupingBy(Supply::node));
        liveIslands = Island.of(
                        network.nodes(),
                        network.branches().stream().filter(this::works).toList())
                .stream()
                .filter(island ->
                        island.nodes().stream().anyMatch(node -> hasSupply(node) || injections.hasSource(place(node))))
                .toList();
        liveIslands.forEach(island -> island.nodes().forEach(node -> liveNodes.add(node.name())));
    }

    Dispatch dispatch() {
        return dispatch;
    }

    Network network() {
        return network;
    }

    /** Those with a working supply or another source. The others are dead, and carry nothing. */
    List<Island> liveIslands() {
        return liveIslands;
    }

    boolean isLive(String node) {
        return liveNodes.contains(node);
    }

    boolean works(Element part) {
        return !dispatch.system().failed().contains(part.name());
    }

    boolean hasSupply(Node node) {
        return supplies.containsKey(node.name());
    }

    /** The working supply that takes up what a flow calculation leaves over at this node: preferably one that holds it. */
    Optional<Supply> balancer(Node node) {
        return suppliesAt(node).stream()
                .max(Comparator.comparing(supply -> supply.held().isPresent()));
    }

    Optional<Profile> held(Node node) {
        return balancer(node).flatMap(Supply::held);
    }

    /** The nodes that supplies hold. Without any, one with a supply, else a preferred one, else one with a source. */
    BitSet slack(Island island, Predicate<Node> preferred) {
        BitSet slack = new BitSet();
        island.nodes().stream()
                .filter(node -> held(node).isPresent())
                .forEach(node -> slack.set(island.index(node.name())));
        if (slack.isEmpty()) {
            Node reference = Stream.<Predicate<Node>>of(
                            this::hasSupply, preferred, node -> injections.hasSource(place(node)))
                    .flatMap(rule -> island.nodes().stream().filter(rule))
                    .findFirst()
                    .orElse(island.nodes().get(0));
            slack.set(island.index(reference.name()));
        }
        return slack;
    }

    /** By devices, hubs and supplies. */
    double active(Node node, int step) {
        return injections.active(place(node), step) + supplied(node, "flow", step);
    }

    double reactive(Node node, int step) {
        return injections.reactive(place(node), step) + supplied(node, "reactive", step);
    }

    private double supplied(Node node, String quantity, int step) {
        return suppliesAt(node).stream()
                .mapToDouble(supply -> dispatch.value(supply, quantity, step))
                .sum();
    }

    private List<Supply> suppliesAt(Node node) {
        return supplies.getOrDefault(node.name(), List.of());
    }

    private Place place(Node node) {
        return Place.atNode(node.name(), network.carrier());
    }
}
