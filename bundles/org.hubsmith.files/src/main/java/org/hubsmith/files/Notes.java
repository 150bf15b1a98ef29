package org.hubsmith.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines around a table: titles, comments, a block about the site, and a legend. */
record Notes(List<Row> rows) {
    private static final int LONGEST = 2000;

    /** A line about the making of the file says nothing of the data. */
    private static final Pattern ABOUT_THE_FILE = Pattern.compile(
            "(?i)\\b(generated|created|updated|exported|downloaded|printed|retrieved|published|erstellt|stand:)[^,;]{0,20}\\d.*");

    private static final Pattern LATITUDE = Pattern.compile("(?i)\\b(latitude|lat|breitengrad)\\b");
    private static final Pattern KEY_AND_VALUE = Pattern.compile("([^:=]{1,80})[:=] ?(.*)");

    record Note(Row row, String text) {}

    /** Each line as one text. */
    List<Note> lines() {
        return rows.stream()
                .map(row -> {
                    String text = row.filled().collect(Collectors.joining(", "));
                    String start = text.substring(0, Math.min(text.length(), LONGEST));
                    return new Note(
                            row, ABOUT_THE_FILE.matcher(withoutHash(start)).replaceFirst(""));
                })
                .toList();
    }

    /** What stands after or below the first label whose words are {@code wanted}. */
    Optional<Note> valueOf(Predicate<String> wanted) {
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = withoutHash(row.cell(column));
                Matcher pair = KEY_AND_VALUE.matcher(cell);
                boolean labelled = pair.matches();
                if (cell.length() > LONGEST || !wanted.test(ColumnRoles.words(labelled ? pair.group(1) : cell))) {
                    continue;
                }
                if (labelled && !pair.group(2).isEmpty()) {
                    return Optional.of(new Note(row, pair.group(2)));
                }
                Note value = !labelled && labelsRowBelow(index, column)
                        ? new Note(rows.get(index + 1), rows.get(index + 1).cell(column))
                        : new Note(row, row.cell(column + 1));
                if (!value.text().isEmpty()) {
                    return Optional.of(value);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether they describe a place on the globe, as those of weather data do. */
    boolean describeASite() {
        return unlabelledOffset().isPresent()
                || lines().stream()
                        .anyMatch(note -> LATITUDE.matcher(note.text()).find());
    }

    /** A first line that ends in hours from UTC, latitude, longitude and elevation, where the hours fit the longitude. */
    Optional<Note> unlabelledOffset() {
        if (rows.isEmpty() || rows.get(0).cells().size() < 5) {
            return Optional.empty();
        }
        List<String> cells = rows.get(0).cells();
        List<String> last = cells.subList(cells.size() - 4, cells.size());
        if (!last.stream().allMatch(cell -> cell.matches("[-+]?\\d{1,4}([.,]\\d+)?"))
                || !last.get(2).matches(".*[.,].*")) {
            return Optional.empty();
        }
        double[] site = last.stream()
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                .toArray();
        return site[0] * 4 % 1 == 0 && Math.abs(site[1]) <= 90 && Math.abs(site[0] - site[2] / 15) < 3
                ? Optional.of(new Note(rows.get(0), last.get(0)))
                : Optional.empty();
    }

    /** The day that a table without dates is about: a date on a line of its own, or after a label such as "Date". */
    Optional<Note> day() {
        return valueOf(Pattern.compile("((delivery|trading|operating|market) )?(date|day)|datum")
                        .asMatchPredicate())
                .or(() -> lines().stream()
                        .filter(note -> Stamps.isTimeLike(note.text()))
                        .findFirst())
                .filter(note -> Stamps.range(note.text())
                        .filter(range -> range.start().hasDate()
                                && range.start().second().orElse(0) == 0)
                        .isPresent());
    }

    /** The number that a note declares to stand for a missing value. */
    Optional<Double> missingValue() {
        Pattern declaration = Pattern.compile("(?i)(?:missing|no ?data|fill.?value).*?(-9{2,}0*)\\b");
        return lines().stream()
                .map(note -> declaration.matcher(note.text()))
                .filter(Matcher::find)
                .map(found -> Double.valueOf(found.group(1)))
                .findFirst();
    }

    private boolean labelsRowBelow(int index, int column) {
        Row row = rows.get(index);
        return index + 1 < rows.size()
                && (row.cells().size() > 2 || column == row.cells().size() - 1)
                && !Headers.hasValue(row);
    }

    private static String withoutHash(String text) {
        return text.startsWith("#") ? text.replaceFirst("^#+ *", "") : text;
    }
}
