package org.hubsmith.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubsmith.report.network.Gauge;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Sweep;

/** The format of result.json: strict JSON, in which a number that is not known is null. */
public final class ResultJson {
    public static final int FORMAT_VERSION = 1;
    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private ResultJson() {}

    /** One study's object, or an object that lists several under {@code studies}. */
    public static String of(List<StudyResult> results) {
        return text(results.size() == 1 ? study(results.get(0)) : several(results));
    }

    public static String text(JsonObject json) {
        StringWriter text = new StringWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            out.setIndent("  ");
            write(json, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.append('\n').toString();
    }

    /** A series goes on one line. */
    private static void write(JsonElement json, JsonWriter out) throws IOException {
        if (json instanceof JsonObject object) {
            out.beginObject();
            for (Map.Entry<String, JsonElement> member : object.entrySet()) {
                write(member.getValue(), out.name(member.getKey()));
            }
            out.endObject();
        } else if (json instanceof JsonArray array && array.asList().stream().allMatch(ResultJson::isNumberOrNull)) {
            out.jsonValue(array.asList().stream()
                    .map(item -> item.isJsonNull() ? "null" : item.getAsString())
                    .collect(Collectors.joining(", ", "[", "]")));
        } else if (json instanceof JsonArray array) {
            out.beginArray();
            for (JsonElement item : array) {
                write(item, out);
            }
            out.endArray();
        } else {
            GSON.toJson(json, out);
        }
    }

    private static boolean isNumberOrNull(JsonElement json) {
        return json.isJsonNull() || json instanceof JsonPrimitive primitive && primitive.isNumber();
    }

    private static JsonObject several(List<StudyResult> results) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.add("studies", array(results, ResultJson::study));
        return json;
    }

    private static JsonObject study(StudyResult result) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("study", result.study().name());
        json.addProperty("status", result.status().word());
        json.addProperty("solver", result.outcome().solver());
        addAnswer(json, result, result.answer());
        addPoints(json, result);
        json.add("goals", array(result.study().goals(), goal -> new JsonPrimitive(goal.resultName())));
        json.addProperty("interrupted", result.outcome().interrupted() || result.cancelled());
        json.addProperty("currency", result.system().currency());
        json.add("horizon", horizon(result.system().horizon()));
        json.addProperty("release", Release.version());
        JsonObject units = new JsonObject();
        result.namesIn(result.answer().values()).forEach(name -> units.addProperty(name.name(), name.unit()));
        json.add("units", units);
        json.add("loading", loading(result));
        json.add("audit", audit(result.audit()));
        json.add("diagnostics", array(result.diagnostics(), ResultJson::diagnostic));
        json.add("notes", array(result.notes(), JsonPrimitive::new));
        return json;
    }

    /** Of each branch that has a limit, in per cent, and the highest over the scenarios. */
    private static JsonObject loading(StudyResult result) {
        Map<String, List<Gauge>> gauges = new LinkedHashMap<>();
        for (SolvedScenario scenario : result.scenarios()) {
            scenario.system().networks().forEach(network -> network.branches()
                    .forEach(branch -> gauges.computeIfAbsent(branch.name(), name -> new ArrayList<>())
                            .addAll(Gauge.of(scenario, branch))));
        }
        JsonObject json = new JsonObject();
        gauges.forEach((name, limits) -> {
            double[] shares = Gauge.loading(limits);
            if (Arrays.stream(shares).anyMatch(Double::isFinite)) {
                json.add(name, numbers(shares));
            }
        });
        return json;
    }

    private static JsonObject horizon(Horizon horizon) {
        JsonObject json = new JsonObject();
        json.addProperty("steps", horizon.steps());
        json.add("stepHours", number(horizon.stepHours()));
        json.add("repeats", number(horizon.repeats()));
        return json;
    }

    private static void addAnswer(JsonObject json, StudyResult result, Answer answer) {
        json.add("objective", number(answer.objective()));
        json.add("bound", number(answer.bound()));
        if (!Double.isNaN(answer.horizon().estimate())) {
            json.add("estimate", number(answer.horizon().estimate()));
        }
        json.add("values", values(result, answer.values()));
        if (result.study().scenarios().isPresent()) {
            json.add("deviation", values(result, answer.deviation()));
        }
        if (result.study().follower().isPresent()) {
            json.add("followerGap", number(answer.followerGap()));
        }
    }

    private static void addPoints(JsonObject json, StudyResult result) {
        Optional<Sweep> sweep = result.study().sweep();
        Outcome outcome = result.outcome();
        if (sweep.isEmpty() && result.study().front().isEmpty()) {
            return;
        }
        JsonArray points = new JsonArray();
        for (int index = 0; index < outcome.points().size(); index++) {
            Outcome.Point point = outcome.points().get(index);
            JsonObject entry = new JsonObject();
            entry.addProperty("status", result.statusOf(point.answer()).word());
            if (sweep.isPresent()) {
                entry.add("sweepValue", number(sweep.get().points().get(index).value()));
            } else {
                entry.add("goals", numbers(point.goals()));
                entry.add("membership", number(point.membership()));
                entry.addProperty("compromise", index == outcome.compromise());
            }
            addAnswer(entry, result, point.answer());
            points.add(entry);
        }
        json.add("points", points);
        if (sweep.isPresent()) {
            JsonObject swept = new JsonObject();
            swept.addProperty("name", sweep.get().name());
            swept.addProperty("unit", sweep.get().unit());
            json.add("sweep", swept);
        } else {
            json.add("payoff", array(outcome.payoff(), ResultJson::numbers));
        }
    }

    private static JsonObject values(StudyResult result, Values values) {
        JsonObject json = new JsonObject();
        for (ResultName name : result.namesIn(values)) {
            json.add(
                    name.name(),
                    name.perStep()
                            ? numbers(values.series().get(name.name()))
                            : number(values.scalars().get(name.name())));
        }
        return json;
    }

    public static JsonObject audit(AuditSummary audit) {
        JsonObject json = new JsonObject();
        json.addProperty("solutions", audit.solutions());
        json.addProperty("clean", audit.isClean());
        json.add(
                "largestMismatch",
                audit.largestMismatch().map(ResultJson::mismatch).orElse(JsonNull.INSTANCE));
        json.add("approximationErrors", array(audit.approximationErrors(), ResultJson::mismatch));
        return json;
    }

    private static JsonElement mismatch(AuditSummary.Mismatch mismatch) {
        JsonObject json = new JsonObject();
        json.addProperty("what", mismatch.what());
        json.add("amount", number(mismatch.amount()));
        json.addProperty("unit", mismatch.unit());
        json.addProperty("place", mismatch.place());
        return json;
    }

    public static JsonObject diagnostic(Diagnostic diagnostic) {
        JsonObject json = new JsonObject();
        json.addProperty("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
        json.addProperty("code", diagnostic.code());
        json.addProperty("message", diagnostic.message());
        json.addProperty("file", diagnostic.position().file());
        json.addProperty("line", diagnostic.position().line());
        json.addProperty("column", diagnostic.position().column());
        return json;
    }

    public static <T> JsonArray array(List<T> items, Function<T, JsonElement> entry) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(entry.apply(item)));
        return array;
    }

    /** A list in which what is not finite is null. */
    public static JsonArray numbers(double[] values) {
        JsonArray array = new JsonArray(values.length);
        Arrays.stream(values).forEach(value -> array.add(number(value)));
        return array;
    }

    public static JsonElement number(double value) {
        // Adding zero turns -0.0 into 0.0.
        return Double.isFinite(value) ? new JsonPrimitive(value + 0.0) : JsonNull.INSTANCE;
    }
}
