package org.hubsmith.runtime.flow;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Components;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.sparse.Ints;

/**
 * As many equations as unknowns.
 *
 * @param leavesFreedom whether further unknowns were left out, which then keep their values
 */
record SquareSystem(List<Equation> equations, List<Column> unknowns, boolean leavesFreedom) {
    /**
     * Splits equations into systems that share no unknown, and pairs each equation with an unknown of its own.
     *
     * @param preference where there are too many unknowns, the last in this order are left out
     */
    static List<SquareSystem> of(List<Equation> equations, BitSet known, int columns, Comparator<Column> preference) {
        Components components = new Components(columns);
        List<List<Column>> unknowns = equations.stream()
                .map(equation -> equation.columns().stream()
                        .filter(column -> !known.get(column.index()))
                        .toList())
                .toList();
        for (List<Column> tied : unknowns) {
            Linear.Builder sum = new Linear.Builder();
            tied.forEach(column -> sum.add(1, column));
            components.tie(sum.build());
        }
        Map<Integer, Map<Column, Ints>> rowsOfColumns = new LinkedHashMap<>();
        for (int row = 0; row < equations.size(); row++) {
            for (Column column : unknowns.get(row)) {
                rowsOfColumns
                        .computeIfAbsent(components.of(column), key -> new LinkedHashMap<>())
                        .computeIfAbsent(column, key -> new Ints())
                        .add(row);
            }
        }
        Matching matching = new Matching(equations.size());
        return rowsOfColumns.values().stream()
                .map(rowsOf -> {
                    List<Column> paired = rowsOf.keySet().stream()
                            .sorted(preference)
                            .filter(column -> matching.add(rowsOf.get(column)))
                            .toList();
                    List<Equation> rows = paired.stream()
                            .map(rowsOf::get)
                            .mapToInt(matching::rowOf)
                            .sorted()
                            .mapToObj(equations::get)
                            .toList();
                    return new SquareSystem(rows, paired, paired.size() < rowsOf.size());
                })
                .toList();
    }
}
