package org.hubsmith.audit;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.audit.flow.Island;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.network.Network;

/** The nodes that an outage has cut off from every source. They have no voltage, pressure or temperature. */
final class DeadNodes {
    private DeadNodes() {}

    static Set<String> of(EnergySystem system) {
        if (system.failed().isEmpty()) {
            return Set.of();
        }
        Set<String> fed = system.ports()
                .filter(Port::isGiving)
                .flatMap(port -> system.nodeOf(port.place()).stream())
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> dead = new HashSet<>();
        for (Network network : system.networks()) {
            network.supplies().stream()
                    .filter(supply -> !system.failed().contains(supply.name()))
                    .forEach(supply -> fed.add(supply.node()));
            Island.of(
                            network.nodes(),
                            network.branches().stream()
                                    .filter(branch -> !system.failed().contains(branch.name()))
                                    .toList())
                    .stream()
                    .filter(island -> island.nodes().stream().noneMatch(node -> fed.contains(node.name())))
                    .forEach(island -> island.nodes().forEach(node -> dead.add(node.name())));
        }
        return dead;
    }
}
