package org.hubsmith.runtime.problem;

import java.util.Arrays;
import java.util.Optional;

/** A value for each column, and the duals of the rows that give prices. A column added later is 0. */
public final class Point {
    private double[] values;
    private final double[] duals;
    private final Optional<Duals> allDuals;

    Point(double[] values, double[] duals, Optional<Duals> allDuals) {
        this.allDuals = allDuals;
        this.values = values;
        this.duals = duals;
    }

    public static Point zero() {
        return new Point(new double[0], new double[0], Optional.empty());
    }

    public double value(Column column) {
        return column.index() < values.length ? values[column.index()] : 0;
    }

    public void set(Column column, double value) {
        if (column.index() >= values.length) {
            values = Arrays.copyOf(values, 2 * column.index() + 1);
        }
        values[column.index()] = value;
    }

    /** The dual of the problem's n-th priced row, or NaN if the solver gave none. */
    public double dual(int pricedRow) {
        return pricedRow < duals.length ? duals[pricedRow] : Double.NaN;
    }

    /** Present if the solver was asked for them, and this is the optimum of a linear problem. */
    public Optional<Duals> allDuals() {
        return allDuals;
    }

    public Point withDualsOf(Point other) {
        return new Point(values, other.duals, other.allDuals);
    }
}
