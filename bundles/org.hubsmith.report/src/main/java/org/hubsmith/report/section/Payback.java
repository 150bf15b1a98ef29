package org.hubsmith.report.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.Scale;
import org.hubsmith.report.compare.Case;

/**
 * How long the saving of one case against another takes to pay for its further investment. A model gives an investment
 * as a yearly cost. The price follows from the model's own annuity, or else from a usual one, which the report states.
 *
 * @param money "cost" or "profit"
 */
record Payback(Case larger, Case smaller, String money) {
    private static final int LIFE = 20;
    private static final double INTEREST = 0.06;
    private static final double USUAL_ANNUITY = INTEREST / (1 - Math.pow(1 + INTEREST, -LIFE));

    /** A horizon with its repeats stands for a year if it covers between these many years. */
    private static final double SHORT = 0.5;

    private static final double LONG = 1.5;

    /** Of whichever invests more; empty if both invest the same. */
    static Optional<Payback> of(Case one, Case other, String money) {
        return Stream.of(new Payback(one, other, money), new Payback(other, one, money))
                .filter(payback -> payback.investment() > 1e-6 * (1 + Math.abs(one.value("investment"))))
                .findFirst();
    }

    String name() {
        return larger.name() + " against " + smaller.name();
    }

    double investment() {
        return further(money + ".investment");
    }

    /** Over the horizon and its repeats. */
    double saving() {
        return investment() - further(money);
    }

    /** Empty where the horizon is too short to tell. */
    String text() {
        if (larger.years() < SHORT) {
            return "";
        }
        if (saving() <= Scale.NEGLIGIBLE) {
            return "never";
        }
        boolean severalYears = larger.years() > LONG;
        double price = larger.annuities().price()
                - smaller.annuities().price()
                + withoutAnnuity() / (severalYears ? 1 : USUAL_ANNUITY);
        return Numbers.fixed(Math.max(0, price) / saving() * (severalYears ? larger.years() : 1), 1) + "\u00a0years";
    }

    static String method(List<Payback> paybacks) {
        double years = paybacks.isEmpty() ? 1 : paybacks.get(0).larger.years();
        if (years < SHORT) {
            return "The horizon is under half a year, while an investment is a yearly cost, so there is no payback to give.";
        }
        if (paybacks.stream().allMatch(payback -> Math.abs(payback.withoutAnnuity()) <= 1e-6 * payback.investment())) {
            return "The investment is a yearly cost. For the payback, its price is that cost over the model's own annuity.";
        }
        if (years > LONG) {
            return "The horizon covers several years, so an investment without annuity(…) is taken as the price.";
        }
        return "The investment is a yearly cost, which pays if the saving is larger. For the payback, a cost without a known"
                + " annuity(…) is assumed to be " + Scale.percent(USUAL_ANNUITY) + " of its price: " + LIFE
                + " years at " + Scale.percent(INTEREST) + ". With twice that share, its payback is half as long.";
    }

    private double withoutAnnuity() {
        return investment() - (larger.annuities().yearly() - smaller.annuities().yearly());
    }

    /** As an expense. */
    private double further(String result) {
        return (money.equals("cost") ? 1 : -1) * (larger.value(result) - smaller.value(result));
    }
}
