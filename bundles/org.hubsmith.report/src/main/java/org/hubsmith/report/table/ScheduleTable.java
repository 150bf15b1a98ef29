package org.hubsmith.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.Scale;
import org.hubsmith.report.Steps;
import org.hubsmith.report.StudyResult;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Hub;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.DeviceResult;

/** What an operator would want to see of each step: decisions, exchanges, outputs and storage levels. */
public final class ScheduleTable {
    private static final int MOST_STEPS = 50;
    private static final int STEPS_OF_AN_EXCERPT = 24;
    private static final int MOST_COLUMNS = 16;

    private ScheduleTable() {}

    public static Table of(StudyResult result) {
        Horizon horizon = result.system().horizon();
        Map<String, double[]> series = result.answer().values().series();
        Map<String, ResultName> known = result.namesIn(result.answer().values()).stream()
                .filter(ResultName::perStep)
                .collect(Collectors.toMap(ResultName::name, name -> name, (first, second) -> first));
        List<ResultName> all = chosen(result.system(), series).stream()
                .filter(known::containsKey)
                .map(known::get)
                .toList();
        List<ResultName> columns = all.subList(0, Math.min(all.size(), MOST_COLUMNS));
        int steps = horizon.steps() > MOST_STEPS ? STEPS_OF_AN_EXCERPT : horizon.steps();

        List<String> headings = new ArrayList<>(List.of("step"));
        columns.forEach(name -> headings.add(name.name().replace('.', '\n') + "\n" + name.unit()));
        List<List<String>> rows = new ArrayList<>();
        for (int step = 0; step < steps && !columns.isEmpty(); step++) {
            String number = String.format(Locale.ROOT, "%4d", step + 1);
            List<String> row = new ArrayList<>(List.of(number
                    + Steps.shortTime(horizon, step).map(time -> "  " + time).orElse("")));
            for (ResultName name : columns) {
                double[] values = series.get(name.name());
                row.add(Numbers.fixed(values[step], Numbers.decimalsFor(values, 4)));
            }
            rows.add(row);
        }
        String caption = result.system().hubs().isEmpty() ? "" : "A hub's exchange is positive when it exports. ";
        if (steps < horizon.steps() || columns.size() < all.size()) {
            caption += "This is an excerpt of schedule.csv.";
        }
        return new Table(
                result.study().scenarios().isPresent() ? "Schedule (mean of the scenarios)" : "Schedule",
                headings,
                rows,
                caption.strip());
    }

    private static List<String> chosen(EnergySystem system, Map<String, double[]> series) {
        List<String> names = new ArrayList<>();
        system.decisions().forEach(decision -> names.add(decision.name()));
        system.own().variables().forEach(variable -> names.add(variable.name()));
        system.uncertaintySets().forEach(set -> names.add(set.name() + ".worstCase"));
        system.networks().forEach(network -> network.supplies().forEach(supply -> names.add(supply.name() + ".flow")));
        for (Hub hub : system.hubs()) {
            hub.connections()
                    .forEach(connection -> names.addAll(List.of(connection.name(), connection.name() + ".schedule")));
            system.reserves().forEach(reserve -> names.add(hub.name() + "." + reserve.name()));
        }
        for (Device device : system.devices()) {
            for (DeviceResult result : device.results()) {
                String name = device.name() + "." + result.quantity();
                if (result.shown() == DeviceResult.Shown.ALWAYS
                        || result.shown() == DeviceResult.Shown.IF_USED && Scale.isUsed(series.get(name))) {
                    names.add(name);
                }
            }
        }
        return names;
    }
}
