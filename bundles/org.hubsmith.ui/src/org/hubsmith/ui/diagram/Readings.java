package org.hubsmith.ui.diagram;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.report.Numbers;

/** What a study's {@code result.json} says of the parts of a diagram, in a step that counts from 0. */
public record Readings(JsonObject study, int step) {
    public static final Readings NONE = new Readings(new JsonObject(), 0);

    /** The first of these that an element has stands for it. */
    private static final List<String> QUANTITIES =
            List.of("output", "demand", "level", "flow", "voltage", "pressure", "temperature");

    /** {@code direction} is 1 from an edge's start to its end, -1 the other way, and 0 without a flow. */
    public record Flow(String text, int direction) {}

    /** Of the first study in the file that has a solution. */
    static Readings in(Path resultJson) {
        try (Reader reader = Files.newBufferedReader(resultJson)) {
            JsonElement json = JsonParser.parseReader(reader);
            List<JsonElement> studies = json instanceof JsonObject all && all.get("studies") instanceof JsonArray list
                    ? list.asList()
                    : List.of(json);
            return studies.stream()
                    .filter(JsonElement::isJsonObject)
                    .map(one -> new Readings(one.getAsJsonObject(), 0))
                    .filter(one -> one.steps() > 0)
                    .findFirst()
                    .orElse(NONE);
        } catch (IOException | JsonParseException beingWrittenOrDamaged) {
            return NONE;
        }
    }

    Readings at(int chosen) {
        return new Readings(study, chosen);
    }

    int steps() {
        return part("values").asMap().values().stream()
                .filter(JsonElement::isJsonArray)
                .mapToInt(series -> series.getAsJsonArray().size())
                .findFirst()
                .orElse(0);
    }

    String caption() {
        String which = study.has("points") ? study.has("sweep") ? " (first solved point)" : " (compromise)" : "";
        return study.get("study").getAsString() + which + (study.has("deviation") ? ", means" : "") + ", step "
                + (step + 1) + " of " + steps();
    }

    /** Its main quantity, and the capacity if the study chose that; or the empty text. */
    public String of(Diagram.Vertex vertex) {
        String size = written(vertex.id() + ".capacity")
                .map(chosen -> ", size " + chosen)
                .orElse("");
        return QUANTITIES.stream()
                .flatMap(quantity -> written(vertex.id() + "." + quantity).stream())
                .findFirst()
                .map(text -> text + size)
                .orElse("");
    }

    public Optional<Flow> along(Picture.Wire wire) {
        String name = wire.name() + (Layouts.isBranch(wire.edge()) ? ".flow" : "");
        String loading = number("loading", wire.name())
                .map(share -> ", " + Math.round(share) + " %")
                .orElse("");
        return number("values", name)
                .map(flow -> new Flow(withUnit(Math.abs(flow), name) + loading, (int) Math.signum(flow)));
    }

    private Optional<String> written(String name) {
        return number("values", name).map(value -> withUnit(value, name));
    }

    private String withUnit(double value, String name) {
        String unit = Stream.ofNullable(part("units").get(name))
                .map(JsonElement::getAsString)
                .findFirst()
                .orElse("");
        boolean inKilo = unit.startsWith("MW") && Math.abs(value) < 1;
        return Numbers.withUnit(
                Numbers.significant(inKilo ? 1000 * value : value, unit.equals("pu") ? 4 : 3),
                inKilo ? "k" + unit.substring(1) : unit);
    }

    /** Without the solver's noise, which is below a thousandth of a watt. */
    private Optional<Double> number(String key, String name) {
        JsonElement value = part(key).get(name);
        if (value instanceof JsonArray series) {
            value = step < series.size() ? series.get(step) : null;
        }
        return Optional.ofNullable(value)
                .filter(found ->
                        found.isJsonPrimitive() && found.getAsJsonPrimitive().isNumber())
                .map(found -> Math.abs(found.getAsDouble()) < 1e-9 ? 0 : found.getAsDouble());
    }

    private JsonObject part(String key) {
        return study.get(key) instanceof JsonObject found ? found : new JsonObject();
    }
}
