package org.hubsmith.formulation.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.HeatNetwork.FlowPipe;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * The variable flows of a simulated heat network that follow from no heat balance, in one step. A pipe that serves
 * nothing carries its least flow. So does one towards a node that an earlier source reaches. All others are free.
 */
final class SimulatedWater {
    /** In kg/s: more than any network carries. */
    static final double ANY_FLOW = 1e5;

    private final int step;
    private final SimulatedDraws draws;
    private final Map<String, List<FlowPipe>> arriving;
    private final Map<String, List<FlowPipe>> leaving;
    private final Set<String> sources = new HashSet<>();
    private final Set<String> reached = new HashSet<>();
    private final Map<String, Double> settled = new HashMap<>();

    SimulatedWater(HeatNetwork network, List<FlowPipe> pipes, List<Supply> supplies, SimulatedDraws draws, int step) {
        this.step = step;
        this.draws = draws;
        arriving = pipes.stream().collect(Collectors.groupingBy(FlowPipe::to));
        leaving = pipes.stream().collect(Collectors.groupingBy(FlowPipe::from));
        List<String> held = supplies.stream()
                .filter(supply -> supply.held().isPresent())
                .map(Supply::node)
                .toList();
        reached.addAll(held);
        held.forEach(this::addSource);
        List<String> nodes = network.nodes().stream().map(Node::name).toList();
        for (String node : nodes) {
            boolean standby = draws.hasStandby(node)
                    || supplies.stream().anyMatch(supply -> supply.node().equals(node));
            if (standby && arriving(node).isEmpty() && draws.of(node).high().at(step) >= 0 && reached.add(node)) {
                addSource(node);
            }
        }
        settle(nodes, this::stopIfDry, FlowPipe::to);
        settle(nodes, this::bypassIfIdle, FlowPipe::from);
    }

    /** Empty if a heat balance determines it. */
    Optional<Double> flow(FlowPipe pipe) {
        return pipe.flow().isFixed() ? Optional.of(least(pipe)) : Optional.ofNullable(settled.get(pipe.name()));
    }

    boolean mayProduce(String node) {
        return sources.contains(node) || draws.of(node).low().at(step) < 0;
    }

    boolean mayConsume(String node) {
        return draws.of(node).high().at(step) > 0;
    }

    private void addSource(String source) {
        sources.add(source);
        for (Deque<String> open = new ArrayDeque<>(List.of(source)); !open.isEmpty(); ) {
            for (FlowPipe pipe : free(leaving(open.remove()))) {
                if (reached.add(pipe.to())) {
                    open.add(pipe.to());
                } else {
                    settled.put(pipe.name(), least(pipe));
                }
            }
        }
    }

    /** Applies a rule, which returns the pipes that it has settled, at each node and again at those pipes' other ends. */
    private void settle(
            List<String> nodes, Function<String, List<FlowPipe>> rule, Function<FlowPipe, String> otherEnd) {
        for (Deque<String> open = new ArrayDeque<>(nodes); !open.isEmpty(); ) {
            String node = open.remove();
            if (!mayProduce(node) && !mayConsume(node)) {
                rule.apply(node).stream().map(otherEnd).forEach(open::add);
            }
        }
    }

    private List<FlowPipe> stopIfDry(String node) {
        if (!arriving(node).stream().allMatch(pipe -> flow(pipe).equals(Optional.of(0.0)))) {
            return List.of();
        }
        List<FlowPipe> dry = free(leaving(node));
        dry.forEach(pipe -> settled.put(pipe.name(), 0.0));
        return dry;
    }

    /** Water that no pipe takes on passes to the return pipe as hot as it came. */
    private List<FlowPipe> bypassIfIdle(String node) {
        if (leaving(node).stream()
                .anyMatch(
                        pipe -> !settled.containsKey(pipe.name()) && !flow(pipe).equals(Optional.of(0.0)))) {
            return List.of();
        }
        List<FlowPipe> idle = free(arriving(node));
        idle.forEach(pipe -> settled.put(pipe.name(), least(pipe)));
        double missing = Math.max(0, total(leaving(node)) - total(arriving(node)));
        idle.stream().findFirst().ifPresent(pipe -> settled.merge(pipe.name(), missing, Double::sum));
        return idle;
    }

    private double total(List<FlowPipe> pipes) {
        return pipes.stream().mapToDouble(pipe -> flow(pipe).orElseThrow()).sum();
    }

    private List<FlowPipe> free(List<FlowPipe> pipes) {
        return pipes.stream().filter(pipe -> flow(pipe).isEmpty()).toList();
    }

    private double least(FlowPipe pipe) {
        return pipe.flow().low().at(step);
    }

    private List<FlowPipe> arriving(String node) {
        return arriving.getOrDefault(node, List.of());
    }

    private List<FlowPipe> leaving(String node) {
        return leaving.getOrDefault(node, List.of());
    }
}
