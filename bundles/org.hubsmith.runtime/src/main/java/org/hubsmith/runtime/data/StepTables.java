package org.hubsmith.runtime.data;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;

/** A scenario's tables for other steps than the horizon's own. */
final class StepTables {
    private final List<StepSource> sources;

    private StepTables(List<StepSource> sources) {
        this.sources = sources;
    }

    /** The expected tables have the rows and columns of the actual ones. */
    static JsonObject of(JsonObject actual, JsonObject expected, List<StepSource> sources) {
        JsonObject tables = new StepTables(sources).row(actual, expected);
        tables.addProperty("steps", sources.size());
        return tables;
    }

    private JsonObject row(JsonObject actual, JsonObject expected) {
        JsonObject row = new JsonObject();
        actual.asMap().forEach((column, value) -> row.add(column, value(value, expected.get(column))));
        return row;
    }

    private JsonElement value(JsonElement actual, JsonElement expected) {
        if (isSeries(actual) || isSeries(expected)) {
            JsonArray series = new JsonArray(sources.size());
            sources.forEach(source -> series.add(mean(source.expected() ? expected : actual, source.steps())));
            return series;
        }
        if (!actual.isJsonArray()) {
            return actual;
        }
        JsonArray table = new JsonArray();
        for (int index = 0; index < actual.getAsJsonArray().size(); index++) {
            table.add(row(
                    actual.getAsJsonArray().get(index).getAsJsonObject(),
                    expected.getAsJsonArray().get(index).getAsJsonObject()));
        }
        return table;
    }

    private static boolean isSeries(JsonElement value) {
        return value.isJsonArray()
                && !value.getAsJsonArray().isEmpty()
                && value.getAsJsonArray().get(0).isJsonPrimitive();
    }

    private static JsonElement mean(JsonElement series, int[] steps) {
        if (!series.isJsonArray()) {
            return series;
        }
        JsonArray values = series.getAsJsonArray();
        if (steps.length == 1) {
            return values.get(steps[0]);
        }
        double mean = Arrays.stream(steps)
                .mapToDouble(step -> values.get(step).getAsDouble())
                .average()
                .orElseThrow();
        return Double.isFinite(mean) ? new JsonPrimitive(mean) : new JsonPrimitive(Double.toString(mean));
    }
}
