package org.hubsmith.engine.evaluation;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubsmith.engine.Failure;
import org.hubsmith.files.FileFault;
import org.hubsmith.files.TextFiles;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.report.folder.Digests;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.study.Study;

/** The result.json of an earlier run, as a source of plans. */
public final class PlanFile {
    private static final int FORMAT_VERSION = 1;

    private final Path path;
    private final String digest;
    private final Map<String, JsonObject> studies = new LinkedHashMap<>();

    private PlanFile(Path path) throws IOException, FileFault {
        this.path = path;
        digest = Digests.of(path);
        JsonObject json = JsonParser.parseString(TextFiles.read(path)).getAsJsonObject();
        if (field(json, "formatVersion").getAsInt() != FORMAT_VERSION) {
            throw Failure.inRequest(path + " was written by a later release of Hubsmith");
        }
        if (json.has("kind")) {
            throw Failure.inRequest(path + " is the result of an evaluation; --plan takes that of 'hubsmith run'");
        }
        for (JsonElement study : json.has("studies") ? json.getAsJsonArray("studies") : List.<JsonElement>of(json)) {
            studies.put(field(study.getAsJsonObject(), "study").getAsString(), study.getAsJsonObject());
        }
    }

    public static PlanFile read(Path path) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw Failure.inRequest("cannot read the plan " + path + "; --plan takes the result.json of a run");
        }
        try {
            return new PlanFile(path);
        } catch (FileFault fault) {
            throw Failure.inRequest("cannot read the plan: " + fault.getMessage());
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | ClassCastException
                | UnsupportedOperationException
                | NumberFormatException problem) {
            throw damaged(path);
        }
    }

    public List<String> studyNames() {
        return List.copyOf(studies.keySet());
    }

    String digest() {
        return digest;
    }

    /** The name of the study whose plan is tried in this one: itself, or the only one in the file. */
    String authorFor(Study study) {
        if (!studies.containsKey(study.name()) && studies.size() != 1) {
            throw Failure.inRequest(
                    path + " has no plan of study " + study.name() + "; it has " + String.join(", ", studyNames()));
        }
        return studies.containsKey(study.name()) ? study.name() : studyNames().get(0);
    }

    /** One for each of the study's points. */
    List<Plan> plansFor(Study study) {
        JsonObject json = studies.get(authorFor(study));
        try {
            List<JsonObject> answers = answers(json, study);
            String solver = field(json, "solver").getAsString();
            // An objective says nothing about another goal, and the expressions of all studies have one name.
            boolean sameGoal = !study.isSimulation()
                    && (study.name().equals(authorFor(study))
                            || study.forecast()
                                    .own()
                                    .objective(study.goals().get(0).resultName())
                                    .isEmpty())
                    && field(json, "goals").getAsJsonArray().asList().stream()
                            .limit(1)
                            .anyMatch(goal -> goal.getAsString()
                                    .equals(study.goals().get(0).resultName()));
            List<Plan> plans = new ArrayList<>();
            for (JsonObject answer : answers) {
                plans.add(Plans.of(
                        study.points().get(plans.size()),
                        status(answer),
                        solver,
                        sameGoal ? number(field(answer, "objective")) : Double.NaN,
                        values(field(answer, "values").getAsJsonObject())));
            }
            if (plans.stream().noneMatch(plan -> plan.status().hasSolution())) {
                throw new IllegalArgumentException("that run found no solution");
            }
            return plans;
        } catch (IllegalStateException
                | ClassCastException
                | UnsupportedOperationException
                | NumberFormatException problem) {
            throw damaged(path);
        } catch (IllegalArgumentException misfit) {
            throw Failure.inRequest(
                    "the plan in " + path + " does not fit study " + study.name() + ": " + misfit.getMessage());
        }
    }

    /** A single plan is tried at every point of a sweep, and a sweep's plans each at its own point. */
    private static List<JsonObject> answers(JsonObject json, Study study) {
        if (!json.has("sweep")) {
            return Collections.nCopies(study.points().size(), json);
        }
        List<JsonObject> points = field(json, "points").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        List<Double> swept =
                points.stream().map(point -> number(field(point, "sweepValue"))).toList();
        String name = field(json.getAsJsonObject("sweep"), "name").getAsString();
        if (study.sweep()
                .filter(sweep -> sweep.name().equals(name)
                        && sweep.points().stream()
                                .map(point -> point.value() + 0.0)
                                .toList()
                                .equals(swept))
                .isEmpty()) {
            throw new IllegalArgumentException("it is a sweep of " + name + " over other points than the study has");
        }
        return points;
    }

    private static Status status(JsonObject answer) {
        String word = field(answer, "status").getAsString();
        return Stream.of(Status.values())
                .filter(status -> status.word().equals(word))
                .findFirst()
                .orElseThrow(IllegalStateException::new);
    }

    private static Values values(JsonObject json) {
        Values values = Values.empty();
        json.asMap().forEach((name, value) -> {
            if (value.isJsonArray()) {
                values.series()
                        .put(
                                name,
                                value.getAsJsonArray().asList().stream()
                                        .mapToDouble(PlanFile::number)
                                        .toArray());
            } else {
                values.scalars().put(name, number(value));
            }
        });
        return values;
    }

    private static double number(JsonElement json) {
        return json.isJsonNull() ? Double.NaN : json.getAsDouble();
    }

    private static JsonElement field(JsonObject json, String key) {
        if (!json.has(key)) {
            throw new IllegalStateException("no " + key);
        }
        return json.get(key);
    }

    private static Failure damaged(Path path) {
        return Failure.inRequest(path + " is not the result.json of a run, or is damaged");
    }
}
