package org.hubsmith.system;

import java.util.OptionalDouble;

/**
 * A capacity that the study chooses, the same in every scenario. Its name is its result's: the device's name and the
 * attribute, where a store's {@code charge} and {@code discharge} become {@code chargeCapacity} and {@code
 * dischargeCapacity}.
 *
 * @param max may be infinite
 * @param unit MW, MWh or MVA
 * @param step if present, the size is a whole multiple of it, and the range holds one
 * @param fixedCost paid in each year if the size is above zero
 * @param annuity the yearly share of its price, if its cost is written with one {@code annuity(…)}
 */
public record Size(
        String name,
        Origin origin,
        double min,
        double max,
        double unitCost,
        String unit,
        OptionalDouble step,
        double fixedCost,
        OptionalDouble annuity)
        implements Element {
    /** A quotient that is whole but for rounding counts as whole. */
    private static final double ROUNDING = 1e-9;

    /** The fewest steps that reach a value. */
    public static double multiplesFrom(double value, double step) {
        return Math.ceil(value / step - ROUNDING) + 0.0;
    }

    /** The most steps that fit into a value. */
    public static double multiplesUpTo(double value, double step) {
        return Math.floor(value / step + ROUNDING);
    }

    /** Whether choosing it is a yes-or-no choice, as well as one of how much. */
    public boolean hasEntryChoice() {
        return fixedCost > 0 && min == 0;
    }
}
