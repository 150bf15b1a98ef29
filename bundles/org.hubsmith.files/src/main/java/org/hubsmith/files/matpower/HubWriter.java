package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a grid as a model, with its impedances referred to one nominal voltage. */
final class HubWriter {
    private static final int MOST_HEADER_LINES = 80;
    private static final double FULL_TURN = 360;

    private final Grid grid;
    private final double squaredKilovolts;
    private final List<String> lines = new ArrayList<>();

    HubWriter(Grid grid) {
        this.grid = grid;
        this.squaredKilovolts = grid.kilovolts() * grid.kilovolts();
    }

    String write(String fileName, String source) {
        GeneratorWriter generators = new GeneratorWriter(grid);
        lines.add(HubText.comment("Imported from the MATPOWER case " + fileName + "."));
        header(source).forEach(line -> lines.add(HubText.comment(line)));
        paragraph(List.of("horizon 1 steps of 1 h"));
        paragraph(generators.lets());
        paragraph(List.of("electricity network Grid {"));
        nodes();
        paragraph(grid.listed().branches().stream()
                .filter(grid::joins)
                .map(this::branch)
                .toList());
        paragraph(grid.listed().dcLines().stream()
                .filter(grid::joins)
                .map(this::dcLine)
                .toList());
        paragraph(grid.buses().values().stream().flatMap(this::shunt).toList());
        paragraph(grid.buses().values().stream().flatMap(HubWriter::load).toList());
        paragraph(generators.generators());
        paragraph(generators.voltageHolders());
        lines.add("}");
        paragraph(generators.constraints());
        paragraph(generators.flowStudy());
        paragraph(generators.dispatchStudy());
        return String.join("\n", lines) + "\n";
    }

    /** The comment at the top of a case says where its data come from. */
    private static List<String> header(String source) {
        return source.lines()
                .map(String::strip)
                .dropWhile(line -> line.isEmpty() || line.startsWith("function"))
                .takeWhile(line -> line.startsWith("%") && !line.startsWith("%% "))
                .limit(MOST_HEADER_LINES)
                .map(line -> line.replaceFirst("^%+", ""))
                .toList();
    }

    private void paragraph(List<String> text) {
        if (!text.isEmpty()) {
            lines.add("");
            lines.addAll(text);
        }
    }

    private void nodes() {
        String voltage = HubText.INDENT + HubText.attribute("voltage", grid.kilovolts(), "kV");
        if (grid.statedKilovolts().isEmpty()) {
            voltage += " // assumed, since the case states none; results in pu and MW do not depend on it";
        } else if (grid.buses().values().stream().anyMatch(bus -> bus.get("BASE_KV") != grid.kilovolts())) {
            voltage += " // all impedances refer to this, also those of other voltage levels";
        }
        String usual = Collections.max(
                        grid.buses().values().stream()
                                .collect(Collectors.groupingBy(HubWriter::limits, TreeMap::new, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
        lines.add(voltage);
        lines.add(HubText.INDENT + usual);
        List<String> names = grid.listed().busNames();
        List<String> plain = new ArrayList<>();
        for (Entry bus : grid.buses().values()) {
            String name = names.isEmpty() ? "" : " " + HubText.comment(names.get(bus.row()));
            List<String> attributes = new ArrayList<>();
            if (!limits(bus).equals(usual)) {
                attributes.add(limits(bus));
            }
            if (grid.sharedSlacks().contains(bus.whole("BUS_I"))) {
                attributes.add(HubText.attribute("angle", Math.IEEEremainder(bus.get("VA"), FULL_TURN), "deg"));
            }
            if (!attributes.isEmpty()) {
                lines.add(HubText.block("node " + node(bus), attributes) + name);
            } else if (name.isEmpty()) {
                plain.add(node(bus));
            } else {
                lines.add(HubText.INDENT + "node " + node(bus) + name);
            }
        }
        lines.addAll(HubText.wrapped(HubText.INDENT + "nodes ", plain, ""));
    }

    private String branch(Entry branch) {
        double ohms = squaredKilovolts / grid.listed().baseMva();
        List<String> attributes = new ArrayList<>();
        attributes.add(HubText.attribute("resistance", branch.get("BR_R") * ohms, "ohm"));
        attributes.add(HubText.attribute("reactance", branch.get("BR_X") * ohms, "ohm"));
        if (branch.get("BR_B") != 0) {
            attributes.add(HubText.attribute("susceptance", branch.get("BR_B") / ohms, "S"));
        }
        if (branch.get("TAP") != 0 && branch.get("TAP") != 1) {
            attributes.add(HubText.attribute("ratio", branch.get("TAP"), ""));
        }
        if (branch.get("SHIFT") != 0) {
            attributes.add(HubText.attribute("shift", Math.IEEEremainder(branch.get("SHIFT"), FULL_TURN), "deg"));
        }
        double least = Math.max(-FULL_TURN, branch.get("ANGMIN"));
        double most = Math.min(FULL_TURN, branch.get("ANGMAX"));
        if ((least != 0 || most != 0) && most - least < 2 * FULL_TURN) {
            attributes.add("angleLimits = " + HubText.range(least, most, "deg"));
        }
        if (branch.get("RATE_A") != 0 && Double.isFinite(branch.get("RATE_A"))) {
            attributes.add(HubText.attribute("rating", branch.get("RATE_A"), "MVA"));
        }
        return declaration("line Branch", branch, attributes);
    }

    private String dcLine(Entry line) {
        List<String> attributes = new ArrayList<>();
        attributes.add("flow = " + HubText.range(Grid.limit(line, "PMIN"), Grid.limit(line, "PMAX"), "MW"));
        attributes.add(HubText.attribute("setpoint", line.get("PF"), "MW"));
        if (line.get("LOSS1") != 0) {
            attributes.add(HubText.attribute("efficiency", 1 - line.get("LOSS1"), ""));
        }
        if (line.get("LOSS0") != 0) {
            attributes.add(HubText.attribute("fixedLoss", line.get("LOSS0"), "MW"));
        }
        return declaration("dcLine DcLine", line, attributes);
    }

    private String declaration(String start, Entry branch, List<String> attributes) {
        String head = start + branch.number() + " b" + branch.whole("F_BUS") + " -> b" + branch.whole("T_BUS");
        return grid.carriesPower(branch)
                ? HubText.block(head, attributes)
                : HubText.INDENT + "// out of service: " + head + " { " + String.join(", ", attributes) + " }";
    }

    /** MATPOWER gives a shunt as the MW that it draws and the Mvar that it feeds at 1 pu. */
    private Stream<String> shunt(Entry bus) {
        return bus.get("GS") == 0 && bus.get("BS") == 0
                ? Stream.empty()
                : Stream.of(HubText.block(
                        "shunt at " + node(bus),
                        List.of(
                                HubText.attribute("conductance", bus.get("GS") / squaredKilovolts, "S"),
                                HubText.attribute("susceptance", bus.get("BS") / squaredKilovolts, "S"))));
    }

    private static Stream<String> load(Entry bus) {
        return bus.get("PD") == 0 && bus.get("QD") == 0
                ? Stream.empty()
                : Stream.of(HubText.block(
                        "load Load" + bus.whole("BUS_I") + " at " + node(bus),
                        List.of(
                                HubText.attribute("demand", bus.get("PD"), "MW"),
                                HubText.attribute("reactive", bus.get("QD"), "Mvar"))));
    }

    private static String node(Entry bus) {
        return "b" + bus.whole("BUS_I");
    }

    private static String limits(Entry bus) {
        return "limits = " + HubText.range(Grid.lowestVoltage(bus), Grid.highestVoltage(bus), "pu");
    }
}
