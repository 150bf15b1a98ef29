package org.hubsmith.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.table.Table;

/** Builds a table in the report's number format, column by column, with a row for each item. */
public final class Grid<T> {
    private final List<T> items;
    private final List<Supplier<List<String>>> columns = new ArrayList<>();

    /** Columns of one base unit share their unit, so that kWh never stands beside MWh. */
    private final Map<String, Double> largest = new HashMap<>();

    public Grid(List<T> items) {
        this.items = items;
    }

    /** A further column whose cells are all empty is left out. */
    public Grid<T> text(String heading, Function<T, String> cell) {
        List<String> cells =
                Stream.concat(Stream.of(heading), items.stream().map(cell)).toList();
        columns.add(() -> cells);
        return this;
    }

    /** NaN leaves a cell empty. */
    public Grid<T> number(String label, String baseUnit, ToDoubleFunction<T> value) {
        return numbers(label, baseUnit, valuesOf(value), Scale::number);
    }

    /** Only if some value is not zero. */
    public Grid<T> numberIfUsed(String label, String baseUnit, ToDoubleFunction<T> value) {
        return Scale.isUsed(valuesOf(value)) ? number(label, baseUnit, value) : this;
    }

    /** Differences with their signs, if some are not zero. */
    public Grid<T> change(String label, String baseUnit, ToDoubleFunction<T> value) {
        return Scale.isUsed(valuesOf(value)) ? numbers(label, baseUnit, valuesOf(value), Scale::signed) : this;
    }

    public Table table(String title, String caption) {
        List<List<String>> shown = new ArrayList<>();
        for (Supplier<List<String>> column : columns) {
            List<String> cells = column.get();
            if (shown.isEmpty() || cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
                shown.add(cells);
            }
        }
        List<List<String>> rows = IntStream.rangeClosed(0, items.size())
                .mapToObj(row -> shown.stream().map(cells -> cells.get(row)).toList())
                .toList();
        return new Table(title, rows.get(0), rows.subList(1, rows.size()), caption);
    }

    private double[] valuesOf(ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    private Grid<T> numbers(String label, String baseUnit, double[] values, BiFunction<Scale, Double, String> format) {
        largest.merge(baseUnit, Scale.largestOf(values), Math::max);
        columns.add(() -> {
            Scale scale = Scale.of(baseUnit, largest.get(baseUnit)).withDecimalsFor(values);
            Stream<String> cells =
                    Arrays.stream(values).mapToObj(value -> Double.isNaN(value) ? "" : format.apply(scale, value));
            return Stream.concat(Stream.of(scale.heading(label)), cells).toList();
        });
        return this;
    }
}
