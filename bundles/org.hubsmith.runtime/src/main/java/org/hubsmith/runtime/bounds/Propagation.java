package org.hubsmith.runtime.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;

/**
 * The bounds on columns that rows imply, by interval arithmetic, also under an assumption ("probing"). See Savelsbergh,
 * ORSA Journal on Computing 6, 1994. The problem itself is not changed.
 */
final class Propagation {
    private static final int MOST_VISITS_OF_A_ROW = 20;
    private static final int MOST_VISITS_IN_A_PROBE = 300;
    private static final int LONGEST_ROW_IN_A_PROBE = 300;

    /** A bound that moves by less than this share is not worth passing on. */
    private static final double PROGRESS = 0.02;

    private static final double ROUNDING = 1e-15;
    private static final double TOLERANCE = 1e-6;

    private final double[] lower;
    private final double[] upper;

    /** Each row is an expression that is at most 0. */
    private final List<List<Linear>> rowsOfColumn = new ArrayList<>();

    private final Set<Linear> waiting = new LinkedHashSet<>();
    private final Deque<Earlier> trail = new ArrayDeque<>();
    private int rows;

    private record Earlier(int column, double lower, double upper) {}

    Propagation(List<Column> columns) {
        lower = columns.stream().mapToDouble(Column::lower).toArray();
        upper = columns.stream().mapToDouble(Column::upper).toArray();
        columns.forEach(column -> rowsOfColumn.add(new ArrayList<>(2)));
    }

    void add(double least, Linear expression, double most) {
        if (Double.isFinite(most)) {
            add(expression.plus(-most).merged());
        }
        if (Double.isFinite(least)) {
            add(expression.times(-1).plus(least).merged());
        }
    }

    private void add(Linear row) {
        row.columns().forEach(column -> rowsOfColumn.get(column.index()).add(row));
        waiting.add(row);
        rows++;
    }

    double lower(Column column) {
        return lower[column.index()];
    }

    double upper(Column column) {
        return upper[column.index()];
    }

    /** Takes note of a bound that is known from elsewhere; {@link #propagate} passes it on. */
    void limit(Column column, double most) {
        narrow(column, Double.NEGATIVE_INFINITY, most);
    }

    void propagate() {
        run(MOST_VISITS_OF_A_ROW * (long) rows, Integer.MAX_VALUE);
        trail.clear();
    }

    /** The most that an expression can be if some columns have these values; −∞ if they cannot have them. */
    double mostIf(Map<Column, Double> assumed, Linear expression) {
        propagate();
        boolean possible = assumed.entrySet().stream()
                .allMatch(value -> narrow(value.getKey(), value.getValue(), value.getValue()));
        double most = possible && run(MOST_VISITS_IN_A_PROBE, LONGEST_ROW_IN_A_PROBE)
                ? most(expression)
                : Double.NEGATIVE_INFINITY;
        waiting.clear();
        while (!trail.isEmpty()) {
            Earlier earlier = trail.pop();
            lower[earlier.column()] = earlier.lower();
            upper[earlier.column()] = earlier.upper();
        }
        return most;
    }

    private double most(Linear expression) {
        double most = expression.constant();
        for (int term = 0; term < expression.size(); term++) {
            Column column = expression.column(term);
            double coefficient = expression.coefficient(term);
            most += coefficient * (coefficient > 0 ? upper(column) : lower(column));
        }
        return most;
    }

    /** False if the rows contradict each other. */
    private boolean run(long mostVisits, int longestRow) {
        boolean possible = true;
        for (long visit = 0; possible && visit < mostVisits && !waiting.isEmpty(); visit++) {
            Linear row = waiting.iterator().next();
            waiting.remove(row);
            possible = row.size() > longestRow || apply(row);
        }
        if (!waiting.isEmpty()) {
            waiting.clear();
        }
        return possible;
    }

    /** Each term is at most what the least values of the others leave. */
    private boolean apply(Linear row) {
        double[] least = new double[row.size()];
        int largest = 0;
        for (int term = 0; term < least.length; term++) {
            double coefficient = row.coefficient(term);
            least[term] = coefficient * (coefficient > 0 ? lower(row.column(term)) : upper(row.column(term)));
            largest = Math.abs(least[term]) > Math.abs(least[largest]) ? term : largest;
        }
        // The largest term is kept apart, since it may be infinite, or so large that it would swallow the others.
        double rest = row.constant();
        for (int term = 0; term < least.length; term++) {
            rest += term == largest ? 0 : least[term] - ROUNDING * Math.abs(least[term]);
        }
        for (int term = 0; term < least.length && Double.isFinite(rest); term++) {
            double others =
                    term == largest ? rest : rest - least[term] + least[largest] - ROUNDING * Math.abs(least[largest]);
            double bound = -others / row.coefficient(term);
            boolean possible = row.coefficient(term) > 0
                    ? narrow(row.column(term), Double.NEGATIVE_INFINITY, bound)
                    : narrow(row.column(term), bound, Double.POSITIVE_INFINITY);
            if (!possible) {
                return false;
            }
        }
        return true;
    }

    private boolean narrow(Column column, double from, double to) {
        int index = column.index();
        double newLower = Math.max(lower[index], column.isInteger() ? Math.ceil(from - TOLERANCE) : from);
        double newUpper = Math.min(upper[index], column.isInteger() ? Math.floor(to + TOLERANCE) : to);
        if (newLower > newUpper) {
            return newLower - newUpper <= TOLERANCE * (1 + Math.abs(newUpper));
        }
        if (isProgress(lower[index], newLower) || isProgress(upper[index], newUpper)) {
            trail.push(new Earlier(index, lower[index], upper[index]));
            lower[index] = newLower;
            upper[index] = newUpper;
            waiting.addAll(rowsOfColumn.get(index));
        }
        return true;
    }

    private static boolean isProgress(double before, double after) {
        return Math.abs(after - before) > PROGRESS * Math.abs(after) + TOLERANCE;
    }
}
