package org.hubsmith.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the unit of a column: in its name, below it, beside its numbers, in another column or in a note. */
final class ColumnUnits {
    private static final String UNIT_WORD =
            "(units?|uom|unit of measure(ment)?|measure(ment)? unit|einheit|eenheid|unité|unidad|enhet|enhed)";
    private static final String CURRENCY_WORD = "currency|währung|valuta|devise";
    private static final Pattern IN_UNIT = Pattern.compile("(?:^| )in ([^ ,;()]+(?: ?/ ?[^ ,;()]+)?)");

    private final Request request;
    private final Table table;
    private final int column;
    private final String name;
    private final List<Row> used;

    /** Only the {@code used} rows must agree on a unit. */
    ColumnUnits(Request request, int column, List<Row> used) {
        this.request = request;
        this.table = request.table();
        this.column = column;
        this.name = table.names().get(column);
        this.used = used;
    }

    Optional<StatedUnit> find(Optional<String> inCells) throws FileFault {
        Optional<String> currency =
                textOf(columnsNamed(CURRENCY_WORD).stream().findFirst()).filter(code -> code.matches("[A-Z]{3}"));
        String header = currency.map(code -> name.replaceFirst("(?i)currency(?= ?/)", code))
                .orElse(name);
        List<StatedUnit> found = new ArrayList<>();
        HeaderUnits.in(header)
                .or(() -> table.units().flatMap(row -> HeaderUnits.alone(row.cell(column))))
                .ifPresent(unit -> found.add(new StatedUnit(unit, "the header", true)));
        // A price is often shown with its currency alone, which says nothing of what it is a price for.
        boolean onlyCurrency = inCells.filter(unit -> unit.matches("[€$£¥]|[A-Z]{3}") && !unit.endsWith("VA"))
                .isPresent();
        inCells.filter(unit -> !onlyCurrency).ifPresent(unit -> found.add(new StatedUnit(unit, "the cells", true)));
        Optional<StatedUnit> inColumn = inColumn(found.isEmpty());
        inColumn.filter(StatedUnit::certain).ifPresent(found::add);
        for (StatedUnit other : found) {
            if (!other.text().equals(found.get(0).text())) {
                throw request.fault(
                        "table-unit",
                        table.header(),
                        found.get(0).phrase() + ", but " + other.phrase() + "; correct one of them");
            }
        }
        Optional<StatedUnit> unit = found.stream()
                .findFirst()
                .or(this::inOwnNote)
                .or(() -> inColumn)
                // A column called "MW" holds prices in some files.
                .or(() -> HeaderUnits.alone(name).map(text -> new StatedUnit(text, "the header", false)))
                .or(this::inAnyNote)
                .or(() -> currency.map(code -> new StatedUnit(code, "a column of currencies", false)));
        if (onlyCurrency && unit.isEmpty()) {
            request.warn("the cells are in " + inCells.get() + ", which is not compared with the unit in the model");
        }
        return unit;
    }

    /** A column of units belongs for certain to the numbers on its left, or, if there are none, to those on its right. */
    private Optional<StatedUnit> inColumn(boolean needed) throws FileFault {
        Optional<Integer> own = columnsNamed(Pattern.quote(ColumnRoles.words(name)) + " ?" + UNIT_WORD).stream()
                .findFirst();
        Optional<Integer> chosen = own.or(() ->
                columnsNamed(UNIT_WORD).stream().min(Comparator.comparing(other -> Math.abs(other - column - 0.5))));
        if (chosen.isPresent()
                && !used.isEmpty()
                && HeaderUnits.alone(used.get(0).cell(chosen.get())).isPresent()) {
            int units = chosen.get();
            long numeric = IntStream.range(Math.min(units - 1, column), Math.max(units, column) + 1)
                    .filter(other -> other >= 0
                            && other != column
                            && Numerals.isNumber(used.get(0).cell(other))
                            && !ColumnRoles.isNamedLikeTime(table.names().get(other)))
                    .count();
            boolean certain = own.isPresent() || numeric == 0;
            if (certain || needed) {
                return textOf(chosen)
                        .flatMap(HeaderUnits::alone)
                        .map(unit -> new StatedUnit(unit, place(units), certain));
            }
        }
        // Such as "Active import (kW)" in a column that describes each reading.
        for (int other = 0; needed && !used.isEmpty() && other < table.names().size(); other++) {
            String cell = used.get(0).cell(other);
            Optional<String> unit = other == column || cell.length() < 2 || cell.matches("[A-Z]{3}")
                    ? Optional.empty()
                    : HeaderUnits.in(cell).or(() -> HeaderUnits.alone(cell).filter(text -> text.contains("W")));
            if (unit.isPresent() && !Numerals.isNumber(cell)) {
                return Optional.of(new StatedUnit(unit.get(), place(other), false));
            }
        }
        return Optional.empty();
    }

    private String place(int other) {
        return "the column " + Wording.quoted(table.names().get(other));
    }

    private List<Integer> columnsNamed(String pattern) {
        List<String> names = table.names();
        return IntStream.range(0, names.size())
                .filter(other ->
                        other != column && ColumnRoles.words(names.get(other)).matches(pattern))
                .boxed()
                .toList();
    }

    /** The one text that a column has in the rows that are used. */
    private Optional<String> textOf(Optional<Integer> other) throws FileFault {
        Optional<String> text = Optional.empty();
        for (Row row : other.isEmpty() ? List.<Row>of() : used) {
            String cell = row.cell(other.get());
            if (text.isPresent() && !cell.isEmpty() && !cell.equalsIgnoreCase(text.get())) {
                throw request.fault(
                        "table-unit",
                        row,
                        "this row is in " + Wording.quoted(cell) + ", and an earlier one in "
                                + Wording.quoted(text.get()) + "; give all the same unit");
            }
            text = text.isPresent() || cell.isEmpty() ? text : Optional.of(cell);
        }
        return text;
    }

    /** "GHI Units" above "w/m2", "electricity in kW", or "P: PV system power (W)". */
    private Optional<StatedUnit> inOwnNote() {
        Pattern mention = Pattern.compile(
                "(?<![\\p{L}\\d_])" + Pattern.quote(name) + "\"?(?: in |: ?)\"?((?:(?! and )[^,;\"]){1,200})");
        return table.notes()
                .valueOf(Pattern.compile(Pattern.quote(ColumnRoles.words(name)) + " " + UNIT_WORD)
                        .asMatchPredicate())
                .flatMap(note -> noted(note, HeaderUnits.alone(note.text().replaceFirst("^[cC]$", "°C"))))
                .or(() -> table.notes().lines().stream()
                        .flatMap(note -> mention.matcher(note.text())
                                .results()
                                .flatMap(found -> noted(
                                        note,
                                        HeaderUnits.alone(found.group(1).strip())
                                                .or(() -> HeaderUnits.in(found.group(1))))
                                        .stream()))
                        .findFirst());
    }

    /** "Unit: kWh", or a title such as "Prices in EUR/MWh", if the notes name no other unit and no other column. */
    private Optional<StatedUnit> inAnyNote() {
        List<StatedUnit> found = table.notes().lines().stream()
                .filter(note -> !note.text().matches(".*: *[-\\d].*"))
                .filter(note -> table.names().stream()
                        .noneMatch(other -> !other.isEmpty()
                                && !other.equals(name)
                                && (note.text().startsWith(other + ":")
                                        || note.text().contains(other + " in "))))
                .flatMap(note -> Stream.concat(
                                IN_UNIT.matcher(note.text())
                                        .results()
                                        .map(unit ->
                                                HeaderUnits.alone(unit.group(1).replaceFirst("\\.$", ""))),
                                Stream.of(HeaderUnits.in(note.text())))
                        .flatMap(unit -> noted(note, unit).stream()))
                .toList();
        return table.notes()
                .valueOf(Pattern.compile(UNIT_WORD).asMatchPredicate())
                .flatMap(note -> noted(note, HeaderUnits.alone(note.text())))
                .or(() -> found.stream().map(StatedUnit::text).distinct().count() == 1
                        ? Optional.of(found.get(0))
                        : Optional.empty());
    }

    private static Optional<StatedUnit> noted(Notes.Note note, Optional<String> unit) {
        return unit.map(text -> new StatedUnit(text, "line " + note.row().line(), false));
    }
}
