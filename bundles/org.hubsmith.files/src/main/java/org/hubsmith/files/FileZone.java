package org.hubsmith.files;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/** The zone of a table's times, and where it is stated. */
final class FileZone {
    /** The spelling of satellite and reanalysis data, which are in UTC. */
    private static final Pattern SATELLITE_STAMP = Pattern.compile("\\d{8}:\\d{4}");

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
                .filter(column ->
                        ZoneStatement.abbreviationsIn(columns.main().name()).isEmpty())
                .filter(column -> request.table().rows().stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
        Optional<ZoneStatement> statement = ZoneStatement.about(request, columns.roles(), columns.main())
                .or(() -> ZoneStatement.general(request, columns, changingColumn.isEmpty()));
        if (option.isPresent()) {
            named = ZoneNames.Named.exactly(option.get());
            source = "from the option zone";
            statement
                    .filter(other -> other.zones(near).size() == 1
                            && !agree(other.zones(near).get(0), option.get()))
                    .ifPresent(other -> request.warn(
                            "the option zone overrules " + Wording.quoted(other.text()) + " in " + other.place()));
        } else if (statement.isPresent()
                && !(hasOwnZones() && statement.get().zones(near).size() != 1)) {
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
                || ZoneStatement.about(request, roles, source)
                        .filter(statement -> option.isEmpty()
                                || statement.zones(ZoneOffset.UTC).stream().anyMatch(zone -> agree(zone, option.get())))
                        .isPresent();
    }

    /** Whether the file gives these columns another zone than the option does. */
    static boolean isOverruled(Request request, ColumnRoles roles, TimeSource source) {
        return ZoneStatement.about(request, roles, source).isPresent() && !suits(request, roles, source);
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

    private ZoneNames.Named only(ZoneStatement statement) throws FileFault {
        List<ZoneNames.Named> zones = statement.zones(near);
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

    /** Whether both give the same time in the winter and the summer of a recent year. */
    private static boolean agree(ZoneNames.Named named, ZoneId other) {
        return Stream.concat(Stream.of(named.zone()), named.alternative().stream())
                .anyMatch(zone -> Stream.of("2024-01-15T00:00:00Z", "2024-07-15T00:00:00Z")
                        .map(Instant::parse)
                        .allMatch(time -> zone.getRules()
                                .getOffset(time)
                                .equals(other.getRules().getOffset(time))));
    }
}
