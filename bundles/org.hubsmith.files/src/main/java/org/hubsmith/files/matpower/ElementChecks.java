package org.hubsmith.files.matpower;

import java.util.stream.Stream;

/** What a model cannot express is an error if it would change the power flow, and otherwise a warning. */
final class ElementChecks {

    private final Grid grid;
    private final Messages messages;

    ElementChecks(Grid grid, Messages messages) {
        this.grid = grid;
        this.messages = messages;
    }

    void bus(Entry bus) {
        double lowest = Grid.lowestVoltage(bus);
        double highest = Grid.highestVoltage(bus);
        if (lowest > highest) {
            messages.error(bus.line(), "matpower-data", "VMIN is above VMAX");
        } else if (lowest != bus.get("VMIN") || highest != bus.get("VMAX")) {
            messages.warning(
                    bus.line(),
                    "matpower-limit",
                    "voltage limits must be finite and above 0, so these become "
                            + HubText.range(lowest, highest, "pu"));
        }
    }

    void generator(Entry generator) {
        int line = generator.line();
        if (generator.get("PMIN") > generator.get("PMAX") || generator.get("QMIN") > generator.get("QMAX")) {
            messages.error(line, "matpower-data", "a lower limit of this generator is above its upper limit");
        }
        grid.heldVoltage(generator.whole("GEN_BUS")).ifPresent(held -> {
            if (generator.get("VG") <= 0) {
                messages.error(line, "matpower-data", "VG (column 6) must be above 0");
            } else if (generator.get("VG") != held) {
                messages.warning(
                        line,
                        "matpower-voltage",
                        "the generators of this bus differ in their voltage; the last one's, " + HubText.number(held)
                                + " pu, holds");
            }
        });
        if (Stream.of("PMIN", "PMAX", "QMIN", "QMAX")
                .anyMatch(limit -> Math.abs(generator.get(limit)) > Grid.NO_LIMIT)) {
            messages.warning(
                    line,
                    "matpower-limit",
                    "limits must be finite, so this generator's are cut to " + HubText.number(Grid.NO_LIMIT)
                            + " MW or Mvar");
        }
        if (Grid.isDispatchableLoad(generator) && Grid.hasTwoReactiveLimits(generator) && grid.hasCosts()) {
            messages.warning(
                    line,
                    "matpower-data",
                    "neither QMIN nor QMAX is 0, so this dispatchable load has no fixed power factor; its reactive power is free between them");
        }
    }

    void branch(Entry branch) {
        int line = branch.line();
        if (branch.get("F_BUS") == branch.get("T_BUS")) {
            messages.error(line, "matpower-data", "this branch joins bus " + branch.whole("F_BUS") + " to itself");
        }
        if (branch.get("BR_R") == 0 && branch.get("BR_X") == 0) {
            messages.error(
                    line,
                    "matpower-impedance",
                    "this branch has no impedance; give it a small one, or merge its buses");
        }
        if (branch.get("TAP") < 0 || branch.get("RATE_A") < 0) {
            messages.error(line, "matpower-data", "the ratio and the rating of a branch cannot be negative");
        }
        if (branch.get("ANGMIN") > branch.get("ANGMAX")) {
            messages.error(line, "matpower-data", "ANGMIN is above ANGMAX");
        }
    }

    void dcLine(Entry link) {
        int line = link.line();
        if (link.get("F_BUS") == link.get("T_BUS")) {
            messages.error(line, "matpower-data", "this DC line joins bus " + link.whole("F_BUS") + " to itself");
        }
        if (link.get("PMIN") > link.get("PMAX")
                || link.get("QMINF") > link.get("QMAXF")
                || link.get("QMINT") > link.get("QMAXT")) {
            messages.error(line, "matpower-data", "a lower limit of this DC line is above its upper limit");
        }
        if (link.get("LOSS0") < 0 || link.get("LOSS1") < 0 || link.get("LOSS1") >= 1) {
            messages.error(
                    line, "matpower-data", "the losses of a DC line cannot be negative, and LOSS1 must be below 1");
        }
        if (link.get("VF") <= 0 || link.get("VT") <= 0) {
            messages.error(line, "matpower-data", "VF and VT (columns 8 and 9) must be above 0");
        }
    }
}
