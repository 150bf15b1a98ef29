package org.hubsmith.highs;

import ilog.concert.IloNumVarType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubsmith.highs.model.Column;
import org.hubsmith.highs.model.Model;
import org.hubsmith.highs.model.Row;
import org.hubsmith.highs.model.Terms;

/**
 * Brings rows with huge coefficients, such as those that add up money, within reach of HiGHS's absolute tolerances.
 * Such a row is divided by a power of two, and so are the columns that count in its units. A penalty in it is lowered,
 * which relaxes the row: a solution that does not pay the penalty is then one of the true model.
 */
final class Scaling {
    /** In powers of two, like the next four. A model with no coefficient of this size is left as it is. */
    private static final int HUGE = 20;

    private static final int SMALLEST_AFTERWARDS = 5;
    private static final int LARGEST_AFTERWARDS = 40;

    /** How far a penalty is above a row's smallest coefficient, and how far it is lowered to. */
    private static final int PENALTY = 20;

    private static final int LOWERED_PENALTY = 14;
    private static final double UNUSED = 1e-9;

    private final Model model;
    private final boolean lowersPenalties;
    private final double[] rowDivisors;
    private final double[] columnUnits;
    private final int[] smallestExponents;
    private final Set<Column> lowered = new HashSet<>();
    private final Terms[] terms;
    private double objectiveDivisor = 1;

    Scaling(Model model, boolean lowersPenalties) {
        this.model = model;
        this.lowersPenalties = lowersPenalties;
        terms = model.rows().stream().map(Row::terms).toArray(Terms[]::new);
        rowDivisors = new double[terms.length];
        smallestExponents = new int[terms.length];
        columnUnits = new double[model.columns().size()];
        Arrays.fill(rowDivisors, 1);
        Arrays.fill(columnUnits, 1);
        if (Arrays.stream(terms).anyMatch(Scaling::isHuge)) {
            chooseFactors();
            for (int row = 0; row < terms.length; row++) {
                terms[row] = scaled(row);
            }
        }
    }

    /** A large coefficient of an integer column is a big M or a fixed cost, and says nothing of the row's units. */
    private static boolean isHuge(Terms row) {
        for (int term = 0; row.largest() >= 1 << HUGE && term < row.size(); term++) {
            if (Math.getExponent(row.coefficient(term)) >= HUGE && !isDiscrete(row.column(term))) {
                return true;
            }
        }
        return false;
    }

    /** The columns that ordinary rows tie together have one unit, which is 1 if any of them has a moderate bound. */
    private void chooseFactors() {
        int[] groups = groups();
        double[] units = new double[groups.length];
        Arrays.fill(units, Double.POSITIVE_INFINITY);
        model.columns().stream().filter(Scaling::isModerate).forEach(column -> units[groups[column.index()]] = 1);
        int[] huge = IntStream.range(0, terms.length)
                .filter(row -> isHuge(terms[row]))
                .toArray();
        for (int row : huge) {
            Terms sum = terms[row];
            smallestExponents[row] = IntStream.range(0, sum.size())
                    .filter(term -> sum.coefficient(term) != 0 && !isDiscrete(sum.column(term)))
                    .filter(term -> units[groups[sum.column(term).index()]] == 1
                            || Math.getExponent(sum.coefficient(term)) > HUGE / 2)
                    .map(term -> Math.getExponent(sum.coefficient(term)))
                    .min()
                    .orElseThrow();
            int shift = smallestExponents[row] - SMALLEST_AFTERWARDS;
            if (!lowersPenalties) {
                shift = Math.max(shift, Math.getExponent(sum.largest()) - LARGEST_AFTERWARDS);
            }
            rowDivisors[row] = Math.scalb(1.0, Math.max(0, shift));
        }
        for (int row : huge) {
            for (int term = 0; term < terms[row].size(); term++) {
                int group = groups[terms[row].column(term).index()];
                double unit = Math.scalb(rowDivisors[row], -Math.getExponent(terms[row].coefficient(term)));
                units[group] = Math.min(units[group], Math.max(1, unit));
            }
        }
        Arrays.setAll(columnUnits, column -> Double.isFinite(units[groups[column]]) ? units[groups[column]] : 1);
        for (int row = 0; row < terms.length; row++) {
            if (terms[row].largest() > 0 && !isHuge(terms[row])) {
                rowDivisors[row] = columnUnits[columnsOf(terms[row])[0]];
            }
        }
        double[] costs = model.costs();
        IntStream.range(0, costs.length)
                .filter(column -> columnUnits[column] > 1 && costs[column] != 0)
                .map(column -> Math.getExponent(costs[column] * columnUnits[column]))
                .min()
                .ifPresent(exponent -> objectiveDivisor = Math.scalb(1.0, Math.max(0, exponent)));
    }

    private static boolean isModerate(Column column) {
        return DoubleStream.of(column.lower(), column.upper())
                        .anyMatch(bound -> bound != 0 && Math.getExponent(bound) < HUGE)
                || isDiscrete(column);
    }

    /** Also while a conversion relaxes it. */
    private static boolean isDiscrete(Column column) {
        return column.isInteger() || column.getType() != IloNumVarType.Float;
    }

    /** For each column, one column of its group. */
    private int[] groups() {
        int[] parents = IntStream.range(0, columnUnits.length).toArray();
        for (Terms row : terms) {
            int[] tied = isHuge(row) ? new int[0] : columnsOf(row);
            for (int column : tied) {
                parents[root(parents, column)] = root(parents, tied[0]);
            }
        }
        return IntStream.range(0, parents.length)
                .map(column -> root(parents, column))
                .toArray();
    }

    private static int[] columnsOf(Terms row) {
        return IntStream.range(0, row.size())
                .filter(term -> row.coefficient(term) != 0)
                .map(term -> row.column(term).index())
                .toArray();
    }

    private static int root(int[] parents, int column) {
        int root = column;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private Terms scaled(int index) {
        Terms sum = terms[index];
        if (!isHuge(sum)) {
            return sum;
        }
        Row row = model.rows().get(index);
        double[] coefficients = new double[sum.size()];
        for (int term = 0; term < coefficients.length; term++) {
            Column column = sum.column(term);
            double coefficient = sum.coefficient(term);
            boolean onlyHinders = Double.isInfinite(coefficient > 0 ? row.lower() : row.upper()) && column.lower() == 0;
            if (lowersPenalties
                    && onlyHinders
                    && !isDiscrete(column)
                    && Math.getExponent(coefficient) > smallestExponents[index] + PENALTY) {
                coefficient = Math.scalb(Math.signum(coefficient), smallestExponents[index] + LOWERED_PENALTY);
                lowered.add(column);
            }
            coefficients[term] = coefficient * columnUnits[column.index()] / rowDivisors[index];
        }
        return sum.withCoefficients(coefficients);
    }

    Terms[] rowTerms() {
        return terms;
    }

    Bounds rowBounds() {
        return Bounds.of(model.rows()).over(rowDivisors);
    }

    Bounds columnBounds() {
        return Bounds.of(model.columns()).over(columnUnits);
    }

    double[] costs() {
        double[] costs = model.costs();
        Arrays.setAll(costs, column -> costs[column] * columnUnits[column] / objectiveDivisor);
        return costs;
    }

    double objectiveDivisor() {
        return objectiveDivisor;
    }

    double unitOf(Column column) {
        return columnUnits[column.index()];
    }

    /** Whether an outcome may be one that only the lowered penalties allow. */
    boolean mayHaveMisled(Outcome outcome) {
        return outcome.isFeasible()
                ? lowered.stream().anyMatch(column -> outcome.values()[column.index()] > 0)
                : !lowered.isEmpty() && outcome.end() != Outcome.End.INFEASIBLE;
    }

    /** HiGHS's outcome in the model's own units. */
    Outcome undo(Outcome scaled) {
        double[] values = scaled.values();
        if (values != null) {
            Arrays.setAll(values, column -> values[column] * columnUnits[column]);
            lowered.stream()
                    .filter(column -> values[column.index()] <= UNUSED)
                    .forEach(column -> values[column.index()] = 0);
        }
        double[] reducedCosts = scaled.reducedCosts();
        double[] duals = scaled.duals();
        if (duals != null) {
            Arrays.setAll(reducedCosts, column -> reducedCosts[column] * objectiveDivisor / columnUnits[column]);
            Arrays.setAll(duals, row -> duals[row] * objectiveDivisor / rowDivisors[row]);
        }
        return new Outcome(
                scaled.end(),
                scaled.objective() * objectiveDivisor,
                scaled.bound() * objectiveDivisor,
                values,
                reducedCosts,
                duals);
    }
}
