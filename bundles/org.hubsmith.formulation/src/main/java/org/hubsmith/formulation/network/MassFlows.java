package org.hubsmith.formulation.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.HeatNetwork.FlowPipe;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** The range of the water in each pipe of a scenario, and of what that leaves for each node. */
final class MassFlows {
    /** Fixed flows that balance but for rounding leave nothing. */
    private static final double ROUNDING = 1e-9;

    private final Topology topology;
    private final Map<String, Range> ofPipes = new HashMap<>();
    private final Map<String, Range> ofNodes = new HashMap<>();

    /** By node, 1 in the steps in which it can, and else 0. */
    private final Map<String, Profile> producing = new HashMap<>();

    private final Map<String, Profile> consuming = new HashMap<>();

    private MassFlows(Situation situation) {
        topology = Topology.of(situation);
        for (HeatNetwork network : HeatConduction.networks(situation, HeatNetwork.Control.FLOW)) {
            List<FlowPipe> pipes = network.branches().stream()
                    .filter(topology::isLive)
                    .map(FlowPipe.class::cast)
                    .toList();
            pipes.forEach(pipe -> ofPipes.put(pipe.name(), allowed(pipe, network)));
            for (Node node : network.nodes()) {
                producing.put(node.name(), topology.canProduce(node) ? Profile.ONE : Profile.ZERO);
                consuming.put(node.name(), topology.canConsume(node) ? Profile.ONE : Profile.ZERO);
            }
            if (situation.study().isSimulation()) {
                simulate(network, pipes, situation);
            } else if (!situation.study().physics().exact()) {
                new FlowEstimate(network, pipes, this::through, situation)
                        .flows()
                        .forEach((pipe, flow) -> ofPipes.put(pipe, new Range(flow, flow)));
            }
            network.nodes().forEach(node -> ofNodes.put(node.name(), Range.of(0, 0)));
            for (FlowPipe pipe : pipes) {
                Range flow = through(pipe);
                ofNodes.merge(pipe.to(), flow, MassFlows::sum);
                ofNodes.merge(
                        pipe.from(), new Range(flow.high().times(-1), flow.low().times(-1)), MassFlows::sum);
            }
        }
    }

    static MassFlows of(Situation situation) {
        return situation.derived(MassFlows.class, MassFlows::new);
    }

    Range through(FlowPipe pipe) {
        return ofPipes.get(pipe.name());
    }

    /** A node takes no water if it has nothing that uses heat, and gives none without a source, unless pipes force it. */
    Range netInflow(Node node) {
        Range net = ofNodes.get(node.name());
        Profile below =
                net.low().combine(producing.get(node.name()), (least, can) -> can > 0 ? least : Math.max(least, 0));
        Profile above =
                net.high().combine(consuming.get(node.name()), (most, can) -> can > 0 ? most : Math.min(most, 0));
        return new Range(below.combine(net.high(), Math::min), above.combine(net.low(), Math::max));
    }

    private void simulate(HeatNetwork network, List<FlowPipe> pipes, Situation situation) {
        SimulatedDraws draws = new SimulatedDraws(situation.system());
        List<Supply> supplies =
                network.supplies().stream().filter(topology::works).toList();
        List<SimulatedWater> steps = IntStream.range(0, situation.horizon().steps())
                .mapToObj(step -> new SimulatedWater(network, pipes, supplies, draws, step))
                .toList();
        for (FlowPipe pipe : pipes) {
            ofPipes.put(
                    pipe.name(),
                    new Range(
                            byStep(steps, water -> water.flow(pipe).orElse(0.0)),
                            byStep(steps, water -> water.flow(pipe).orElse(SimulatedWater.ANY_FLOW))));
        }
        for (Node node : network.nodes()) {
            producing.put(node.name(), byStep(steps, water -> water.mayProduce(node.name()) ? 1 : 0));
            consuming.put(node.name(), byStep(steps, water -> water.mayConsume(node.name()) ? 1 : 0));
        }
    }

    private static Profile byStep(List<SimulatedWater> steps, ToDoubleFunction<SimulatedWater> value) {
        return Profile.of(steps.stream().mapToDouble(value).toArray());
    }

    /** What a node's consumers pass (sign 1), or its producers (sign −1). */
    Range passed(Node node, double sign) {
        Range net = netInflow(node);
        Profile one = net.low().map(flow -> Math.max(0, sign * flow));
        Profile other = net.high().map(flow -> Math.max(0, sign * flow));
        return new Range(one.combine(other, Math::min), one.combine(other, Math::max));
    }

    /** After a failure the pumps upstream of it must be free to slow down. */
    private Range allowed(FlowPipe pipe, HeatNetwork network) {
        return topology.hasFailure(network)
                ? new Range(Profile.ZERO, pipe.flow().high())
                : pipe.flow();
    }

    static Range sum(Range one, Range other) {
        DoubleBinaryOperator add = (a, b) -> Math.abs(a + b) < ROUNDING ? 0 : a + b;
        return new Range(one.low().combine(other.low(), add), one.high().combine(other.high(), add));
    }
}
