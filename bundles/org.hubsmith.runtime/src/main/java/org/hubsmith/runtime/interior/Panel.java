package org.hubsmith.runtime.interior;

import java.util.Arrays;

/**
 * Neighbouring columns of LDLᵀ factors that are kept dense. Each is stored from the last row up to its pivot, so that a
 * row has the same index in all of them: only then does Java 17 use vector instructions.
 */
final class Panel {
    private static final double SMALLEST_PIVOT = 1e-13;
    private static final double SUBSTITUTE_PIVOT = 1e-7;

    private final double[][] columns;

    Panel(int width, int height) {
        columns = new double[width][];
        Arrays.setAll(columns, column -> new double[height - column]);
    }

    int width() {
        return columns.length;
    }

    double[] column(int index) {
        return columns[index];
    }

    void clear() {
        for (double[] column : columns) {
            Arrays.fill(column, 0);
        }
    }

    void add(Panel other) {
        for (int index = 0; index < columns.length; index++) {
            subtract(columns[index], columns[index].length, -1, other.columns[index]);
        }
    }

    /** Takes the earlier columns' share off a column, and gives its pivot. */
    double eliminate(int index) {
        double[] column = columns[index];
        subtractProducts(column, column.length - 1, index);
        return column[column.length - 1];
    }

    /** Rounding can take a pivot's sign; what it stands for is then as good as fixed. */
    static double signed(double pivot, double sign) {
        return sign * pivot > SMALLEST_PIVOT ? pivot : sign * Math.max(SUBSTITUTE_PIVOT, Math.abs(pivot));
    }

    /** A pivot that is too small to have a sign takes the one that it should have. */
    static double nonZero(double pivot, double sign) {
        return Math.abs(pivot) > SMALLEST_PIVOT ? pivot : sign * SUBSTITUTE_PIVOT;
    }

    void divide(int index, double pivot) {
        double[] column = columns[index];
        double inverse = 1 / pivot;
        for (int i = 0; i < column.length; i++) {
            column[i] *= inverse;
        }
        column[column.length - 1] = pivot;
    }

    /** Takes one row's column of LDLᵀ, summed over the first {@code count} columns, off the target up to that row. */
    void subtractProducts(double[] target, int row, int count) {
        int index = 0;
        for (; index + 3 < count; index += 4) {
            subtractFour(target, row, index);
        }
        for (; index < count; index++) {
            subtract(target, row + 1, factor(index, row), columns[index]);
        }
    }

    private double factor(int index, int row) {
        double[] column = columns[index];
        return column[row] * column[column.length - 1];
    }

    private void subtractFour(double[] target, int row, int index) {
        double[] a = columns[index];
        double[] b = columns[index + 1];
        double[] c = columns[index + 2];
        double[] d = columns[index + 3];
        double fa = factor(index, row);
        double fb = factor(index + 1, row);
        double fc = factor(index + 2, row);
        double fd = factor(index + 3, row);
        if (fa != 0 || fb != 0 || fc != 0 || fd != 0) {
            for (int i = 0; i < row + 1; i++) {
                target[i] -= fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]);
            }
        }
    }

    static void subtract(double[] target, int length, double factor, double[] source) {
        if (factor != 0) {
            for (int i = 0; i < length; i++) {
                target[i] -= factor * source[i];
            }
        }
    }

    /** Solves with L, on a vector that is in the order of the rows. */
    void forward(double[] vector) {
        for (double[] column : columns) {
            subtract(vector, column.length - 1, vector[column.length - 1], column);
        }
    }

    /** Solves with DLᵀ. */
    void backward(double[] vector) {
        for (int index = columns.length - 1; index >= 0; index--) {
            double[] column = columns[index];
            int pivot = column.length - 1;
            vector[pivot] = vector[pivot] / column[pivot] - dot(column, vector, pivot);
        }
    }

    static double dot(double[] one, double[] other, int length) {
        double sum = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            sum += one[i] * other[i]
                    + one[i + 1] * other[i + 1]
                    + (one[i + 2] * other[i + 2] + one[i + 3] * other[i + 3]);
        }
        for (; i < length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
