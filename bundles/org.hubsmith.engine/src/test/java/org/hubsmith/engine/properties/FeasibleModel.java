package org.hubsmith.engine.properties;

import static org.hubsmith.engine.properties.Dice.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Three coupled networks that are built backwards from a state, so they are known to have a solution. The loads are
 * whatever that state needs, and the limits lie close around it.
 */
final class FeasibleModel {
    private static final double WATER = 4182e-6;
    private static final double GROUND = 10;
    private static final double OUTLET = 45;
    private static final double KILOVOLTS = 11;

    private final Dice dice;
    private final StringBuilder text = new StringBuilder();

    /** What the hub takes from the grid and from the gas network in the known state, in MW. */
    private double[] hubPower;

    private double[] hubGas;

    FeasibleModel(long seed) {
        dice = new Dice(seed, Set.of());
        text.append("horizon " + dice.steps + " steps of 1 h\n");
        text.append(line("electricity market", "price = " + dice.series(dice.chance(0.5) ? -60 : 10, 90, "EUR/MWh")));
        text.append(line("gas market", "price = " + dice.value(20, 45, "EUR/MWh")));
        int buses = dice.whole(3, 9);
        int junctions = dice.whole(3, 6);
        hub(heatNetwork(dice.whole(2, 6)), buses - 1, junctions - 1);
        grid(buses);
        gasNetwork(junctions);
        text.append("study Main { minimize cost }\n");
    }

    String text() {
        return text.toString();
    }

    /** A tree that is fed at node 0. Gives the heat that must be fed. */
    private double[] heatNetwork(int size) {
        int[] parents = tree(size);
        double[][] drawn = table(size, 0.5, 3);
        double[][] flows = sums(parents, drawn);
        double[][] supply = new double[size][];
        double[][] kept = new double[size][];
        supply[0] = dice.numbers(75, 90);
        StringBuilder parts = new StringBuilder(nodes("h", size));
        for (int i = 1; i < size; i++) {
            int node = i;
            double length = dice.number(100, 900);
            kept[node] = each(t -> Math.exp(-0.3e-6 * length / (WATER * flows[node][t])));
            supply[node] = each(t -> GROUND + (supply[parents[node]][t] - GROUND) * kept[node][t]);
            parts.append(line(
                    "pipe h" + parents[node] + " -> h" + node,
                    "length = " + length + " m, heatLoss = 0.3 W/m/K",
                    "flow = " + around("kg/s", dice.number(0.01, 0.45), flows[node])));
            parts.append(load("Rooms", "h", node, each(t -> WATER * drawn[node][t] * (supply[node][t] - OUTLET))));
        }
        double[] fed = each(t -> {
            double[] returned = new double[size];
            double water = 0;
            for (int node = size - 1; node > 0; node--) {
                returned[parents[node]] += (returned[node] + drawn[node][t] * (OUTLET - GROUND)) * kept[node][t];
                water += drawn[node][t];
            }
            return WATER * (water * (supply[0][t] - GROUND) - returned[0]);
        });
        text.append("heat network Heat {\nlimits = " + around("degC", dice.number(0.2, 5), supply)
                + "\nreturnLimits = 25 degC .. 50 degC, outlet = 45 degC, ground = 10 degC\n" + parts + "}\n");
        return fed;
    }

    /** In the known state the engine and the heat pump each give a share of the heat, and the store is idle. */
    private void hub(double[] heat, int bus, int junction) {
        double engine = dice.number(0.2, 0.5);
        double pump = dice.number(0.1, 0.4);
        double most = largest(heat) * dice.number(1.01, 1.6);
        hubPower = each(t -> heat[t] * (pump / 3 - engine * 0.35 / 0.5));
        hubGas = each(t -> heat[t] * (engine / 0.5 + (1 - engine - pump) / 0.9));
        double least = 0.9 * Arrays.stream(heat).min().orElseThrow() * engine * 0.35 / 0.5;
        text.append("hub Plant at Grid.b" + bus + ", Gas.g" + junction + ", Heat.h0 {\n")
                .append(line(
                        "chp Engine",
                        "capacity = " + most * engine * 0.35 / 0.5 + " MW",
                        "electricEfficiency = 35 %, heatEfficiency = 50 %",
                        dice.maybe(0.5, "minimum = " + least + " MW, startCost = 10 EUR")))
                .append(line("heatPump Pump", "capacity = " + most * pump + " MW, cop = 3"))
                .append(line("boiler Boiler", "capacity = " + most * (1 - engine - pump) + " MW, efficiency = 90 %"))
                .append(dice.maybe(
                        0.5,
                        line(
                                "electricity storage Battery",
                                "capacity = 1 MWh, charge = 2 h, discharge = 2 h, chargeEfficiency = 92 %")))
                .append("}\n");
    }

    /** The voltages come first. Each bus then has the load or the generator that balances its lines. */
    private void grid(int size) {
        int[] parents = tree(size);
        double[][] volts = new double[size][];
        double[][] angles = new double[size][];
        volts[0] = each(t -> 1);
        angles[0] = each(t -> 0);
        List<int[]> ends = new ArrayList<>();
        for (int i = 1; i < size; i++) {
            int parent = parents[i];
            volts[i] = each(t -> volts[parent][t] - dice.number(-0.3, 1) / 100);
            angles[i] = each(t -> angles[parent][t] - dice.number(-0.3, 1) / 100);
            ends.add(dice.chance(0.8) ? new int[] {parent, i} : new int[] {i, parent});
        }
        for (int loops = dice.whole(0, 3); loops > 0; loops--) {
            int to = dice.whole(2, size - 1);
            ends.add(new int[] {dice.whole(0, to - 1), to});
        }
        double[][][] taken = new double[size][2][dice.steps];
        text.append("electricity network Grid {\nvoltage = 11 kV, limits = ")
                .append(around("pu", dice.number(0.001, 0.03), volts) + "\n" + nodes("b", size))
                .append("supply Substation at b0 { voltage = 1 pu }\n");
        for (int i = 0; i < ends.size(); i++) {
            text.append(gridLine("L" + i, ends.get(i), volts, angles, taken));
        }
        for (int i = 1; i < size; i++) {
            int bus = i;
            double[] net = each(t -> taken[bus][0][t] - (bus == size - 1 ? hubPower[t] : 0));
            text.append(line(
                    "load Houses" + bus + " at b" + bus,
                    "demand = " + Arrays.toString(each(t -> Math.max(net[t], 0) + 0.1)) + " MW",
                    "reactive = " + Arrays.toString(taken[bus][1]) + " Mvar"));
            text.append(line(
                    "generator Unit" + bus + " at b" + bus,
                    "capacity = " + (0.1 + Math.max(0, largest(each(t -> -net[t])))) * dice.number(1.01, 2) + " MW",
                    "cost = " + dice.value(0, 120, "EUR/MWh")));
        }
        text.append("}\n");
    }

    /** Takes the line's active and reactive power off what its two buses may take. */
    private String gridLine(String name, int[] ends, double[][] volts, double[][] angles, double[][][] taken) {
        double resistance = dice.number(0.2, 2);
        double reactance = dice.number(0.2, 2);
        double norm = (resistance * resistance + reactance * reactance) / (KILOVOLTS * KILOVOLTS);
        double largest = 0.01;
        for (int t = 0; t < dice.steps; t++) {
            for (int end = 0; end < 2; end++) {
                double near = volts[ends[end]][t];
                double far = volts[ends[1 - end]][t];
                double angle = angles[ends[end]][t] - angles[ends[1 - end]][t];
                double along = near * near - near * far * Math.cos(angle);
                double across = near * far * Math.sin(angle);
                double active = (resistance * along + reactance * across) / norm;
                double reactive = (reactance * along - resistance * across) / norm;
                taken[ends[end]][0][t] -= active;
                taken[ends[end]][1][t] -= reactive;
                largest = Math.max(largest, Math.hypot(active, reactive));
            }
        }
        return line(
                "line " + name + " b" + ends[0] + " -> b" + ends[1],
                "resistance = " + resistance + " ohm, reactance = " + reactance + " ohm",
                dice.maybe(0.6, "rating = " + largest * dice.number(1.01, 1.5) + " MVA"));
    }

    /** A tree, and perhaps a pipe that closes a loop and moves some load from one of its ends to the other. */
    private void gasNetwork(int size) {
        int[] parents = tree(size);
        double[][] loads = table(size, 0.3, 1);
        double[][] drawn = loads.clone();
        drawn[size - 1] = each(t -> loads[size - 1][t] + hubGas[t]);
        double[][] flows = sums(parents, drawn);
        double[][] squares = new double[size][];
        squares[0] = each(t -> 25);
        StringBuilder parts = new StringBuilder(nodes("g", size) + "supply Gate at g0 { pressure = 5 bar }\n");
        for (int i = 1; i < size; i++) {
            int node = i;
            double constant = largest(flows[node]) * dice.number(0.6, 2);
            squares[node] = each(t -> squares[parents[node]][t] - Math.pow(flows[node][t] / constant, 2));
            parts.append(line("pipe g" + parents[node] + " -> g" + node, "weymouth = " + constant + " MW/bar"));
        }
        if (dice.chance(0.7)) {
            int from = dice.whole(1, size - 2);
            double[] drop = each(t -> squares[from][t] - squares[size - 1][t]);
            double constant = 0.25 / Math.sqrt(largest(each(t -> Math.abs(drop[t]))) + 0.01);
            for (int t = 0; t < dice.steps; t++) {
                double flow = Math.copySign(constant * Math.sqrt(Math.abs(drop[t])), drop[t]);
                loads[from][t] -= flow;
                loads[size - 1][t] += flow;
            }
            parts.append(line("pipe Tie g" + from + " -> g" + (size - 1), "weymouth = " + constant + " MW/bar"));
        }
        IntStream.range(1, size).forEach(node -> parts.append(load("Stoves", "g", node, loads[node])));
        double[][] pressures = Arrays.stream(squares)
                .map(square -> each(t -> Math.sqrt(square[t])))
                .toArray(double[][]::new);
        text.append("gas network Gas {\nlimits = " + around("bar", dice.number(0.01, 0.5), pressures) + "\n" + parts
                + "}\n");
    }

    /** Each node's parent, which has a lower number. */
    private int[] tree(int size) {
        return IntStream.range(0, size)
                .map(node -> node == 0 ? 0 : dice.whole(Math.max(0, node - 3), node - 1))
                .toArray();
    }

    /** What is drawn at each node and beyond it. */
    private double[][] sums(int[] parents, double[][] drawn) {
        double[][] sums = Arrays.stream(drawn).map(double[]::clone).toArray(double[][]::new);
        for (int node = parents.length - 1; node > 0; node--) {
            for (int t = 0; t < dice.steps; t++) {
                sums[parents[node]][t] += sums[node][t];
            }
        }
        return sums;
    }

    private double[][] table(int size, double low, double high) {
        return IntStream.range(0, size)
                .mapToObj(node -> dice.numbers(low, high))
                .toArray(double[][]::new);
    }

    private double[] each(IntToDoubleFunction ofStep) {
        return IntStream.range(0, dice.steps).mapToDouble(ofStep).toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static String around(String unit, double margin, double[]... values) {
        double[] all =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).sorted().toArray();
        return (all[0] - margin) + " " + unit + " .. " + (all[all.length - 1] + margin) + " " + unit;
    }

    private static String load(String name, String prefix, int node, double[] demand) {
        return line("load " + name + node + " at " + prefix + node, "demand = " + Arrays.toString(demand) + " MW");
    }

    private static String nodes(String prefix, int size) {
        return IntStream.range(0, size)
                .mapToObj(node -> prefix + node)
                .collect(Collectors.joining(", ", "nodes ", "\n"));
    }
}
