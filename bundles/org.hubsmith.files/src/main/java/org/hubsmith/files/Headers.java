package org.hubsmith.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the header of a table: a row of words that stands right above values. */
final class Headers {
    static final int SEARCHED_ROWS = 200;

    private Headers() {}

    /** The likeliest table whose names are {@code wanted}, or else the likeliest of all. */
    static Optional<Table> likeliest(Sheet sheet, TableOptions options, Predicate<List<String>> wanted) {
        List<Row> rows = sheet.rows();
        Optional<Integer> stated = options.get("header").map(Integer::valueOf);
        if (stated.isPresent()) {
            return IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).line() == stated.get())
                    .mapToObj(i -> table(sheet, i, true))
                    .findFirst();
        }
        Optional<Table> fixed = WeatherFiles.in(sheet)
                .or(() -> MeterRecords.in(sheet, wanted))
                .or(() -> TaggedRecords.in(sheet, wanted));
        if (fixed.isPresent()) {
            return fixed;
        }
        List<Integer> candidates = IntStream.range(0, Math.min(rows.size(), SEARCHED_ROWS))
                .filter(i -> isHeader(rows, i))
                .boxed()
                .toList();
        return likeliest(rows, candidates, wanted)
                .or(() -> likeliest(rows, candidates, DayRows::hasPeriods))
                .or(() -> likeliest(rows, candidates, any -> true))
                .or(() -> rows.isEmpty() || wordsIn(rows.get(0)) == 0 ? Optional.empty() : Optional.of(0))
                .map(i -> table(sheet, i, false));
    }

    /** The one with most names. Names above a single row and another header only describe the site. */
    private static Optional<Integer> likeliest(
            List<Row> rows, List<Integer> candidates, Predicate<List<String>> wanted) {
        List<Integer> fitting = candidates.stream()
                .filter(i -> wanted.test(Table.namesIn(rows.get(i))))
                .toList();
        return fitting.stream()
                .filter(i -> !fitting.contains(i + 2)
                        || hasValue(rows.get(i + 2))
                        || rows.get(i + 2).cells().equals(rows.get(i).cells()))
                .min(Comparator.comparing(i -> -wordsIn(rows.get(i))));
    }

    static FileFault noneIn(Sheet sheet, TableOptions options) {
        if (sheet.rows().isEmpty()) {
            return new FileFault("table-empty", sheet.title() + " is empty");
        }
        return new FileFault(
                "table-header",
                options.get("header")
                        .map(line -> sheet.place(Integer.parseInt(line)) + " is empty, so it cannot be the header")
                        .orElse(sheet.title() + " has no row of column names with values below it; add one, or give"
                                + " its line, as in csv(…, header = \"1\")"));
    }

    static boolean hasValue(Row row) {
        return row.filled().anyMatch(Headers::isValue);
    }

    private static boolean isValue(String cell) {
        return !cell.isEmpty() && (Numerals.isMissing(cell) || Numerals.isNumber(cell) || Stamps.isTimeLike(cell));
    }

    private static long wordsIn(Row row) {
        return row.filled().filter(cell -> !isValue(cell)).count();
    }

    private static boolean isHeader(List<Row> rows, int index) {
        Row row = rows.get(index);
        int next = index + (hasUnitsBelow(rows, index) ? 2 : 1);
        while (next < rows.size() && Table.isComment(rows.get(next)) && !Table.isComment(row)) {
            next++;
        }
        if (next >= rows.size() || index > 0 && hasUnitsBelow(rows, index - 1) && isAsWide(rows.get(index - 1), row)) {
            return false;
        }
        Row below = rows.get(next);
        return IntStream.range(0, row.cells().size())
                .anyMatch(i -> !row.cell(i).isEmpty() && !isValue(row.cell(i)) && isValue(below.cell(i)));
    }

    private static boolean isAsWide(Row upper, Row lower) {
        return upper.cells().size() >= lower.cells().size();
    }

    private static boolean hasUnitsBelow(List<Row> rows, int index) {
        if (index + 1 >= rows.size()) {
            return false;
        }
        Row below = rows.get(index + 1);
        return isAsWide(rows.get(index), below)
                && below.filled().noneMatch(cell -> isValue(cell) && !Numerals.isMissing(cell))
                && below.filled().anyMatch(cell -> HeaderUnits.alone(cell).isPresent());
    }

    private static Table table(Sheet sheet, int index, boolean skipWords) {
        List<Row> rows = sheet.rows();
        Optional<Row> units = hasUnitsBelow(rows, index) ? Optional.of(rows.get(index + 1)) : Optional.empty();
        int first = index + (units.isPresent() ? 2 : 1);
        while (skipWords && first < rows.size() && !hasValue(rows.get(first))) {
            first++;
        }
        return Table.of(sheet, rows.get(index), units, rows.subList(0, index), rows.subList(first, rows.size()));
    }
}
