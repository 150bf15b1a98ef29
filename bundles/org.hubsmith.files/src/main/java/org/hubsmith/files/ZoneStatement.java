package org.hubsmith.files;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/**
 * A text in a file that names a zone, or seems to.
 *
 * @param isWholeCell whether it is all zone, so that a bare number is an offset
 */
record ZoneStatement(String text, Row row, String place, boolean isWholeCell) {
    private static final Predicate<String> KEY = Pattern.compile(
                    "(time ?zone|tz|zeitzone|(utc|gmt|tz|time ?zone) ?offset( seconds| minutes| hours)?)( ?[(\\[].*)?")
            .asMatchPredicate();
    private static final Pattern ABOUT_TIME =
            Pattern.compile("(?i)(?<!real[- ])\\b(time|hours?\\b|dates?\\b|zeit|uhr)");

    /** These are also words, countries or states. */
    private static final Pattern DOUBTFUL =
            Pattern.compile("\\b([A-Z]{2}|WEST|WET|CAT|EAT|WAT|IST|AST|GST|ICT|NST)\\b");

    private static final Pattern UNKNOWN = Pattern.compile("[(\\[]([A-Z]{2,4}T)(?:/[A-Z]{3,5})?[])]");

    /** What the file says of just these columns: in their names, after their periods, or in a note that names them. */
    static Optional<ZoneStatement> about(Request request, ColumnRoles roles, TimeSource source) {
        Table table = request.table();
        String spaced = source.name().contains("/")
                        && !ZoneNames.in(source.name(), ZoneOffset.UTC).isEmpty()
                ? source.name()
                : ColumnRoles.words(source.name()).toUpperCase(Locale.ROOT);
        if (mentionsZone(spaced)
                || UNKNOWN.matcher(source.name()).find() && !source.name().contains("DST")) {
            return Optional.of(new ZoneStatement(spaced, table.header(), "the header", false));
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
            return Optional.of(new ZoneStatement(
                    afterPeriods.iterator().next(), roles.sample().get(0), "the end of each period", true));
        }
        Pattern mention = Pattern.compile("(?i)(?<![\\w-]|local |real )" + Pattern.quote(source.name())
                + "\"?(?: is| are)?(?: in |: ?| ?\\()([^,;]{1,60})");
        for (Notes.Note note :
                source.name().isEmpty() ? List.<Notes.Note>of() : table.notes().lines()) {
            Matcher found = mention.matcher(note.text());
            if (found.find() && mentionsZone(found.group(1))) {
                return Optional.of(new ZoneStatement(found.group(1), note.row(), lineOf(note), false));
            }
        }
        return Optional.empty();
    }

    /** What the file says of all its times: in a column, under a label, or in any note. */
    static Optional<ZoneStatement> general(Request request, TimeColumns columns, boolean columnIsConstant) {
        Notes notes = request.table().notes();
        Optional<ZoneStatement> labelled = columns.roles()
                .first(Role.ZONE)
                .filter(column -> columnIsConstant)
                .map(column -> new ZoneStatement(
                        columns.roles().cells(column).findFirst().orElseThrow(),
                        request.table().rows().get(0),
                        "the column " + Wording.quoted(columns.roles().title(column)),
                        true))
                .or(() -> notes.valueOf(KEY)
                        .or(() -> notes.valueOf("local time zone"::equals))
                        .or(notes::unlabelledOffset)
                        .map(note -> new ZoneStatement(note.text(), note.row(), lineOf(note), true)))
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
                .map(first -> new ZoneStatement(
                        mentions.stream().map(Notes.Note::text).collect(Collectors.joining("; ")),
                        first.row(),
                        lineOf(first),
                        false));
    }

    static List<String> abbreviationsIn(String columnName) {
        return ZoneNames.abbreviations(ColumnRoles.words(columnName).toUpperCase(Locale.ROOT));
    }

    /** The zones that it may mean; one if it is clear. */
    List<ZoneNames.Named> zones(ZoneOffset near) {
        return isWholeCell ? ZoneNames.alone(text, near).stream().toList() : ZoneNames.in(text, near);
    }

    private static boolean mentionsZone(String text) {
        return !ZoneNames.abbreviations(text).isEmpty()
                || !ZoneNames.in(text, ZoneOffset.UTC).isEmpty();
    }

    private static String lineOf(Notes.Note note) {
        return "line " + note.row().line();
    }
}
