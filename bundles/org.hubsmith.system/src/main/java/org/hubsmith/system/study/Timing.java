package org.hubsmith.system.study;

import java.util.Optional;

/** How a study takes a long horizon apart. Lengths are in steps. */
public record Timing(Optional<Periods> periods, Optional<Rolling> rolling) {
    /** All steps are solved at once. */
    public static final Timing AT_ONCE = new Timing(Optional.empty(), Optional.empty());

    /** The plan is chosen on at most {@code count} typical periods, and on a last, shorter period if there is one. */
    public record Periods(int count, int length) {}

    /**
     * Windows, of which the first {@code keep} steps are kept.
     *
     * @param expected the study's systems with the expected value of each {@code forecast(…)}, if it has any
     */
    public record Rolling(int length, int keep, Optional<Futures> expected) {}

    public boolean isAtOnce() {
        return periods.isEmpty() && rolling.isEmpty();
    }
}
