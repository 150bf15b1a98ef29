package org.hubsmith.runtime.interior;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** A scenario's rows as arrays: its own free columns first, then the shared ones, with fixed columns substituted. */
final class ScenarioMatrix {
    private static final int FIXED = -1;

    private final SolverProblem problem;
    private final int[] places;
    private final List<Column> own;
    private final int width;

    /** lower ≤ Σ coefficients·columns + offset ≤ upper. */
    record SparseRow(int[] columns, double[] coefficients, double offset, double lower, double upper) {
        double times(double[] x) {
            double sum = 0;
            for (int i = 0; i < columns.length; i++) {
                sum += coefficients[i] * x[columns[i]];
            }
            return sum;
        }

        /** Adds the coefficients to an array that is indexed like them. */
        void addToOwn(double[] sums, double factor) {
            for (int i = 0; i < columns.length; i++) {
                sums[i] += factor * coefficients[i];
            }
        }

        void addTo(double[] x, double factor) {
            for (int i = 0; i < columns.length; i++) {
                x[columns[i]] += factor * coefficients[i];
            }
        }
    }

    /** {@code shared} holds the keys of the shared variables that are not fixed; a column that is not used is fixed. */
    ScenarioMatrix(SolverProblem problem, List<String> shared, Set<Column> used) {
        this.problem = problem;
        Set<Column> all = new HashSet<>(problem.shared().values());
        own = problem.columns().stream()
                .filter(column -> !all.contains(column) && column.lower() != column.upper() && used.contains(column))
                .toList();
        width = own.size() + shared.size();
        places = new int[problem.columns().size()];
        Arrays.fill(places, FIXED);
        for (int i = 0; i < width; i++) {
            places[(i < own.size() ? own.get(i) : problem.shared().get(shared.get(i - own.size()))).index()] = i;
        }
    }

    List<Column> own() {
        return own;
    }

    int width() {
        return width;
    }

    /** The row scaled so that its largest coefficient is 1; empty if it restricts no free column. */
    Optional<SparseRow> row(double lower, Linear expression, double upper) {
        Linear merged = inUnits(expression).merged();
        int[] terms = IntStream.range(0, merged.size())
                .filter(term -> places[merged.column(term).index()] != FIXED)
                .toArray();
        double scale = Arrays.stream(terms)
                .mapToDouble(term -> Math.abs(merged.coefficient(term)))
                .max()
                .orElse(0);
        if (scale == 0 || Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return Optional.empty();
        }
        double constant = constantOf(expression);
        int[] columns = Arrays.stream(terms)
                .map(term -> places[merged.column(term).index()])
                .toArray();
        double[] coefficients = Arrays.stream(terms)
                .mapToDouble(term -> merged.coefficient(term) / scale)
                .toArray();
        return Optional.of(
                new SparseRow(columns, coefficients, 0, (lower - constant) / scale, (upper - constant) / scale));
    }

    /** The coefficients for columns that each count in their own unit, as all free columns do here. */
    static Linear inUnits(Linear expression) {
        if (expression.columns().allMatch(column -> column.unit() == 1)) {
            return expression;
        }
        Linear.Builder scaled = new Linear.Builder().add(expression.constant());
        for (int term = 0; term < expression.size(); term++) {
            Column column = expression.column(term);
            scaled.add(expression.coefficient(term) * column.unit(), column);
        }
        return scaled.build();
    }

    double constantOf(Linear expression) {
        double constant = expression.constant();
        for (int term = 0; term < expression.size(); term++) {
            if (places[expression.column(term).index()] == FIXED) {
                constant +=
                        expression.coefficient(term) * expression.column(term).clamp(0);
            }
        }
        return constant;
    }

    double[] dense(Linear expression) {
        double[] dense = new double[width];
        for (int term = 0; term < expression.size(); term++) {
            int place = places[expression.column(term).index()];
            if (place != FIXED) {
                dense[place] +=
                        expression.coefficient(term) * expression.column(term).unit();
            }
        }
        return dense;
    }

    /** The sets of columns that a later cut may join. */
    static Stream<Stream<Column>> cutPatterns(SolverProblem problem) {
        Stream<Stream<Column>> circles = problem.circles().stream()
                .map(circle -> Stream.of(circle.active(), circle.reactive(), circle.radius())
                        .flatMap(Linear::columns));
        return Stream.concat(
                circles,
                problem.laws().stream()
                        .map(law -> Stream.concat(law.value().columns(), Arrays.stream(law.arguments()))));
    }

    int placeOf(Column column) {
        return places[column.index()];
    }

    /** The places of those columns that are not fixed. */
    int[] placesOf(Stream<Column> columns) {
        return columns.mapToInt(this::placeOf)
                .filter(place -> place != FIXED)
                .distinct()
                .toArray();
    }

    Point pointAt(double[] x) {
        Point point = Point.zero();
        for (Column column : problem.columns()) {
            point.set(
                    column,
                    places[column.index()] == FIXED ? column.clamp(0) : column.unit() * x[places[column.index()]]);
        }
        return point;
    }
}
