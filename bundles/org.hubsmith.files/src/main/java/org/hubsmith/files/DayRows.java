package org.hubsmith.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.files.ColumnRoles.Role;

/** Turns a table with a row for each day and a column for each period into one with a row for each period. */
final class DayRows {
    private static final String ALL = "*";
    private static final int FEWEST_NUMBERS = 23;
    private static final int FEWEST_CLOCKS = 4;

    private DayRows() {}

    static boolean hasPeriods(List<String> names) {
        return !periodColumns(names).isEmpty();
    }

    /** The new table, whose last column holds the values; empty if the request is for one ordinary column. */
    static Optional<Table> unfolded(Request request) throws FileFault {
        Table table = request.table();
        List<String> names = table.names();
        List<Integer> periods = periodColumns(names);
        if (periods.isEmpty() || table.rows().isEmpty()) {
            return Optional.empty();
        }
        List<Integer> named = ColumnNames.matches(names, request.column());
        Row first = table.rows().get(0);
        boolean namesValues =
                named.stream().anyMatch(column -> periods.contains(column) || Numerals.isNumber(first.cell(column)));
        List<Integer> others = IntStream.range(0, names.size())
                .filter(column -> !periods.contains(column))
                .boxed()
                .toList();
        if (namesValues && !named.containsAll(periods) || hasTimesOfDay(table, others)) {
            return Optional.empty();
        }
        List<Row> days = named.containsAll(periods) || request.column().equals(ALL)
                ? table.rows()
                : daysNamed(request, others, !named.isEmpty());
        Limits.checkCells(request.file(), (long) days.size() * periods.size());
        List<String> labels = labels(names, periods);
        List<Row> rows = new ArrayList<>();
        for (Row day : days) {
            table.checkWidth(day);
            for (int i = 0; i < periods.size(); i++) {
                if (!Numerals.isMissing(day.cell(periods.get(i)))) {
                    rows.add(row(
                            day,
                            labels.get(i),
                            others,
                            day.cell(periods.get(i)),
                            day.typed().get(periods.get(i))));
                }
            }
        }
        String firstName = names.get(periods.get(0));
        String kind =
                isClock(labels.get(0)) ? "Time" : labels.get(0).matches("(?i)(h|stunde|ora).*") ? "Hour" : "Period";
        String unit = HeaderUnits.in(firstName)
                .or(() -> table.units().flatMap(row -> HeaderUnits.alone(row.cell(periods.get(0)))))
                .map(text -> " [" + text + "]")
                .orElse("");
        Row header = row(
                table.header(),
                kind,
                others,
                labels.get(0) + " … " + bare(names.get(periods.get(periods.size() - 1))) + unit,
                false);
        return Optional.of(new Table(table.sheet(), header, Optional.empty(), rows, table.summary(), table.notes()));
    }

    /** The name may be a text that marks some rows, such as "LMP" among rows of prices and of losses. */
    private static List<Row> daysNamed(Request request, List<Integer> others, boolean isAColumn) {
        List<Row> all = request.table().rows();
        List<Row> marked = all.stream()
                .filter(row ->
                        others.stream().anyMatch(column -> row.cell(column).equalsIgnoreCase(request.column())))
                .toList();
        if (marked.isEmpty() && !isAColumn) {
            request.warn("no column is called " + Wording.quoted(request.column())
                    + ", so the columns of all the day's periods" + " are read; to ask for them, write \"" + ALL
                    + "\" as the column");
        }
        return marked.isEmpty() ? all : marked;
    }

    /** Then columns called 1, 2, 3 and so on are places or customers. */
    private static boolean hasTimesOfDay(Table table, List<Integer> others) {
        ColumnRoles roles = new ColumnRoles(table, -1);
        return roles.all(Role.DATE).isEmpty()
                && others.stream().anyMatch(column -> List.of(Role.DATE_AND_TIME, Role.CLOCK, Role.HOUR)
                        .contains(roles.of(column)));
    }

    private static Row row(Row day, String label, List<Integer> others, String value, boolean isTyped) {
        List<String> cells = new ArrayList<>(List.of(label));
        BitSet typed = new BitSet(0);
        for (int column : others) {
            typed.set(cells.size(), day.typed().get(column));
            cells.add(day.cell(column));
        }
        typed.set(cells.size(), isTyped);
        cells.add(value);
        return new Row(day.line(), cells, typed);
    }

    /** A last column 00:00 is the end of the day, and not its start. */
    private static List<String> labels(List<String> names, List<Integer> periods) {
        List<String> labels = new ArrayList<>(
                periods.stream().map(names::get).map(DayRows::bare).toList());
        labels.set(
                labels.size() - 1,
                labels.get(labels.size() - 1).replaceFirst("^0?0:00(:00)?$|^12:00 ?[Aa][Mm]$", "24:00"));
        return labels;
    }

    private static List<Integer> periodColumns(List<String> names) {
        List<Integer> clocks = IntStream.range(0, names.size())
                .filter(i -> isClock(bare(names.get(i))))
                .boxed()
                .toList();
        if (clocks.size() >= FEWEST_CLOCKS) {
            return clocks;
        }
        List<Integer> numbered = IntStream.range(0, names.size())
                .filter(i -> PeriodNumbers.label(bare(names.get(i))).isPresent())
                .boxed()
                .toList();
        int[] numbers = numbered.stream()
                .mapToInt(i ->
                        PeriodNumbers.label(bare(names.get(i))).orElseThrow().number())
                .distinct()
                .sorted()
                .toArray();
        boolean counts = numbers.length >= FEWEST_NUMBERS
                && numbers[0] <= 1
                && numbers[numbers.length - 1] - numbers[0] <= numbers.length;
        return counts ? numbered : List.of();
    }

    private static boolean isClock(String name) {
        return !Numerals.isNumber(name)
                && Stamps.parse(name).filter(stamp -> !stamp.hasDate()).isPresent();
    }

    private static String bare(String name) {
        return name.replaceFirst(" ?[(\\[].*", "");
    }
}
