package org.hubsmith.formulation.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.system.network.ElectricityNetwork;

/**
 * The nodes of a scenario's electricity networks whose angles matter: those on a loop of lines, or between two loops.
 * Two nodes whose angles are held close a loop too.
 */
final class Loops {
    private final Set<String> nodes = new HashSet<>();
    private final Map<String, Double> heldAngles = new HashMap<>();

    private Loops(Situation situation) {
        Topology topology = Topology.of(situation);
        for (ElectricityNetwork network : situation.system().networks(ElectricityNetwork.class)) {
            Map<String, List<String>> neighbours = new LinkedHashMap<>();
            network.nodes().forEach(node -> neighbours.put(node.name(), new ArrayList<>()));
            network.lines().stream().filter(topology::isLive).forEach(line -> {
                neighbours.get(line.from()).add(line.to());
                neighbours.get(line.to()).add(line.from());
            });
            Map<String, Double> held = network.heldAngles(situation.system().failed());
            Set<String> seen = new HashSet<>();
            for (String first : neighbours.keySet()) {
                if (seen.add(first)) {
                    List<String> island = new ArrayList<>(List.of(first));
                    for (int i = 0; i < island.size(); i++) {
                        neighbours.get(island.get(i)).stream().filter(seen::add).forEach(island::add);
                    }
                    addIsland(island, neighbours, held);
                }
            }
        }
    }

    static Loops of(Situation situation) {
        return situation.derived(Loops.class, Loops::new);
    }

    boolean contains(String node) {
        return nodes.contains(node);
    }

    /** In degrees. Only differences matter, so where no angle on an island's loops is held, the first is held at 0. */
    Optional<Double> heldAngle(String node) {
        return Optional.ofNullable(heldAngles.get(node));
    }

    /** Strips leaves until none is left. */
    private void addIsland(List<String> island, Map<String, List<String>> neighbours, Map<String, Double> held) {
        boolean severalHeld = island.stream().filter(held::containsKey).count() > 1;
        Map<String, Integer> degrees = new LinkedHashMap<>();
        island.forEach(node ->
                degrees.put(node, neighbours.get(node).size() + (severalHeld && held.containsKey(node) ? 1 : 0)));
        Deque<String> leaves = island.stream()
                .filter(node -> degrees.get(node) <= 1)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!leaves.isEmpty()) {
            String leaf = leaves.pop();
            degrees.remove(leaf);
            for (String other : neighbours.get(leaf)) {
                if (Objects.equals(degrees.computeIfPresent(other, (node, degree) -> degree - 1), 1)) {
                    leaves.add(other);
                }
            }
        }
        nodes.addAll(degrees.keySet());
        List<String> references =
                degrees.keySet().stream().filter(held::containsKey).toList();
        references.forEach(node -> heldAngles.put(node, held.get(node)));
        if (references.isEmpty()) {
            degrees.keySet().stream().findFirst().ifPresent(node -> heldAngles.put(node, 0.0));
        }
    }
}
