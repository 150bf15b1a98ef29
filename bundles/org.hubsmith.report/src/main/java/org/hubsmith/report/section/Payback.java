package org.hubsmith.report.section;

import org.hubsmith.report.Numbers;
import org.hubsmith.report.Scale;

/**
 * How long a saving takes to pay for an investment. A model gives an investment as a yearly cost, and not as a price,
 * so the price is found from a usual annuity, which the report states.
 *
 * @param investment as the model counts it: once
 * @param saving over the horizon and its repeats
 * @param years that the horizon and its repeats cover; NaN if that is not known
 */
record Payback(String name, double investment, double saving, double years) {
    private static final int LIFE = 20;
    private static final double INTEREST = 0.06;
    private static final double ANNUITY = INTEREST / (1 - Math.pow(1 + INTEREST, -LIFE));

    /** Between these, the horizon stands for a year. */
    private static final double SHORT = 0.5;

    private static final double LONG = 1.5;

    /** Empty where the horizon is too short to tell. */
    String text() {
        if (years < SHORT) {
            return "";
        }
        if (saving <= Scale.NEGLIGIBLE) {
            return "never";
        }
        double payback = investment / saving * (years > LONG ? years : 1 / ANNUITY);
        return Numbers.fixed(payback, 1) + "\u00a0years";
    }

    static String method(double years) {
        if (years < SHORT) {
            return "The horizon is under half a year, while an investment is a yearly cost, so there is no payback to give.";
        }
        if (years > LONG) {
            return "The horizon covers several years, and the investment counts once, so it is taken as the price.";
        }
        return "The model gives an investment as a yearly cost, which pays if the saving is larger. For the payback, that"
                + " cost is assumed to be " + Scale.percent(ANNUITY) + " of the price: an annuity over " + LIFE
                + " years at " + Scale.percent(INTEREST) + ". With twice that share, the payback is half as long.";
    }
}
