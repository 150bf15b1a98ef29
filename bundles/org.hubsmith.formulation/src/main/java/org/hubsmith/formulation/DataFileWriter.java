package org.hubsmith.formulation;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.study.Front;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;

/** Writes the file that the runtime's {@code DataFile} reads, with one row of a table on each line. */
final class DataFileWriter {
    private DataFileWriter() {}

    static String write(Formulation formulation, List<List<Situation>> points, HorizonSettings.Grouping grouping) {
        Study study = formulation.study();
        Program program = formulation.program();
        List<Table> tables = program.tables();
        JsonObject base = Tabulation.of(program, tables, points.get(0).get(0));
        List<String> pointTexts = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Stream<String> scenarios =
                    points.get(i).stream().map(situation -> scenario(situation, base, program, tables));
            pointTexts.add("{\"label\": " + new JsonPrimitive(label(study, i)) + ",\n     \"settings\": "
                    + settings(points.get(i), formulation, grouping) + ",\n     \"scenarios\": "
                    + lines("[", scenarios, "]", 3) + "}");
        }
        Stream<String> data =
                base.entrySet().stream().map(entry -> "\"" + entry.getKey() + "\": " + table(entry.getValue()));
        Stream<String> members = Stream.of(
                "\"study\": " + new JsonPrimitive(study.name()),
                "\"sweep\": " + study.sweep().isPresent(),
                "\"data\": " + lines("{", data, "}", 2),
                "\"points\": " + lines("[", pointTexts.stream(), "]", 2));
        return lines("{", members, "}", 1) + "\n";
    }

    private static String table(JsonElement value) {
        return value.isJsonArray()
                ? lines("[", value.getAsJsonArray().asList().stream().map(JsonElement::toString), "]", 3)
                : value.toString();
    }

    private static String lines(String open, Stream<String> items, String close, int depth) {
        String indent = "\n" + "  ".repeat(depth);
        return items.collect(Collectors.joining("," + indent, open + indent, "\n" + "  ".repeat(depth - 1) + close));
    }

    private static String label(Study study, int point) {
        return study.sweep()
                .map(sweep -> (sweep.name() + " = " + sweep.points().get(point).value() + " " + sweep.unit()).strip())
                .orElse(study.name());
    }

    private static String scenario(Situation situation, JsonObject base, Program program, List<Table> tables) {
        JsonObject scenario = new JsonObject();
        scenario.addProperty("name", situation.scenario().name());
        scenario.addProperty("weight", situation.scenario().weight());
        ExpectedValues values = ExpectedValues.of(program, tables, situation);
        scenario.add("changes", Tabulation.changes(base, values.actual()));
        if (situation.expected().isPresent()) {
            scenario.add("expected", values.changes());
        }
        if (situation.scenario().moved().isPresent()) {
            scenario.add("sets", SetSlopes.of(program, tables, situation));
        }
        return scenario.toString();
    }

    static JsonObject settings(List<Situation> point, Formulation formulation, HorizonSettings.Grouping grouping) {
        Study study = point.get(0).study();
        JsonObject settings = new JsonObject();
        JsonArray goals = new JsonArray();
        study.goals().forEach(goal -> goals.add(goal.resultName()));
        settings.add("goals", goals);
        formulation.follower().ifPresent(follower -> settings.addProperty("follower", follower.name()));
        settings.addProperty(
                "weighting",
                study.scenarios()
                        .map(plan -> plan instanceof ScenarioPlan.PointEstimate ? "POINT_ESTIMATES" : "PROBABILITIES")
                        .orElse("CERTAIN"));
        settings.add("coupling", coupling(formulation));
        settings.addProperty("variables", formulation.variables());
        settings.addProperty("exactPhysics", study.physics().exact());
        settings.addProperty("polygonSides", study.physics().sides());
        study.risk()
                .ifPresent(risk -> settings.add(
                        "risk",
                        new Gson().toJsonTree(new TreeMap<>(Map.of("alpha", risk.alpha(), "weight", risk.weight())))));
        study.front()
                .ifPresent(front -> settings.add(
                        "front",
                        new Gson()
                                .toJsonTree(new TreeMap<>(Map.of(
                                        "epsilon", front.method() == Front.Method.EPSILON, "count", front.count())))));
        if (study.adaptsToSets() && formulation.subproblem().isPresent()) {
            settings.addProperty("movingSets", true);
        }
        if (!study.timing().isAtOnce()) {
            boolean summedRows =
                    settings.getAsJsonObject("coupling").get("rows").getAsBoolean();
            settings.add("horizon", new HorizonSettings(formulation, point).toJson(summedRows, grouping));
        }
        study.gap().ifPresent(gap -> settings.addProperty("gap", gap));
        study.timeLimit().ifPresent(seconds -> settings.addProperty("timeLimit", seconds));
        return settings;
    }

    private static JsonObject coupling(Formulation formulation) {
        Program program = formulation.program();
        List<Variable> plan = program.plan();
        JsonObject coupling = new JsonObject();
        coupling.addProperty("variables", formulation.count(plan.stream()));
        coupling.addProperty("integers", plan.stream().anyMatch(Variable::isInteger));
        coupling.addProperty("byLeader", plan.stream().anyMatch(variable -> variable.level() == Part.Level.LEADER));
        coupling.addProperty(
                "rows",
                program.parts().stream()
                        .filter(part -> part.level() != Part.Level.CONDITIONS)
                        .flatMap(part -> program.statements(part).stream())
                        .anyMatch(statement ->
                                statement instanceof Equation equation && equation.isSummedOverScenarios()));
        return coupling;
    }
}
