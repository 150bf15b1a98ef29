package org.hubsmith.lang.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.model.Call;
import org.hubsmith.model.Reference;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.ResultName;

/** The functions that may take results. Of known values they give a known value, and of results a node of a tree. */
public final class ResultFunctions {
    /** Of one argument. Each abs(…) doubles what it holds. */
    private static final int MOST_NODES = 20_000;

    /** Each level of nesting has its own tables in generated code. */
    private static final int MOST_LEVELS = 6;

    private final Evaluator evaluator;

    ResultFunctions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The tree of a quantity, in the unit in which it is held. {@code what} names the place. */
    public static Expression tree(Quantity quantity, EObject place, String what) {
        List<Expression> terms = new ArrayList<>();
        quantity.terms().forEach((unknown, factor) -> {
            if (!(unknown instanceof Unknown.Result result)) {
                throw Expect.misplaced(unknown, place, what);
            }
            terms.add(new Expression.Scaled(
                    Expect.within(Bounds.SOLVABLE, factor, "", place, "a factor in " + what), result.expression()));
        });
        if (!quantity.nominal().isZero()) {
            terms.add(new Expression.Constant(
                    Expect.within(Bounds.SOLVABLE, quantity.nominal(), "", place, "a value in " + what)));
        }
        return new Expression.Sum(terms);
    }

    /** The same value with its decisions and variables as results. One that the study leaves out is zero. */
    Quantity inResults(Quantity quantity) {
        Map<Unknown, Profile> terms = new LinkedHashMap<>();
        quantity.terms().forEach((unknown, factor) -> {
            if (unknown instanceof Unknown.Chosen chosen) {
                evaluator.environment().trace().unknowns().add(chosen);
                terms.put(result(chosen.asResult()), factor);
            } else if (!(unknown instanceof Unknown.Own own)) {
                terms.put(unknown, factor);
            } else if (!evaluator
                    .scope()
                    .results()
                    .orElseThrow()
                    .isRemoved(own.variable().name())) {
                terms.put(result(own.variable().asResult()), factor);
            }
        });
        return new Quantity(quantity.dimension(), quantity.nominal(), terms, quantity.hull(), quantity.unit());
    }

    private static Unknown result(ResultName name) {
        return new Unknown.Result(new Expression.Result(name.name(), name.perStep()));
    }

    Quantity total(Arguments arguments) {
        EObject place = arguments.get("value");
        Quantity rate = evaluator.quantity(arguments.get("value"));
        Horizon horizon = evaluator.environment().horizon();
        refuseTemperature(rate, "temperatures cannot be summed; take a difference, as in total(t - 15 degC)");
        double sum = IntStream.range(0, horizon.steps())
                .mapToDouble(rate.nominal()::at)
                .sum();
        Profile constant = Profile.of(sum * horizon.stepHours() * horizon.repeats());
        Dimension dimension = rate.dimension().times(Dimension.TIME);
        if (rate.isKnown()) {
            return Quantity.of(dimension, constant, "");
        }
        Expression summed = operand(rate.withoutNominal(), place, "total(…)");
        requireSteps(summed, place, "total(…)");
        return Quantity.linear(dimension, constant, new Unknown.Result(new Expression.Total(summed)), Profile.ONE, "");
    }

    Quantity previous(Arguments arguments) {
        EObject place = arguments.get("value");
        Quantity value = evaluator.quantity(arguments.get("value"));
        Optional<Quantity> first = arguments.optional("first").map(evaluator::quantity);
        first.ifPresent(given -> evaluator.algebra().requireSame(value, given));
        Optional<Expression> start = first.map(given -> operand(given, arguments.get("first"), "previous(…)"));
        if (start.filter(Expression::isPerStep).isPresent()) {
            throw new InvalidValue(
                    Rule.WRONG_KIND,
                    arguments.get("first"),
                    "what comes before step 1 is a single value, but this varies from step to step");
        }
        if (value.isKnown() && first.stream().allMatch(Quantity::isKnown)) {
            double[] shifted = new double[evaluator.environment().horizon().steps()];
            Arrays.setAll(shifted, step -> value.nominal().at(Math.floorMod(step - 1, shifted.length)));
            first.ifPresent(given -> shifted[0] = given.nominal().at(0));
            return Quantity.of(value.dimension(), Profile.of(shifted), value.unit());
        }
        Expression operand = operand(value, place, "previous(…)");
        if (first.isEmpty() && !value.isKnown()) {
            requireSteps(operand, place, "previous(…)");
        }
        return node(value, new Expression.Previous(operand, start));
    }

    Quantity peak(Arguments arguments) {
        EObject place = arguments.get("value");
        Quantity value = evaluator.quantity(arguments.get("value"));
        if (value.isKnown()) {
            return Quantity.of(value.dimension(), Profile.of(value.nominal().max()), value.unit());
        }
        Expression operand = operand(value, place, "peak(…)");
        requireSteps(operand, place, "peak(…)");
        return node(value, new Expression.Peak(operand));
    }

    Quantity abs(Arguments arguments) {
        Quantity value = evaluator.quantity(arguments.get("value"));
        refuseTemperature(value, "a temperature has no distance from zero; take a difference, as in abs(t - 21 degC)");
        Quantity greater = extreme(List.of(value, value.map(number -> 0 - number)), 1, arguments.get("value"));
        // A set that reaches across zero comes as near to it as it likes.
        return new Quantity(
                greater.dimension(),
                greater.nominal(),
                greater.terms(),
                greater.hull().map(hull -> new Range(hull.low().map(low -> Math.max(0, low)), hull.high())),
                greater.unit());
    }

    /** The greatest if {@code sign} is 1, and the least if it is −1, by min(a, b) = −max(−a, −b). */
    Quantity extreme(List<Quantity> values, int sign, EObject place) {
        if (values.stream()
                .allMatch(value -> value.unknowns(Unknown.Result.class).isEmpty()
                        && value.unknowns(Unknown.Own.class).isEmpty())) {
            return values.stream()
                    .reduce((a, b) -> evaluator.algebra().extreme(a, b, sign > 0 ? Math::max : Math::min))
                    .orElseThrow();
        }
        values.forEach(value -> evaluator.algebra().requireSame(values.get(0), value));
        List<Expression> operands = values.stream()
                .map(value ->
                        operand(value.map(number -> sign * number + 0.0), place, "max(…), min(…) or abs(…) of results"))
                .toList();
        return node(values.get(0), new Expression.Max(operands)).map(number -> sign * number + 0.0);
    }

    /** Even a known value may differ between the scenarios, so this is always a node. */
    Quantity mean(Call call) {
        if (evaluator.scope().results().isEmpty()) {
            throw new InvalidValue(
                    Rule.NOT_LINEAR,
                    "mean(…) is taken over the scenarios, so it can stand only in a constraint, a cost or an objective; for the mean over the steps, divide total(…) by total(1)");
        }
        Quantity value = evaluator.quantity(Arguments.of(call).get("value"));
        Position position = evaluator.environment().vocabulary().locator().position(call);
        return node(value, new Expression.Mean(position, operand(value, call, "mean(…)")));
    }

    private static Quantity node(Quantity like, Expression node) {
        return Quantity.linear(like.dimension(), Profile.ZERO, new Unknown.Result(node), Profile.ONE, like.unit());
    }

    private static Expression operand(Quantity value, EObject place, String function) {
        if (!value.unknowns(Unknown.Own.class).isEmpty()) {
            throw new InvalidValue(
                    Rule.NOT_LINEAR,
                    place,
                    "a function of a variable can stand only in a constraint, a cost or an objective; write it there");
        }
        Expression tree = tree(value, place, function);
        if (tree.nodes().count() > MOST_NODES || depth(tree) >= MOST_LEVELS) {
            throw new InvalidValue(
                    Rule.TOO_DEEP,
                    "functions of results may nest " + MOST_LEVELS + " levels and hold " + MOST_NODES
                            + " terms at most; give a part of this a variable of its own");
        }
        return tree;
    }

    /** The arguments of each function are sums, so those are counted. */
    private static int depth(Expression tree) {
        return tree.operands().stream()
                .mapToInt(operand -> depth(operand) + (operand instanceof Expression.Sum ? 1 : 0))
                .max()
                .orElse(0);
    }

    /** A single result by itself, as in total(cost), is a slip. With a factor it may be meant, as in total(wage * crews). */
    private static void requireSteps(Expression operand, EObject place, String function) {
        if (!operand.isPerStep() && place instanceof Reference reference) {
            throw new InvalidValue(
                    Rule.CONSTRAINT,
                    place,
                    "'" + reference.getPath() + "' has one value for the whole horizon; use it without " + function);
        }
    }

    private static void refuseTemperature(Quantity value, String message) {
        if (value.dimension().equals(Dimension.TEMPERATURE)) {
            throw new InvalidValue(Rule.DIMENSION, message);
        }
    }
}
