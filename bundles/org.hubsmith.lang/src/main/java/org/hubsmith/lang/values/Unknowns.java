package org.hubsmith.lang.values;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.UncertaintySet;

/** Evaluates the declarations whose values the solver settles: uncertainty sets, decisions and sizes. */
final class Unknowns {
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
                throw new Unfit(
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

    Quantity size(Call call) {
        Arguments arguments = Arguments.of(call);
        Expression limits = arguments.get("range");
        Value.Span span = Expect.span(evaluator.value(limits), limits);
        Range range = range(span, limits, "a size's range");
        Dimension dimension = span.low().dimension();
        String unit = Quantities.usualUnit(dimension, evaluator.currency());
        if (!List.of("MW", "MWh", "MVA").contains(unit)) {
            throw new Unfit(
                    Rule.DIMENSION, limits, "a size is a power (MW), an energy (MWh) or an apparent power (MVA)");
        }
        Expect.within(Bounds.NOT_NEGATIVE, range.low(), unit, limits, "a size");
        Expect.within(Bounds.SOLVABLE, range.high(), unit, limits, "a size");
        Unknown sized = new Unknown.Sized(
                call,
                dimension,
                Expect.single(range.low(), limits, "a size's range"),
                Expect.single(range.high(), limits, "a size's range"),
                Expect.number(
                        evaluator,
                        arguments.get("cost"),
                        "money/" + unit,
                        Bounds.NOT_NEGATIVE,
                        "a size's yearly cost"));
        return Quantity.linear(
                dimension, Profile.ZERO, sized, Profile.ONE, span.high().unit());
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
