package org.hubsmith.engine.properties;

import java.util.ArrayList;
import java.util.List;

/**
 * The loads follow from the mass flows, by following the water out and back. A pipe that closes a ring has a fixed flow.
 * Further plants feed in at some nodes: supplies through a fixed flow, and generators through a variable one.
 */
final class KnownWater extends KnownState {
    private static final double CAPACITY = 4182e-6;
    private static final double GROUND = 10;
    private static final double FEED = 85;
    private static final double OUTLET = 45;

    /** {@code from} is −1 for a plant of its own. Water keeps the share {@code kept} of its warmth above the ground. */
    private static final class Pipe {
        private final int from;
        private final int to;
        private final double flow;
        private final boolean fixed;
        private double kept;

        Pipe(int from, int to, double flow, boolean fixed) {
            this.from = from;
            this.to = to;
            this.flow = flow;
            this.fixed = fixed;
        }
    }

    private final List<Pipe> pipes = new ArrayList<>();
    private final double[] drawn = new double[size];
    private final double[] passing = new double[size];
    private final double[] supply = new double[size];
    private final double[] back = new double[size];

    KnownWater(long seed) {
        super(seed);
        write(
                "heat network Net { limits = 60 degC .. 95 degC, returnLimits = 30 degC .. 60 degC, outlet = %s degC",
                OUTLET);
        write("supply at n0 { temperature = %s degC }", FEED);
        writeNodes();
        chooseFlows();
        followSupply();
        followReturn();
        for (int i = 0; i < pipes.size(); i++) {
            writePipe(i, pipes.get(i));
        }
    }

    private void chooseFlows() {
        double scale = spread(0.01, 30);
        for (int node = size - 1; node > 0; node--) {
            drawn[node] = chance(0.3) ? 0 : scale * spread(0.05, 3);
            passing[node] += drawn[node];
            double needed = passing[node];
            if (needed > 0 && chance(meshed ? 0.25 : 0.08)) {
                boolean ring = meshed && chance(0.7);
                Pipe extra = new Pipe(
                        ring ? random.nextInt(node) : -1, node, needed * between(0.05, 0.6), ring || chance(0.5));
                pipes.add(extra);
                needed -= extra.flow;
                if (ring) {
                    passing[extra.from] += extra.flow;
                }
            }
            pipes.add(new Pipe(parents[node], node, needed, false));
            passing[parents[node]] += needed;
        }
    }

    /** In a poorly insulated network a pipe loses up to a third of what is left above the outlet temperature. */
    private void followSupply() {
        double mostLost = chance(0.3) ? 0.33 : 0.03;
        supply[0] = FEED;
        for (int node = 1; node < size; node++) {
            for (Pipe pipe : pipes) {
                if (pipe.to == node && pipe.flow > 0) {
                    double inlet = pipe.from < 0 ? FEED : supply[pipe.from];
                    double arriving = inlet - between(0, mostLost) * (inlet - OUTLET);
                    pipe.kept = (arriving - GROUND) / (inlet - GROUND);
                    supply[node] += arriving * pipe.flow / passing[node];
                }
            }
            write(
                    "load D%d at n%d { demand = %s MW }",
                    node, node, CAPACITY * drawn[node] * Math.max(0, supply[node] - OUTLET));
        }
    }

    private void followReturn() {
        for (int node = size - 1; node >= 0; node--) {
            if (passing[node] > 0) {
                back[node] = OUTLET * drawn[node] / passing[node];
                for (Pipe pipe : pipes) {
                    back[node] += pipe.from == node ? returned(pipe) * pipe.flow / passing[node] : 0;
                }
                expect("n" + node, "temperature", supply[node]);
                expect("n" + node, "returnTemperature", back[node]);
            }
        }
    }

    private double returned(Pipe pipe) {
        return GROUND + (back[pipe.to] - GROUND) * pipe.kept;
    }

    private void writePipe(int number, Pipe pipe) {
        String from = pipe.from < 0 ? "plant" + number : "n" + pipe.from;
        if (pipe.from < 0) {
            double heat = CAPACITY * pipe.flow * (FEED - returned(pipe));
            write("node %s", from);
            write(
                    pipe.fixed
                            ? "supply at %s { temperature = %s degC }"
                            : "generator G%3$d at %1$s { capacity = %4$s MW, setpoint = %4$s MW }",
                    from,
                    FEED,
                    number,
                    heat);
        }
        double wattsPerKelvin = pipe.flow > 0 ? -Math.log(pipe.kept) * CAPACITY * pipe.flow * 1e6 : 30;
        write(
                "pipe P%d %s -> n%d { length = 100 m, heatLoss = %s W/m/K, flow = %s kg/s }",
                number, from, pipe.to, wattsPerKelvin / 100, pipe.fixed ? pipe.flow : "0 kg/s .. 5");
        expect("P" + number, "flow", pipe.flow);
    }
}
