package org.hubsmith.report.section;

import java.util.Comparator;
import java.util.List;
import org.hubsmith.report.Scale;
import org.hubsmith.report.energy.DeviceFigures;
import org.hubsmith.report.energy.Exchange;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;

/** The energy of the whole horizon: as a Sankey diagram, for each device, and for each meter. */
final class EnergySection {
    private EnergySection() {}

    static void write(StudyView view, Section section) {
        if (view.groups().isEmpty()) {
            return;
        }
        String period = "Over " + view.period() + (view.hasScenarios() ? ", as a mean of the scenarios. " : ". ");
        section.wideFigure(
                "Energy flows",
                SankeyBuilder.of(view),
                period + "energy.csv holds the numbers, also of flows that are too thin to draw.");
        List<Exchange> exchanges = Exchange.of(view.result()).stream()
                .filter(one -> Scale.isUsed(new double[] {one.imported(), one.exported(), one.selfSufficiency()}))
                .toList();
        section.table(new Grid<>(exchanges)
                .text("", Exchange::name)
                .text("carrier", Exchange::carrier)
                .number("imports", "MWh", Exchange::imported)
                .number("exports", "MWh", Exchange::exported)
                .number("peak import", "MW", Exchange::peak)
                .number("self-sufficiency", "%", one -> 100 * one.selfSufficiency())
                .table(
                        "Imports and exports",
                        "Self-sufficiency is 1 less imports over use, for each carrier alone."
                                + (view.hasScenarios() ? " The peak is the highest in any scenario." : "")));
        List<DeviceFigures> all = DeviceFigures.of(view.result(), view.balance());
        List<DeviceFigures> used = all.stream()
                .filter(one -> Scale.isUsed(new double[] {one.taken(), one.given(), one.curtailed(), one.unserved()}))
                .toList();
        List<String> idle = all.stream()
                .filter(one -> !used.contains(one))
                .map(DeviceFigures::name)
                .toList();
        // Loads come last, since a network has many and little to tell of each.
        section.table(new Grid<>(used.stream()
                        .sorted(Comparator.comparing(one -> Double.isNaN(one.given())))
                        .toList())
                .text("", DeviceFigures::name)
                .number("energy in", "MWh", DeviceFigures::taken)
                .number("energy out", "MWh", DeviceFigures::given)
                .number("full-load hours", "", DeviceFigures::fullLoadHours)
                .number("starts", "", DeviceFigures::starts)
                .number("cycles", "", DeviceFigures::cycles)
                .number("curtailed", "MWh", DeviceFigures::curtailed)
                .numberIfUsed("unserved", "MWh", DeviceFigures::unserved)
                .table(
                        "Devices",
                        "Full-load hours are a device's main output over its capacity, and cycles are what a store gives over its capacity."
                                + (idle.isEmpty() ? "" : " Not used: " + Words.listed(idle) + ".")));
    }
}
