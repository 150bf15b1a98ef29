package org.hubsmith.files;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/** The zone of a table's times, and where it is stated. */
final class FileZone {
    private static final Predicate<String> KEY = Pattern.compile(
                    "(time ?zone|tz|zeitzone|(utc|gmt|tz|time ?zone) ?offset( seconds| minutes| hours)?)( ?[(\\[].*)?")
            .asMatchPredicate();
    private static final Pattern ABOUT_TIME =
            Pattern.compile("(?i)(?<!real[- ])\\b(time|hours?\\b|dates?\\b|zeit|uhr)");

    /** These are also words, countries or states. */
    private static final Pattern DOUBTFUL =
            Pattern.compile("\\b([A-Z]{2}|WEST|WET|CAT|EAT|WAT|IST|AST|GST|ICT|NST)\\b");

    private static final Pattern UNKNOWN = Pattern.compile("[(\\[]([A-Z]{2,4}T)(?:/[A-Z]{3,5})?[])]");

    /** The spelling of satellite and reanalysis data, which are in UTC. */
    private static final Pattern SATELLITE_STAMP = Pattern.compile("\\d{8}:\\d{4}");

    /** A text that names a zone, or seems to. */
    private record Statement(String text, Row row, String place, boolean isWholeCell) {}

    private final Request request;
    private final TimeColumns columns;
    private final ZoneOffset near;
    private final Map<String, Optional<ZoneId>> names = new HashMap<>();
    private final Optional<Integer> changingColumn;
    private ZoneNames.Named named;
    private String source;
    private boolean stated = true;

    FileZone(Request request, TimeColumns columns, Window window) throws FileFault {
        this.request = request;
        this.columns = columns;
        Optional<ZoneId> option = request.options().get("zone").map(ZoneId::of);
        this.near = option.map(zone -> zone.getRules().getStandardOffset(Instant.ofEpochSecond(window.from())))
                .orElse(window.standardOffset());
        this.changingColumn = columns.roles()
                .first(Role.ZONE)
                .filter(column -> abbreviationsIn(columns.main().name()).isEmpty())
                .filter(column -> request.table().rows().stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
        Optional<Statement> statement =
                ownStatement(request, columns.roles(), columns.main()).or(this::generalStatement);
        if (option.isPresent()) {
            named = ZoneNames.Named.exactly(option.get());
            source = "from the option zone";
            statement
                    .filter(other -> zones(other, near).size() == 1
                            && !agree(zones(other, near).get(0), option.get()))
                    .ifPresent(other -> request.warn(
                            "the option zone overrules " + Wording.quoted(other.text()) + " in " + other.place()));
        } else if (statement.isPresent()
                && !(hasOwnZones() && zones(statement.get(), near).size() != 1)) {
            named = only(statement.get());
            source = "from " + statement.get().place();
        } else {
            assume(window);
        }
    }

    /** Whether the file tells the zone of these columns, and the option does not say otherwise. */
    static boolean suits(Request request, ColumnRoles roles, TimeSource source) {
        Optional<ZoneId> option = request.options().get("zone").map(ZoneId::of);
        return hasOwnZones(roles, source)
                || ownStatement(request, roles, source)
                        .filter(statement -> option.isEmpty()
                                || zones(statement, ZoneOffset.UTC).stream()
                                        .anyMatch(zone -> agree(zone, option.get())))
                        .isPresent();
    }

    /** Whether the file gives these columns another zone than the option does. */
    static boolean isOverruled(Request request, ColumnRoles roles, TimeSource source) {
        return ownStatement(request, roles, source).isPresent() && !suits(request, roles, source);
    }

    static boolean isSatelliteStamp(String cell) {
        return SATELLITE_STAMP.matcher(cell).matches();
    }

    static boolean isOptionUtc(Request request) {
        return request.options()
                .get("zone")
                .filter(zone -> ZoneId.of(zone).normalized().equals(ZoneOffset.UTC))
                .isPresent();
    }

    static List<String> abbreviationsIn(String columnName) {
        return ZoneNames.abbreviations(ColumnRoles.words(columnName).toUpperCase(Locale.ROOT));
    }

    ZoneId zone() {
        return named.zone();
    }

    /** Of the zones that the name may mean, the one with summer time. */
    ZoneId region() {
        return named.zone().getRules().isFixedOffset() ? named.alternative().orElse(named.zone()) : named.zone();
    }

    boolean isStated() {
        return stated;
    }

    String description() {
        if (hasOwnZones()) {
            return changingColumn
                    .map(column -> "that of each row, from the column "
                            + Wording.quoted(columns.roles().title(column)))
                    .orElse("that of each time");
        }
        return (zone().equals(ZoneOffset.UTC) ? "UTC" : zone().getId()) + ", " + source;
    }

    /** The zone that a row gives in a column of its own, or empty. */
    String cellOf(Row row) {
        return changingColumn.map(row::cell).orElse("");
    }

    /** The zone that a row names for itself. */
    Optional<ZoneId> named(String name, Row row) throws FileFault {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Optional<ZoneId> zone = names.computeIfAbsent(name, key -> ZoneNames.literally(key, near));
        if (zone.isEmpty() && request.options().get("zone").isEmpty()) {
            throw unclear(row, Wording.quoted(name.toUpperCase(Locale.ROOT)));
        }
        return zone;
    }

    /** Lets the days on which the clocks change tell whether "CET" or "EST" includes summer time. */
    void checkAgainst(ClockChanges.Evidence evidence) {
        boolean fixed = zone().getRules().isFixedOffset();
        if (named.alternative().isPresent()
                && (fixed ? evidence.follows() : evidence.ignoresSpring() && !evidence.follows())) {
            named = ZoneNames.Named.exactly(named.alternative().get());
            source += fixed ? ", and since the rows follow summer time" : ", and since the rows ignore summer time";
        } else if (!stated && evidence.ignoresAutumn() && !evidence.follows()) {
            request.warn("no hour of " + request.table().sheet().title() + " comes twice when the clocks go back in "
                    + zone() + "; if the file has no summer time, name its zone, as in " + request.with("zone", "UTC"));
        }
    }

    private void assume(Window window) {
        Row first = request.table().rows().get(0);
        boolean site = request.table().notes().describeASite();
        String stamp = columns.main().dateCell(first);
        boolean satellite = isSatelliteStamp(stamp);
        if (satellite && (site || !stamp.endsWith("00"))) {
            named = ZoneNames.Named.exactly(ZoneOffset.UTC);
            source = "as always in weather data with times like " + stamp;
            return;
        }
        // Weather for no particular year cannot follow summer time.
        boolean standard = site && columns.main().hasDate() && !columns.main().hasYear();
        named = ZoneNames.Named.exactly(standard ? window.standardOffset() : window.zone());
        source = (standard ? "the horizon's standard time" : "that of the horizon") + ", since the file names none";
        stated = false;
        if ((site || satellite)
                && !standard
                && !hasOwnZones()
                && !columns.main().namesLocalTime()) {
            request.warn(request.table().sheet().title()
                    + " looks like weather data, which are often in UTC, but names no zone;" + " its times are read in "
                    + window.zone() + " unless you name one, as in " + request.with("zone", "UTC"));
        }
    }

    private boolean hasOwnZones() {
        return changingColumn.isPresent() || hasOwnZones(columns.roles(), columns.main());
    }

    private static boolean hasOwnZones(ColumnRoles roles, TimeSource source) {
        Row row = roles.sample().get(0);
        return !source.isNumbered()
                && Stream.of(source.dateCell(row), source.cell(row, Role.CLOCK))
                        .flatMap(cell -> Stamps.parse(cell).stream())
                        .anyMatch(stamp -> !stamp.zone().isEmpty());
    }

    /** What the file says of just these columns: in their names, after their periods, or in a note that names them. */
    private static Optional<Statement> ownStatement(Request request, ColumnRoles roles, TimeSource source) {
        Table table = request.table();
        String spaced = source.name().contains("/")
                        && !ZoneNames.in(source.name(), ZoneOffset.UTC).isEmpty()
                ? source.name()
                : ColumnRoles.words(source.name()).toUpperCase(Locale.ROOT);
        if (mentionsZone(spaced)
                || UNKNOWN.matcher(source.name()).find() && !source.name().contains("DST")) {
            return Optional.of(new Statement(spaced, table.header(), "the header", false));
        }
        Set<String> afterPeriods = roles.sample().stream()
                .map(row -> Stamps.range(source.dateCell(row))
                        .filter(range -> range.start().zone().isEmpty())
                        .flatMap(Stamps.Range::end)
                        .map(Stamp::zone)
                        .orElse(""))
                .collect(Collectors.toSet());
        if (afterPeriods.size() == 1
                && !afterPeriods.contains("")
                && roles.sample().size() > 1) {
            return Optional.of(new Statement(
                    afterPeriods.iterator().next(), roles.sample().get(0), "the end of each period", true));
        }
        Pattern mention = Pattern.compile("(?i)(?<![\\w-]|local |real )" + Pattern.quote(source.name())
                + "\"?(?: is| are)?(?: in |: ?| ?\\()([^,;]{1,60})");
        for (Notes.Note note :
                source.name().isEmpty() ? List.<Notes.Note>of() : table.notes().lines()) {
            Matcher found = mention.matcher(note.text());
            if (found.find() && mentionsZone(found.group(1))) {
                return Optional.of(new Statement(found.group(1), note.row(), lineOf(note), false));
            }
        }
        return Optional.empty();
    }

    /** What the file says of all its times: in a column, under a label, or in any note. */
    private Optional<Statement> generalStatement() {
        Notes notes = request.table().notes();
        Optional<Statement> labelled = columns.roles()
                .first(Role.ZONE)
                .filter(column -> changingColumn.isEmpty())
                .map(column -> new Statement(
                        columns.roles().cells(column).findFirst().orElseThrow(),
                        request.table().rows().get(0),
                        "the column " + Wording.quoted(columns.roles().title(column)),
                        true))
                .or(() -> notes.valueOf(KEY)
                        .or(() -> notes.valueOf("local time zone"::equals))
                        .or(notes::unlabelledOffset)
                        .map(note -> new Statement(note.text(), note.row(), lineOf(note), true)))
                .filter(statement -> !statement.text().matches("(?i)local( time)?|lokal|ortszeit"));
        if (labelled.isPresent() || columns.main().namesLocalTime()) {
            return labelled;
        }
        List<String> names = request.table().names();
        Stream<Notes.Note> valueHeader = ColumnNames.matches(names, request.column()).stream()
                .map(column -> new Notes.Note(
                        request.table().header(), names.get(column).replaceFirst("^[^(\\[]*", "")));
        List<Notes.Note> mentions = Stream.concat(notes.lines().stream(), valueHeader)
                .map(note -> ABOUT_TIME.matcher(note.text()).find()
                        ? note
                        : new Notes.Note(
                                note.row(), DOUBTFUL.matcher(note.text()).replaceAll("")))
                .map(note -> new Notes.Note(note.row(), note.text().replaceAll("\\butc\\b", "UTC")))
                .filter(note -> mentionsZone(note.text()))
                .toList();
        return mentions.stream()
                .findFirst()
                .map(first -> new Statement(
                        mentions.stream().map(Notes.Note::text).collect(Collectors.joining("; ")),
                        first.row(),
                        lineOf(first),
                        false));
    }

    private static boolean mentionsZone(String text) {
        return !ZoneNames.abbreviations(text).isEmpty()
                || !ZoneNames.in(text, ZoneOffset.UTC).isEmpty();
    }

    private static String lineOf(Notes.Note note) {
        return "line " + note.row().line();
    }

    private static List<ZoneNames.Named> zones(Statement statement, ZoneOffset near) {
        return statement.isWholeCell()
                ? ZoneNames.alone(statement.text(), near).stream().toList()
                : ZoneNames.in(statement.text(), near);
    }

    /** Whether both give the same time in the winter and the summer of a recent year. */
    private static boolean agree(ZoneNames.Named named, ZoneId other) {
        return Stream.concat(Stream.of(named.zone()), named.alternative().stream())
                .anyMatch(zone -> Stream.of("2024-01-15T00:00:00Z", "2024-07-15T00:00:00Z")
                        .map(Instant::parse)
                        .allMatch(time -> zone.getRules()
                                .getOffset(time)
                                .equals(other.getRules().getOffset(time))));
    }

    private ZoneNames.Named only(Statement statement) throws FileFault {
        List<ZoneNames.Named> zones = zones(statement, near);
        if (zones.size() != 1) {
            throw unclear(statement.row(), Wording.quoted(statement.text()));
        }
        return zones.get(0);
    }

    private FileFault unclear(Row row, String text) {
        return request.fault(
                "table-zone",
                row,
                text + " does not tell one time zone for certain; name it, as in "
                        + request.with("zone", "America/Chicago") + " or zone = \"+08:00\"");
    }
}
