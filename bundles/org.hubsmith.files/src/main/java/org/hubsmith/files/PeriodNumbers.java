package org.hubsmith.files;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.files.ColumnRoles.Role;

/**
 * Turns the numbered hours or periods of each day into times. When the clocks change, some publishers count the periods
 * that pass, up to 23 or 25 hours. Others follow the clock, and skip or repeat a number. The day's numbers tell which.
 */
final class PeriodNumbers {
    static final int MOST_PER_HOUR = 12;

    private static final Pattern LABEL =
            Pattern.compile("(?i)(?:(?:hour ending|hour|he|hr|h|sp|p|period|interval|stunde|hora|ora)[ _]?)?"
                    + "(\\d{1,3})(?:[.,]0{1,2})? ?(" + Repeat.MARKS + ")?(?:[ _-]?q(\\d))?");
    private static final List<Integer> USUAL_MINUTES = List.of(60, 30, 15, 10, 5);

    /** @param part of the hour, from 1; 0 for the whole of it */
    record Label(int number, Repeat repeat, int part) {}

    /** @param day holds the row, its zone, and the midnight that begins its day */
    record Numbered(WallTime day, Label label) {}

    private final Request request;
    private final TimeSource source;
    private final List<Numbered> rows;
    private final ZoneId zone;
    private final int firstNumber;
    private final int seconds;
    private final int parts;
    private boolean skipsInSpring;
    private boolean countsInAutumn;

    PeriodNumbers(Request request, TimeSource source, List<Numbered> rows, ZoneId zone) throws FileFault {
        this.request = request;
        this.source = source;
        this.rows = rows;
        this.zone = zone;
        IntSummaryStatistics numbers =
                rows.stream().mapToInt(row -> row.label().number()).summaryStatistics();
        int mostParts = rows.stream().mapToInt(row -> row.label().part()).max().orElse(0);
        this.parts = mostParts == 0
                ? 1
                : request.options()
                        .length()
                        .map(length -> Math.max(mostParts, (int) (Window.HOUR / length)))
                        .orElse(mostParts <= 4 ? 4 : mostParts <= 6 ? 6 : MOST_PER_HOUR);
        this.firstNumber = countsFromOne(numbers) ? 1 : 0;
        this.seconds = mostParts > 0 ? Window.HOUR : seconds(numbers.getMax() + 1 - firstNumber);
    }

    static Optional<Label> label(String cell) {
        Matcher label = LABEL.matcher(cell);
        return label.matches()
                ? Optional.of(new Label(
                        Integer.parseInt(label.group(1)),
                        Repeat.of(label.group(2)),
                        Integer.parseInt(Objects.toString(label.group(3), "0"))))
                : Optional.empty();
    }

    String description() {
        return "periods of " + Wording.duration(seconds / parts) + ", counted from " + firstNumber;
    }

    List<WallTime> times() throws FileFault {
        Map<LocalDate, List<Numbered>> days = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.day().time().toLocalDate(), LinkedHashMap::new, Collectors.toList()));
        List<WallTime> times = new ArrayList<>();
        for (Map.Entry<LocalDate, List<Numbered>> day : days.entrySet()) {
            times.addAll(timesOn(day.getKey(), day.getValue()));
        }
        if (skipsInSpring && countsInAutumn) {
            request.warn(
                    "the numbers in " + Wording.quoted(source.name())
                            + " follow the clock in spring, but run to the 25th hour in"
                            + " autumn; that is read as the day's last hour, so if it is the repeated one, move its row to that place");
        }
        return times;
    }

    private boolean countsFromOne(IntSummaryStatistics numbers) {
        if (source.namesAnEnd() || request.options().is("stamps", "end")) {
            return true;
        }
        if (!source.has(Role.HOUR) || numbers.getMin() == 0 || numbers.getMax() >= 24) {
            return numbers.getMin() > 0;
        }
        return numbers.getMin() == 1
                && !ColumnRoles.namesAStart(source.name())
                && !request.options().is("stamps", "start");
    }

    /** The length of a period, from the option, from how many a day has, or from the name of the column. */
    private int seconds(int most) throws FileFault {
        Optional<Long> stated = request.options().length();
        if (stated.isPresent()) {
            return (int) Math.min(stated.get(), Window.DAY);
        }
        if (source.has(Role.HOUR) && most <= 25) {
            return Window.HOUR;
        }
        String name = ColumnRoles.words(source.name());
        int named = name.matches(".*(quarter|viertel|\\bqh\\b).*")
                ? 15
                : name.matches(".*(settlement ?period|half|\\b(sp|hh)\\b).*") ? 30 : 0;
        boolean severalDays =
                !rows.get(0).day().time().equals(rows.get(rows.size() - 1).day().time());
        for (int minutes : USUAL_MINUTES) {
            int perHour = 60 / minutes;
            boolean wholeDay = most == 23 * perHour || most == 24 * perHour || most == 25 * perHour;
            if (wholeDay && (severalDays || named == 0 || minutes <= named)) {
                return minutes * 60;
            }
        }
        if (named > 0 && most <= 25 * 60 / named) {
            return named * 60;
        }
        throw request.fault(
                "table-time",
                rows.get(0).day().row(),
                "the periods in " + Wording.quoted(source.name()) + " are numbered up to " + most
                        + ", which does not tell how long each is; state it, as in "
                        + request.with("length", "30 min"));
    }

    private List<WallTime> timesOn(LocalDate date, List<Numbered> day) throws FileFault {
        ZonedDateTime midnight = date.atStartOfDay(zone);
        long length =
                Duration.between(midnight, date.plusDays(1).atStartOfDay(zone)).toSeconds();
        Numbered last = Collections.max(day, Comparator.comparing(this::secondOfDay));
        long reach = secondOfDay(last) + seconds;
        if (reach > Math.max(length, Window.DAY)) {
            throw request.fault(
                    "table-zone",
                    last.day().row(),
                    Wording.quoted(source.text(last.day().row())) + " lies past the end of that day in " + zone
                            + "; if the clocks go back then, name the file's zone, as in "
                            + request.with("zone", "Europe/London"));
        }
        if (length == Window.DAY) {
            return day.stream().map(row -> at(row, secondOfDay(row))).toList();
        }
        ZoneOffsetTransition change =
                zone.getRules().nextTransition(midnight.toInstant().minusSeconds(1));
        long changed = Duration.between(
                        date.atStartOfDay(), change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter())
                .toSeconds();
        Set<Long> starts = day.stream().map(this::secondOfDay).collect(Collectors.toSet());
        boolean partOfDay = reach < Math.min(length, Window.DAY);
        boolean marked = day.stream().anyMatch(row -> row.label().repeat() != Repeat.UNMARKED)
                || starts.size() * parts < day.size();
        boolean counted = partOfDay ? !source.has(Role.HOUR) && !marked : reach == length;
        if (change.isGap()) {
            skipsInSpring |= reach == Window.DAY;
            return counted && starts.contains(changed) ? passing(day, midnight) : inSpring(day, starts, changed);
        }
        if (counted && !repeatsAs25(day, changed)) {
            countsInAutumn = true;
            return passing(day, midnight);
        }
        return inAutumn(day, changed);
    }

    private List<WallTime> passing(List<Numbered> day, ZonedDateTime midnight) {
        return day.stream()
                .map(row -> {
                    ZonedDateTime start = midnight.plusSeconds(secondOfDay(row) + secondOfHour(row));
                    return row.day()
                            .lasting(start.toLocalDateTime(), seconds / parts)
                            .marked(start.equals(start.withEarlierOffsetAtOverlap()) ? Repeat.FIRST : Repeat.SECOND);
                })
                .toList();
    }

    /** The hour before the change ends at 02:00 on the old clock and at 03:00 on the new, so it may have either number. */
    private List<WallTime> inSpring(List<Numbered> day, Set<Long> starts, long changed) {
        boolean byNewClock = seconds == Window.HOUR
                && !starts.contains(changed - seconds)
                && starts.contains(changed - 2L * seconds);
        return day.stream()
                .map(row -> at(row, byNewClock && secondOfDay(row) == changed ? changed - seconds : secondOfDay(row)))
                .toList();
    }

    private List<WallTime> inAutumn(List<Numbered> day, long changed) {
        return day.stream()
                .map(row -> secondOfDay(row) == Window.DAY
                        ? at(row, changed).marked(Repeat.SECOND)
                        : at(row, secondOfDay(row)))
                .toList();
    }

    /** Whether hour 25 is the name of the repeated hour, which shows in its place right after the first. */
    private boolean repeatsAs25(List<Numbered> day, long changed) {
        return IntStream.range(1, day.size())
                .anyMatch(i -> secondOfDay(day.get(i)) == Window.DAY && secondOfDay(day.get(i - 1)) == changed);
    }

    private WallTime at(Numbered row, long second) {
        WallTime time = row.day().lasting(row.day().time().plusSeconds(second + secondOfHour(row)), seconds / parts);
        return row.label().repeat() == Repeat.UNMARKED
                ? time
                : time.marked(row.label().repeat());
    }

    private long secondOfDay(Numbered row) {
        return (long) (row.label().number() - firstNumber) * seconds;
    }

    private long secondOfHour(Numbered row) {
        return (long) Math.max(0, row.label().part() - 1) * seconds / parts;
    }
}
