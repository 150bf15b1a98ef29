package org.hubsmith.files;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hubsmith.files.ColumnRoles.Role;

/**
 * Whether a time is the start of its period, the end, or lies within it.
 *
 * @param times where they lay within their periods, moved to the starts
 */
record StampMeaning(List<WallTime> times, boolean ends, String description) {
    private static final Pattern ENDS_IN_NOTE = Pattern.compile(
            "(?i)\\b(hours?|interval|period)[- ]end(ing|ed)\\b(?![ :]*\\d)|\\bend of (the |each )?(\\w+ )?(hour|interval|period)\\b(?![ :]*\\d)");

    static StampMeaning of(
            Request request, TimeColumns columns, List<WallTime> times, boolean shows2400, ZoneId zone, Window window)
            throws FileFault {
        Optional<String> option = request.options().get("stamps");
        if (columns.main().isNumbered()
                || times.stream().allMatch(time -> time.end().isPresent())) {
            if (!columns.main().isNumbered()
                    && option.filter(word -> !word.equals("start")).isPresent()) {
                request.warn("the option stamps has no effect, since each row gives both its start and its end");
            }
            return new StampMeaning(times, false, "");
        }
        if (!request.options().is("stamps", "start") && closesDaysWithZero(times)) {
            return ends(
                    times.stream()
                            .map(time ->
                                    isMidnight(time) ? time.lasting(time.time().plusDays(1), time.seconds()) : time)
                            .toList(),
                    "since 00:00 comes last in each day");
        }
        long[] seconds = times.stream()
                .mapToLong(time -> time.time().toEpochSecond(ZoneOffset.UTC))
                .sorted()
                .distinct()
                .toArray();
        long spacing =
                request.options().length().orElse(Timeline.usualSpacing(seconds).orElse(0));
        if (option.isPresent()) {
            String reason = "each time is the " + option.get() + " of its period, by the option stamps";
            return option.get().equals("middle")
                    ? moved(times, spacing == 0 ? Math.round(window.stepSeconds()) / 2 : spacing / 2, reason)
                    : new StampMeaning(times, option.get().equals("end"), reason);
        }
        if (columns.main().namesAnEnd()) {
            return ends(times, "as the header says");
        }
        boolean namesAStart = ColumnRoles.namesAStart(columns.main().name());
        if (shows2400) {
            if (namesAStart
                    || times.stream()
                            .anyMatch(time -> columns.main().text(time.row()).matches("(.*[ T])?0?0:00(:00)?"))) {
                throw unclear(request, times, "24:00 suggests that each time is the end of its period");
            }
            return ends(times, "since a day runs up to 24:00");
        }
        Optional<Notes.Note> note = request.table().notes().lines().stream()
                .filter(line -> ENDS_IN_NOTE.matcher(line.text()).find())
                .findFirst();
        if (note.isPresent() && !namesAStart) {
            return ends(times, "as line " + note.get().row().line() + " says");
        }
        return namesAStart || spacing == 0 || spacing > Window.HOUR
                ? starts(times)
                : byPattern(request, columns, times, seconds, spacing, zone, window);
    }

    /** Where nothing is said, the first and last times may still show it. */
    private static StampMeaning byPattern(
            Request request,
            TimeColumns columns,
            List<WallTime> times,
            long[] seconds,
            long spacing,
            ZoneId zone,
            Window window)
            throws FileFault {
        long first = seconds[0];
        long last = seconds[seconds.length - 1];
        long from = window.startIn(times.get(0).zone().orElse(zone)).toEpochSecond(ZoneOffset.UTC);
        long to = window.endIn(times.get(0).zone().orElse(zone)).toEpochSecond(ZoneOffset.UTC);
        long past = Math.floorMod(first, spacing);
        if (past != 0
                && spacing >= 600
                && Window.HOUR % spacing == 0
                && Arrays.stream(seconds).allMatch(second -> Math.floorMod(second, spacing) == past)) {
            if (spacing - past <= 60) {
                return moved(times, past, spacing, "each time is the last minute of its period");
            }
            if (columns.main().has(Role.MINUTE)
                    || request.table().notes().describeASite()
                    || FileZone.isSatelliteStamp(
                            columns.main().dateCell(times.get(0).row()))) {
                return moved(
                        times,
                        past,
                        spacing,
                        "each time lies " + Wording.duration(past) + " into the period that it stands for");
            }
            if (Math.floorMod(from, spacing) != past) {
                request.warn("the times of " + request.table().sheet().title() + " lie " + Wording.duration(past)
                        + " off the horizon's, and are taken for the starts of periods; confirm that with "
                        + request.with("stamps", "start") + ", or write \"middle\" or \"end\"");
            }
            return starts(times);
        }
        boolean afterMidnight = Math.floorMod(first, Window.DAY) == spacing;
        boolean wholeDays = (last - first + spacing) % Window.DAY == 0;
        // An hour after midnight is also where the days of a neighbouring zone begin.
        boolean mayBeOtherZone = spacing == Window.HOUR;
        if (afterMidnight && wholeDays && (!mayBeOtherZone || from == first - spacing && to == last)) {
            return ends(times, "since the rows run from just after midnight to midnight");
        }
        boolean otherDays = wholeDays && !mayBeOtherZone && Math.floorMod(first, Window.HOUR) == spacing;
        boolean startsLocalDay = Math.floorMod(
                        first
                                - from
                                + window.startIn(window.zone()).toLocalTime().toSecondOfDay(),
                        Window.DAY)
                == 0;
        boolean suspect = mayBeOtherZone
                ? afterMidnight && wholeDays && times.get(0).zone().isEmpty()
                : afterMidnight || otherDays;
        if (suspect && from != first && !startsLocalDay) {
            throw unclear(
                    request,
                    times,
                    "the rows begin " + Wording.duration(spacing) + " after "
                            + (afterMidnight ? "midnight" : "a full hour")
                            + ", which suggests that each time is the end of its period");
        }
        return starts(times);
    }

    /** Some meters write the midnight that ends a day as 00:00 of that same day. */
    private static boolean closesDaysWithZero(List<WallTime> times) {
        int[] midnights = IntStream.range(0, times.size())
                .filter(i -> isMidnight(times.get(i)))
                .toArray();
        return midnights.length > 0
                && Arrays.stream(midnights)
                        .allMatch(i -> i >= 2
                                && !times.get(i - 1)
                                        .time()
                                        .isBefore(times.get(i).time().plusHours(23))
                                && times.get(i - 1)
                                        .time()
                                        .isBefore(times.get(i).time().plusDays(1))
                                && times.get(i - 2)
                                        .time()
                                        .isBefore(times.get(i - 1).time()));
    }

    private static boolean isMidnight(WallTime time) {
        return time.time().toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    private static StampMeaning starts(List<WallTime> times) {
        return new StampMeaning(times, false, "each time is the start of its period");
    }

    private static StampMeaning ends(List<WallTime> times, String reason) {
        return new StampMeaning(times, true, "each time is the end of its period, " + reason);
    }

    private static StampMeaning moved(List<WallTime> times, long half, String description) {
        return moved(times, half, 2 * half, description);
    }

    private static StampMeaning moved(List<WallTime> times, long back, long length, String description) {
        return new StampMeaning(
                times.stream()
                        .map(time -> time.lasting(time.time().minusSeconds(back), length))
                        .toList(),
                false,
                description);
    }

    private static FileFault unclear(Request request, List<WallTime> times, String cause) {
        return request.fault(
                "table-stamps",
                times.get(0).row(),
                cause + "; if so, write " + request.with("stamps", "end") + ", and otherwise stamps = \"start\"");
    }
}
