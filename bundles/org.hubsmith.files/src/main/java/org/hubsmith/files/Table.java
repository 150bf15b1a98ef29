package org.hubsmith.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A header, the row of units that may stand below it, the rows of data, and the notes around them. */
record Table(Sheet sheet, Row header, Optional<Row> units, List<Row> rows, Optional<Row> summary, Notes notes) {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(grand )?(totals?|sum|summe|gesamt|mean|average|avg|mittelwert|durchschnitt|min|max)(imum)?\\b.{0,40}");

    /** Leaves out comments, repeated headers, and the notes and totals below the data. */
    static Table of(Sheet sheet, Row header, Optional<Row> units, List<Row> above, List<Row> below) {
        List<Row> notes =
                new ArrayList<>(above.subList(Math.max(0, above.size() - Headers.SEARCHED_ROWS), above.size()));
        below.stream().filter(Table::isComment).limit(Headers.SEARCHED_ROWS).forEach(notes::add);
        int footer = notes.size();
        List<Row> rows = new ArrayList<>(below);
        rows.removeIf(row -> isComment(row) || row.cells().equals(header.cells()));
        Optional<Row> summary = Optional.empty();
        while (!rows.isEmpty()) {
            Row last = rows.get(rows.size() - 1);
            if (isSummary(last) && !isSummary(rows.get(0))) {
                summary = Optional.of(last);
            } else if (Headers.hasValue(last)) {
                break;
            } else if (notes.size() < footer + Headers.SEARCHED_ROWS) {
                notes.add(footer, last);
            }
            rows.remove(rows.size() - 1);
        }
        return new Table(sheet, header, units, rows, summary, new Notes(notes));
    }

    static List<String> namesIn(Row header) {
        return header.cells().stream()
                .map(name -> name.replaceFirst("^# *(?=.)", ""))
                .toList();
    }

    static boolean isComment(Row row) {
        return row.cell(0).startsWith("#")
                && !Numerals.isMissing(row.cell(0))
                && !row.cell(0).matches("#(\\d+|\\S*[!?])");
    }

    List<String> names() {
        return namesIn(header);
    }

    Table withRows(List<Row> others) {
        return new Table(sheet, header, units, others, summary, notes);
    }

    void checkWidth(Row row) throws FileFault {
        int width = header.cells().size();
        if (row.cells().size() > width && sheet.name().isEmpty()) {
            String cure = sheet.separator().equals(",")
                    ? "if numbers hold commas, put them in quotes, or save the file with semicolons"
                    : "name every column";
            throw sheet.fault(
                    "table-shape",
                    row,
                    "the row has " + row.cells().size() + " cells, but the header has " + width + "; " + cure);
        }
    }

    private static boolean isSummary(Row row) {
        return SUMMARY.matcher(row.filled().findFirst().orElse("")).matches();
    }
}
