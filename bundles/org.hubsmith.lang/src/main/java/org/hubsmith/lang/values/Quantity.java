package org.hubsmith.lang.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/**
 * A physical value in each step: nominal + Σ coefficient·unknown, in its dimension's base unit.
 *
 * @param hull present if it is not linear in its uncertainty sets: the least and the most that it can be
 * @param unit as the user wrote it, or empty
 */
public record Quantity(
        Dimension dimension, Profile nominal, Map<Unknown, Profile> terms, Optional<Range> hull, String unit)
        implements Value {
    public static Quantity of(Dimension dimension, Profile value, String unit) {
        return new Quantity(dimension, value, Map.of(), Optional.empty(), unit);
    }

    public static Quantity number(Profile value) {
        return of(Dimension.NONE, value, "");
    }

    public static Quantity linear(
            Dimension dimension, Profile nominal, Unknown unknown, Profile coefficient, String unit) {
        return new Quantity(dimension, nominal, Map.of(unknown, coefficient), Optional.empty(), unit);
    }

    public boolean isKnown() {
        return terms.isEmpty();
    }

    public <U extends Unknown> List<U> unknowns(Class<U> kind) {
        return terms.keySet().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The least and the most that it is over its uncertainty sets, taken as boxes. */
    public Range extent() {
        return hull.orElseGet(() -> {
            Profile reach = Profile.ZERO;
            for (Unknown set : unknowns(Unknown.Deviation.class)) {
                reach = reach.combine(terms.get(set), (sum, coefficient) -> sum + Math.abs(coefficient));
            }
            return new Range(nominal.combine(reach, (a, b) -> a - b), nominal.combine(reach, Double::sum));
        });
    }

    /** The same with each number put through {@code scaling}, which multiplies or divides by {@code factor}. */
    public Quantity scaled(Profile factor, DoubleBinaryOperator scaling) {
        Map<Unknown, Profile> scaled = new LinkedHashMap<>();
        terms.forEach((unknown, coefficient) -> scaled.put(unknown, coefficient.combine(factor, scaling)));
        Optional<Range> extent = hull.map(range -> Algebra.corners(range, new Range(factor, factor), scaling));
        return new Quantity(dimension, nominal.combine(factor, scaling), scaled, extent, unit);
    }

    public Quantity map(DoubleUnaryOperator scaling) {
        return scaled(Profile.ONE, (value, one) -> scaling.applyAsDouble(value));
    }

    /** Its terms alone. */
    public Quantity withoutNominal() {
        return new Quantity(dimension, Profile.ZERO, terms, hull, unit);
    }

    public Quantity as(Dimension newDimension, String newUnit) {
        return new Quantity(newDimension, nominal, terms, hull, newUnit);
    }

    boolean isFinite() {
        return isFinite(nominal) && terms.values().stream().allMatch(Quantity::isFinite);
    }

    private static boolean isFinite(Profile profile) {
        for (double value : profile.toArray()) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
