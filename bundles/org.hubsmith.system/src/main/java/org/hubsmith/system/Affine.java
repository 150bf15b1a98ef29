package org.hubsmith.system;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A value that is linear in decisions and uncertainty sets: nominal + Σ coefficient·symbol, by the symbol's name. A
 * decision's symbol is its value. A set's symbol lies in −1..1 in each step, so its coefficient holds the deviation.
 * Decisions occur only in a hub's connection.
 */
public record Affine(Profile nominal, Map<String, Profile> decisions, Map<String, Profile> sets) {
    public static final Affine ZERO = of(Profile.ZERO);
    public static final Affine UNLIMITED = of(Profile.UNLIMITED);

    public Affine {
        decisions = Collections.unmodifiableMap(new TreeMap<>(decisions));
        sets = Collections.unmodifiableMap(new TreeMap<>(sets));
    }

    public static Affine of(Profile nominal) {
        return new Affine(nominal, Map.of(), Map.of());
    }

    public Affine times(Profile factor) {
        return new Affine(nominal.combine(factor, (a, b) -> a * b), scaled(decisions, factor), scaled(sets, factor));
    }

    public Affine minus(Affine other) {
        return new Affine(
                nominal.combine(other.nominal, (a, b) -> a - b),
                less(decisions, other.decisions),
                less(sets, other.sets));
    }

    /** The least value in each step, whatever the system's decisions and sets do. */
    public Profile least(EnergySystem system) {
        Profile least = nominal;
        for (Decision decision : system.decisions()) {
            Profile slope = decisions.getOrDefault(decision.name(), Profile.ZERO);
            Profile atLow = slope.combine(decision.range().low(), Affine::product);
            Profile atHigh = slope.combine(decision.range().high(), Affine::product);
            least = least.combine(atLow.combine(atHigh, Math::min), Double::sum);
        }
        for (UncertaintySet set : system.uncertaintySets()) {
            least = least.combine(
                    sets.getOrDefault(set.name(), Profile.ZERO),
                    (value, deviation) -> value - Math.min(1, set.budget()) * Math.abs(deviation));
        }
        return least;
    }

    private static double product(double slope, double value) {
        return slope == 0 ? 0 : slope * value;
    }

    private static Map<String, Profile> less(Map<String, Profile> some, Map<String, Profile> others) {
        Map<String, Profile> difference = new TreeMap<>(some);
        others.forEach((symbol, coefficient) ->
                difference.merge(symbol, coefficient.times(-1), (a, b) -> a.combine(b, Double::sum)));
        difference.values().removeIf(coefficient -> coefficient.min() == 0 && coefficient.max() == 0);
        return difference;
    }

    private static Map<String, Profile> scaled(Map<String, Profile> coefficients, Profile factor) {
        Map<String, Profile> scaled = new TreeMap<>(coefficients);
        scaled.replaceAll((symbol, coefficient) -> coefficient.combine(factor, (a, b) -> a * b));
        return scaled;
    }
}
