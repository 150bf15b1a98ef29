package org.hubsmith.files;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Puts the rows of a table on the time axis, step by step, and checks that they cover the horizon once. */
final class TimedRows {
    private final Request request;
    private final TimeColumns columns;
    private final Window window;
    private final Predicate<Row> isBlank;
    private final OddRows oddRows;
    private final FileZone zone;
    private final List<String> description = new ArrayList<>();
    private Timeline timeline;

    TimedRows(Request request, TimeColumns columns, Window window, Predicate<Row> isBlank) throws FileFault {
        this.request = request;
        this.columns = columns;
        this.window = window;
        this.isBlank = isBlank;
        this.oddRows = new OddRows(request);
        this.zone = new FileZone(request, columns, window);
    }

    /** The rows and the gaps between them, in order and each beginning where the last one ends. */
    List<Period> periods() throws FileFault {
        RowTimes rowTimes = new RowTimes(request, columns, zone, oddRows);
        List<WallTime> times = rowTimes.read(window.startIn(zone.zone()).toLocalDate());
        StampMeaning meaning = StampMeaning.of(request, columns, times, rowTimes.shows2400(), zone.zone(), window);
        description.addAll(List.of(columns.description(), rowTimes.description(), meaning.description()));
        List<Period> periods = columns.isDated() ? dated(meaning) : undated(meaning);
        checkCoverage(periods);
        checkUsed(periods);
        oddRows.warn(isBlank);
        return periods;
    }

    /** Where the times came from and how they were read, once {@link #periods()} has done so. */
    String timeDescription() {
        return description.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    String zoneDescription() {
        return zone.description();
    }

    private List<Period> dated(StampMeaning meaning) throws FileFault {
        Optional<String> option = request.options().get("year");
        if (columns.main().hasDate() && !columns.main().hasYear()) {
            description.add("a typical year, laid over the horizon by month and day");
            return new Recurrence(request, onWallClock(meaning).periods(), ZoneOffset.UTC, zone.zone(), window)
                    .yearly(Optional.empty());
        }
        List<Period> periods = inZone(meaning);
        boolean typical = option.isEmpty() && Recurrence.isTypicalYear(meaning.times());
        if (option.isEmpty() && !typical) {
            return periods;
        }
        Optional<Integer> year = option.filter(word -> !word.equals("any")).map(Integer::valueOf);
        description.add((typical
                        ? "a typical year"
                        : year.map(number -> "the year " + number).orElse("its year"))
                + ", laid over the horizon by month and day");
        Set<ZoneId> own = meaning.times().stream()
                .map(time -> time.zone().orElse(zone.zone()))
                .collect(Collectors.toSet());
        ZoneId clock = own.size() == 1 ? own.iterator().next() : zone.zone();
        return new Recurrence(request, periods, clock, clock, window).yearly(year);
    }

    /** Rows that make up exactly one day hold for every day. Others begin on the horizon's first day. */
    private List<Period> undated(StampMeaning meaning) throws FileFault {
        if (request.options().get("year").isPresent()) {
            request.warn("the option year has no effect, since the rows have no dates");
        }
        Timeline day = onWallClock(UndatedRows.asBlocks(meaning));
        List<Period> periods = day.periods();
        if (day.isSeamless()
                && !periods.isEmpty()
                && periods.get(periods.size() - 1).end() - periods.get(0).start() == Window.DAY) {
            description.add("the same on every day");
            ZoneId clock = meaning.times().get(0).zone().orElse(zone.zone());
            return new Recurrence(request, periods, ZoneOffset.UTC, clock, window).daily();
        }
        description.add("from the horizon's first day on");
        return inZone(meaning);
    }

    private Timeline onWallClock(StampMeaning meaning) {
        List<WallTime> times =
                meaning.times().stream().map(WallTime::withoutZone).toList();
        return place(new ClockChanges(times, ZoneOffset.UTC, meaning.ends(), isBlank), meaning.ends(), ZoneOffset.UTC);
    }

    private List<Period> inZone(StampMeaning meaning) throws FileFault {
        ClockChanges.Evidence evidence =
                new ClockChanges(meaning.times(), zone.region(), meaning.ends(), isBlank).evidence();
        zone.checkAgainst(evidence);
        List<Period> periods = place(
                        new ClockChanges(meaning.times(), zone.zone(), meaning.ends(), isBlank),
                        meaning.ends(),
                        zone.zone())
                .periods();
        // A file that runs through the skipped hour is an hour off all summer, however far the horizon is from that
        // day.
        if (!zone.isStated() && evidence.ignoresSpring() && !evidence.follows()) {
            oddRows.requireNoneOf("table-zone");
        }
        return periods;
    }

    private Timeline place(ClockChanges changes, boolean ends, ZoneId clock) {
        List<Row> early = new ArrayList<>();
        List<ClockChanges.Moment> moments = changes.moments(
                (row, change) -> oddRows.add(
                        row,
                        "table-zone",
                        text(row) + " does not exist in " + clock
                                + ", where the clocks skip it; name the file's own zone, as in "
                                + request.with("zone", "UTC")
                                + " or zone = \""
                                + (change.getOffsetBefore().getId().equals("Z") ? "+01:00" : change.getOffsetBefore())
                                + "\""),
                early::add);
        early.stream()
                .findFirst()
                .ifPresent(row ->
                        request.warn("the period in " + request.table().sheet().place(row.line())
                                + " does not end after it begins, so only its start is read"));
        long lone = columns.main().hasTimeOfDay()
                ? Math.round(window.stepSeconds())
                : Math.max(Window.DAY, Math.round(window.stepSeconds()));
        timeline = new Timeline(moments, ends, clock, request.options().length(), lone);
        return timeline;
    }

    private void checkCoverage(List<Period> periods) throws FileFault {
        if (!periods.isEmpty()
                && periods.get(0).start() <= window.from()
                && periods.get(periods.size() - 1).end() >= window.to()) {
            return;
        }
        oddRows.requireNone();
        List<Period> rows = timeline.periods();
        if (rows.isEmpty()) {
            throw request.fault("table-empty", request.table().header(), "there are no values below this header");
        }
        String horizon = "the horizon runs from " + time(window.from()) + " to " + time(window.to());
        if (periods != rows) {
            long lacking = periods.isEmpty() || periods.get(0).start() > window.from()
                    ? window.from()
                    : Math.max(window.from(), periods.get(periods.size() - 1).end());
            throw request.fault(
                    "table-coverage",
                    request.table().header(),
                    "the rows are read as " + description.get(description.size() - 1) + ", and none is for "
                            + time(lacking) + ", but " + horizon + "; change the horizon or add rows");
        }
        Period first = rows.get(0);
        Period last = rows.get(rows.size() - 1);
        String cure = ", or take the rows in order with " + request.with("time", "none");
        if (first.start() - window.from() == first.end() - first.start() && last.end() + 1 > window.to()) {
            cure = ", or, if each time is the end of its period, write " + request.with("stamps", "end");
        } else if (columns.isDated() && (first.start() >= window.to() || last.end() <= window.from())) {
            int year = Instant.ofEpochSecond((first.start() + last.end()) / 2)
                    .atZone(window.zone())
                    .getYear();
            cure = year == window.startIn(window.zone()).getYear()
                    ? cure
                    : ", or lay that year over the horizon with " + request.with("year", Integer.toString(year));
        }
        throw request.fault(
                "table-coverage",
                first.start() > window.from() ? first.row() : last.row(),
                "the rows cover " + time(first.start()) + " to " + time(last.end()) + ", but " + horizon
                        + "; change the horizon or add rows" + cure);
    }

    /** The rows of the horizon must have no rival, and no odd row among them or where one is missing. */
    private void checkUsed(List<Period> periods) throws FileFault {
        IntSummaryStatistics lines = new IntSummaryStatistics();
        for (int i = 0; i < periods.size(); i++) {
            Period period = periods.get(i);
            if (period.overlaps(window)) {
                lines.accept(period.row().line());
                if (period.isGap()) {
                    lines.accept(periods.get(i - 1).row().line());
                } else if (timeline.rivalOf(period.row()).isPresent()) {
                    throw repeated(period.row(), timeline.rivalOf(period.row()).get());
                }
            }
        }
        oddRows.requireNoneWithin(lines.getMin(), lines.getMax());
    }

    private FileFault repeated(Row one, Row other) {
        Row later = one.line() > other.line() ? one : other;
        Row earlier = later == one ? other : one;
        String cure = RowFilter.telling(request, columns.roles(), earlier, later)
                .map(condition -> "choose the rows of one kind, as in " + request.with("where", condition))
                .orElse("remove one of the rows, or, if the clocks go back then, name the file's zone, as in "
                        + request.with("zone", "Europe/Berlin"));
        return request.fault(
                "table-duplicate",
                later,
                text(later) + " is also the time of line " + earlier.line() + ", read in the zone " + zone.zone() + "; "
                        + cure);
    }

    private String text(Row row) {
        return Wording.quoted(columns.main().text(row));
    }

    private String time(long second) {
        return Wording.time(second, window.zone());
    }
}
