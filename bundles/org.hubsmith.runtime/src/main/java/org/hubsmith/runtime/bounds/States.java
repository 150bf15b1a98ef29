package org.hubsmith.runtime.bounds;

import ilog.concert.IloException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The columns that are 0 or 1 in every solution: binaries, and those that follow from binaries, as a start follows from
 * two on/off states. Only the rows that hold nothing but columns between 0 and 1 are consulted.
 */
final class States {
    private static final int MOST_BINARIES = 2;
    private static final double WHOLE = 1e-9;

    private final Propagation logic;
    private final Map<Column, Linear> definitions = new HashMap<>();
    private final Map<Column, Boolean> verdicts = new HashMap<>();

    States(SolverProblem problem) throws IloException {
        logic = new Propagation(problem.columns());
        for (Row row : problem.rows()) {
            Linear expression = problem.linear(row.range().getExpr());
            if (expression.columns().allMatch(States::isShare) && expression.largestCoefficient() <= 1) {
                logic.add(row.lower(), expression, row.upper());
                if (row.lower() == row.upper()) {
                    expression.columns().forEach(column -> definitions.putIfAbsent(column, expression));
                }
            }
        }
    }

    static boolean isShare(Column column) {
        return column.lower() >= 0 && column.upper() <= 1;
    }

    boolean contains(Column column) {
        return isShare(column) && (column.isInteger() || verdicts.computeIfAbsent(column, this::followsFromBinaries));
    }

    /** The value that a state has once the binaries of a point are rounded. */
    double valueAt(Column state, Point point) {
        if (state.isInteger()) {
            return Math.rint(point.value(state)) > 0 ? 1 : 0;
        }
        Map<Column, Double> binaries = new LinkedHashMap<>();
        binariesOf(state).forEach(binary -> binaries.put(binary, valueAt(binary, point)));
        return logic.mostIf(binaries, Linear.of(state)) > 0.5 ? 1 : 0;
    }

    private List<Column> binariesOf(Column column) {
        return definitions
                .getOrDefault(column, Linear.ZERO)
                .columns()
                .filter(Column::isInteger)
                .distinct()
                .toList();
    }

    private boolean followsFromBinaries(Column column) {
        List<Column> binaries = binariesOf(column);
        Linear value = Linear.of(column);
        return !binaries.isEmpty()
                && binaries.size() <= MOST_BINARIES
                && combinations(binaries).stream()
                        .allMatch(values -> logic.mostIf(values, value) <= WHOLE
                                || -logic.mostIf(values, value.times(-1)) >= 1 - WHOLE);
    }

    /** The values that some of these columns may have together. */
    List<Map<Column, Double>> combinations(List<Column> columns) {
        return IntStream.range(0, 1 << columns.size())
                .mapToObj(bits -> {
                    Map<Column, Double> values = new LinkedHashMap<>();
                    IntStream.range(0, columns.size()).forEach(i -> values.put(columns.get(i), 1.0 * (bits >> i & 1)));
                    return values;
                })
                .filter(values -> logic.mostIf(values, Linear.ZERO) == 0)
                .toList();
    }
}
