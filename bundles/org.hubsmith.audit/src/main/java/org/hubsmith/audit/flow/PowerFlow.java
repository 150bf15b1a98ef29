package org.hubsmith.audit.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.ElectricityNetwork.Line;

/** The AC power flow of an island, in polar form, with voltages in pu and powers in MVA. */
public final class PowerFlow {
    private final Island island;
    private final BitSet slack;
    private final BitSet regulated;
    private final double[] heldAngles;
    private final List<End> fromEnds = new ArrayList<>();
    private final List<End> toEnds = new ArrayList<>();
    private final List<End> ends = new ArrayList<>();
    private final Newton newton = new Newton();

    /** What enters a line or shunt at {@code near}: its current is own·V(near) + mutual·V(far). */
    private record End(int near, int far, Phasor own, Phasor mutual) {
        Phasor ownPower(double[] x) {
            return own.conjugate().times(x[2 * near + 1] * x[2 * near + 1]);
        }

        Phasor mutualPower(double[] x) {
            return mutual.conjugate().times(Phasor.polar(x[2 * near + 1] * x[2 * far + 1], x[2 * near] - x[2 * far]));
        }

        Phasor power(double[] x) {
            return ownPower(x).plus(mutualPower(x));
        }
    }

    /** By node, the voltage, its angle in radians and the power fed in; by line, the power that enters at each end. */
    public record Solution(
            double[] voltages, double[] angles, Phasor[] injections, List<Phasor> from, List<Phasor> to) {}

    /**
     * @param slack the nodes with a given voltage and angle
     * @param regulated the nodes with a given voltage and active power
     * @param heldAngles by node, in radians; only those of the slack nodes count
     */
    public PowerFlow(ElectricityNetwork network, Island island, BitSet slack, BitSet regulated, double[] heldAngles) {
        this.heldAngles = heldAngles.clone();
        this.island = island;
        this.slack = slack;
        this.regulated = regulated;
        double base = network.voltage() * network.voltage();
        for (Line line : island.branches(Line.class)) {
            Phasor series =
                    new Phasor(line.resistance(), line.reactance()).inverse().times(base);
            Phasor own = series.plus(new Phasor(0, line.susceptance() * base / 2));
            Phasor mutual = series.times(-1 / line.ratio());
            Phasor turn = Phasor.polar(1, Math.toRadians(line.shift()));
            int from = island.index(line.from());
            int to = island.index(line.to());
            fromEnds.add(new End(from, to, own.times(1 / (line.ratio() * line.ratio())), mutual.times(turn)));
            toEnds.add(new End(to, from, own, mutual.times(turn.conjugate())));
        }
        ends.addAll(fromEnds);
        ends.addAll(toEnds);
        for (ElectricityNetwork.Shunt shunt : network.shunts()) {
            if (island.contains(shunt.node())) {
                int node = island.index(shunt.node());
                ends.add(new End(
                        node,
                        node,
                        new Phasor(shunt.conductance(), shunt.susceptance()).times(base),
                        new Phasor(0, 0)));
            }
        }
    }

    /**
     * @param voltages those that are given, and a guess at the others
     * @param flows a guess at what enters each line. The equations have several solutions; the guesses say which is meant.
     */
    public Optional<Solution> solve(Phasor[] injections, double[] voltages, List<Phasor> flows) {
        double[] angles = angles(voltages, flows);
        double[] guess = new double[2 * island.size()];
        double[] flat = new double[guess.length];
        int first = slack.nextSetBit(0);
        for (int node = 0; node < island.size(); node++) {
            guess[2 * node] = slack.get(node) ? heldAngles[node] : heldAngles[first] + angles[node] - angles[first];
            flat[2 * node] = heldAngles[slack.get(node) ? node : first];
            guess[2 * node + 1] = voltages[node];
            flat[2 * node + 1] = holdsVoltage(node) ? voltages[node] : 1;
        }
        return solveFrom(guess, injections).or(() -> solveFrom(flat, injections));
    }

    private double[] angles(double[] voltages, List<Phasor> flows) {
        double[] angles = new double[island.size()];
        Integer[] lines = IntStream.range(0, fromEnds.size()).boxed().toArray(Integer[]::new);
        Arrays.sort(
                lines,
                Comparator.comparingInt(
                        i -> Math.max(fromEnds.get(i).near(), fromEnds.get(i).far())));
        for (int line : lines) {
            End end = fromEnds.get(line);
            Phasor ownPower = end.own().conjugate().times(voltages[end.near()] * voltages[end.near()]);
            double lead = flows.get(line).minus(ownPower).times(end.mutual()).angle();
            if (end.near() < end.far()) {
                angles[end.far()] = angles[end.near()] - lead;
            } else {
                angles[end.near()] = angles[end.far()] + lead;
            }
        }
        return angles;
    }

    private Optional<Solution> solveFrom(double[] start, Phasor[] injections) {
        return newton.solve(start, (x, equations) -> balance(x, injections, equations))
                .map(this::solution)
                .filter(solution -> Arrays.stream(solution.voltages()).allMatch(voltage -> voltage > 0));
    }

    private void balance(double[] x, Phasor[] injections, Linearisation equations) {
        for (End end : ends) {
            int near = end.near();
            Phasor own = end.ownPower(x);
            Phasor mutual = end.mutualPower(x);
            Phasor turned = mutual.times(new Phasor(0, 1));
            add(equations, near, own.plus(mutual));
            derive(equations, near, 2 * near, turned);
            derive(equations, near, 2 * end.far(), turned.times(-1));
            derive(equations, near, 2 * near + 1, own.times(2).plus(mutual).times(1 / x[2 * near + 1]));
            derive(equations, near, 2 * end.far() + 1, mutual.times(1 / x[2 * end.far() + 1]));
        }
        for (int node = 0; node < island.size(); node++) {
            add(equations, node, injections[node].times(-1));
            if (slack.get(node)) {
                equations.hold(2 * node);
            }
            if (holdsVoltage(node)) {
                equations.hold(2 * node + 1);
            }
        }
    }

    private void add(Linearisation equations, int node, Phasor power) {
        equations.add(2 * node, slack.get(node) ? 0 : power.re());
        equations.add(2 * node + 1, holdsVoltage(node) ? 0 : power.im());
    }

    private void derive(Linearisation equations, int node, int unknown, Phasor slope) {
        if (!slack.get(node)) {
            equations.derive(2 * node, unknown, slope.re());
        }
        if (!holdsVoltage(node)) {
            equations.derive(2 * node + 1, unknown, slope.im());
        }
    }

    private boolean holdsVoltage(int node) {
        return slack.get(node) || regulated.get(node);
    }

    private Solution solution(double[] x) {
        Phasor[] injections = new Phasor[island.size()];
        Arrays.fill(injections, new Phasor(0, 0));
        ends.forEach(end -> injections[end.near()] = injections[end.near()].plus(end.power(x)));
        return new Solution(
                IntStream.range(0, island.size())
                        .mapToDouble(node -> x[2 * node + 1])
                        .toArray(),
                IntStream.range(0, island.size())
                        .mapToDouble(node -> x[2 * node])
                        .toArray(),
                injections,
                fromEnds.stream().map(end -> end.power(x)).toList(),
                toEnds.stream().map(end -> end.power(x)).toList());
    }
}
