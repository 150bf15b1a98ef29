package org.hubsmith.files;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubsmith.system.Horizon;

/** A value for every five minutes of time, by a formula, so that any row and any step has a known mean. */
final class KnownSeries {
    private KnownSeries() {}

    /** The mean over a period. It has few decimals, and differs between any two hours of a week. */
    static double mean(ZonedDateTime start, int minutes) {
        long first = start.toEpochSecond() / 300;
        return LongStream.range(first, first + minutes / 5)
                        .map(n -> 900 + n % 2011 * 3)
                        .average()
                        .orElseThrow()
                + 0.25;
    }

    /** The starts of the periods of whole days. */
    static List<ZonedDateTime> starts(LocalDate first, int days, ZoneId zone, int minutes) {
        ZonedDateTime end = first.plusDays(days).atStartOfDay(zone);
        return Stream.iterate(first.atStartOfDay(zone), end::isAfter, time -> time.plusMinutes(minutes))
                .toList();
    }

    /** The hours of one day. */
    static Horizon day(LocalDate day, ZoneId zone) {
        return new Horizon(starts(day, 1, zone, 60).size(), 1, Optional.of(day.atStartOfDay(zone)), 1);
    }

    static double[] over(Horizon hours) {
        return IntStream.range(0, hours.steps())
                .mapToDouble(step -> mean(hours.start().orElseThrow().plusHours(step), 60))
                .toArray();
    }

    static String format(String pattern, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
    }

    static boolean isRepeated(ZonedDateTime time) {
        return !time.equals(time.withEarlierOffsetAtOverlap());
    }

    static boolean isSummer(ZonedDateTime time) {
        return time.getZone().getRules().isDaylightSavings(time.toInstant());
    }

    /** The number of a period among those that pass on its day, from 1. */
    static long counted(ZonedDateTime start, int minutes) {
        return Duration.between(start.toLocalDate().atStartOfDay(start.getZone()), start)
                                .toMinutes()
                        / minutes
                + 1;
    }

    /** The end of a period on the clock that ran during it, with 24:00 for midnight. */
    static String endOnSameDay(ZonedDateTime start, int minutes) {
        int minute = start.toLocalTime().toSecondOfDay() / 60 + minutes;
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }

    static ZonedDateTime utc(ZonedDateTime time) {
        return time.withZoneSameInstant(ZoneOffset.UTC);
    }
}
