package org.hubsmith.lang.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Place;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.UnitOfMeasure;
import org.hubsmith.lang.units.Units;
import org.hubsmith.model.Arithmetic;
import org.hubsmith.model.Call;
import org.hubsmith.model.CurvePoint;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Group;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Interval;
import org.hubsmith.model.ListLiteral;
import org.hubsmith.model.Measured;
import org.hubsmith.model.NumberLiteral;
import org.hubsmith.model.Reference;
import org.hubsmith.model.Signed;
import org.hubsmith.model.TextLiteral;
import org.hubsmith.system.Profile;

/** Evaluates expressions in one scope. It reports each fault once, and gives a faulty value for all that follow from it. */
public final class Evaluator {
    private final Environment environment;
    private final Scope scope;
    private final Optional<Binding> within;

    public Evaluator(Environment environment, Scope scope) {
        this(environment, scope, Optional.empty());
    }

    Evaluator(Environment environment, Scope scope, Optional<Binding> within) {
        this.environment = environment;
        this.scope = scope;
        this.within = within;
    }

    public Environment environment() {
        return environment;
    }

    public Algebra algebra() {
        return new Algebra(currency());
    }

    public String currency() {
        return environment.vocabulary().currency();
    }

    Scope scope() {
        return scope;
    }

    public Value value(Expression expression) {
        return guarded(expression, () -> compute(expression));
    }

    /** The value that a name has here. */
    public Value value(Binding binding) {
        return new Names(this, within).value(binding);
    }

    Value guarded(EObject place, Supplier<Value> computation) {
        try {
            if (environment.deepen(1) > Limits.DEPTH_THROUGH_NAMES) {
                throw new InvalidValue(
                        Rule.TOO_DEEP,
                        "a value may nest " + Limits.DEPTH_THROUGH_NAMES
                                + " levels at most, counting the names that it goes through");
            }
            Value value = computation.get();
            if (value instanceof Quantity quantity && !quantity.isFinite()) {
                throw new InvalidValue(Rule.NOT_FINITE, "this number is too large");
            }
            return value;
        } catch (InvalidValue invalid) {
            invalid.report(environment.faults(), place);
            return Value.Faulty.VALUE;
        } finally {
            environment.deepen(-1);
        }
    }

    public Quantity quantity(Expression expression) {
        return Expect.quantity(value(expression), expression);
    }

    private Value compute(Expression expression) {
        if (expression instanceof Measured measured) {
            return withUnit(measured, () -> bare(measured));
        } else if (expression instanceof Reference reference) {
            return new Names(this, within).value(reference);
        } else if (expression instanceof Arithmetic arithmetic) {
            return chain(arithmetic);
        } else if (expression instanceof Signed signed) {
            return signed(signed);
        } else if (expression instanceof Interval interval) {
            return span(interval);
        } else if (expression instanceof CurvePoint) {
            throw new InvalidValue(Rule.ARGUMENTS, "'->' makes a point of a curve(…), and can stand nowhere else");
        }
        return expression instanceof TextLiteral text ? new Value.Text(text) : Value.Faulty.VALUE;
    }

    private Value bare(Measured measured) {
        if (measured instanceof NumberLiteral number) {
            return Quantity.number(Profile.of(number.getValue()));
        } else if (measured instanceof Group group) {
            return value(group.getValue());
        } else if (measured instanceof ListLiteral list) {
            return new Lists(this).profile(list);
        }
        return new Functions(this).call((Call) measured);
    }

    /** Applies the unit that follows an expression, if one does. */
    Value withUnit(Measured measured, Supplier<Value> bare) {
        if (measured.getUnit() == null) {
            return bare.get();
        }
        UnitOfMeasure unit = unit(measured);
        Value value = bare.get();
        UnaryOperator<Quantity> apply = number -> {
            if (!number.dimension().equals(Dimension.NONE)) {
                throw new InvalidValue(
                        Rule.DIMENSION,
                        "this already has a unit, so " + Phrases.quote(measured.getUnit()) + " cannot follow it");
            }
            return number.map(unit::toBase).as(unit.dimension(), measured.getUnit());
        };
        if (value instanceof Value.Curve curve) {
            return curve.mapValues(apply);
        }
        return value instanceof Value.Span span
                ? new Value.Span(apply.apply(span.low()), apply.apply(span.high()))
                : apply.apply(Expect.quantity(value, measured));
    }

    UnitOfMeasure unit(Measured measured) {
        String text = measured.getUnit();
        return Units.parse(text).orElseThrow(() -> {
            boolean name =
                    environment.binding(text).isPresent() || scope.locals().containsKey(text);
            Optional<String> meant = name ? Optional.of("* " + text) : Units.suggest(text);
            Place place = environment.vocabulary().locator().of(measured, Literals.MEASURED__UNIT);
            environment
                    .faults()
                    .add(
                            Rule.UNKNOWN_UNIT,
                            place,
                            Phrases.quote(text) + " is not a unit" + Phrases.didYouMean(meant),
                            meant);
            return InvalidValue.reported();
        });
    }

    /** A long sum leans to the left, so it is walked rather than descended. */
    private Value chain(Arithmetic last) {
        Deque<Arithmetic> steps = new ArrayDeque<>();
        Expression first = last;
        while (first instanceof Arithmetic step) {
            steps.push(step);
            first = step.getLeft();
        }
        Value result = value(first);
        for (Arithmetic step : steps) {
            Value left = result;
            Value right = value(step.getRight());
            result = guarded(step, () -> algebra()
                    .apply(
                            step.getOperator(),
                            Expect.quantity(left, step.getLeft()),
                            Expect.quantity(right, step.getRight())));
        }
        return result;
    }

    private Value signed(Signed signed) {
        Value value = value(signed.getValue());
        return value instanceof Value.Unlimited unlimited
                ? new Value.Unlimited(unlimited.negative() != signed.isNegative())
                : Expect.quantity(value, signed.getValue()).map(number -> signed.isNegative() ? 0 - number : number);
    }

    /** An end that is unlimited takes the dimension of the other. */
    private static Quantity end(Value own, Value other, boolean lower, Expression place) {
        if (!(own instanceof Value.Unlimited unlimited)) {
            return Expect.quantity(own, place);
        }
        if (unlimited.negative() != lower) {
            throw new InvalidValue(Rule.EMPTY_RANGE, place, "a range may begin at -unlimited, and end at unlimited");
        }
        Profile infinite = Profile.UNLIMITED.times(lower ? -1 : 1);
        return other instanceof Quantity given
                ? Quantity.of(given.dimension(), infinite, given.unit())
                : Quantity.number(infinite);
    }

    private Value span(Interval interval) {
        Value upper = value(interval.getHigh());
        Value lower = value(interval.getLow());
        Quantity low = end(lower, upper, true, interval.getLow());
        Quantity high = end(upper, lower, false, interval.getHigh());
        algebra().requireSame(low, high);
        return new Value.Span(low, high);
    }
}
