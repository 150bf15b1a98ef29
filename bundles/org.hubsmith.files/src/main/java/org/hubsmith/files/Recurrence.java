package org.hubsmith.files;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays the rows of one day, or of one year, over the days of a horizon. Each keeps its time on the wall clock. */
final class Recurrence {
    private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);

    private final Request request;
    private final TreeMap<Long, Period> rows = new TreeMap<>();
    private final ZoneId rowZone;
    private final ZoneId zone;
    private final Window window;

    /** The periods were placed in {@code rowZone}, and are to follow the clocks of {@code zone}. */
    Recurrence(Request request, List<Period> periods, ZoneId rowZone, ZoneId zone, Window window) {
        this.request = request;
        periods.stream().filter(period -> !period.isGap()).forEach(period -> rows.put(period.start(), period));
        this.rowZone = rowZone;
        this.zone = zone;
        this.window = window;
    }

    /** Whether the months follow each other in the file though each is from a year of its own. */
    static boolean isTypicalYear(List<WallTime> times) {
        Map<MonthDay, Integer> years = new HashMap<>();
        boolean jumps = false;
        LocalDate before = times.get(0).time().minusSeconds(1).toLocalDate();
        for (WallTime time : times) {
            // Midnight may end the day before, so it shows nothing.
            if (time.time().toLocalTime().equals(LocalTime.MIDNIGHT)
                    && !time.time().toLocalDate().isAfter(before.plusDays(1))
                    && time.time().toLocalDate().isAfter(before)) {
                continue;
            }
            LocalDate day = time.time().toLocalDate();
            if (years.computeIfAbsent(MonthDay.from(day), any -> day.getYear()) != day.getYear()) {
                return false;
            }
            jumps |= day.getYear() != before.getYear()
                    && day.getDayOfMonth() == 1
                    && day.getMonthValue() == before.getMonthValue() + 1;
            before = day;
        }
        return jumps;
    }

    List<Period> daily() throws FileFault {
        List<LocalDate> days = days().toList();
        return laid(day -> days);
    }

    /** Takes each day from {@code year}, or else from whichever year has it. */
    List<Period> yearly(Optional<Integer> year) throws FileFault {
        Map<MonthDay, List<LocalDate>> days = days().filter(day -> year.orElse(day.getYear()) == day.getYear())
                .collect(Collectors.groupingBy(MonthDay::from));
        if (!days.containsKey(LEAP_DAY) && days.containsKey(MonthDay.of(2, 28))) {
            days.put(LEAP_DAY, days.get(MonthDay.of(2, 28)));
            LocalDate last = window.endIn(window.zone()).minusSeconds(1).toLocalDate();
            if (window.startIn(window.zone())
                    .toLocalDate()
                    .datesUntil(last.plusDays(1))
                    .map(MonthDay::from)
                    .anyMatch(LEAP_DAY::equals)) {
                request.warn(request.table().sheet().title() + " has no 29 February, so 28 February is used twice");
            }
        }
        return laid(day -> days.getOrDefault(MonthDay.from(day), List.of()));
    }

    private Stream<LocalDate> days() {
        return rows.values().stream()
                .flatMap(period ->
                        dayOf(period.start()).datesUntil(dayOf(period.end() - 1).plusDays(1)))
                .distinct();
    }

    private LocalDate dayOf(long second) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(second), rowZone);
    }

    /** A day more is laid on each side, from which missing values can be filled. */
    private List<Period> laid(Function<LocalDate, List<LocalDate>> sourceDays) throws FileFault {
        List<Period> laid = new ArrayList<>();
        for (long second = window.from() - Window.DAY; second < window.to() + Window.DAY; ) {
            ZonedDateTime time = Instant.ofEpochSecond(second).atZone(zone);
            long length = Math.min(
                    time.toLocalDate().plusDays(1).atStartOfDay(zone).toEpochSecond() - second,
                    untilChange(second, zone));
            Period found = null;
            for (LocalDate day : sourceDays.apply(time.toLocalDate())) {
                long source = ZonedDateTime.ofLocal(day.atTime(time.toLocalTime()), rowZone, time.getOffset())
                        .toEpochSecond();
                Map.Entry<Long, Period> row = rows.floorEntry(source);
                boolean holds = row != null && row.getValue().end() > source;
                if (holds && found != null && second >= window.from() && second < window.to()) {
                    throw request.fault(
                            "table-duplicate",
                            row.getValue().row(),
                            "this day and time is also in line " + found.row().line()
                                    + ", in another year; choose one, as in year = \"" + day.getYear() + "\"");
                }
                found = holds ? row.getValue() : found;
                long next = holds
                        ? row.getValue().end()
                        : Objects.requireNonNullElse(rows.higherKey(source), source + length);
                length = Math.min(length, Math.min(next - source, untilChange(source, rowZone)));
            }
            if (found != null) {
                long reached =
                        laid.isEmpty() ? second : laid.get(laid.size() - 1).end();
                if (reached < second) {
                    laid.add(Period.gap(reached, second, found.row()));
                }
                laid.add(new Period(second, second + length, found.row(), false, found.rowSeconds()));
            }
            second += length;
        }
        return laid;
    }

    private static long untilChange(long second, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.ofEpochSecond(second));
        return change == null ? Long.MAX_VALUE : change.toEpochSecond() - second;
    }
}
