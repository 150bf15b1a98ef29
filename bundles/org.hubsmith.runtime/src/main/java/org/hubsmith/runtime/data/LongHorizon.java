package org.hubsmith.runtime.data;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * How a horizon is taken apart. Lengths are in steps, and what a study does not use is null.
 *
 * @param start the time at which the first step begins, with its zone
 * @param lookBack the most steps by which an equation reaches back
 * @param plans whether the study chooses single values in advance, such as sizes
 * @param tiesOperation whether the scenarios share more than those
 */
public record LongHorizon(
        int steps,
        double stepHours,
        String start,
        int lookBack,
        boolean plans,
        boolean tiesOperation,
        Rolling rolling,
        Periods periods) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT);
    private static final double MILLISECONDS_PER_HOUR = 3_600_000;

    /**
     * Windows of which the first part is kept.
     *
     * @param forecasts whether the steps that are not kept have other data than the actual ones
     */
    public record Rolling(int length, int keep, boolean forecasts) {}

    /**
     * Typical periods.
     *
     * @param groups for each real period the number of its group, counted from 0; a last, shorter period is alone
     * @param rolls whether the run of the whole horizon has so many on/off states that it is rolled
     */
    public record Periods(int length, int[] groups, boolean rolls) {}

    /** The steps from one up to before another, counted from 0, as a user knows them. */
    public String describe(int from, int to) {
        String numbers = to - from == 1 ? "step " + to : "steps " + (from + 1) + " to " + to;
        return start == null ? numbers : timeOf(from) + " to " + timeOf(to) + " (" + numbers + ")";
    }

    private String timeOf(int step) {
        Duration elapsed = Duration.ofMillis(Math.round(step * stepHours * MILLISECONDS_PER_HOUR));
        return CLOCK.format(ZonedDateTime.parse(start).plus(elapsed));
    }
}
