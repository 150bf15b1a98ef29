package org.hubsmith.files.matpower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the matrices out of a script, and checks each row on its own. */
final class CaseReader {
    private static final double LARGEST = 1e12;
    private static final Set<String> READ = Set.of("baseMVA", "bus", "gen", "branch", "gencost", "dcline", "bus_name");
    /** These add constraints or costs to an optimal power flow. */
    private static final Set<String> OF_DISPATCH = Set.of(
            "A",
            "l",
            "u",
            "N",
            "fparm",
            "H",
            "Cw",
            "z0",
            "zl",
            "zu",
            "userfcn",
            "dclinecost",
            "if",
            "reserves",
            "softlims");

    private static final Set<String> DESCRIPTIVE = Set.of("version", "areas", "gentype", "genfuel");

    private final Script script;
    private final Messages messages;

    CaseReader(Script script, Messages messages) {
        this.script = script;
        this.messages = messages;
    }

    PowerCase read() throws ScriptFault {
        Matrix base = required("baseMVA", 1);
        if (base.size() != 1 || !(base.at(0, 0) > 1 / LARGEST && base.at(0, 0) < LARGEST)) {
            throw new ScriptFault(
                    script.fields().get("baseMVA"), 1, "matpower-data", "baseMVA must be one number above 0");
        }
        Map<Integer, Entry> buses = buses();
        List<Entry> generators = entries(required("gen", 10));
        for (Entry generator : generators) {
            checkBus(generator, "GEN_BUS", buses);
            checkNumbers(generator, List.of("PG", "QG", "VG", "GEN_STATUS"), List.of("QMAX", "QMIN", "PMAX", "PMIN"));
        }
        List<Entry> branches = entries(required("branch", 11));
        for (Entry branch : branches) {
            checkBus(branch, "F_BUS", buses);
            checkBus(branch, "T_BUS", buses);
            checkNumbers(
                    branch,
                    List.of("BR_R", "BR_X", "BR_B", "TAP", "SHIFT", "BR_STATUS"),
                    List.of("RATE_A", "ANGMIN", "ANGMAX"));
        }
        List<Entry> dcLines = dcLines(buses);
        boolean dispatchIsWhole = checkOtherFields();
        List<Cost> costs = script.field("gencost")
                .filter(matrix -> dispatchIsWhole)
                .map(matrix -> new CostReader(messages).read(entries(matrix), generators))
                .orElse(List.of());
        List<String> names = script.texts("bus_name");
        if (!names.isEmpty() && names.size() != buses.size()) {
            messages.warning(
                    script.fields().get("bus_name"),
                    "matpower-ignored",
                    "there is not one name for each bus, so the names are left out");
            names = List.of();
        }
        return new PowerCase(base.at(0, 0), buses, names, generators, branches, dcLines, costs);
    }

    private Map<Integer, Entry> buses() throws ScriptFault {
        Map<Integer, Entry> buses = new LinkedHashMap<>();
        for (Entry bus : entries(required("bus", 13))) {
            checkNumbers(bus, List.of("PD", "QD", "GS", "BS", "VA", "BASE_KV"), List.of("VMAX", "VMIN"));
            if (bus.get("BUS_I") != bus.whole("BUS_I") || bus.whole("BUS_I") < 0) {
                messages.error(
                        bus.line(),
                        "matpower-data",
                        "a bus needs a whole number, not " + HubText.number(bus.get("BUS_I")));
            } else if (buses.putIfAbsent(bus.whole("BUS_I"), bus) != null) {
                messages.error(
                        bus.line(),
                        "matpower-data",
                        "bus " + bus.whole("BUS_I") + " is already listed in line "
                                + buses.get(bus.whole("BUS_I")).line());
            }
            if (!List.of(1.0, 2.0, 3.0, 4.0).contains(bus.get("BUS_TYPE"))) {
                messages.error(bus.line(), "matpower-data", "the type of a bus must be 1, 2, 3 or 4");
            }
        }
        return buses;
    }

    private List<Entry> dcLines(Map<Integer, Entry> buses) throws ScriptFault {
        if (script.field("dcline").isEmpty()) {
            return List.of();
        }
        List<Entry> lines = entries(required("dcline", Columns.OF_DC_LINES.size()), Columns.OF_DC_LINES);
        for (Entry line : lines) {
            checkBus(line, "F_BUS", buses);
            checkBus(line, "T_BUS", buses);
            checkNumbers(
                    line,
                    List.of("BR_STATUS", "PF", "VF", "VT", "LOSS0", "LOSS1"),
                    List.of("PMIN", "PMAX", "QMINF", "QMAXF", "QMINT", "QMAXT"));
        }
        return lines;
    }

    /** Returns whether the optimal power flow is the same without them. */
    private boolean checkOtherFields() {
        script.fields().forEach((field, line) -> {
            if (!READ.contains(field) && !DESCRIPTIVE.contains(field)) {
                messages.warning(
                        line,
                        "matpower-ignored",
                        "the field " + HubText.shortened(field) + " is not imported"
                                + (OF_DISPATCH.contains(field)
                                        ? ", so the model has no costs and no study Dispatch"
                                        : ""));
            }
        });
        return script.fields().keySet().stream().noneMatch(OF_DISPATCH::contains);
    }

    private Matrix required(String field, int columns) throws ScriptFault {
        Matrix matrix = script.field(field)
                .orElseThrow(() -> new ScriptFault(
                        1, 1, "matpower-data", "this is not a MATPOWER case: it does not set " + field));
        if (matrix.rows() > 0 && matrix.columns() < columns) {
            throw new ScriptFault(
                    matrix.lines()[0],
                    1,
                    "matpower-data",
                    "a row of " + field + " needs " + columns + " numbers, but has " + matrix.columns());
        }
        return matrix;
    }

    private void checkBus(Entry entry, String column, Map<Integer, Entry> buses) {
        if (entry.get(column) != entry.whole(column) || !buses.containsKey(entry.whole(column))) {
            messages.error(entry.line(), "matpower-data", "there is no bus " + HubText.number(entry.get(column)));
        }
    }

    private void checkNumbers(Entry entry, List<String> finite, List<String> limits) {
        Stream.concat(
                        finite.stream().filter(column -> !(Math.abs(entry.get(column)) < LARGEST)),
                        limits.stream().filter(column -> Double.isNaN(entry.get(column))))
                .forEach(column -> messages.error(
                        entry.line(),
                        "matpower-data",
                        column + " (column " + entry.columns().get(column) + ") cannot be "
                                + HubText.number(entry.get(column))));
    }

    private static List<Entry> entries(Matrix matrix) {
        return entries(matrix, Columns.ALL);
    }

    private static List<Entry> entries(Matrix matrix, Map<String, Integer> columns) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(row -> new Entry(matrix, row, columns))
                .toList();
    }
}
