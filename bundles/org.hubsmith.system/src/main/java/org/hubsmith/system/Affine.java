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

    private static Map<String, Profile> scaled(Map<String, Profile> coefficients, Profile factor) {
        Map<String, Profile> scaled = new TreeMap<>(coefficients);
        scaled.replaceAll((symbol, coefficient) -> coefficient.combine(factor, (a, b) -> a * b));
        return scaled;
    }
}
