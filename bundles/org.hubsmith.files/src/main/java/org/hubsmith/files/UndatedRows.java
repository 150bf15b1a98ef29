package org.hubsmith.files;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hubsmith.files.ColumnRoles.Role;

/** What rows without a date mean, when the horizon has a start. */
final class UndatedRows {
    private UndatedRows() {}

    /** The columns to read by, or else empty. No column that looks like a time is passed over in silence. */
    static Optional<TimeColumns> checked(
            Request request, ColumnRoles roles, Optional<TimeColumns> found, int valueColumn, Window window)
            throws FileFault {
        Table table = request.table();
        Optional<TimeColumns> columns =
                found.filter(times -> !times.main().isNumbered() || isOneDay(table, times.main()));
        for (int column = 0; column < table.names().size(); column++) {
            boolean read = columns.isPresent() && columns.get().main().columns().containsValue(column);
            if (column != valueColumn
                    && !read
                    && roles.suggestsTime(column)
                    && (columns.isPresent() ? !isTimeOfDay(roles.of(column)) : !countsRows(table, column))) {
                throw request.fault(
                        "table-time",
                        table.header(),
                        "the column " + Wording.quoted(roles.title(column))
                                + " looks like a time, but gives no date; add"
                                + " a column with times like \"2024-03-31 14:00\", or take the rows in order with "
                                + request.with("time", "none"));
            }
        }
        if (columns.isEmpty()) {
            if (table.rows().size() == window.steps()) {
                request.warn(
                        table.sheet().title() + " has no dates, so its first row is taken for the horizon's first step;"
                                + " if that is right, write " + request.with("time", "none"));
            }
            return columns;
        }
        TimeSource main = columns.get().main();
        boolean fromMidnight = window.startIn(window.zone()).toLocalTime().equals(LocalTime.MIDNIGHT);
        if (main.isNumbered()
                && table.rows().size() == window.steps()
                && countsRows(table, main.columns().get(Role.HOUR))
                && !(fromMidnight && window.stepSeconds() == Window.HOUR)) {
            throw request.fault(
                    "table-time",
                    table.header(),
                    "the column " + Wording.quoted(main.name())
                            + " could count the hours of the day or the steps; write "
                            + request.with("time", main.name()) + " for the first, or time = \"none\" for the second");
        }
        return columns;
    }

    /** A few times of day from 00:00 on, at no regular distance, begin blocks that each last until the next. */
    static StampMeaning asBlocks(StampMeaning meaning) {
        List<WallTime> times = meaning.times();
        if (meaning.ends() || times.get(0).hasLength()) {
            return meaning;
        }
        LocalDateTime midnight = times.get(0).time().toLocalDate().atStartOfDay();
        long[] bounds = LongStream.concat(
                        times.stream().mapToLong(time -> Duration.between(midnight, time.time())
                                .toSeconds()),
                        LongStream.of(Window.DAY))
                .toArray();
        long[] lengths = IntStream.range(1, bounds.length)
                .mapToLong(i -> bounds[i] - bounds[i - 1])
                .toArray();
        long usual = Timeline.usualSpacing(bounds).orElseThrow();
        boolean risesFromMidnight = bounds[0] == 0 && Arrays.stream(lengths).allMatch(length -> length > 0);
        boolean hasLongBlock = Arrays.stream(lengths, 0, lengths.length - 1).anyMatch(length -> length > Window.HOUR);
        boolean isSeriesWithGaps = usual <= Window.HOUR
                && Arrays.stream(lengths).filter(length -> length == usual).count() * 2 > lengths.length;
        if (!risesFromMidnight || !hasLongBlock || isSeriesWithGaps) {
            return meaning;
        }
        List<WallTime> blocks = IntStream.range(0, times.size())
                .mapToObj(i -> times.get(i).lasting(times.get(i).time(), lengths[i]))
                .toList();
        return new StampMeaning(blocks, false, meaning.description());
    }

    private static boolean isTimeOfDay(Role role) {
        return role == Role.CLOCK || role == Role.HOUR || role == Role.PERIOD;
    }

    private static boolean isOneDay(Table table, TimeSource hours) {
        return table.rows().size() <= 25
                && table.rows().stream().allMatch(row -> ColumnRoles.whole(hours.cell(row, Role.HOUR)) <= 25);
    }

    private static boolean countsRows(Table table, int column) {
        List<Row> rows = table.rows();
        int first = ColumnRoles.whole(rows.get(0).cell(column));
        return (first == 0 || first == 1)
                && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i)
                        .cell(column)
                        .replaceFirst("[.,]0{1,2}$", "")
                        .replaceAll("^0+(?=.)|\\D", "")
                        .equals(Integer.toString(first + i)));
    }
}
