package org.hubsmith.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** Energy can get to every node. */
final class ReachCheck {
    private ReachCheck() {}

    static void checkDeclared(EnergySystem system, Faults faults) {
        for (Network network : system.networks()) {
            Set<String> sources = sources(network, system);
            if (network.nodes().stream().noneMatch(node -> sources.contains(node.name()))) {
                faults.add(
                        Rule.UNCONNECTED,
                        network.origin().position(),
                        "no node is connected to a supply or any other source; add one, as in 'supply Station at "
                                + localName(network.nodes().get(0)) + "'");
                continue;
            }
            Set<String> reached = Graph.downstream(network, sources);
            Set<String> joined = Graph.joined(network, sources);
            Set<String> supplied = Graph.joined(network, supplies(network));
            for (Node node : network.nodes()) {
                if (!reached.contains(node.name())) {
                    faults.add(Rule.UNCONNECTED, node.origin().position(), unreached(node, joined));
                } else if (!supplied.contains(node.name())
                        && !network.supplies().isEmpty()) {
                    faults.add(
                            Rule.ISLAND,
                            node.origin().position(),
                            node.name()
                                    + " is not connected to any supply, so it runs as an island on its own devices");
                    supplied.addAll(Graph.joined(network, List.of(node.name())));
                }
            }
        }
    }

    /** A study may cut nodes off on purpose, but not a demand that must be met. */
    static void checkRemains(Case problem) {
        EnergySystem system = problem.study().forecast();
        for (Network network : system.networks()) {
            if (problem.faults().has(Rule.UNCONNECTED, network.origin().position())) {
                continue;
            }
            Set<String> sources = sources(network, system);
            Set<String> reached = Graph.downstream(network, sources);
            Set<String> joined = Graph.joined(network, sources);
            Set<String> needy = Sites.nodes(system, port -> Sites.mustBeServed(port, problem.study()));
            network.nodes().stream()
                    .filter(node -> needy.contains(node.name()) && !reached.contains(node.name()))
                    .forEach(node -> problem.faults()
                            .add(
                                    Rule.UNCONNECTED,
                                    node.origin().position(),
                                    unreached(node, joined) + ", and its load has no 'lostLoad' price"));
        }
    }

    private static String unreached(Node node, Set<String> joined) {
        return node.name()
                + (joined.contains(node.name())
                        ? " is connected to its sources only against the direction of a one-way branch"
                        : " is not connected to any supply or other source");
    }

    private static Set<String> sources(Network network, EnergySystem system) {
        Set<String> sources = new HashSet<>(supplies(network));
        sources.addAll(Sites.nodes(system, port -> port.carrier().equals(network.carrier()) && Sites.isSource(port)));
        return sources;
    }

    private static List<String> supplies(Network network) {
        return network.supplies().stream().map(Supply::node).toList();
    }

    private static String localName(Node node) {
        return node.name().substring(node.name().indexOf('.') + 1);
    }
}
