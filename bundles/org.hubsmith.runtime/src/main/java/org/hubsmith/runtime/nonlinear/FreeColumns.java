package org.hubsmith.runtime.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Ranges;

/** The columns that are not fixed, as the variables of a programme, each in a unit that makes it about 1. */
final class FreeColumns {
    /** A family whose values are all below this says nothing about its size. */
    private static final double NEGLIGIBLE = 1e-4;

    private final List<Column> all;
    private final Ranges ranges;
    private final List<Column> free = new ArrayList<>();
    private final int[] places;
    private final double[] units;

    /** {@code typical} shows how large the variables of each family are. */
    FreeColumns(List<Column> all, Stream<Column> used, Ranges ranges, Point typical) {
        this.all = all;
        this.ranges = ranges;
        places = new int[all.size()];
        Arrays.fill(places, -1);
        Map<String, double[]> squares = new HashMap<>();
        used.filter(column -> !ranges.isFixed(column)).distinct().forEach(column -> {
            places[column.index()] = free.size();
            free.add(column);
            double[] sumAndCount =
                    squares.computeIfAbsent(column.label().family().name(), name -> new double[2]);
            sumAndCount[0] += Math.pow(typical.value(column), 2);
            sumAndCount[1]++;
        });
        units = free.stream()
                .mapToDouble(column -> {
                    double[] sumAndCount = squares.get(column.label().family().name());
                    double size = Math.sqrt(sumAndCount[0] / sumAndCount[1]);
                    return Math.min(
                            size > NEGLIGIBLE ? size : 1, ranges.of(column).magnitude());
                })
                .toArray();
    }

    /** The places of the free ones among some columns, each once. */
    int[] placesOf(Stream<Column> columns) {
        return columns.mapToInt(column -> places[column.index()])
                .filter(place -> place >= 0)
                .distinct()
                .toArray();
    }

    /** An expression as a plane over some places, which hold all its free columns. */
    Plane planeOf(Linear expression, int[] over) {
        Map<Integer, Double> slopes = new HashMap<>();
        double constant = expression.constant();
        for (int term = 0; term < expression.size(); term++) {
            int place = places[expression.column(term).index()];
            if (place < 0) {
                constant += expression.coefficient(term)
                        * ranges.of(expression.column(term)).clamp(0);
            } else {
                slopes.merge(place, expression.coefficient(term) * units[place], Double::sum);
            }
        }
        return new Plane(
                constant,
                Arrays.stream(over)
                        .mapToDouble(place -> slopes.getOrDefault(place, 0.0))
                        .toArray());
    }

    /** A number for each free column, in that column's unit. */
    double[] scaled(ToDoubleFunction<Column> number) {
        double[] values = new double[units.length];
        Arrays.setAll(values, place -> number.applyAsDouble(free.get(place)) / units[place]);
        return values;
    }

    double[] costsOf(Linear objective) {
        return planeOf(objective, placesOf(free.stream())).slopes();
    }

    Point pointAt(double[] x) {
        Point point = Point.zero();
        for (Column column : all) {
            int place = places[column.index()];
            point.set(column, ranges.of(column).clamp(place < 0 ? 0 : x[place] * units[place]));
        }
        return point;
    }
}
