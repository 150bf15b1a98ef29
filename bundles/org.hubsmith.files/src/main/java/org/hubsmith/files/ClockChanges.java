package org.hubsmith.files;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns the times of a wall clock into seconds since 1970, through the hour that is skipped and the one that is repeated. */
final class ClockChanges {
    /** Whether the rows skip or repeat an hour where a zone does, or run on through a change in spring or autumn. */
    record Evidence(boolean follows, boolean ignoresSpring, boolean ignoresAutumn) {}

    /** A row on the time axis. Its {@code seconds} are 0 where only the next row tells them. */
    record Moment(long second, long seconds, Row row, ZoneId zone) {}

    private final List<WallTime> times;
    private final ZoneId zone;
    private final boolean ends;
    private final Predicate<Row> isBlank;

    /** With {@code ends}, each time ends its period, and may be written by the clock before a change or after it. */
    ClockChanges(List<WallTime> times, ZoneId zone, boolean ends, Predicate<Row> isBlank) {
        this.times = times;
        this.zone = zone;
        this.ends = ends;
        this.isBlank = isBlank;
    }

    Evidence evidence() {
        TreeMap<LocalDateTime, Integer> counts = new TreeMap<>();
        times.stream()
                .filter(time -> time.zone().isEmpty() && !isBlank.test(time.row()))
                .forEach(time -> counts.merge(time.time(), 1, Integer::sum));
        boolean follows = false;
        boolean ignoresSpring = false;
        boolean ignoresAutumn = false;
        ZoneOffsetTransition change = counts.isEmpty()
                ? null
                : zone.getRules().nextTransition(counts.firstKey().minusDays(1).toInstant(ZoneOffset.UTC));
        while (change != null
                && !change.getDateTimeBefore().isAfter(counts.lastKey().plusHours(1))) {
            LocalDateTime first = change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter();
            LocalDateTime last = first.plus(change.getDuration().abs());
            int before = most(counts.subMap(first.minusHours(1), first));
            boolean surrounded = before > 0
                    && !counts.subMap(last, !ends, last.plusHours(1), true).isEmpty();
            if (change.isGap()) {
                boolean filled = !counts.subMap(first, last).isEmpty()
                        && !(ends && counts.subMap(first, false, last, true).isEmpty());
                ignoresSpring |= filled && before > 0;
                follows |= surrounded && !filled;
            } else {
                int within = most(counts.subMap(first, true, last, ends));
                follows |= before > 0 && within > before;
                ignoresAutumn |= surrounded && within == before;
            }
            change = zone.getRules().nextTransition(change.getInstant());
        }
        return new Evidence(follows, ignoresSpring, ignoresAutumn);
    }

    /** In the order of time. A row with a value at a time that does not exist is {@code skipped}. An end before its start is not used. */
    List<Moment> moments(BiConsumer<Row, ZoneOffsetTransition> skipped, Consumer<Row> endsTooEarly) {
        Set<WallTime> second = inSecondHour();
        List<Moment> moments = new ArrayList<>();
        for (WallTime time : times) {
            ZoneId own = time.zone().orElse(zone);
            ZoneOffsetTransition change = changeAt(time);
            ZoneOffset offset;
            if (change == null) {
                offset = own.getRules().getOffset(time.time());
            } else if (change.isOverlap()) {
                offset = second.contains(time) ? change.getOffsetAfter() : change.getOffsetBefore();
            } else if (isBlank.test(time.row())) {
                continue;
            } else if (time.time().equals(change.getDateTimeBefore()) && (ends || outlasts(time, change))) {
                offset = change.getOffsetBefore();
            } else {
                skipped.accept(time.row(), change);
                continue;
            }
            long start = time.time().toEpochSecond(offset);
            OptionalLong end =
                    time.end().isPresent() ? end(time, start, offset) : OptionalLong.of(start + time.seconds());
            // Some publishers miswrite the end at which the clocks change.
            if (end.isEmpty() && own.getRules().getTransition(time.time().plusHours(1)) == null) {
                endsTooEarly.accept(time.row());
            }
            moments.add(new Moment(start, end.orElse(start) - start, time.row(), own));
        }
        moments.sort(Comparator.comparingLong(Moment::second));
        return moments;
    }

    private static int most(Map<LocalDateTime, Integer> counts) {
        return counts.values().stream().max(Comparator.naturalOrder()).orElse(0);
    }

    private static boolean outlasts(WallTime time, ZoneOffsetTransition change) {
        return time.end()
                .filter(end -> end.time().isAfter(change.getDateTimeAfter()))
                .isPresent();
    }

    /** The change that makes a time doubtful, or null. */
    private ZoneOffsetTransition changeAt(WallTime time) {
        ZoneRules rules = time.zone().orElse(zone).getRules();
        ZoneOffsetTransition change = rules.getTransition(time.time());
        if (change == null && ends) {
            ZoneOffsetTransition justEnded = rules.getTransition(time.time().minusSeconds(1));
            return justEnded != null && justEnded.isOverlap() ? justEnded : null;
        }
        return change;
    }

    /** The rows that belong to the second of two equal hours: by their marks, or else by their order. */
    private Set<WallTime> inSecondHour() {
        Map<LocalDateTime, List<Integer>> doubtful = new HashMap<>();
        boolean flagMeansSummer = false;
        for (int i = 0; i < times.size(); i++) {
            ZoneOffsetTransition change = changeAt(times.get(i));
            if (change != null && change.isOverlap()) {
                doubtful.computeIfAbsent(times.get(i).time(), time -> new ArrayList<>())
                        .add(i);
            } else {
                flagMeansSummer |= times.get(i).repeat() == Repeat.FLAGGED;
            }
        }
        Set<WallTime> second = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<Integer> places : doubtful.values()) {
            List<WallTime> equal = places.stream().map(times::get).toList();
            boolean marked = equal.stream().anyMatch(time -> time.repeat() != Repeat.UNMARKED);
            boolean firstIsMarked = flagMeansSummer || equal.stream().anyMatch(time -> time.repeat() == Repeat.FIRST);
            if (marked) {
                equal.stream()
                        .filter(time -> time.repeat() == Repeat.SECOND
                                || time.repeat() == (firstIsMarked ? Repeat.UNMARKED : Repeat.FLAGGED))
                        .forEach(second::add);
            } else if (equal.size() == 1) {
                equal.stream()
                        .filter(time -> firstIsMarked
                                || time.time().equals(changeAt(time).getDateTimeBefore()))
                        .forEach(second::add);
            } else {
                int direction = direction(places.get(0), places.get(places.size() - 1));
                if (direction != 0) {
                    second.add(equal.get(direction > 0 ? equal.size() - 1 : 0));
                }
            }
        }
        return second;
    }

    /** Positive if the rows of that day run forwards around these places, negative if backwards, and 0 if in no order. */
    private int direction(int first, int last) {
        LocalDate day = times.get(first).time().toLocalDate();
        int forwards = 0;
        int backwards = 0;
        int reach = Math.max(last - first, 1) * 2 + 2;
        for (int i = Math.max(1, first - reach); i <= Math.min(times.size() - 1, last + reach); i++) {
            LocalDateTime time = times.get(i).time();
            LocalDateTime previous = times.get(i - 1).time();
            if (time.toLocalDate().equals(day) && previous.toLocalDate().equals(day)) {
                forwards += time.isAfter(previous) ? 1 : 0;
                backwards += time.isBefore(previous) ? 1 : 0;
            }
        }
        if (forwards == backwards && forwards <= 1) {
            return times.get(0).time().isAfter(times.get(times.size() - 1).time()) ? -1 : 1;
        }
        return Math.min(forwards, backwards) > 1 ? 0 : forwards - backwards;
    }

    /** The first moment after the start at which a clock shows the end. Such an end as 00:14 or 00:59:59 is rounded up. */
    private OptionalLong end(WallTime time, long start, ZoneOffset startOffset) {
        WallTime.End end = time.end().orElseThrow();
        ZoneRules rules = end.zone().or(time::zone).orElse(zone).getRules();
        boolean lastMinute = end.time().getMinute() % 5 == 4 && time.time().getMinute() % 5 == 0;
        LocalDateTime shown = lastMinute ? end.time().withSecond(0).plusMinutes(1) : end.time();
        return Stream.of(shown, shown.plusDays(1))
                .limit(end.dated() ? 1 : 2)
                .flatMap(wall -> {
                    List<ZoneOffset> offsets = new ArrayList<>(rules.getValidOffsets(wall));
                    if (offsets.isEmpty()) {
                        offsets.add(rules.getTransition(wall).getOffsetBefore());
                    } else if (end.zone().isEmpty()
                            && rules.getValidOffsets(time.time()).size() > 1
                            && rules.getValidOffsets(wall.minusSeconds(1)).size() > 1) {
                        offsets.add(startOffset);
                    }
                    return offsets.stream().map(wall::toEpochSecond);
                })
                .mapToLong(Long::longValue)
                .filter(second -> second > start)
                .min();
    }
}
