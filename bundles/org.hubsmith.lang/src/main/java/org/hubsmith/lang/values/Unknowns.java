package org.hubsmith.lang.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Variable;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Origin;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.Size;
import org.hubsmith.system.UncertaintySet;

/** Evaluates the declarations whose values the solver settles: uncertainty sets, decisions, variables and sizes. */
final class Unknowns {
    private static final Bounds STEP = new Bounds(0, true, Limits.MAGNITUDE, false);
    private static final Bounds YEARLY_COST = new Bounds(0, false, Limits.MAGNITUDE, false);

    private final Evaluator evaluator;

    Unknowns(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Quantity set(org.hubsmith.model.UncertaintySet declared) {
        Quantity nominal = evaluator.quantity(declared.getNominal());
        Profile middle = Expect.known(nominal, declared.getNominal(), "a set's nominal value");
        Profile deviation = deviation(nominal, declared.getDeviation());

        boolean box = declared.getBudget() == null;
        int steps = evaluator.environment().horizon().steps();
        double budget =
                box ? steps : Expect.number(evaluator, declared.getBudget(), "", Bounds.NOT_NEGATIVE, "'budget'");
        Dimension dimension = nominal.dimension();
        UncertaintySet set = new UncertaintySet(
                declared.getName(),
                origin(declared),
                usual(middle, dimension),
                usual(deviation, dimension),
                Math.min(budget, steps),
                Quantities.usualUnit(dimension, evaluator.currency()));
        Optional<Profile> symbol = evaluator.environment().drawOf(declared.getName());
        if (symbol.isPresent()) {
            evaluator.environment().drawnSets().put(set.name(), set);
            Profile move = deviation.combine(symbol.get(), (most, share) -> most * share);
            return Quantity.of(dimension, middle.combine(move, Double::sum), nominal.unit());
        }
        return Quantity.linear(dimension, middle, new Unknown.Deviation(set, box), deviation, nominal.unit());
    }

    private Profile deviation(Quantity nominal, Expression expression) {
        Quantity deviation = evaluator.quantity(expression);
        Profile values = Expect.known(deviation, expression, "a set's deviation");
        Expect.within(Bounds.NOT_NEGATIVE, values, "", expression, "the deviation");
        boolean share = deviation.dimension().equals(Dimension.NONE)
                && (deviation.unit().equals("%") || !nominal.dimension().equals(Dimension.NONE));
        if (share) {
            if (deviation.unit().isEmpty() && values.max() > 1) {
                throw new InvalidValue(
                        Rule.MISSING_UNIT,
                        expression,
                        "the deviation needs a unit: % for a share, or that of the nominal value");
            }
            return nominal.nominal().combine(values, (middle, part) -> Math.abs(middle) * part);
        }
        Distributions.requireSpread(evaluator, nominal, deviation);
        return values;
    }

    Quantity decision(org.hubsmith.model.Decision declared) {
        Value.Span span = Expect.span(evaluator.value(declared.getRange()), declared.getRange());
        Range range = range(span, declared.getRange(), "a decision's range");
        Stream.of(range.low(), range.high())
                .forEach(end -> Expect.within(Bounds.SOLVABLE, end, "", declared.getRange(), "a decision's range"));
        Dimension dimension = span.low().dimension();
        if (!declared.isPerStep()) {
            Expect.single(range.low(), declared.getRange(), "a decision without 'per step'");
            Expect.single(range.high(), declared.getRange(), "a decision without 'per step'");
        }
        Decision decision = new Decision(
                declared.getName(),
                origin(declared),
                new Range(usual(range.low(), dimension), usual(range.high(), dimension)),
                declared.isPerStep(),
                Quantities.usualUnit(dimension, evaluator.currency()));
        Profile toBase = Profile.of(1 / Quantities.inUsualUnit(1, dimension));
        return Quantity.linear(
                dimension,
                Profile.ZERO,
                new Unknown.Chosen(decision),
                toBase,
                span.high().unit());
    }

    Quantity variable(Variable declared) {
        Expression place = declared.getRange();
        Value.Span span = Expect.span(evaluator.value(place), place);
        Dimension dimension = span.low().dimension();
        Range range = range(span, place, "a variable's range");
        for (Profile end : List.of(range.low(), range.high())) {
            Expect.within(
                    Bounds.SOLVABLE,
                    end.map(value -> Double.isFinite(value) ? value : 0),
                    "",
                    place,
                    "a variable's range");
            if (!declared.isPerStep()) {
                Expect.single(end, place, "a variable without 'per step'");
            }
        }
        Scope scope = evaluator.scope();
        OwnVariable variable = new OwnVariable(
                scope.qualified(declared.getName()),
                origin(declared),
                Optional.of(scope.hub()).filter(hub -> !hub.isEmpty()),
                declared.isInteger()
                        ? wholeNumbers(range, dimension, place)
                        : new Range(usual(range.low(), dimension), usual(range.high(), dimension)),
                declared.isPerStep(),
                declared.isInteger(),
                Quantities.usualUnit(dimension, evaluator.currency()));
        return Quantity.linear(
                dimension,
                Profile.ZERO,
                new Unknown.Own(variable),
                Profile.of(1 / Quantities.inUsualUnit(1, dimension)),
                span.high().unit());
    }

    private static Range wholeNumbers(Range range, Dimension dimension, Expression place) {
        if (!dimension.equals(Dimension.NONE)) {
            throw new InvalidValue(
                    Rule.DIMENSION,
                    place,
                    "an integer variable is a plain number; leave the unit out, and multiply by it where the variable is used, as in units * 300 kW");
        }
        Range whole = new Range(
                range.low().map(low -> Size.multiplesFrom(low, 1)),
                range.high().map(high -> Size.multiplesUpTo(high, 1)));
        if (whole.low().combine(whole.high(), (low, high) -> low - high).max() > 0) {
            throw new InvalidValue(Rule.EMPTY_RANGE, place, "this range holds no whole number");
        }
        return whole;
    }

    Quantity size(Call call) {
        Arguments arguments = Arguments.of(call);
        Expression limits = arguments.get("range");
        Value.Span span = Expect.span(evaluator.value(limits), limits);
        Range range = range(span, limits, "a size's range");
        Dimension dimension = span.low().dimension();
        String unit = Quantities.usualUnit(dimension, evaluator.currency());
        if (!List.of("MW", "MWh", "MVA").contains(unit)) {
            throw new InvalidValue(
                    Rule.DIMENSION, limits, "a size is a power (MW), an energy (MWh) or an apparent power (MVA)");
        }
        Expect.within(Bounds.NOT_NEGATIVE, range.low(), unit, limits, "a size");
        double min = Expect.single(range.low(), limits, "a size's range");
        double max = Expect.single(range.high(), limits, "a size's range");
        Expect.within(Bounds.SOLVABLE, Double.isFinite(max) ? range.high() : range.low(), unit, limits, "a size");
        Environment.Traced<Double> cost = evaluator
                .environment()
                .traced(() -> Expect.number(
                        evaluator,
                        arguments.get("cost"),
                        "money/" + unit,
                        Bounds.NOT_NEGATIVE,
                        "a size's yearly cost"));
        evaluator.environment().trace().include(cost.trace());
        Set<Double> annuities = cost.trace().annuities();
        OptionalDouble annuity =
                annuities.size() == 1 ? OptionalDouble.of(annuities.iterator().next()) : OptionalDouble.empty();
        double fixedCost = arguments
                .optional("fixed")
                .map(fixed -> Expect.number(evaluator, fixed, "money", YEARLY_COST, "'fixed'"))
                .orElse(0.0);
        OptionalDouble step = arguments.optional("step").stream()
                .mapToDouble(given -> step(given, min, max, unit))
                .findFirst();
        Unknown sized = new Unknown.Sized(call, dimension, min, max, cost.value(), step, fixedCost, annuity);
        return Quantity.linear(
                dimension, Profile.ZERO, sized, Profile.ONE, span.high().unit());
    }

    private double step(Expression given, double min, double max, String unit) {
        double step = Expect.number(evaluator, given, unit, STEP, "'step'");
        double least = Size.multiplesFrom(min, step) * step;
        if (Size.multiplesUpTo(max, step) < Math.max(max > 0 ? 1 : 0, Size.multiplesFrom(min, step))) {
            throw new InvalidValue(
                    Rule.EMPTY_RANGE,
                    given,
                    "no multiple of this step" + (min == 0 ? " but zero" : "")
                            + " lies in the size's range; the next is " + Phrases.amount(Math.max(least, step), unit));
        }
        return step;
    }

    private static Range range(Value.Span span, Expression place, String what) {
        return Expect.ordered(Expect.known(span.low(), place, what), Expect.known(span.high(), place, what), place);
    }

    private static Profile usual(Profile values, Dimension dimension) {
        return values.map(value -> Quantities.inUsualUnit(value, dimension));
    }

    private Origin origin(EObject declared) {
        return new Origin(evaluator.environment().vocabulary().locator().position(declared), Map.of());
    }
}
