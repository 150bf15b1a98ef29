package org.hubsmith.runtime.problem;

import java.util.Arrays;
import java.util.List;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Interval;

/** A range for each column of a problem, which a method may narrow without changing the problem. */
public final class Ranges {
    private static final double NO_WIDTH = 1e-10;

    private final Interval[] intervals;

    /** Starts from the columns' own bounds. */
    public Ranges(List<Column> columns) {
        intervals = columns.stream()
                .map(column -> new Interval(column.lower(), column.upper()))
                .toArray(Interval[]::new);
    }

    private Ranges(Interval[] intervals) {
        this.intervals = intervals;
    }

    public Ranges copy() {
        return new Ranges(intervals.clone());
    }

    public Interval of(Column column) {
        return intervals[column.index()];
    }

    public Interval of(Linear expression) {
        Interval sum = new Interval(expression.constant(), expression.constant());
        for (int term = 0; term < expression.size(); term++) {
            sum = sum.plus(ofTerm(expression, term));
        }
        return sum;
    }

    private Interval ofTerm(Linear expression, int term) {
        return of(expression.column(term)).times(expression.coefficient(term));
    }

    /** The ranges of a law's arguments. */
    public Box boxOf(Law law) {
        return new Box(
                Arrays.stream(law.arguments())
                        .map(this::of)
                        .mapToDouble(Interval::lower)
                        .toArray(),
                Arrays.stream(law.arguments())
                        .map(this::of)
                        .mapToDouble(Interval::upper)
                        .toArray());
    }

    public boolean isFixed(Column column) {
        return of(column).width() <= NO_WIDTH * Math.max(1, Math.abs(of(column).clamp(0)));
    }

    public void set(Column column, Interval range) {
        intervals[column.index()] = range;
    }

    /** Keeps the part of a column's range that is within another, or else its nearest end. */
    public void narrow(Column column, Interval range) {
        Interval old = of(column);
        set(column, new Interval(old.clamp(range.lower()), old.clamp(range.upper())));
    }

    /** Narrows each column to what the others leave it, if an expression is to be within a range. */
    public void narrowBy(Linear expression, Interval range) {
        Interval[] later = new Interval[expression.size() + 1];
        later[expression.size()] = new Interval(expression.constant(), expression.constant());
        for (int term = expression.size() - 1; term >= 0; term--) {
            later[term] = later[term + 1].plus(ofTerm(expression, term));
        }
        Interval left = range;
        for (int term = 0; term < expression.size(); term++) {
            Interval allowed = left.plus(later[term + 1].times(-1));
            left = left.plus(ofTerm(expression, term).times(-1));
            narrow(expression.column(term), allowed.times(1 / expression.coefficient(term)));
        }
    }
}
