package org.hubsmith.runtime.problem;

import ilog.concert.IloRange;

/**
 * An amount that may be above zero only while a binary has one value: amount ≤ most·state.
 *
 * @param allowing that value, 0 or 1
 * @param most infinite if nothing is known; the row is then left out until a bound has been derived
 */
public record Indicator(IloRange range, Linear amount, Column binary, double allowing, double most) {
    /** 1 while the amount may be above zero, and else 0. */
    public Linear state() {
        return Linear.of(binary).times(2 * allowing - 1).plus(1 - allowing);
    }
}
