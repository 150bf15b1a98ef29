package org.hubsmith.lang.values;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.model.Operator;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/** Arithmetic on quantities. It stays linear where it can, and otherwise follows uncertainty sets as intervals. */
public final class Algebra {
    private final String currency;

    Algebra(String currency) {
        this.currency = currency;
    }

    Quantity apply(Operator operator, Quantity left, Quantity right) {
        return switch (operator) {
            case PLUS -> sum(left, right, sumDimension(left, right));
            case MINUS -> difference(left, right);
            case TIMES -> product(left, right, (a, b) -> a * b, left.dimension().times(right.dimension()));
            case OVER -> quotient(left, right);
            case POWER -> power(left, right);
        };
    }

    public Quantity difference(Quantity left, Quantity right) {
        boolean temperatures = isTemperature(left) && isTemperature(right);
        if (isTemperature(right) && !temperatures) {
            throw mismatch(left, right);
        }
        Dimension dimension = temperatures ? Dimension.TEMPERATURE_DIFFERENCE : sumDimension(left, right);
        return sum(left, right.map(value -> 0 - value), dimension);
    }

    /** The step-wise least or greatest. */
    Quantity extreme(Quantity left, Quantity right, DoubleBinaryOperator pick) {
        requireSame(left, right);
        Range a = left.extent();
        Range b = right.extent();
        Range hull = new Range(a.low().combine(b.low(), pick), a.high().combine(b.high(), pick));
        return curved(left.dimension(), left.nominal().combine(right.nominal(), pick), hull, left, right);
    }

    public void requireSame(Quantity left, Quantity right) {
        if (!left.dimension().equals(right.dimension())) {
            throw mismatch(left, right);
        }
    }

    /** The result of a function that is not linear, which only uncertainty sets may go through. */
    static Quantity curved(Dimension dimension, Profile nominal, Range hull, Quantity left, Quantity right) {
        Map<Unknown, Profile> terms = new LinkedHashMap<>(left.terms());
        terms.putAll(right.terms());
        if (!terms.keySet().stream().allMatch(Unknown.Deviation.class::isInstance)) {
            throw new InvalidValue(
                    Rule.NOT_LINEAR,
                    "this is not linear: a decision, a variable, a size or a result may only be added, or scaled by a known value; write a known value for one of the factors");
        }
        return new Quantity(
                dimension,
                nominal,
                terms,
                terms.isEmpty() ? Optional.empty() : Optional.of(hull),
                unit(dimension, left, right));
    }

    static Range corners(Range a, Range b, DoubleBinaryOperator operator) {
        List<Profile> corners = List.of(
                a.low().combine(b.low(), operator),
                a.low().combine(b.high(), operator),
                a.high().combine(b.low(), operator),
                a.high().combine(b.high(), operator));
        return new Range(
                corners.stream().reduce((x, y) -> x.combine(y, Math::min)).orElseThrow(),
                corners.stream().reduce((x, y) -> x.combine(y, Math::max)).orElseThrow());
    }

    private Dimension sumDimension(Quantity left, Quantity right) {
        if (isTemperature(left) && isTemperature(right)) {
            throw new InvalidValue(
                    Rule.DIMENSION, "two temperatures cannot be added; write a difference in K, as in 70 degC + 5 K");
        }
        if (isTemperature(left) && isDifference(right) || isDifference(left) && isTemperature(right)) {
            return Dimension.TEMPERATURE;
        }
        requireSame(left, right);
        return left.dimension();
    }

    private static Quantity sum(Quantity left, Quantity right, Dimension dimension) {
        Map<Unknown, Profile> terms = new LinkedHashMap<>(left.terms());
        right.terms()
                .forEach((unknown, coefficient) ->
                        terms.merge(unknown, coefficient, (a, b) -> a.combine(b, Double::sum)));
        Optional<Range> hull =
                left.hull().or(right::hull).map(any -> corners(left.extent(), right.extent(), Double::sum));
        return new Quantity(
                dimension,
                left.nominal().combine(right.nominal(), Double::sum),
                terms,
                hull,
                unit(dimension, left, right));
    }

    private Quantity power(Quantity base, Quantity exponent) {
        for (Quantity operand : List.of(base, exponent)) {
            if (!operand.dimension().equals(Dimension.NONE)) {
                throw new InvalidValue(
                        Rule.DIMENSION,
                        "'^' takes plain numbers, but this is " + Quantities.describe(operand.dimension(), currency)
                                + "; divide it by its unit first, or multiply it by itself");
            }
            if (!operand.isKnown()) {
                throw new InvalidValue(
                        Rule.NOT_LINEAR, "this is not linear: '^' takes only values that are known before solving");
            }
        }
        Profile power = base.nominal().combine(exponent.nominal(), Math::pow);
        if (Arrays.stream(power.toArray()).anyMatch(Double::isNaN)) {
            throw new InvalidValue(Rule.NOT_FINITE, "a negative number has no power whose exponent is a fraction");
        }
        return Quantity.number(power);
    }

    private static Quantity quotient(Quantity left, Quantity right) {
        Range divisor = right.extent();
        boolean onlySets = right.terms().keySet().stream().allMatch(Unknown.Deviation.class::isInstance);
        if (onlySets
                && divisor.low()
                                .combine(divisor.high(), (low, high) -> low <= 0 && high >= 0 ? 1 : 0)
                                .max()
                        > 0) {
            throw new InvalidValue(Rule.NOT_FINITE, "this divides by zero");
        }
        Dimension dimension = left.dimension().over(right.dimension());
        return right.isKnown()
                ? product(left, right, (a, b) -> a / b, dimension)
                : curve(left, right, (a, b) -> a / b, dimension);
    }

    private static Quantity product(Quantity left, Quantity right, DoubleBinaryOperator operator, Dimension dimension) {
        requireNoTemperature(left, right);
        if (scalesTotal(left, right) || scalesTotal(right, left)) {
            throw new InvalidValue(
                    Rule.CONSTRAINT,
                    "a total has one value, so its factor cannot vary by step; put the factor inside total(…)");
        }
        if (right.isKnown()) {
            return left.scaled(right.nominal(), operator).as(dimension, unit(dimension, left, right));
        }
        if (left.isKnown()) {
            return right.scaled(left.nominal(), operator).as(dimension, unit(dimension, left, right));
        }
        return curve(left, right, operator, dimension);
    }

    private static boolean scalesTotal(Quantity sum, Quantity factor) {
        return !factor.nominal().isConstant()
                && sum.unknowns(Unknown.Result.class).stream()
                        .anyMatch(result -> result.expression() instanceof Expression.Total);
    }

    private static Quantity curve(Quantity left, Quantity right, DoubleBinaryOperator operator, Dimension dimension) {
        requireNoTemperature(left, right);
        Profile nominal = left.nominal().combine(right.nominal(), operator);
        return curved(dimension, nominal, corners(left.extent(), right.extent(), operator), left, right);
    }

    private static void requireNoTemperature(Quantity left, Quantity right) {
        if (isTemperature(left) || isTemperature(right)) {
            throw new InvalidValue(
                    Rule.DIMENSION,
                    "a temperature in degC cannot be multiplied or divided; use a difference, such as (outside - 15 degC), or K");
        }
    }

    private static String unit(Dimension dimension, Quantity left, Quantity right) {
        if (left.dimension().equals(dimension) && !left.unit().isEmpty()) {
            return left.unit();
        }
        return right.dimension().equals(dimension) ? right.unit() : "";
    }

    private InvalidValue mismatch(Quantity left, Quantity right) {
        boolean bare =
                left.dimension().equals(Dimension.NONE) || right.dimension().equals(Dimension.NONE);
        return new InvalidValue(
                bare ? Rule.MISSING_UNIT : Rule.DIMENSION,
                Quantities.describe(left.dimension(), currency) + " does not go with "
                        + Quantities.describe(right.dimension(), currency) + (bare ? "; give each a unit" : ""));
    }

    private static boolean isTemperature(Quantity quantity) {
        return quantity.dimension().equals(Dimension.TEMPERATURE);
    }

    private static boolean isDifference(Quantity quantity) {
        return quantity.dimension().equals(Dimension.TEMPERATURE_DIFFERENCE);
    }
}
