package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubsmith.report.Inputs;
import org.hubsmith.report.Release;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.chart.Clock;
import org.hubsmith.report.html.Section;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.TableReading;

/** The horizon, the tables and how they were read, and the model's text. */
final class InputsSection {
    private static final int LONGEST_TEXT = 200_000;

    private InputsSection() {}

    static void write(Inputs inputs, List<StudyResult> results, Section section) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Model", inputs.name());
        facts.put("Horizon", ofEach(results, result -> horizon(result.system().horizon())));
        facts.put("System", ofEach(results, result -> parts(result.system())));
        inputs.overrides().forEach((name, value) -> facts.put("Set for this run: " + name, value));
        facts.put("Release", "Hubsmith " + Release.version());
        facts.put("Solver", ofEach(results, result -> result.outcome().solver()));
        section.facts(facts);
        results.stream()
                .flatMap(result -> result.study().points().stream())
                .flatMap(study -> study.tables().stream())
                .distinct()
                .sorted(TableReading.IN_TEXT_ORDER)
                .forEach(table -> section.facts("Column " + table.title(), table.facts()));
        for (Inputs.ModelText file : inputs.files()) {
            String text = file.text();
            if (text.length() > LONGEST_TEXT) {
                section.listing(
                        "The beginning of " + file.path(), text.substring(0, text.lastIndexOf('\n', LONGEST_TEXT) + 1));
            } else if (!text.isEmpty()) {
                section.listing("The text of " + file.path(), text);
            }
        }
    }

    /** One statement if it holds for all studies, and else each with its studies' names. */
    private static String ofEach(List<StudyResult> results, Function<StudyResult, String> fact) {
        Map<String, List<String>> studies = results.stream()
                .collect(Collectors.groupingBy(
                        fact,
                        LinkedHashMap::new,
                        Collectors.mapping(result -> result.study().name(), Collectors.toList())));
        return studies.entrySet().stream()
                .map(entry -> (studies.size() > 1 ? String.join(", ", entry.getValue()) + ": " : "") + entry.getKey())
                .collect(Collectors.joining("\n"));
    }

    private static String horizon(Horizon horizon) {
        return Scale.count(horizon.steps(), "step") + " of "
                + (horizon.stepHours() < 1
                        ? Scale.text(60 * horizon.stepHours(), "min")
                        : Scale.text(horizon.stepHours(), "h"))
                + horizon.start()
                        .map(start -> " from " + start.toLocalDate() + " " + start.toLocalTime() + " "
                                + Clock.of(horizon).zone())
                        .orElse("")
                + (horizon.repeats() == 1 ? "" : ", counted " + Scale.text(horizon.repeats(), "times"));
    }

    private static String parts(EnergySystem system) {
        List<String> parts = new ArrayList<>();
        if (!system.hubs().isEmpty()) {
            parts.add(Scale.count(system.hubs().size(), "hub"));
        }
        parts.add(Scale.count(system.devices().size(), "device"));
        system.networks()
                .forEach(network -> parts.add("the " + network.carrier() + " network " + network.name() + " with "
                        + Scale.count(network.nodes().size(), "node")));
        return Words.listed(parts);
    }
}
