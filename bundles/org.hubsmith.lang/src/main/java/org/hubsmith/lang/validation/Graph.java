package org.hubsmith.lang.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;

/** Walks a network's branches. */
final class Graph {
    private Graph() {}

    /** The nodes that flow from {@code sources} can get to. */
    static Set<String> downstream(Network network, Collection<String> sources) {
        return reach(
                network.branches(),
                sources,
                branch -> branch instanceof GasNetwork.Compressor || branch instanceof HeatNetwork.FlowPipe);
    }

    /** The nodes that are joined to {@code starts}, whichever way flow may go. */
    static Set<String> joined(Network network, Collection<String> starts) {
        return reach(network.branches(), starts, branch -> false);
    }

    /** The nodes whose voltage, pressure or temperature follows from that of {@code starts}: a DC line parts them. */
    static Set<String> coupled(Network network, Collection<String> starts) {
        return reach(
                network instanceof ElectricityNetwork grid ? grid.lines() : network.branches(),
                starts,
                branch -> false);
    }

    /** The nodes whose voltage, pressure or temperature follows from a node's even without one of the branches. */
    static Set<String> coupledWithout(Network network, Branch left, String start) {
        List<? extends Branch> branches =
                network instanceof ElectricityNetwork grid ? grid.lines() : network.branches();
        return reach(branches.stream().filter(branch -> branch != left).toList(), List.of(start), branch -> false);
    }

    /** A branch that closes a ring among these, if there is a ring. */
    static Optional<Branch> ringCloser(List<Branch> branches) {
        Map<String, String> parents = new HashMap<>();
        for (Branch branch : branches) {
            String from = root(parents, branch.from());
            String to = root(parents, branch.to());
            if (from.equals(to)) {
                return Optional.of(branch);
            }
            parents.put(to, from);
        }
        return Optional.empty();
    }

    private static String root(Map<String, String> parents, String node) {
        String root = node;
        while (parents.containsKey(root)) {
            root = parents.get(root);
        }
        if (!root.equals(node)) {
            parents.put(node, root);
        }
        return root;
    }

    private static Set<String> reach(
            List<? extends Branch> branches, Collection<String> starts, Predicate<Branch> oneWay) {
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Branch branch : branches) {
            neighbours.computeIfAbsent(branch.from(), node -> new ArrayList<>()).add(branch.to());
            if (!oneWay.test(branch)) {
                neighbours
                        .computeIfAbsent(branch.to(), node -> new ArrayList<>())
                        .add(branch.from());
            }
        }
        Set<String> reached = new HashSet<>(starts);
        Deque<String> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            neighbours.getOrDefault(open.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
