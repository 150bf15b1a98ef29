package org.hubsmith.report.html;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.hubsmith.report.ResultJson;
import org.hubsmith.report.Scale;
import org.hubsmith.report.chart.Chart;

/**
 * The data of a page's charts, as compressed JSON. A long series is stored once, however many charts show it, and
 * with five significant digits. So a year of hourly values takes about as much room as the chart library.
 */
final class ChartData {
    private static final int LONG_SERIES = 200;
    private static final int FEW_DIGITS = 5;
    private static final int MANY_DIGITS = 9;

    private final JsonArray charts = new JsonArray();

    /** Buffers are equal if their values are. */
    private final Map<DoubleBuffer, Integer> shared = new LinkedHashMap<>();

    private final Gson gson = new GsonBuilder()
            .registerTypeAdapter(double[].class, (JsonSerializer<double[]>) (values, type, context) -> series(values))
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
            .registerTypeAdapter(double.class, (JsonSerializer<Double>) (value, type, context) -> number(value))
            .serializeNulls()
            .create();

    /** Gives the chart's index. */
    int add(Chart chart) {
        JsonObject json = gson.toJsonTree(chart).getAsJsonObject();
        json.addProperty("kind", chart.kind());
        charts.add(json);
        return charts.size() - 1;
    }

    boolean isEmpty() {
        return charts.isEmpty();
    }

    /** In gzip and then Base64, whose letters cannot end the element that holds them. */
    String encoded() {
        JsonObject json = new JsonObject();
        json.add("charts", charts);
        json.add(
                "shared",
                ResultJson.array(List.copyOf(shared.keySet()), series -> rounded(series.array(), FEW_DIGITS)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(json.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private JsonElement series(double[] values) {
        if (values.length <= LONG_SERIES) {
            return rounded(values, MANY_DIGITS);
        }
        JsonObject reference = new JsonObject();
        reference.addProperty("sharedSeries", shared.computeIfAbsent(DoubleBuffer.wrap(values), key -> shared.size()));
        return reference;
    }

    private static JsonArray rounded(double[] values, int digits) {
        JsonArray array = new JsonArray(values.length);
        for (double value : values) {
            if (Scale.isNoticeable(value)) {
                double factor = Math.pow(10, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
                array.add(Math.rint(value * factor) / factor);
            } else {
                array.add(Double.isFinite(value) ? new JsonPrimitive(0) : JsonNull.INSTANCE);
            }
        }
        return array;
    }

    private static JsonElement number(double value) {
        return ResultJson.number(value);
    }
}
