package org.hubsmith.files;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubsmith.files.ClockChanges.Moment;

/** Finds how long each row holds, and the gaps between rows. */
final class Timeline {
    /** So many equal spacings in a row are a change of resolution, and not gaps. */
    private static final int STEADY_RUN = 12;

    private final List<Period> periods = new ArrayList<>();
    private final Map<Row, Row> overlapping = new IdentityHashMap<>();

    /**
     * @param all in the order of time
     * @param stated the length of every row that gives none itself
     * @param lone the length of a row that has no other to tell it
     */
    Timeline(List<Moment> all, boolean ends, ZoneId zone, Optional<Long> stated, long lone) {
        List<Moment> moments = new ArrayList<>();
        for (Moment moment : all) {
            Moment last = moments.isEmpty() ? null : moments.get(moments.size() - 1);
            if (last != null && last.second() == moment.second()) {
                overlapping.putIfAbsent(last.row(), moment.row());
                moments.set(
                        moments.size() - 1,
                        new Moment(last.second(), Math.max(last.seconds(), moment.seconds()), last.row(), last.zone()));
            } else {
                moments.add(moment);
            }
        }
        long[] lengths = lengths(moments, ends, zone, lone);
        for (int i = 0; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            long length = moment.seconds() > 0 ? moment.seconds() : stated.orElse(lengths[i]);
            long start = ends ? moment.second() - length : moment.second();
            add(Period.of(start, start + length, moment.row()));
        }
    }

    /** The most frequent distance between sorted seconds, or a shorter one of which that is a multiple. */
    static OptionalLong resolution(long[] seconds) {
        OptionalLong usual = usualSpacing(seconds);
        return usual.isEmpty()
                ? usual
                : spacings(seconds)
                        .filter(spacing -> usual.getAsLong() % spacing == 0)
                        .min();
    }

    /** The most frequent distance between sorted seconds; of several, the shortest. */
    static OptionalLong usualSpacing(long[] seconds) {
        Map<Long, Long> counts = spacings(seconds)
                .boxed()
                .collect(Collectors.groupingBy(spacing -> spacing, TreeMap::new, Collectors.counting()));
        long most = counts.values().stream().max(Comparator.naturalOrder()).orElse(0L);
        return counts.keySet().stream()
                .filter(spacing -> counts.get(spacing) == most)
                .mapToLong(Long::longValue)
                .findFirst();
    }

    /** The rows and the gaps between them, in order and each beginning where the last one ends. */
    List<Period> periods() {
        return periods;
    }

    /** Another row that claims some of this row's time. */
    Optional<Row> rivalOf(Row row) {
        return Optional.ofNullable(overlapping.get(row));
    }

    boolean isSeamless() {
        return overlapping.isEmpty() && periods.stream().noneMatch(Period::isGap);
    }

    private void add(Period period) {
        Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
        long reached = last == null ? period.start() : last.end();
        if (reached < period.start()) {
            periods.add(Period.gap(reached, period.start(), period.row()));
        } else if (reached > period.start()) {
            overlapping.putIfAbsent(last.row(), period.row());
            overlapping.putIfAbsent(period.row(), last.row());
        }
        if (period.end() > reached) {
            periods.add(new Period(
                    Math.max(reached, period.start()), period.end(), period.row(), false, period.rowSeconds()));
        }
    }

    private static LongStream spacings(long[] seconds) {
        return IntStream.range(1, seconds.length).mapToLong(i -> seconds[i] - seconds[i - 1]);
    }

    private static long[] lengths(List<Moment> moments, boolean ends, ZoneId zone, long lone) {
        long[] seconds = moments.stream().mapToLong(Moment::second).toArray();
        long[] spacings = spacings(seconds).toArray();
        long resolution = resolution(seconds).orElse(lone);
        Optional<ZoneId> days = Stream.concat(
                        Stream.of(zone), moments.stream().limit(1).map(Moment::zone))
                .filter(each -> moments.size() > 1
                        && moments.stream()
                                .map(moment -> local(moment, each))
                                .allMatch(time -> time.equals(time.toLocalDate().atStartOfDay(each))))
                .findFirst();
        boolean months = days.isPresent()
                && moments.stream().allMatch(moment -> local(moment, days.get()).getDayOfMonth() == 1);
        int way = ends ? -1 : 1;
        long[] lengths = new long[moments.size()];
        for (int i = 0; i < moments.size(); i++) {
            int own = ends ? i - 1 : i;
            if (isSteadyFrom(spacings, Math.max(own, 0))) {
                resolution = spacings[Math.max(own, 0)];
            }
            if (days.isPresent()) {
                ZonedDateTime at = local(moments.get(i), days.get());
                LocalDate other = months
                        ? at.toLocalDate().plusMonths(way)
                        : at.toLocalDate().plusDays(way * Math.round((double) resolution / Window.DAY));
                lengths[i] = Math.abs(other.atStartOfDay(days.get()).toEpochSecond() - at.toEpochSecond());
            } else {
                // The last row is as short as the one before it, where the resolution has just become finer.
                lengths[i] = own == spacings.length && own > 0 ? Math.min(resolution, spacings[own - 1]) : resolution;
            }
            if (own >= 0 && own < spacings.length) {
                boolean clocksGoBack = days.isEmpty()
                        && resolution > Window.HOUR
                        && isSameOnTheClock(moments.get(own), moments.get(own + 1), resolution, zone);
                lengths[i] = clocksGoBack ? spacings[own] : Math.min(lengths[i], spacings[own]);
            }
        }
        return lengths;
    }

    /** A block of four hours, or a day from 06:00, lasts an hour longer when the clocks go back within it. */
    private static boolean isSameOnTheClock(Moment first, Moment next, long resolution, ZoneId zone) {
        return local(first, zone)
                .toLocalDateTime()
                .plusSeconds(resolution)
                .equals(local(next, zone).toLocalDateTime());
    }

    private static boolean isSteadyFrom(long[] spacings, int first) {
        return first + STEADY_RUN <= spacings.length
                && IntStream.range(first, first + STEADY_RUN).allMatch(i -> spacings[i] == spacings[first]);
    }

    private static ZonedDateTime local(Moment moment, ZoneId zone) {
        return Instant.ofEpochSecond(moment.second()).atZone(zone);
    }
}
