package org.hubsmith.files;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.files.Numerals.Numeral;

/** The numbers of one column. A cell is at fault only once its value is asked for. */
final class ColumnValues {
    static final String FORMULA_CURE =
            "a formula needs its result stored, so open the file in a spreadsheet and save it";

    private static final int WITNESS_ROWS = 2000;

    private final Request request;
    private final int column;
    private final Optional<Character> mark;
    private final Optional<Double> missing;
    private Optional<String> cellUnit = Optional.empty();

    ColumnValues(Request request, int column) throws FileFault {
        this.request = request;
        this.column = column;
        this.missing = request.table().notes().missingValue();
        Optional<Character> stated = request.options().get("decimal").map(text -> text.charAt(0));
        this.mark = stated.isPresent() ? stated : markInColumn().or(this::markElsewhere);
    }

    boolean isMissing(Row row) {
        return Numerals.isMissing(row.cell(column))
                || missing.isPresent()
                        && Numerals.parse(row.cell(column))
                                .filter(number ->
                                        number.withPoint() == missing.get() || number.withComma() == missing.get())
                                .isPresent();
    }

    String text(Row row) {
        return row.cell(column);
    }

    /** The unit or currency sign that stands beside each of the numbers read so far. */
    Optional<String> cellUnit() {
        return cellUnit.filter(unit -> !unit.isEmpty());
    }

    double value(Row row) throws FileFault {
        String cell = row.cell(column);
        Numeral numeral = Numerals.parse(cell).orElseThrow(() -> notANumber(row));
        checkUnit(row, numeral);
        if (row.typed().get(column)) {
            return numeral.withPoint();
        }
        if (mark.isEmpty() && numeral.isAmbiguous()) {
            String shown = cell.contains(".") ? "." : ",";
            throw request.fault(
                    "table-decimal",
                    row,
                    Wording.quoted(cell) + " could have a decimal mark or a thousands mark; write "
                            + request.with("decimal", shown) + " for the first, or decimal = "
                            + (shown.equals(".") ? "\",\"" : "\".\"") + " for the second");
        }
        double value = numeral.value(mark.orElse('.'));
        if (Double.isNaN(value)) {
            throw request.fault(
                    "table-decimal",
                    row,
                    Wording.quoted(cell) + " is not a number with decimal = \"" + mark.orElse('.')
                            + "\"; correct the cell or the option");
        }
        return value;
    }

    private void checkUnit(Row row, Numeral numeral) throws FileFault {
        if (numeral.withPoint() == 0 && numeral.unit().isEmpty()) {
            return;
        }
        if (cellUnit.isPresent() && !cellUnit.get().equals(numeral.unit())) {
            throw request.fault(
                    "table-unit",
                    row,
                    Wording.quoted(row.cell(column))
                            + " has another unit than the cells before it; give all the same one");
        }
        cellUnit = Optional.of(numeral.unit());
    }

    private FileFault notANumber(Row row) {
        String cell = row.cell(column);
        String cure = cell.startsWith("=") ? FORMULA_CURE : "correct the cell";
        return request.fault("table-number", row, Wording.quoted(cell) + " is not a number; " + cure);
    }

    private Optional<Character> markInColumn() throws FileFault {
        Optional<Row> point = witness('.', column, Integer.MAX_VALUE);
        Optional<Row> comma = witness(',', column, Integer.MAX_VALUE);
        if (point.isPresent() && comma.isPresent()) {
            Row later = point.get().line() > comma.get().line() ? point.get() : comma.get();
            Row earlier = later == point.get() ? comma.get() : point.get();
            throw request.fault(
                    "table-decimal",
                    later,
                    Wording.quoted(text(later)) + " has another decimal mark than " + Wording.quoted(text(earlier))
                            + " in line " + earlier.line() + "; use one mark throughout the column");
        }
        return point.map(row -> '.').or(() -> comma.map(row -> ','));
    }

    /** Where commas separate the cells, a number that needed quotes is the only doubtful one. */
    private Optional<Character> markElsewhere() {
        Table table = request.table();
        if (table.rows().stream().map(this::text).noneMatch(cell -> cell.contains(".") || cell.contains(","))) {
            return Optional.empty();
        }
        boolean point = anyColumnNeeds('.');
        boolean comma = anyColumnNeeds(',');
        if (point != comma) {
            return Optional.of(point ? '.' : ',');
        }
        boolean plainCsv = table.sheet().separator().equals(",")
                && !comma
                && table.rows().stream().noneMatch(row -> text(row).contains(","));
        return plainCsv ? Optional.of('.') : Optional.empty();
    }

    private boolean anyColumnNeeds(char candidate) {
        return IntStream.range(0, request.table().header().cells().size())
                .filter(other ->
                        !ColumnRoles.isNamedLikeTime(request.table().header().cell(other)))
                .anyMatch(other -> witness(candidate, other, WITNESS_ROWS).isPresent());
    }

    private Optional<Row> witness(char candidate, int index, int mostRows) {
        return request.table().rows().stream()
                .limit(mostRows)
                .filter(row -> !row.typed().get(index) && row.cell(index).indexOf(candidate) >= 0
                        || row.cell(index)
                                        .chars()
                                        .filter(letter -> letter == '.' || letter == ',')
                                        .count()
                                > 1)
                .filter(row -> Numerals.parse(row.cell(index))
                        .filter(numeral -> numeral.needs(candidate))
                        .isPresent())
                .findFirst();
    }
}
