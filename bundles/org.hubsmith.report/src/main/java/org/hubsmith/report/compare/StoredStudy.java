package org.hubsmith.report.compare;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hubsmith.runtime.outcome.Status;

/**
 * One study as a result.json holds it.
 *
 * @param release empty in the files of the first release
 * @param results every number or series: the objective, the values, and those of each point
 */
public record StoredStudy(
        String study,
        Case summary,
        boolean clean,
        String solver,
        Optional<String> release,
        Map<String, Stored> results) {
    private static final Pattern SIZE = Pattern.compile(".+\\.(\\w*[cC]apacity|rating|import|export|built)");

    /** A number that is not known is NaN. */
    public record Stored(double[] values, boolean perStep, String unit) {}

    /** Throws a {@link RuntimeException} if a key is missing or of the wrong type. */
    static StoredStudy of(String name, JsonObject json) {
        Map<String, String> units = new HashMap<>();
        json.getAsJsonObject("units").asMap().forEach((key, unit) -> units.put(key, unit.getAsString()));
        List<String> goals = json.getAsJsonArray("goals").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        units.put("objective", goals.isEmpty() ? "" : units.getOrDefault(goals.get(0), ""));
        Map<String, Stored> results = new LinkedHashMap<>();
        add(results, "", json, units);
        Map<String, Double> scalars = new LinkedHashMap<>();
        String status = json.get("status").getAsString();
        if (status.equals(Status.OPTIMAL.word()) || status.equals(Status.FEASIBLE.word())) {
            results.forEach((key, stored) -> {
                if (!stored.perStep()) {
                    scalars.put(key, stored.values()[0]);
                }
            });
        }
        JsonArray points = json.has("points") ? json.getAsJsonArray("points") : new JsonArray();
        for (int index = 0; index < points.size(); index++) {
            add(results, "point " + (index + 1) + ": ", points.get(index).getAsJsonObject(), units);
        }
        Case summary = new Case(
                name,
                status,
                json.get("currency").getAsString(),
                goals.stream()
                        .filter(List.of("cost", "profit")::contains)
                        .findFirst()
                        .orElse("cost"),
                years(json),
                scalars,
                units,
                scalars.keySet().stream().filter(SIZE.asMatchPredicate()).toList(),
                Case.Annuities.NONE);
        return new StoredStudy(
                json.get("study").getAsString(),
                summary,
                json.getAsJsonObject("audit").get("clean").getAsBoolean(),
                json.get("solver").getAsString(),
                Optional.ofNullable(json.get("release")).map(JsonElement::getAsString),
                results);
    }

    private static void add(Map<String, Stored> results, String prefix, JsonObject answer, Map<String, String> units) {
        Map<String, JsonElement> all = new LinkedHashMap<>();
        for (String key : List.of("sweepValue", "objective")) {
            if (answer.has(key) && !answer.get(key).isJsonNull()) {
                all.put(key, answer.get(key));
            }
        }
        all.putAll(answer.getAsJsonObject("values").asMap());
        all.forEach((key, value) -> {
            List<JsonElement> numbers =
                    value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
            double[] values = numbers.stream()
                    .mapToDouble(number -> number.isJsonNull() ? Double.NaN : number.getAsDouble())
                    .toArray();
            results.put(prefix + key, new Stored(values, value.isJsonArray(), units.getOrDefault(key, "")));
        });
    }

    private static double years(JsonObject json) {
        JsonObject horizon = json.getAsJsonObject("horizon");
        return horizon == null
                ? Double.NaN
                : horizon.get("steps").getAsDouble()
                        * horizon.get("stepHours").getAsDouble()
                        * horizon.get("repeats").getAsDouble()
                        / Case.HOURS_IN_A_YEAR;
    }
}
