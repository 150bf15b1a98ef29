package org.hubsmith.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Reads a file whose first column tells the kind of each row: C for a comment, H or I for a header, D for data and T for
 * a trailer. It may hold several tables.
 */
final class TaggedRecords {
    private TaggedRecords() {}

    /** The first table whose names are {@code wanted}, or else the first of all. */
    static Optional<Table> in(Sheet sheet, Predicate<List<String>> wanted) {
        List<Row> rows = sheet.rows().stream()
                .dropWhile(row -> !isTag(row.cell(0)))
                .takeWhile(row -> isTag(row.cell(0)))
                .toList();
        if (rows.size() * 2 < sheet.rows().size()
                || rows.stream().noneMatch(row -> row.cell(0).equals("D"))
                || rows.stream().noneMatch(row -> row.cell(0).equals("C"))) {
            return Optional.empty();
        }
        Map<List<String>, Table> tables = new LinkedHashMap<>();
        Notes notes = new Notes(rows.stream()
                .filter(row -> row.cell(0).equals("C"))
                .limit(Headers.SEARCHED_ROWS)
                .toList());
        Table table = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (isHeader(row)
                    && (i == 0 || !isHeader(rows.get(i - 1)) || row.cell(0).equals("I"))) {
                Optional<Row> units = rows.stream()
                        .skip(i + 1L)
                        .limit(1)
                        .filter(next -> next.cell(0).equals("H"))
                        .findFirst();
                table = tables.computeIfAbsent(
                        row.cells(), names -> new Table(sheet, row, units, new ArrayList<>(), Optional.empty(), notes));
            } else if (table != null && row.cell(0).equals("D")) {
                table.rows().add(row);
            }
        }
        return tables.values().stream()
                .filter(each -> wanted.test(each.names()))
                .findFirst()
                .or(() -> tables.values().stream().findFirst());
    }

    private static boolean isTag(String cell) {
        return cell.length() == 1 && "CHIDT".contains(cell);
    }

    private static boolean isHeader(Row row) {
        return row.cell(0).equals("H") || row.cell(0).equals("I");
    }
}
