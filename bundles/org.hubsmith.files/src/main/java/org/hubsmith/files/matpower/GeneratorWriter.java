package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Writes the generators and the two studies. A power flow holds voltages and has a slack, but an optimal power flow has
 * neither. So what holds a voltage is an element of its own, which the study Dispatch leaves out.
 */
final class GeneratorWriter {
    private final Grid grid;
    private final List<String> lets = new ArrayList<>();
    private final List<String> dispatchLets = new ArrayList<>();
    private final List<String> generators = new ArrayList<>();
    private final List<String> holders = new ArrayList<>();
    private final List<String> constraints = new ArrayList<>();
    private final Set<Integer> heldByStations = new HashSet<>();
    private final List<String> onlyInFlow = new ArrayList<>();
    private final List<String> onlyInDispatch = new ArrayList<>();

    GeneratorWriter(Grid grid) {
        this.grid = grid;
        for (Entry generator : grid.listed().generators()) {
            if (generator.get("GEN_STATUS") <= 0) {
                generators.add(HubText.INDENT + "// out of service: " + name(generator) + at(generator));
            } else if (grid.buses().containsKey(generator.whole("GEN_BUS"))
                    && (grid.hasCosts() || !grid.isSlack(generator))) {
                addGenerator(generator);
            }
        }
        grid.generators().forEach((bus, here) -> grid.heldVoltage(bus).ifPresent(held -> addHolder(bus, here, held)));
        grid.listed().dcLines().stream().filter(grid::carriesPower).forEach(line -> {
            addStation(line, "F", "From");
            addStation(line, "T", "To");
        });
    }

    List<String> constraints() {
        return constraints;
    }

    List<String> lets() {
        return lets;
    }

    List<String> generators() {
        return generators;
    }

    List<String> voltageHolders() {
        return holders;
    }

    List<String> flowStudy() {
        return study("The power flow at the generators' setpoints.", "Flow", "simulate", onlyInDispatch, List.of());
    }

    List<String> dispatchStudy() {
        String purpose = "The optimal power flow: outputs and voltages are free within their limits.";
        return grid.hasCosts() ? study(purpose, "Dispatch", "minimize cost", onlyInFlow, dispatchLets) : List.of();
    }

    private static List<String> study(
            String purpose, String name, String goal, List<String> without, List<String> lets) {
        List<String> lines =
                new ArrayList<>(List.of(HubText.comment(purpose), "study " + name + " {", HubText.INDENT + goal));
        lines.addAll(HubText.wrapped(HubText.INDENT + "without [", without, "]"));
        lines.addAll(lets);
        lines.add("}");
        return lines;
    }

    private void addGenerator(Entry generator) {
        double origin = grid.outputOrigin(generator);
        List<String> attributes = new ArrayList<>();
        attributes.add(HubText.attribute("capacity", Grid.limit(generator, "PMAX") - origin, "MW"));
        if (Grid.limit(generator, "PMIN") > origin) {
            attributes.add(HubText.attribute("minimum", Grid.limit(generator, "PMIN") - origin, "MW"));
        }
        Cost cost = grid.cost(generator)
                .between(Grid.limit(generator, "PMIN"), Grid.limit(generator, "PMAX"))
                .countedFrom(origin);
        if (Grid.limit(generator, "PMIN") > origin || cost.fixed() != 0) {
            attributes.add("mustRun = true");
        }
        attributes.add("reactive = " + reactive(generator));
        if (!grid.isSlack(generator)) {
            attributes.add(HubText.attribute("setpoint", generator.get("PG") - origin, "MW"));
        }
        addUnlessZero(attributes, "fixedCost", cost.fixed(), "USD/h");
        if (cost.kinks().isEmpty()) {
            addUnlessZero(attributes, "cost", cost.linear(), "USD/MWh");
        } else {
            attributes.add("cost = " + curve(cost, Grid.limit(generator, "PMAX") - origin));
        }
        addUnlessZero(attributes, "quadraticCost", cost.quadratic(), "USD/MW/MW/h");
        List<String> names = new ArrayList<>(List.of(name(generator)));
        if (origin < 0) {
            names.add(name(generator) + "Intake");
            generators.add(HubText.INDENT + "// " + names.get(0)
                    + " may draw power: its net output is its output less this load.");
            generators.add(HubText.block(
                    "load " + names.get(1) + at(generator), List.of(HubText.attribute("demand", -origin, "MW"))));
        }
        generators.add(HubText.block("generator " + names.get(0) + at(generator), attributes));
        if (grid.isSlack(generator)) {
            names.forEach(name -> onlyInDispatch.add("Grid." + name));
        }
        List<String> relations =
                grid.hasCosts() ? ReactiveLimits.of(generator, "Grid." + name(generator), origin) : List.of();
        if (!relations.isEmpty()) {
            constraints.add("constraint " + name(generator) + "Reactive {");
            relations.forEach(relation -> constraints.add(HubText.INDENT + relation));
            constraints.add("}");
            onlyInDispatch.add(name(generator) + "Reactive");
        }
    }

    /** The converter station at one end of a DC line. In the power flow it holds its bus, if nothing else does. */
    private void addStation(Entry line, String end, String word) {
        int bus = line.whole(end + "_BUS");
        String name = "DcLine" + line.number() + word;
        String reactive =
                "reactive = " + HubText.range(Grid.limit(line, "QMIN" + end), Grid.limit(line, "QMAX" + end), "Mvar");
        if (grid.hasCosts()) {
            generators.add(HubText.block("generator " + name + " at b" + bus, List.of("capacity = 0 MW", reactive)));
            onlyInDispatch.add("Grid." + name);
        }
        if (grid.heldVoltage(bus).isEmpty() && heldByStations.add(bus)) {
            holders.add(HubText.block(
                    "generator Regulator" + bus + " at b" + bus,
                    List.of("capacity = 0 MW", HubText.attribute("voltage", line.get("V" + end), "pu"), reactive)));
            onlyInFlow.add("Grid.Regulator" + bus);
        }
    }

    /** A curve gives the mean cost of a MWh at each point, here without the fixed cost. */
    private static String curve(Cost cost, double capacity) {
        Stream<String> points = DoubleStream.concat(
                        cost.kinks().stream().mapToDouble(Cost.Kink::output), DoubleStream.of(capacity))
                .mapToObj(output ->
                        HubText.number(output) + " MW -> " + HubText.number((cost.at(output) - cost.fixed()) / output));
        return "curve(0 MW -> " + HubText.number(cost.linear()) + ", " + points.collect(Collectors.joining(", "))
                + ") USD/MWh";
    }

    /** Where no voltage is held, a power flow takes the reactive power as given. */
    private String reactive(Entry generator) {
        double least = Grid.limit(generator, "QMIN");
        double most = Grid.limit(generator, "QMAX");
        double given = generator.get("QG");
        if (grid.heldVoltage(generator.whole("GEN_BUS")).isPresent() || least == given && most == given) {
            return HubText.range(least, most, "Mvar");
        }
        if (!grid.hasCosts()) {
            return HubText.range(given, given, "Mvar");
        }
        Map<String, Double> ends = new TreeMap<>(
                Map.of("leastReactive" + generator.number(), least, "mostReactive" + generator.number(), most));
        ends.forEach((name, end) -> {
            lets.add("let " + HubText.attribute(name, given, "Mvar"));
            dispatchLets.add(HubText.INDENT + "let " + HubText.attribute(name, end, "Mvar"));
        });
        return String.join(" .. ", ends.keySet());
    }

    private void addHolder(int bus, List<Entry> here, double held) {
        List<String> attributes = new ArrayList<>(List.of(HubText.attribute("voltage", held, "pu")));
        boolean slack = grid.slacks().contains(bus);
        String name = (slack ? "Slack" : "Regulator") + bus;
        if (slack) {
            Cost cost = grid.cost(here.get(0));
            String note = cost.isProportional() ? "" : " Its cost is not part of that study's.";
            holders.add(HubText.INDENT + "// Stands for " + name(here.get(0)) + " in the power flow." + note);
            addUnlessZero(attributes, "price", cost.isProportional() ? cost.linear() : 0, "USD/MWh");
        } else {
            attributes.add(0, "capacity = 0 MW");
            attributes.add("reactive = " + HubText.range(sum(here, "QMIN"), sum(here, "QMAX"), "Mvar"));
        }
        holders.add(HubText.block((slack ? "supply " : "generator ") + name + " at b" + bus, attributes));
        onlyInFlow.add("Grid." + name);
    }

    private static void addUnlessZero(List<String> attributes, String name, double value, String unit) {
        if (value != 0) {
            attributes.add(HubText.attribute(name, value, unit));
        }
    }

    private static double sum(List<Entry> generators, String column) {
        return generators.stream()
                .mapToDouble(generator -> Grid.limit(generator, column))
                .sum();
    }

    private static String name(Entry generator) {
        return "Gen" + generator.number();
    }

    private static String at(Entry generator) {
        return " at b" + generator.whole("GEN_BUS");
    }
}
