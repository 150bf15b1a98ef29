package org.hubsmith.lang.validation;

import java.util.List;
import java.util.Set;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;

/** Under {@code simulate}, every network's state follows from what is given. */
final class DeterminacyCheck {
    private DeterminacyCheck() {}

    static void check(Case problem) {
        if (!problem.plan().simulates()) {
            return;
        }
        EnergySystem system = problem.study().forecast();
        for (Network network : system.networks()) {
            reference(network, problem.faults());
            if (network instanceof HeatNetwork heat && heat.control() == HeatNetwork.Control.FLOW) {
                flows(heat, system, problem.faults());
            }
        }
    }

    private static void reference(Network network, Faults faults) {
        List<String> held = network.supplies().stream()
                .filter(supply -> supply.held().isPresent())
                .map(Supply::node)
                .toList();
        Set<String> joined = Graph.coupled(network, held);
        String cure = "a supply that holds its '" + HeldValueCheck.heldAttribute(network) + "'";
        network.nodes().stream()
                .filter(node -> !joined.contains(node.name())
                        && !faults.has(Rule.UNCONNECTED, node.origin().position()))
                .findFirst()
                .ifPresent(node -> {
                    Element element = held.isEmpty() ? network : node;
                    faults.add(
                            Rule.UNDETERMINED,
                            element.origin().position(),
                            "under 'simulate', " + element.name()
                                    + (held.isEmpty() ? " needs " : " must be connected to ") + cure);
                });
        if (network instanceof ElectricityNetwork grid) {
            grid.nodes().stream()
                    .filter(node -> grid.angles().containsKey(node.name()) && !held.contains(node.name()))
                    .forEach(node -> faults.add(
                            Rule.CONFLICT,
                            node.origin().positionOf("angle"),
                            "under 'simulate', a node's 'angle' follows from the flows, unless it has " + cure));
        }
    }

    private static void flows(HeatNetwork network, EnergySystem system, Faults faults) {
        List<Branch> variable = network.branches().stream()
                .filter(branch -> !((HeatNetwork.FlowPipe) branch).flow().isFixed())
                .toList();
        if (variable.isEmpty()) {
            return;
        }
        Set<String> consumers = Sites.nodes(system, Sites::isSink);
        if (network.nodes().stream()
                .anyMatch(
                        node -> consumers.contains(node.name()) && node.outlet().isEmpty())) {
            faults.add(
                    Rule.UNDETERMINED,
                    network.origin().position(),
                    "under 'simulate', variable flows follow from the temperature at which loads return water; give 'outlet', or one 'flow' for each pipe");
        }
        Graph.ringCloser(variable)
                .ifPresent(
                        pipe -> faults.add(
                                Rule.UNDETERMINED,
                                pipe.origin().position(),
                                "under 'simulate', nothing settles how flow divides in the ring that this pipe closes; give one pipe of the ring a single 'flow'"));
    }
}
