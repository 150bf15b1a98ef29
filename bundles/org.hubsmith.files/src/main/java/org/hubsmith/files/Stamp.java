package org.hubsmith.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A time as a cell spells it, before the order of day and month is known.
 *
 * @param date three numbers, or none
 * @param order "YMD", "DMY" or "MDY" where the spelling settles it, else empty
 * @param second of the day; 86400 for 24:00
 * @param zone an offset or an abbreviation, or empty
 */
record Stamp(List<Integer> date, String order, OptionalInt second, String zone, Repeat repeat) {
    private static final int FIRST_SHORT_YEAR = 1970;

    static Stamp clock(int second) {
        return new Stamp(List.of(), "", OptionalInt.of(second), "", Repeat.UNMARKED);
    }

    static int fullYear(int year) {
        return year < 100 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
    }

    boolean hasDate() {
        return !date.isEmpty();
    }

    /** This date, with the time of day of another cell. */
    Stamp at(Stamp clock) {
        return new Stamp(date, order, clock.second, clock.zone.isEmpty() ? zone : clock.zone, clock.repeat);
    }

    /** The day, unless the calendar has none such. */
    Optional<LocalDate> day(String assumedOrder) {
        String places = order.isEmpty() ? assumedOrder : order;
        try {
            return Optional.of(LocalDate.of(
                    fullYear(date.get(places.indexOf('Y'))),
                    date.get(places.indexOf('M')),
                    date.get(places.indexOf('D'))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
