package org.hubsmith.files;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/**
 * The columns that say when a row holds, chosen from all that hold times.
 *
 * @param end gives the end of the period that {@code main} begins
 * @param day the note that gives the date, if no column does
 */
record TimeColumns(ColumnRoles roles, TimeSource main, Optional<TimeSource> end, Optional<Notes.Note> day) {
    /** No two zones that one file would use lie further apart. */
    private static final long WIDEST_OFFSET = 15L * Window.HOUR;

    /** Empty if the rows are to be taken in order. Without a {@code window} nothing is refused. */
    static Optional<TimeColumns> in(Request request, int valueColumn, Optional<Window> window) throws FileFault {
        if (request.options().is("time", "none")) {
            return Optional.empty();
        }
        ColumnRoles roles = new ColumnRoles(request.table(), valueColumn);
        List<TimeSource> sources = TimeSources.in(roles);
        Optional<String> stated = request.options().get("time");
        Optional<TimeSource> main = stated.isPresent()
                ? Optional.of(TimeSources.with(ColumnNames.find(request.table(), stated.get()), roles, sources))
                : likeliest(request, roles, sources);
        Optional<Notes.Note> day =
                stated.isEmpty() && main.filter(source -> !source.hasDate()).isPresent()
                        ? request.table().notes().day()
                        : Optional.empty();
        Optional<TimeColumns> columns =
                main.map(source -> new TimeColumns(roles, source, endOf(request, source, sources), day));
        if (stated.isPresent() || window.isEmpty()) {
            return columns;
        }
        if (columns.isPresent() && (main.get().hasDate() || day.isPresent())) {
            columns.get().checkDay(request);
            columns.get().checkRivals(request, sources);
            return columns;
        }
        return UndatedRows.checked(request, roles, columns, valueColumn, window.get());
    }

    boolean isDated() {
        return main.hasDate() || day.isPresent();
    }

    String description() {
        return columnsOf(main)
                + end.map(source -> ", up to " + columnsOf(source)).orElse("")
                + day.map(note -> ", on the day in line " + note.row().line()).orElse("");
    }

    private static String columnsOf(TimeSource source) {
        return (source.columns().size() == 1 ? "the column " : "the columns ") + Wording.quoted(source.name());
    }

    private static Optional<TimeSource> likeliest(Request request, ColumnRoles roles, List<TimeSource> sources) {
        long most = sources.stream()
                .mapToLong(source -> variety(roles, source))
                .max()
                .orElse(0);

        return sources.stream()
                .min(Comparator.comparing((TimeSource source) -> ColumnRoles.namesAPublication(source.name()))
                        .thenComparing(source -> variety(roles, source) * 2 <= most)
                        .thenComparing(source -> !source.hasTimeOfDay())
                        .thenComparing(source -> !FileZone.suits(request, roles, source))
                        .thenComparing(source -> FileZone.isOverruled(request, roles, source))
                        .thenComparing(TimeSource::namesAnEnd)
                        .thenComparing(source -> !source.has(Role.DATE_AND_TIME))
                        .thenComparing(source -> source.namesLocalTime() == FileZone.isOptionUtc(request)));
    }

    private static long variety(ColumnRoles roles, TimeSource source) {
        return roles.sample().stream().map(source::text).distinct().count();
    }

    /** An end in another zone is a second way to tell the time, and is not measured against this start. */
    private static Optional<TimeSource> endOf(Request request, TimeSource start, List<TimeSource> sources) {
        if (start.namesAnEnd() || start.isNumbered()) {
            return Optional.empty();
        }
        List<String> zone = ZoneStatement.abbreviationsIn(start.name());
        return sources.stream()
                .filter(source ->
                        source.namesAnEnd() && !source.isNumbered() && source.hasTimeOfDay() == start.hasTimeOfDay())
                .filter(source -> source.namesLocalTime() == start.namesLocalTime())
                .filter(source -> ZoneStatement.abbreviationsIn(source.name()).equals(zone)
                        || ZoneStatement.abbreviationsIn(source.name()).isEmpty()
                                && ColumnRoles.namesAStart(start.name()))
                .filter(source -> differs(request.table().rows().get(0), start, source))
                .findFirst();
    }

    /** A column "Time" beside "Interval end" may hold the same times. */
    private static boolean differs(Row row, TimeSource start, TimeSource end) {
        return ColumnRoles.namesAStart(start.name()) || !start.text(row).equals(end.text(row));
    }

    private void checkDay(Request request) throws FileFault {
        if (main.has(Role.MONTH) && !main.has(Role.DAY) && main.hasTimeOfDay()) {
            throw request.fault(
                    "table-time",
                    request.table().header(),
                    "the columns " + Wording.quoted(main.name())
                            + " give a month and a time of day, but none gives the day; call that column \"Day\", or take the rows in order with "
                            + request.with("time", "none"));
        }
    }

    /** Two columns that give different times leave a choice, unless the zone of the chosen one explains it. */
    private void checkRivals(Request request, List<TimeSource> sources) throws FileFault {
        boolean zoneIsKnown = FileZone.suits(request, roles, main)
                || main.namesLocalTime()
                || FileZone.isOptionUtc(request) && sources.stream().anyMatch(TimeSource::namesLocalTime);
        for (TimeSource rival : sources) {
            if (rival == main
                    || !rival.has(Role.DATE_AND_TIME)
                    || !main.has(Role.DATE_AND_TIME)
                    || rival.namesAnEnd() != main.namesAnEnd()
                    || ColumnRoles.namesAPublication(rival.name())
                    || variety(roles, rival) * 2 <= variety(roles, main)) {
                continue;
            }
            long allowed = zoneIsKnown || FileZone.isOverruled(request, roles, rival) ? WIDEST_OFFSET : 0;
            for (Row row : roles.sample()) {
                if (distance(main.dateCell(row), rival.dateCell(row)) > allowed) {
                    throw request.fault(
                            "table-time",
                            row,
                            "the columns " + Wording.list(List.of(main.name(), rival.name()))
                                    + " give different times; choose one, as in " + request.with("time", main.name())
                                    + ", and name its zone if that is not the horizon's");
                }
            }
        }
    }

    /** In seconds on the wall clock, under the order of day and month that makes it least. */
    private static long distance(String one, String other) {
        List<LocalDateTime> others = readings(other);
        return readings(one).stream()
                .flatMap(first -> others.stream()
                        .map(second -> Math.abs(Duration.between(first, second).toSeconds())))
                .min(Comparator.naturalOrder())
                .orElse(0L);
    }

    private static List<LocalDateTime> readings(String cell) {
        return Stamps.parse(cell).filter(Stamp::hasDate).stream()
                .flatMap(stamp -> Stream.of("DMY", "MDY")
                        .flatMap(order -> stamp.day(order).stream())
                        .map(date ->
                                date.atStartOfDay().plusSeconds(stamp.second().orElse(0))))
                .toList();
    }
}
