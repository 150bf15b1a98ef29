package org.hubsmith.formulation;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Operand;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Report;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Term;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.RollingObstacle;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Timing;

/** What the runtime's {@code LongHorizon} must know of a program, to build it for windows or typical periods. */
public final class HorizonSettings {
    /** A search over this many binaries in one scenario takes longer than the windows do. */
    private static final long LEAST_BINARIES_TO_ROLL = 1000;

    private final Formulation formulation;
    private final Program program;
    private final List<Situation> situations;
    private final Study study;

    /** Gives the group of each period, from the series of a study. */
    public interface Grouping extends BiFunction<Study, List<double[]>, int[]> {}

    HorizonSettings(Formulation formulation, List<Situation> situations) {
        this.formulation = formulation;
        this.program = formulation.program();
        this.situations = situations;
        this.study = situations.get(0).study();
    }

    JsonObject toJson(boolean summedRows, Grouping grouping) {
        Horizon horizon = study.forecast().horizon();
        JsonObject json = new JsonObject();
        json.addProperty("steps", horizon.steps());
        json.addProperty("stepHours", horizon.stepHours());
        horizon.start().ifPresent(start -> json.addProperty("start", start.toString()));
        json.addProperty("lookBack", lookBack());
        json.addProperty("plans", plans());
        json.addProperty(
                "tiesOperation",
                summedRows
                        || study.risk().isPresent()
                        || program.plan().stream().anyMatch(Variable::isPerStep));
        study.timing().rolling().ifPresent(rolling -> json.add("rolling", rolling(rolling)));
        study.timing().periods().ifPresent(periods -> json.add("periods", periods(periods, grouping)));
        return json;
    }

    private static JsonObject rolling(Timing.Rolling rolling) {
        JsonObject json = new JsonObject();
        json.addProperty("length", rolling.length());
        json.addProperty("keep", rolling.keep());
        json.addProperty("forecasts", rolling.expected().isPresent());
        return json;
    }

    private JsonObject periods(Timing.Periods periods, Grouping grouping) {
        long binaries = formulation.count(program.parts().stream()
                .flatMap(part -> program.variables(part).stream())
                .filter(variable -> variable.isInteger() && variable.isPerStep()));
        JsonObject json = new JsonObject();
        json.addProperty("length", periods.length());
        json.add("groups", new Gson().toJsonTree(grouping.apply(study, series())));
        json.addProperty(
                "rolls",
                binaries >= LEAST_BINARIES_TO_ROLL
                        && situations.stream().allMatch(one -> RollingObstacle.in(one.system())
                                .isEmpty()));
        return json;
    }

    /** Whether a single value that is chosen in advance is a result, which the threshold of a risk is not. */
    private boolean plans() {
        return program.parts().stream()
                .flatMap(part -> program.reports(part).stream())
                .map(Report::quantity)
                .anyMatch(quantity ->
                        quantity instanceof Variable variable && variable.isShared() && !variable.isPerStep());
    }

    /** The longest window of steps that is summed, and a step for each sum that may read another in the step before. */
    private int lookBack() {
        List<Sum> sums = program.parts().stream()
                .flatMap(part -> program.sums(part).stream())
                .toList();
        Stream<Term> stated = statements().flatMap(statement -> statement.expressions().stream()
                .flatMap(expression -> program.terms(statement.domain(), expression).stream()));
        double window = Stream.concat(stated, sums.stream().flatMap(this::termsOf))
                .flatMap(term -> term.span().window().stream())
                .distinct()
                .flatMap(this::valuesOf)
                .mapToDouble(steps -> ((Number) steps).doubleValue())
                .reduce(1, Math::max);
        long nested = sums.stream()
                .filter(sum -> termsOf(sum)
                        .flatMap(term -> term.operand().stream())
                        .anyMatch(operand -> operand.when() == Operand.When.BEFORE))
                .count();
        return (int) (window + nested);
    }

    private Stream<Term> termsOf(Sum sum) {
        return program.contributions(sum).stream()
                .flatMap(added -> program.terms(added.from(), added.amount()).stream());
    }

    private Stream<Statement> statements() {
        return program.parts().stream().flatMap(part -> program.statements(part).stream());
    }

    /** Every series that varies, in every scenario. One that only selects steps, such as a billing month, is no data. */
    private List<double[]> series() {
        Set<Parameter> selecting = statements()
                .flatMap(statement -> statement.domain().conditions().stream())
                .filter(Condition.During.class::isInstance)
                .map(condition -> ((Condition.During) condition).series())
                .collect(Collectors.toSet());
        return Stream.concat(Stream.of(program.whole()), program.tables().stream())
                .flatMap(table -> program.columns(table).stream())
                .filter(column -> column.kind() == Parameter.Kind.SERIES && !selecting.contains(column))
                .flatMap(this::valuesOf)
                .map(Profile.class::cast)
                .filter(profile -> !profile.isConstant())
                .distinct()
                .map(Profile::toArray)
                .toList();
    }

    private Stream<Object> valuesOf(Parameter column) {
        Table table = column.table();
        return situations.stream().flatMap(situation -> table.entries(situation).stream()
                .flatMap(entry -> column.read(entry, situation).stream()));
    }
}
