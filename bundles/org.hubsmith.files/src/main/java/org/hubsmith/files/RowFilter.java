package org.hubsmith.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hubsmith.files.ColumnRoles.Role;

/** Applies the option {@code where}, as in "Name = EAST and Type = LMP". */
final class RowFilter {
    private static final Pattern AND = Pattern.compile(" and (?=[^=]+=)");

    private RowFilter() {}

    static Table apply(Request request) throws FileFault {
        Table table = request.table();
        for (String condition : request.options().get("where").map(AND::split).orElse(new String[0])) {
            String[] sides = condition.split("=+", 2);
            if (sides.length < 2) {
                throw new FileFault(
                        "table-option",
                        "where cannot be " + Wording.quoted(condition)
                                + "; write a column and a text, as in \"Name = EAST\"");
            }
            table = rowsWith(table, ColumnNames.find(table, sides[0].strip()), sides[1].strip());
        }
        return table;
    }

    /** A value of the option that would keep the first of two rows with one time, and drop the other. */
    static Optional<String> telling(Request request, ColumnRoles roles, Row kept, Row other) {
        List<String> names = request.table().names();
        List<Integer> values = ColumnNames.matches(names, request.column());
        return IntStream.range(0, names.size())
                .filter(column -> roles.of(column) == Role.OTHER || roles.of(column) == Role.DURATION)
                .filter(column ->
                        !names.get(column).isEmpty() && !kept.cell(column).equals(other.cell(column)))
                .filter(column -> !Numerals.isNumber(kept.cell(column))
                        || !values.contains(column) && isKey(request.table(), column, kept.cell(column)))
                .filter(column -> !Numerals.isMissing(kept.cell(column)))
                .boxed()
                .min(Comparator.comparing(column -> Numerals.isNumber(kept.cell(column))))
                .map(column -> request.options()
                                .get("where")
                                .map(earlier -> earlier + " and ")
                                .orElse("") + names.get(column) + " = " + kept.cell(column));
    }

    /** A number that names a place is whole, and comes again and again. */
    private static boolean isKey(Table table, int column, String cell) {
        return cell.matches("\\d+")
                && table.rows().stream()
                                .filter(row -> row.cell(column).equals(cell))
                                .limit(3)
                                .count()
                        == 3;
    }

    private static Table rowsWith(Table table, int column, String written) throws FileFault {
        String text = written.replaceFirst("^(['\"])(.*)\\1$", "$2");
        List<Row> exact = table.rows().stream()
                .filter(row -> row.cell(column).equals(text))
                .toList();
        List<Row> rows = exact.isEmpty()
                ? table.rows().stream()
                        .filter(row -> row.cell(column).equalsIgnoreCase(text))
                        .toList()
                : exact;
        if (rows.isEmpty() && !table.rows().isEmpty()) {
            List<String> found = table.rows().stream()
                    .map(row -> row.cell(column))
                    .distinct()
                    .toList();
            throw table.sheet()
                    .fault(
                            "table-empty",
                            table.header(),
                            "no row has " + Wording.quoted(text) + " in the column "
                                    + Wording.quoted(table.names().get(column)) + "; it holds " + Wording.list(found));
        }
        return table.withRows(rows);
    }
}
