package org.hubsmith.audit.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubsmith.system.network.GasNetwork;

/** Weymouth's equations on an island of pipes. The unknowns are the squared pressures, and then the flows. */
public final class GasFlow {
    /** Keeps the derivatives regular in a ring that carries nothing. */
    private static final double LEAST_FLOW = 1e-9;

    /** The relative change of a flow from which a slope is worked out. */
    private static final double DIFFERENCE = 1e-6;

    private static final int SUBSTITUTIONS = 40;

    private final Island island;
    private final List<GasNetwork.Pipe> pipes;
    private final BitSet slack;
    private final Newton newton = new Newton();

    /** @param slack the nodes with a given pressure */
    public GasFlow(Island island, BitSet slack) {
        this.island = island;
        this.pipes = island.branches(GasNetwork.Pipe.class);
        this.slack = slack;
    }

    /** The other pressures and the flows are guesses. A pressure that cannot be kept above zero is given as zero. */
    public Optional<PipeFlows> solve(double[] injections, double[] pressures, double[] flows) {
        double[] start = DoubleStream.concat(Arrays.stream(pressures).map(p -> p * p), Arrays.stream(flows))
                .toArray();
        return newton.solve(start, (x, equations) -> balance(x, injections, equations))
                .map(this::solution);
    }

    private void balance(double[] x, double[] injections, Linearisation equations) {
        for (int i = 0; i < pipes.size(); i++) {
            int flow = island.size() + i;
            int from = island.index(pipes.get(i).from());
            int to = island.index(pipes.get(i).to());
            double size = Math.max(Math.abs(x[flow]), LEAST_FLOW);
            double drop = drop(pipes.get(i), size);
            equations.add(flow, drop * x[flow] / size - (x[from] - x[to]));
            equations.derive(flow, flow, (drop(pipes.get(i), size * (1 + DIFFERENCE)) - drop) / (size * DIFFERENCE));
            equations.derive(flow, from, -1);
            equations.derive(flow, to, 1);
            for (int node : new int[] {from, to}) {
                if (!slack.get(node)) {
                    equations.add(node, node == from ? x[flow] : -x[flow]);
                    equations.derive(node, flow, node == from ? 1 : -1);
                }
            }
        }
        slack.stream().forEach(equations::hold);
        IntStream.range(0, island.size())
                .filter(node -> !slack.get(node))
                .forEach(node -> equations.add(node, -injections[node]));
    }

    /** Of the squared pressure, for a flow above 0. */
    private static double drop(GasNetwork.Pipe pipe, double flow) {
        return Math.pow(flow / pipe.weymouth(), 2)
                * pipe.friction()
                        .map(friction -> frictionFactor(friction.reynolds() * flow, friction.roughness())
                                / frictionFactor(Double.POSITIVE_INFINITY, friction.roughness()))
                        .orElse(1.0);
    }

    private static double frictionFactor(double reynolds, double roughness) {
        double colebrook = 0.02;
        for (int i = 0; i < SUBSTITUTIONS; i++) {
            colebrook = 0.25 / Math.pow(Math.log10(roughness / 3.7 + 2.51 / (reynolds * Math.sqrt(colebrook))), 2);
        }
        return reynolds < 100 ? 64 / reynolds : Math.max(64 / reynolds, colebrook);
    }

    private PipeFlows solution(double[] x) {
        double[] flows = Arrays.copyOfRange(x, island.size(), x.length);
        double[] injections = new double[island.size()];
        for (int i = 0; i < flows.length; i++) {
            injections[island.index(pipes.get(i).from())] += flows[i];
            injections[island.index(pipes.get(i).to())] -= flows[i];
        }
        double[] pressures = Arrays.stream(x, 0, island.size())
                .map(square -> Math.sqrt(Math.max(0, square)))
                .toArray();
        return new PipeFlows(pressures, injections, flows, new double[flows.length]);
    }
}
