package org.hubsmith.files;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hubsmith.files.ColumnRoles.Role;

/** Joins the cells in which a row spells its time: the parts of a date, the time of day, and the end. */
final class TimeCells {
    /** Stands in where a table names no year. It has a 29 February. */
    private static final int ANY_YEAR = 2000;

    private final Table table;
    private final TimeColumns columns;
    private final TimeSource main;

    /** Dates and times of day come again and again, so each is parsed once. */
    private final Map<String, Optional<Stamps.Range>> parsed = new HashMap<>();

    private final boolean hyphenJoinsTimes;

    /** Beside a column of minutes: the number of the day's first hour. */
    private final int firstHour;

    /** Where the minutes run up to 60, each ends a period of this many; else 0. */
    private final int minutesEnded;

    TimeCells(Table table, TimeColumns columns) {
        this.table = table;
        this.columns = columns;
        this.main = columns.main();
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

    /** Empty if the cells cannot be read. The date may be that of an earlier row, or of a note. */
    Optional<Stamps.Range> read(Row row, String dateCell) {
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
        return range;
    }

    Optional<PeriodNumbers.Label> label(Row row) {
        if (!main.has(Role.HOUR) || !main.has(Role.PERIOD)) {
            return PeriodNumbers.label(main.cell(row, main.has(Role.HOUR) ? Role.HOUR : Role.PERIOD));
        }
        return PeriodNumbers.label(main.cell(row, Role.HOUR))
                .flatMap(hour -> PeriodNumbers.label(main.cell(row, Role.PERIOD))
                        .filter(part -> part.number() >= 1 && part.number() <= PeriodNumbers.MOST_PER_HOUR)
                        .map(part -> new PeriodNumbers.Label(hour.number(), hour.repeat(), part.number())));
    }

    private IntStream numbers(Role role) {
        return main.has(Role.MINUTE)
                ? table.rows().stream()
                        .mapToInt(row -> ColumnRoles.whole(main.cell(row, role)))
                        .filter(number -> number >= 0)
                : IntStream.empty();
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
                : parsed.computeIfAbsent(dateCell, Stamps::range)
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
        return parsed.computeIfAbsent(spelt, Stamps::range)
                .filter(range ->
                        !range.start().hasDate() && range.start().second().isPresent());
    }
}
