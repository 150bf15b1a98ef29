package org.hubsmith.files;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/** Reads the date and time of day of every row, as the wall clock showed them. */
final class RowTimes {
    private record Parsed(Row row, Stamps.Range range, String dateCell) {}

    private final Request request;
    private final TimeColumns columns;
    private final TimeSource main;
    private final FileZone zone;
    private final OddRows oddRows;
    private final TimeCells cells;
    private String description = "";
    private boolean shows2400;

    RowTimes(Request request, TimeColumns columns, FileZone zone, OddRows oddRows) {
        this.request = request;
        this.columns = columns;
        this.main = columns.main();
        this.zone = zone;
        this.oddRows = oddRows;
        this.cells = new TimeCells(request.table(), columns);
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
            Optional<Stamps.Range> range = cells.read(row, dateCell);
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

    private List<WallTime> numbered(List<WallTime> midnights) throws FileFault {
        List<PeriodNumbers.Numbered> rows = midnights.stream()
                .map(day ->
                        new PeriodNumbers.Numbered(day, cells.label(day.row()).orElseThrow()))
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
