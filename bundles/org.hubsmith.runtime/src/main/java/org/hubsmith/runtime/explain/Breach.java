package org.hubsmith.runtime.explain;

import java.util.List;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Tier;

/** The distance beyond a bound: upwards if {@code sign} is 1, downwards if it is −1. Each unit costs {@code weight}. */
record Breach(Label label, Column slack, double bound, int sign, double weight) {
    /** The same for all the breaches that one change of an attribute stands for. */
    List<Object> change() {
        return List.of(label.element().name(), attribute(), limit().kind() == LimitKind.SIZE || sign > 0);
    }

    Shortfall at(Point point) {
        double amount = sign * point.value(slack);
        if (limit().kind() == LimitKind.SQUARE) {
            amount = Math.sqrt(Math.max(0, bound + amount)) - Math.sqrt(Math.max(0, bound));
        } else if (limit().kind() == LimitKind.SIZE) {
            amount = Math.abs(amount);
        } else if (limit().tier() == Tier.BALANCE) {
            // A balance is supply less demand, which falls below its bound when energy is missing.
            amount = -amount;
        }
        return new Shortfall(
                label.element().name(),
                attribute(),
                limit().kind(),
                label.step() + 1,
                label.family().scenario(),
                amount,
                limit().unit());
    }

    private String attribute() {
        return (label.element().label() + " " + (sign > 0 ? limit().upper() : limit().lower())).strip();
    }

    private Family.Limit limit() {
        return label.family().limit().orElseThrow();
    }
}
