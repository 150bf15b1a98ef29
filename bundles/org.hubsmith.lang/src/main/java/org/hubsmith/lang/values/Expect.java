package org.hubsmith.lang.values;

import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.units.Units;
import org.hubsmith.model.Expression;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/** Takes a value as the kind that its place needs, or says why it is not. */
public final class Expect {
    private Expect() {}

    public static Quantity quantity(Value value, EObject place) {
        if (value instanceof Quantity quantity) {
            return quantity;
        }
        throw wrongKind(value, place, "a number");
    }

    public static Value.Text text(Value value, EObject place) {
        if (value instanceof Value.Text text) {
            return text;
        }
        throw wrongKind(value, place, "text in quotes");
    }

    public static Value.Span span(Value value, EObject place) {
        if (value instanceof Value.Span span) {
            return span;
        }
        throw wrongKind(value, place, "a range, written low .. high");
    }

    /** A quantity with no decision, size or uncertainty set in it. {@code what} names the place. */
    public static Profile known(Quantity quantity, EObject place, String what) {
        quantity.terms().keySet().stream().findFirst().ifPresent(unknown -> {
            throw misplaced(unknown, place, what);
        });
        return quantity.nominal();
    }

    public static InvalidValue misplaced(Unknown unknown, EObject place, String what) {
        if (unknown instanceof Unknown.Chosen chosen) {
            return new InvalidValue(
                    Rule.MISPLACED_DECISION,
                    place,
                    "the decision '" + chosen.decision().name() + "' cannot set " + what
                            + "; a decision may set the price, import or export of a hub's connection");
        }
        if (unknown instanceof Unknown.Deviation deviation) {
            return new InvalidValue(
                    Rule.MISPLACED_SET,
                    place,
                    "'" + deviation.set().name() + "' is a within(…), which cannot stand in " + what
                            + ": neither end of it is always the worse there. It may stand in a price or, as a box, in a limit, an availability, arrivals or departures; elsewhere use scenarios");
        }
        if (unknown instanceof Unknown.Own own) {
            return new InvalidValue(
                    Rule.NOT_LINEAR,
                    place,
                    "the variable '" + own.variable().name() + "' cannot set " + what
                            + "; give a value here, and tie the result to the variable in a constraint");
        }
        if (unknown instanceof Unknown.Sized) {
            return new InvalidValue(
                    Rule.MISPLACED_SIZE,
                    place,
                    what + " cannot be sized; size(…) is for capacities, a 'rating', an 'import' or an 'export'");
        }
        return new InvalidValue(Rule.NOT_LINEAR, place, what + " cannot depend on a result");
    }

    public static double single(Profile profile, EObject place, String what) {
        if (!profile.isConstant()) {
            throw new InvalidValue(
                    Rule.WRONG_KIND, place, what + " takes a single value, but this varies from step to step");
        }
        return profile.at(0);
    }

    /** {@code unit} is as the metamodel writes it. */
    public static void dimension(Quantity quantity, String unit, EObject place, String what, String currency) {
        Dimension found = quantity.dimension();
        if (found.equals(Units.of(unit).dimension())) {
            return;
        }
        String needed = Quantities.describeUnit(unit, currency);
        if (found.equals(Dimension.NONE)) {
            throw new InvalidValue(Rule.MISSING_UNIT, place, what + " needs a unit: it is " + needed);
        }
        throw new InvalidValue(
                Rule.DIMENSION,
                place,
                what + " must be " + needed + ", but this is " + Quantities.describe(found, currency));
    }

    /** The values are in {@code unit}. */
    public static Profile within(Bounds bounds, Profile values, String unit, EObject place, String what) {
        double[] all = values.toArray();
        for (int step = 0; step < all.length; step++) {
            double value = all[step];
            if (Double.isInfinite(value) && bounds.excludes(value)) {
                throw new InvalidValue(Rule.OUT_OF_RANGE, place, what + " cannot be unlimited; give it a number");
            }
            if (bounds.excludes(value)) {
                boolean percent = unit.isEmpty() && value > 1 && !bounds.excludes(value / 100);
                throw new InvalidValue(
                        Rule.OUT_OF_RANGE,
                        place,
                        what + " must be " + bounds.describe(unit) + ", but is " + Phrases.amount(value, unit)
                                + Phrases.inStep(values, step)
                                + (percent ? "; did you mean " + Phrases.number(value) + " %?" : ""));
            }
        }
        return values;
    }

    public static Range ordered(Profile low, Profile high, EObject place) {
        Profile excess = low.combine(high, (a, b) -> a - b);
        for (int step = 0, steps = excess.toArray().length; step < steps; step++) {
            if (excess.at(step) > 0) {
                throw new InvalidValue(
                        Rule.EMPTY_RANGE,
                        place,
                        "this range's lower end is above its upper end" + Phrases.inStep(excess, step));
            }
        }
        return new Range(low, high);
    }

    /** A known value in a unit of the metamodel, within bounds. */
    public static Profile profile(Evaluator evaluator, Expression expression, String unit, Bounds bounds, String what) {
        Quantity quantity = evaluator.quantity(expression);
        dimension(quantity, unit, expression, what, evaluator.currency());
        Profile values = known(quantity, expression, what).map(Units.of(unit)::fromBase);
        return within(bounds, values, unit.replace("money", evaluator.currency()), expression, what);
    }

    public static double number(Evaluator evaluator, Expression expression, String unit, Bounds bounds, String what) {
        return single(profile(evaluator, expression, unit, bounds, what), expression, what);
    }

    /** A whole number from {@code least} to the limit {@code most}. */
    public static long count(Evaluator evaluator, Expression expression, long least, long most, String what) {
        double value = number(evaluator, expression, "", Bounds.ANY, what);
        double whole = Math.rint(value);
        if (Math.abs(value - whole) > 1e-9 || whole < least) {
            throw new InvalidValue(
                    Rule.OUT_OF_RANGE,
                    expression,
                    what + " must be a whole number, at least " + least + ", but is " + Phrases.number(value));
        }
        if (whole > most) {
            throw new InvalidValue(
                    Rule.TOO_LARGE, expression, what + " may be " + most + " at most, but is " + Phrases.number(value));
        }
        return (long) whole;
    }

    private static InvalidValue wrongKind(Value value, EObject place, String needed) {
        if (value instanceof Value.Faulty) {
            return InvalidValue.reported();
        }
        if (value instanceof Value.Unlimited) {
            return new InvalidValue(
                    Rule.WRONG_KIND,
                    place,
                    "expected " + needed
                            + ", but this is unlimited, which stands alone in a capacity or a limit, or at the end of a range");
        }
        if (value instanceof Value.Curve) {
            return new InvalidValue(
                    Rule.WRONG_KIND,
                    place,
                    "expected " + needed
                            + ", but this is a curve, which stands alone as a unit's 'cost', a 'cop', a yield, or the efficiency of a boiler or a chp");
        }
        String found = value instanceof Value.Span ? "a range" : value instanceof Value.Text ? "text" : "a number";
        return new InvalidValue(Rule.WRONG_KIND, place, "expected " + needed + ", but this is " + found);
    }
}
