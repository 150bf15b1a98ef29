package org.hubsmith.runtime.data;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.Reader;
import java.util.List;
import java.util.Map;

/**
 * A study's numbers: the tables of one scenario, and for each point of a sweep and each scenario what differs from
 * them.
 */
public record DataFile(String study, boolean sweep, JsonObject data, List<Point> points) {
    private static final Gson GSON = new Gson();

    /** One study of a sweep, or the only one. */
    public record Point(String label, Settings settings, List<Scenario> scenarios) {}

    /** {@code changes} maps a table to its new value, or to the changed columns of each row by the row's index. {@code sets} is null unless operation adapts to some. {@code expected} holds the further changes that the expected values of {@code forecast(…)} make, or is null. */
    public record Scenario(String name, double weight, JsonObject changes, List<MovingSet> sets, JsonObject expected) {}

    public static DataFile read(Reader reader) {
        return GSON.fromJson(reader, DataFile.class);
    }

    /** The tables of a scenario, as the generated record type. */
    public <D> D tables(Scenario scenario, Class<D> type) {
        return tables(scenario, List.of(), type);
    }

    /** The same at a point of the scenario's sets. */
    public <D> D tables(Scenario scenario, List<Move> moves, Class<D> type) {
        JsonObject tables = changed(data, scenario.changes());
        for (Move move : moves) {
            scenario.sets().get(move.set()).slopes(move.share()).forEach(slope -> shift(tables, slope, move));
        }
        return GSON.fromJson(tables, type);
    }

    /** The tables of a scenario for other steps than the horizon's own. */
    public <D> D tablesFor(List<StepSource> steps, Scenario scenario, Class<D> type) {
        JsonObject actual = changed(data, scenario.changes());
        JsonObject expected = scenario.expected() == null ? actual : changed(actual, scenario.expected());
        return GSON.fromJson(StepTables.of(actual, expected, steps), type);
    }

    private static JsonObject changed(JsonObject data, JsonObject changes) {
        JsonObject tables = copyOf(data);
        for (Map.Entry<String, JsonElement> change : changes.entrySet()) {
            JsonElement value = change.getValue();
            tables.add(
                    change.getKey(),
                    value.isJsonObject()
                            ? changedRows(data.getAsJsonArray(change.getKey()), value.getAsJsonObject())
                            : value);
        }
        return tables;
    }

    /** Replaces what it changes by copies, since all scenarios share the rest. */
    private static void shift(JsonObject tables, MovingSet.Slope slope, Move move) {
        JsonArray table = tables.getAsJsonArray(slope.table());
        Series old = GSON.fromJson(table.get(slope.row()).getAsJsonObject().get(slope.column()), Series.class);
        JsonArray values = new JsonArray();
        for (int step = 0; step < slope.change().length; step++) {
            double value = old.at(step) + (step == move.step() ? Math.abs(move.share()) * slope.change()[step] : 0);
            values.add(Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(String.valueOf(value)));
        }
        JsonObject column = new JsonObject();
        column.add(slope.column(), values);
        JsonObject row = new JsonObject();
        row.add(String.valueOf(slope.row()), column);
        tables.add(slope.table(), changedRows(table, row));
    }

    private static JsonArray changedRows(JsonArray table, JsonObject changes) {
        JsonArray rows = new JsonArray(table.size());
        rows.addAll(table);
        for (Map.Entry<String, JsonElement> change : changes.entrySet()) {
            int index = Integer.parseInt(change.getKey());
            JsonObject row = copyOf(rows.get(index).getAsJsonObject());
            change.getValue().getAsJsonObject().asMap().forEach(row::add);
            rows.set(index, row);
        }
        return rows;
    }

    private static JsonObject copyOf(JsonObject object) {
        JsonObject copy = new JsonObject();
        object.asMap().forEach(copy::add);
        return copy;
    }
}
