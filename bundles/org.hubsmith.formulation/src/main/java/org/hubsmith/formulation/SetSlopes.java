package org.hubsmith.formulation;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Term;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.Element;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.Scenario;

/**
 * How a scenario's tables change when its sets move. A slope is a column at z = 1 or z = −1, less that at the forecast.
 * The runtime builds every other point from the slopes, so they are tried against the model at points inside the sets.
 */
final class SetSlopes {

    private static final int PROBES = 2;
    private static final double ROUNDING = 1e-9;

    private final Program program;
    private final List<Table> tables;
    private final Situation situation;
    private final List<MovingSet> sets;
    private final int steps;
    private final JsonObject forecast;

    /** The keys of the data file. */
    private record Slope(String table, int row, String column, double[] change) {}

    private record Written(
            String name,
            String unit,
            double budget,
            double[] nominal,
            double[] deviation,
            List<Slope> rise,
            List<Slope> fall) {}

    private record Cell(Table table, int row, String column) {}

    private SetSlopes(Program program, List<Table> tables, Situation situation) {
        this.program = program;
        this.tables = tables;
        this.situation = situation;
        sets = situation.study().movingSets();
        steps = situation.horizon().steps();
        forecast = Tabulation.of(program, tables, situation);
    }

    /**
     * The sets of a scenario in which they move, for the data file.
     *
     * @throws NotLinearException if they do more than shift right sides in proportion
     */
    static JsonElement of(Program program, List<Table> tables, Situation situation) {
        return new SetSlopes(program, tables, situation).write();
    }

    private JsonElement write() {
        Map<String, UncertaintySet> here = realise(Map.of()).sets();
        Map<String, Map<Cell, double[]>> rises = new HashMap<>();
        Map<String, Map<Cell, double[]>> falls = new HashMap<>();
        List<Written> written = new ArrayList<>();
        for (MovingSet moving : sets) {
            String name = moving.name();
            rises.put(name, moving.rises() ? changesAt(Map.of(name, Profile.ONE)) : Map.of());
            falls.put(name, moving.falls() ? changesAt(Map.of(name, Profile.of(-1))) : Map.of());
            UncertaintySet set = here.getOrDefault(name, moving.set());
            written.add(new Written(
                    name,
                    set.unit(),
                    set.budget(),
                    inEachStep(set.nominal()),
                    inEachStep(set.deviation()),
                    slopes(rises.get(name)),
                    slopes(falls.get(name))));
        }
        Random random = new Random(0);
        for (int probe = 0; probe <= PROBES; probe++) {
            requireLinear(point(probe, random, here), rises, falls);
        }
        return new Gson().toJsonTree(written);
    }

    /** Half way up, half way down, and then at random. */
    private Map<String, Profile> point(int probe, Random random, Map<String, UncertaintySet> here) {
        Map<String, Profile> point = new HashMap<>();
        for (MovingSet moving : sets) {
            // A box in one attribute is worst at an end also where that end is cut to what the attribute allows.
            boolean endsSuffice = here.getOrDefault(moving.name(), moving.set()).budget() >= steps
                    && situation.study().uncertainAttributes().stream()
                            .filter(use -> use.depends(moving.name()))
                            .map(use -> use.sets().size())
                            .toList()
                            .equals(List.of(1));
            DoubleSupplier share = () -> probe < PROBES ? 0.5 - probe : 2 * random.nextDouble() - 1;
            point.put(
                    moving.name(),
                    Profile.of(DoubleStream.generate(share)
                            .limit(steps)
                            .map(z -> endsSuffice ? Math.signum(z) : z)
                            .map(z -> (z > 0 ? moving.rises() : moving.falls()) ? z : -z)
                            .toArray()));
        }
        return point;
    }

    private void requireLinear(
            Map<String, Profile> point,
            Map<String, Map<Cell, double[]>> rises,
            Map<String, Map<Cell, double[]>> falls) {
        Map<Cell, double[]> errors = changesAt(point);
        point.forEach((name, z) -> {
            for (int t = 0; t < steps; t++) {
                for (Map.Entry<Cell, double[]> slope :
                        (z.at(t) > 0 ? rises : falls).get(name).entrySet()) {
                    errors.computeIfAbsent(slope.getKey(), cell -> new double[steps])[t] -=
                            Math.abs(z.at(t)) * slope.getValue()[t];
                }
            }
        });
        errors.forEach((cell, error) -> {
            double[] values = numbers(valueOf(forecast, cell));
            if (IntStream.range(0, steps).anyMatch(t -> Math.abs(error[t]) > ROUNDING * (1 + Math.abs(values[t])))) {
                throw refusal(
                        cell,
                        "does not follow its within(…) in proportion. That happens where a deviation goes beyond what an"
                                + " attribute allows, where a demand can change its sign, and where two sets are"
                                + " multiplied; make the deviation smaller there");
            }
        });
    }

    private Futures.Realisation realise(Map<String, Profile> moves) {
        Map<String, Profile> all = new HashMap<>(moves);
        sets.forEach(set -> all.putIfAbsent(set.name(), Profile.ZERO));
        return situation.scenario().moved().orElseThrow().apply(all);
    }

    private Map<Cell, double[]> changesAt(Map<String, Profile> moves) {
        Scenario scenario = situation.scenario();
        Scenario there =
                new Scenario(scenario.name(), scenario.weight(), realise(moves).system(), scenario.moved());
        JsonObject moved = Tabulation.of(program, tables, new Situation(situation.study(), there));
        Map<Cell, double[]> changes = new LinkedHashMap<>();
        for (Parameter column : program.columns(program.whole())) {
            if (!Objects.equals(forecast.get(column.name()), moved.get(column.name()))) {
                throw refusal(situation.study(), "has a '" + column.name() + "' that moves with a within(…)");
            }
        }
        for (Table table : tables) {
            JsonArray before = forecast.getAsJsonArray(table.plural());
            JsonArray after = moved.getAsJsonArray(table.plural());
            if (before.size() != after.size()) {
                throw refusal(situation.study(), "has other " + table.plural() + " when a within(…) moves");
            }
            for (int row = 0; row < before.size(); row++) {
                for (Parameter column : program.columns(table)) {
                    Cell cell = new Cell(table, row, column.name());
                    JsonElement from = valueOf(forecast, cell);
                    JsonElement to = valueOf(moved, cell);
                    if (!Objects.equals(from, to)) {
                        addChange(cell, column, from, to, changes);
                    }
                }
            }
        }
        return changes;
    }

    private void addChange(Cell cell, Parameter column, JsonElement from, JsonElement to, Map<Cell, double[]> changes) {
        if (from == null || to == null || column.kind() != Parameter.Kind.SERIES) {
            throw refusal(cell, "changes its form when a within(…) moves; make the deviation smaller");
        }
        double[] before = numbers(from);
        double[] after = numbers(to);
        double[] change = new double[steps];
        Arrays.setAll(
                change,
                t -> after[t] == before[t] || Math.abs(after[t] - before[t]) < 1e-13 * Math.abs(before[t])
                        ? 0
                        : after[t] - before[t]);
        if (Arrays.stream(change).allMatch(value -> value == 0)) {
            return;
        }
        if (!Arrays.stream(change).allMatch(Double::isFinite) || multipliesOperation(column)) {
            throw refusal(
                    cell, "has a coefficient that moves with a within(…), so its worst case need not be a corner");
        }
        changes.put(cell, change);
    }

    /** Whether a column is the factor of something that operation chooses. */
    private boolean multipliesOperation(Parameter column) {
        return program.parts().stream()
                .filter(part -> part.level() != Part.Level.CONDITIONS)
                .flatMap(this::termsOf)
                .filter(term -> term.parameters().anyMatch(column::equals))
                .flatMap(term -> term.operand().stream())
                .anyMatch(operand -> !(operand.quantity() instanceof Variable variable && variable.isShared()));
    }

    private Stream<Term> termsOf(Part part) {
        return Stream.concat(
                program.sums(part).stream()
                        .flatMap(sum -> program.contributions(sum).stream())
                        .flatMap(added -> program.terms(added.from(), added.amount()).stream()),
                program.statements(part).stream()
                        .filter(Equation.class::isInstance)
                        .flatMap(row -> row.expressions().stream()
                                .flatMap(side -> program.terms(row.domain(), side).stream())));
    }

    private static JsonElement valueOf(JsonObject data, Cell cell) {
        return data.getAsJsonArray(cell.table().plural())
                .get(cell.row())
                .getAsJsonObject()
                .get(cell.column());
    }

    private double[] numbers(JsonElement series) {
        return IntStream.range(0, steps)
                .mapToDouble(
                        t -> (series.isJsonArray() ? series.getAsJsonArray().get(t) : series).getAsDouble())
                .toArray();
    }

    private double[] inEachStep(Profile profile) {
        return IntStream.range(0, steps).mapToDouble(profile::at).toArray();
    }

    private static List<Slope> slopes(Map<Cell, double[]> changes) {
        List<Slope> slopes = new ArrayList<>();
        changes.forEach(
                (cell, change) -> slopes.add(new Slope(cell.table().plural(), cell.row(), cell.column(), change)));
        return slopes;
    }

    private NotLinearException refusal(Cell cell, String fault) {
        return refusal(cell.table().entries(situation).get(cell.row()).element(), "('" + cell.column() + "') " + fault);
    }

    private static NotLinearException refusal(Element element, String fault) {
        return new NotLinearException(
                element.origin().position(),
                "the worst case cannot be found exactly, since " + element.name() + " " + fault
                        + ", or use scenarios in place of the set");
    }
}
