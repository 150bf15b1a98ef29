package org.hubsmith.formulation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;

/**
 * A scenario's tables, and the series that differ from them where each {@code forecast(…)} has its expected value. A
 * window mixes the two, so a row has every equation that either needs. Single numbers are the actual ones.
 */
record ExpectedValues(JsonObject actual, JsonObject changes) {
    private static final JsonPrimitive ZERO = new JsonPrimitive(0.0);

    static ExpectedValues of(Program program, List<Table> tables, Situation situation) {
        JsonObject actual = Tabulation.of(program, tables, situation);
        JsonObject changes = new JsonObject();
        int steps = situation.horizon().steps();
        situation.expected().ifPresent(other -> {
            JsonObject expected = Tabulation.of(program, tables, other);
            compare(program.columns(program.whole()), actual, expected, steps)
                    .asMap()
                    .forEach(changes::add);
            for (Table table : tables) {
                JsonArray rows = actual.getAsJsonArray(table.plural());
                JsonArray others = expected.getAsJsonArray(table.plural());
                if (rows.size() != others.size()) {
                    throw new UnlikeForecast(situation.study());
                }
                JsonObject changed = new JsonObject();
                for (int row = 0; row < rows.size(); row++) {
                    JsonObject columns = compare(
                            program.columns(table),
                            rows.get(row).getAsJsonObject(),
                            others.get(row).getAsJsonObject(),
                            steps);
                    if (!columns.isEmpty()) {
                        changed.add(String.valueOf(row), columns);
                    }
                }
                if (!changed.isEmpty()) {
                    changes.add(table.plural(), changed);
                }
            }
        });
        return new ExpectedValues(actual, changes);
    }

    /** Completes the actual row, and gives the expected series that differ. A column that a row lacks is zero there. */
    private static JsonObject compare(List<Parameter> columns, JsonObject actual, JsonObject expected, int steps) {
        JsonObject changed = new JsonObject();
        for (Parameter column : columns) {
            String name = column.name();
            if (Objects.equals(actual.get(name), expected.get(name))) {
                continue;
            }
            if (column.kind() == Parameter.Kind.FLAG) {
                actual.addProperty(name, true);
            } else if (column.kind() == Parameter.Kind.SERIES) {
                actual.add(name, Objects.requireNonNullElse(actual.get(name), ZERO));
                changed.add(name, inEachStep(Objects.requireNonNullElse(expected.get(name), ZERO), steps));
            } else if (!actual.has(name)) {
                actual.add(name, column.kind() == Parameter.Kind.NUMBER ? ZERO : expected.get(name));
            }
        }
        return changed;
    }

    /** The runtime knows a series by its being a list. */
    private static JsonElement inEachStep(JsonElement series, int steps) {
        if (series.isJsonArray()) {
            return series;
        }
        JsonArray values = new JsonArray(steps);
        while (values.size() < steps) {
            values.add(series);
        }
        return values;
    }
}
