package org.hubsmith.files;

import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.files.ColumnRoles.Role;
import org.hubsmith.system.Horizon;

/** Gives each step of a horizon its value from one column. */
final class ColumnReader {
    private final Request request;
    private final Table table;
    private final int column;
    private final Horizon horizon;
    private final Map<String, String> evidence = new LinkedHashMap<>();

    ColumnReader(Request request, int column, Horizon horizon) {
        this.request = request;
        this.table = request.table();
        this.column = column;
        this.horizon = horizon;
    }

    Column read() throws FileFault {
        if (table.rows().isEmpty()) {
            throw request.fault("table-empty", table.header(), "there are no values below this header");
        }
        evidence.put(
                "Rows",
                table.rows().size() + " below line " + table.header().line()
                        + (table.sheet().name().isEmpty()
                                ? ""
                                : " of the sheet "
                                        + Wording.quoted(table.sheet().name()))
                        + request.options()
                                .get("where")
                                .map(condition -> ", where " + condition)
                                .orElse(""));
        Optional<Window> window = Window.of(horizon);
        Optional<TimeColumns> times = TimeColumns.in(request, column, window);
        return window.isPresent() && times.isPresent() ? byTime(times.get(), window.get()) : byPosition(times);
    }

    private Column byTime(TimeColumns times, Window window) throws FileFault {
        ColumnValues values = new ColumnValues(request, column);
        TimedRows timed = new TimedRows(request, times, window, values::isMissing);
        List<Period> periods = timed.periods();
        List<Period> used = periods.stream()
                .filter(period -> period.overlaps(window) && !period.isGap())
                .toList();
        for (Period period : used) {
            table.checkWidth(period.row());
        }
        double[] means = new Resampler(request, values, periods, window.zone())
                .means(window.from(), window.stepSeconds(), horizon.steps());
        evidence.put("Time", timed.timeDescription());
        evidence.put("Zone", timed.zoneDescription());
        showEnds(
                used,
                values,
                period -> Wording.time(period.start(), window.zone()) + " to "
                        + Wording.time(period.end(), window.zone()));
        return column(
                means,
                values,
                used,
                used.stream().map(Period::rowSeconds).collect(Collectors.toCollection(TreeSet::new)));
    }

    private Column byPosition(Optional<TimeColumns> times) throws FileFault {
        List<Row> rows = table.rows();
        for (Row row : rows) {
            table.checkWidth(row);
        }
        ColumnValues values = new ColumnValues(request, column);
        String reason = horizon.start().isEmpty() ? "the horizon has no start" : "no column of times is read";
        for (String option : List.of("time", "zone", "dates", "stamps", "year", "length")) {
            if (request.options().get(option).isPresent() && !request.options().is(option, "none")) {
                request.warn("the option " + option + " has no effect: " + reason + ", so rows are taken in order");
            }
        }
        if (rows.size() != horizon.steps()) {
            String cure = times.isPresent()
                    ? "to match rows by time, give the horizon a start, as in horizon … from \"2024-03-31 00:00 Europe/Berlin\""
                    : "give it one row for each step, or a column of times"
                            + (horizon.start().isEmpty() ? " and the horizon a start" : "");
            throw request.fault(
                    "table-length",
                    rows.get(Math.min(rows.size() - 1, Math.max(horizon.steps(), 0))),
                    "the table has " + Wording.count(rows.size(), "row") + " of values, but the horizon has "
                            + Wording.count(horizon.steps(), "step") + "; " + cure);
        }
        long step = Math.round(horizon.stepHours() * Window.HOUR);
        if (times.isPresent() && !areStepsApart(times.get().main(), step)) {
            request.warn(
                    "the rows of " + table.sheet().title() + " are taken in order, though their times are not one step"
                            + " apart; give the horizon a start to match them by time, or write "
                            + request.with("time", "none"));
        }
        List<Period> periods = IntStream.range(0, rows.size())
                .mapToObj(i -> new Period(i, i + 1L, rows.get(i), false, step))
                .toList();
        double[] means = new Resampler(request, values, periods, ZoneOffset.UTC).means(0, 1, horizon.steps());
        evidence.put("Time", "one row for each step, in order, since " + reason);
        showEnds(periods, values, period -> "step " + period.end());
        return column(means, values, periods, new TreeSet<>());
    }

    /** Compares times of day only, which need no zone and no order of day and month. */
    private boolean areStepsApart(TimeSource source, long step) {
        int[] seconds = table.rows().stream()
                .flatMap(row -> Stamps.parse(
                        source.has(Role.CLOCK)
                                ? source.cell(row, Role.CLOCK)
                                : source.hasTimeOfDay() && !source.has(Role.DATE_AND_TIME) ? "" : source.dateCell(row))
                        .stream())
                .mapToInt(stamp -> stamp.second().orElse(0))
                .toArray();
        return IntStream.range(1, seconds.length).allMatch(i -> (seconds[i] - seconds[i - 1] - step) % Window.DAY == 0);
    }

    private void showEnds(List<Period> used, ColumnValues values, Function<Period, String> when) {
        if (!used.isEmpty()) {
            Function<Period, String> shown =
                    period -> when.apply(period) + ": " + Wording.quoted(values.text(period.row())) + " in line "
                            + period.row().line();
            evidence.put("First period", shown.apply(used.get(0)));
            evidence.put("Last period", shown.apply(used.get(used.size() - 1)));
        }
    }

    private Column column(double[] means, ColumnValues values, List<Period> used, SortedSet<Long> rowSeconds)
            throws FileFault {
        Optional<StatedUnit> unit =
                new ColumnUnits(request, column, used.stream().map(Period::row).toList()).find(values.cellUnit());
        table.summary()
                .ifPresent(
                        row -> request.warn(table.sheet().place(row.line()) + " is taken for a summary and left out"));
        return new Column(
                means, unit, table.names().get(column), rowSeconds, evidence, List.copyOf(request.warnings()));
    }
}
