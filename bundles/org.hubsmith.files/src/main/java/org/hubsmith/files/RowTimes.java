package org.hubsmith.files;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/** Reads the date and time of day of every row, as the wall clock showed them. */
final class RowTimes {
    /** Stands in where a table names no year. It has a 29 February. */
    private static final int ANY_YEAR = 2000;

    private record Parsed(Row row, Stamps.Range range, String dateCell) {}

    private final Request request;
    private final TimeColumns columns;
    private final TimeSource main;
    private final FileZone zone;
    private final OddRows oddRows;
    private final Map<String, Optional<Stamps.Range>> days = new HashMap<>();
    private final boolean hyphenJoinsTimes;
    private final int firstHour;
    private final int minutesEnded;
    private String description = "";
    private boolean shows2400;

    RowTimes(Request request, TimeColumns columns, FileZone zone, OddRows oddRows) {
        this.request = request;
        this.columns = columns;
        this.main = columns.main();
        this.zone = zone;
        this.oddRows = oddRows;
        // An offset is the same all day, but for a change of the clocks.
        this.hyphenJoinsTimes = columns.roles().sample().stream()
                        .limit(4)
                        .flatMap(row -> Stamps.datedRange(main.dateCell(row)).stream())
                        .map(Stamps.Range::end)
                        .distinct()
                        .count()
                > Math.min(2, columns.roles().sample().size() / 2);
        IntSummaryStatistics hours = numbers(Role.HOUR).summaryStatistics();
        this.minutesEnded = numbers(Role.MINUTE).anyMatch(minute -> minute == 60)
                ? numbers(Role.MINUTE).filter(minute -> minute > 0).min().orElseThrow()
                : 0;
        this.firstHour = hours.getMin() >= 1 && (hours.getMax() == 24 || minutesEnded > 0) ? 1 : 0;
    }

    /** Times without a date begin on {@code firstDay}. Rows that cannot be read go to the odd rows. */
    List<WallTime> read(LocalDate firstDay) throws FileFault {
        List<Parsed> parsed = parsed();
        String order = DateOrder.of(
                request,
                main,
                parsed.stream()
                        .flatMap(each -> Stream.concat(Stream.of(each.range().start()), each.range().end().stream())
                                .map(stamp -> new DateOrder.Written(stamp, each.dateCell(), each.row())))
                        .toList());
        boolean endsAreLastDays = endsAreLastDays(parsed);
        List<WallTime> times = new ArrayList<>();
        LocalDate day = firstDay;
        int before = 0;
        for (Parsed each : parsed) {
            Stamp stamp = each.range().start();
            int second = stamp.second().orElse(0);
            if (stamp.hasDate()
                    && (stamp.day(order).isEmpty()
                            || each.range()
                                    .end()
                                    .filter(end ->
                                            end.hasDate() && end.day(order).isEmpty())
                                    .isPresent())) {
                String reading = stamp.order().isEmpty() ? " when read as " + order + ", like the other rows" : "";
                oddRows.add(
                        each.row(),
                        "table-time",
                        text(each.row()) + " is no day of the calendar" + reading + "; correct the cell");
                continue;
            }
            if (stamp.hasDate() && (columns.day().isEmpty() || times.isEmpty())) {
                day = stamp.day(order).orElseThrow();
            } else if (second < before - Window.DAY / 2) {
                day = day.plusDays(1);
            }
            before = second;
            shows2400 |= second == Window.DAY && main.text(each.row()).matches(".*24:?00.*|.*24 0+");
            times.add(wallTime(each, day, order, endsAreLastDays));
        }
        oddRows.requireMostlyRead(times.size());
        return main.isNumbered() ? numbered(times) : times;
    }

    /** How numbered periods were read; empty for other times. */
    String description() {
        return description;
    }

    boolean shows2400() {
        return shows2400;
    }

    private String text(Row row) {
        return Wording.quoted(main.text(row));
    }

    private IntStream numbers(Role role) {
        return main.has(Role.MINUTE)
                ? request.table().rows().stream()
                        .mapToInt(row -> ColumnRoles.whole(main.cell(row, role)))
                        .filter(number -> number >= 0)
                : IntStream.empty();
    }

    private List<Parsed> parsed() {
        List<Parsed> parsed = new ArrayList<>();
        String dateCell = columns.day().map(Notes.Note::text).orElse("");
        for (Row row : request.table().rows()) {
            // Of merged cells, only the first of a day holds the date.
            if (main.has(Role.DATE_AND_TIME)
                    || !main.hasTimeOfDay()
                    || !main.dateCell(row).isEmpty()) {
                dateCell = main.dateCell(row);
            }
            Optional<Stamps.Range> range = range(main, row, dateCell);
            if (range.isPresent() && columns.end().isPresent()) {
                TimeSource end = columns.end().get();
                Stamp start = range.get().start();
                boolean sharesDate = end.has(Role.CLOCK)
                        && end.columns().keySet().stream()
                                .allMatch(role -> role == Role.CLOCK
                                        || end.columns()
                                                .get(role)
                                                .equals(main.columns().get(role)));
                range = (sharesDate ? clock(end, row) : range(end, row, end.dateCell(row)))
                        .map(last -> new Stamps.Range(start, Optional.of(last.start())));
            }
            if (range.isPresent()) {
                parsed.add(new Parsed(row, range.get(), dateCell));
            } else {
                String shown = Wording.quoted(main.text(row)
                        + columns.end().map(end -> " - " + end.text(row)).orElse(""));
                oddRows.add(
                        row,
                        "table-time",
                        shown + " cannot be read as a time; "
                                + (main.text(row).startsWith("=")
                                        ? ColumnValues.FORMULA_CURE
                                        : "spell it like \"2024-03-31 14:00\", or take the rows in order with "
                                                + request.with("time", "none")));
            }
        }
        return parsed;
    }

    private Optional<Stamps.Range> range(TimeSource source, Row row, String dateCell) {
        if (source.has(Role.DATE_AND_TIME)) {
            return (hyphenJoinsTimes ? Stamps.datedRange(dateCell) : Stamps.range(dateCell))
                    .filter(range -> range.start().hasDate());
        }
        if (!source.hasDate() && columns.day().isEmpty()) {
            return clock(source, row);
        }
        Optional<Stamps.Range> date = source.has(Role.MONTH, Role.DAY_OF_YEAR)
                ? splitDate(source, row).map(stamp -> new Stamps.Range(stamp, Optional.empty()))
                : days.computeIfAbsent(dateCell, Stamps::range)
                        .filter(range -> range.start().hasDate());
        return source.hasTimeOfDay()
                ? date.flatMap(day -> clock(source, row)
                        .map(clock -> new Stamps.Range(day.start().at(clock.start()), clock.end())))
                : date;
    }

    private static Optional<Stamp> splitDate(TimeSource source, Row row) {
        int year = source.hasYear() ? ColumnRoles.whole(source.cell(row, Role.YEAR)) : ANY_YEAR;
        List<Integer> date;
        if (source.has(Role.MONTH)) {
            String month = source.cell(row, Role.MONTH);
            date = List.of(
                    year,
                    Math.max(ColumnRoles.whole(month), Stamps.month(month)),
                    source.has(Role.DAY) ? ColumnRoles.whole(source.cell(row, Role.DAY)) : 1);
        } else {
            int number = ColumnRoles.whole(source.cell(row, Role.DAY_OF_YEAR));
            LocalDate day = LocalDate.of(source.hasYear() ? Stamp.fullYear(year) : ANY_YEAR + 1, 1, 1)
                    .plusDays(number - 1L);
            date = List.of(number < 1 || year < 0 ? -1 : day.getYear(), day.getMonthValue(), day.getDayOfMonth());
        }
        return date.contains(-1)
                ? Optional.empty()
                : Optional.of(new Stamp(date, "YMD", OptionalInt.empty(), "", Repeat.UNMARKED));
    }

    /** A numbered period stands at midnight until all the numbers are known. */
    private Optional<Stamps.Range> clock(TimeSource source, Row row) {
        if (source.isNumbered()) {
            return label(row).map(any -> new Stamps.Range(Stamp.clock(0), Optional.empty()));
        }
        if (source.has(Role.MINUTE)) {
            int hour = ColumnRoles.whole(source.cell(row, Role.HOUR));
            int minute = ColumnRoles.whole(source.cell(row, Role.MINUTE));
            int second = (hour - firstHour) * Window.HOUR + minute * 60;
            if (hour < 0 || minute < 0 || minute > 60 || second > Window.DAY) {
                return Optional.empty();
            }
            return Optional.of(new Stamps.Range(
                    Stamp.clock(second - minutesEnded * 60),
                    minutesEnded > 0 ? Optional.of(Stamp.clock(second)) : Optional.empty()));
        }
        String cell = source.cell(row, Role.CLOCK);
        int number = ColumnRoles.whole(cell);
        boolean hours = columns.end().isPresent() && number <= 24 && cell.length() <= 2;
        String spelt = number < 0
                ? cell
                : hours ? number + ":00" : String.format(Locale.ROOT, "%d:%02d", number / 100, number % 100);
        return days.computeIfAbsent(spelt, Stamps::range)
                .filter(range ->
                        !range.start().hasDate() && range.start().second().isPresent());
    }

    private Optional<PeriodNumbers.Label> label(Row row) {
        if (!main.has(Role.HOUR) || !main.has(Role.PERIOD)) {
            return PeriodNumbers.label(main.cell(row, main.has(Role.HOUR) ? Role.HOUR : Role.PERIOD));
        }
        return PeriodNumbers.label(main.cell(row, Role.HOUR))
                .flatMap(hour -> PeriodNumbers.label(main.cell(row, Role.PERIOD))
                        .filter(part -> part.number() >= 1 && part.number() <= PeriodNumbers.MOST_PER_HOUR)
                        .map(part -> new PeriodNumbers.Label(hour.number(), hour.repeat(), part.number())));
    }

    private List<WallTime> numbered(List<WallTime> midnights) throws FileFault {
        List<PeriodNumbers.Numbered> rows = midnights.stream()
                .map(day -> new PeriodNumbers.Numbered(day, label(day.row()).orElseThrow()))
                .toList();
        PeriodNumbers numbers = new PeriodNumbers(
                request, main, rows, main.hasYear() || !main.hasDate() ? zone.region() : ZoneOffset.UTC);
        description = numbers.description();
        return numbers.times();
    }

    /** "1 January to 31 January" includes its last day, unless another row begins on that day. */
    private static boolean endsAreLastDays(List<Parsed> parsed) {
        List<Stamp> ends =
                parsed.stream().flatMap(each -> each.range().end().stream()).toList();
        if (ends.isEmpty()
                || !ends.stream().allMatch(end -> end.hasDate() && end.second().orElse(0) == 0)) {
            return false;
        }
        Set<List<Integer>> starts =
                parsed.stream().map(each -> each.range().start().date()).collect(Collectors.toSet());
        boolean oneDay = parsed.stream()
                .anyMatch(each ->
                        each.range().end().filter(each.range().start()::equals).isPresent());
        return oneDay || ends.get(0).second().isEmpty() && ends.stream().noneMatch(end -> starts.contains(end.date()));
    }

    private WallTime wallTime(Parsed parsed, LocalDate day, String order, boolean endsAreLastDays) throws FileFault {
        Row row = parsed.row();
        Stamp start = parsed.range().start();
        Optional<WallTime.End> end = Optional.empty();
        if (parsed.range().end().isPresent()) {
            Stamp last = parsed.range().end().get();
            LocalDate lastDay = last.hasDate() ? last.day(order).orElseThrow() : day;
            end = Optional.of(new WallTime.End(
                    lastDay.plusDays(endsAreLastDays ? 1 : 0)
                            .atStartOfDay()
                            .plusSeconds(last.second().orElse(0)),
                    start.zone().isEmpty() ? Optional.empty() : zone.named(last.zone(), row),
                    last.hasDate()));
        }
        // The "Z" of a date such as 2024-06-14T00:00Z says nothing of the periods that are numbered beside it.
        String ownZone = start.zone().isEmpty() || main.isNumbered() ? zone.cellOf(row) : start.zone();
        boolean flagged = columns.roles()
                .first(Role.SUMMER_TIME_FLAG)
                .filter(flag -> ColumnRoles.isYes(row.cell(flag)))
                .isPresent();
        long seconds = columns.roles()
                .first(Role.DURATION)
                .map(row::cell)
                .filter(ColumnRoles::isDuration)
                .map(cell -> Duration.parse(cell).toSeconds())
                .orElse(0L);
        return new WallTime(
                row,
                day.atStartOfDay().plusSeconds(start.second().orElse(0)),
                zone.named(ownZone, row),
                flagged ? Repeat.FLAGGED : start.repeat(),
                end,
                seconds);
    }
}
