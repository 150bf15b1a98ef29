package org.hubsmith.runtime.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An immutable linear expression in a problem's columns; a column may occur more than once. */
public final class Linear {
    public static final Linear ZERO = new Builder().build();

    /** In powers of two: how far ordinary coefficients differ. */
    private static final int ORDINARY_SPREAD = 17;

    /** A coefficient that is far below the others and below this power of two only breaks ties. */
    private static final int TIE_BREAK = -10;

    /** What is left of terms that cancel is a rounding error up to this share of them. */
    private static final double CANCELLED = 1e-14;

    private final Column[] columns;
    private final double[] coefficients;
    private final double constant;

    private Linear(Column[] columns, double[] coefficients, double constant) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static Linear of(Column column) {
        return new Linear(new Column[] {column}, new double[] {1}, 0);
    }

    public int size() {
        return columns.length;
    }

    public Column column(int term) {
        return columns[term];
    }

    public Stream<Column> columns() {
        return Arrays.stream(columns);
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double constant() {
        return constant;
    }

    public Linear times(double factor) {
        return new Builder().add(factor, this).build();
    }

    public Linear plus(double factor, Linear other) {
        return new Builder().add(1, this).add(factor, other).build();
    }

    public Linear plus(double factor, Column column) {
        return plus(factor, of(column));
    }

    public Linear plus(double number) {
        return new Linear(columns, coefficients, constant + number);
    }

    public Linear substituted(UnaryOperator<Column> substitute) {
        return new Linear(columns().map(substitute).toArray(Column[]::new), coefficients, constant);
    }

    /** The terms of some columns, without the constant. */
    public Linear withOnly(Predicate<Column> kept) {
        Builder terms = new Builder();
        for (int i = 0; i < columns.length; i++) {
            if (kept.test(columns[i])) {
                terms.add(coefficients[i], columns[i]);
            }
        }
        return terms.build();
    }

    /** The same expression with each column once, and none with coefficient 0. */
    public Linear merged() {
        Map<Column, Double> sums = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            sums.merge(columns[i], coefficients[i], (a, b) -> Math.abs(a + b) <= CANCELLED * Math.abs(a) ? 0 : a + b);
        }
        Builder merged = new Builder().add(constant);
        sums.forEach((column, coefficient) -> merged.add(coefficient, column));
        return merged.build();
    }

    public double at(Point point) {
        double value = constant;
        for (int i = 0; i < columns.length; i++) {
            value += coefficients[i] * point.value(columns[i]);
        }
        return value;
    }

    /** The least value within the columns' bounds. */
    public double least() {
        double value = constant;
        for (int i = 0; i < columns.length; i++) {
            value += coefficients[i] * (coefficients[i] > 0 ? columns[i].lower() : columns[i].upper());
        }
        return value;
    }

    public double most() {
        return -times(-1).least();
    }

    /**
     * The geometric mean of the ordinary coefficients' sizes, as a power of two; 0 without any. Penalties far above the
     * smaller ones do not count, however many they are.
     */
    public double typicalCoefficient() {
        int[] exponents =
                Arrays.stream(coefficients).mapToInt(Math::getExponent).toArray();
        if (exponents.length == 0) {
            return 0;
        }
        double mean = Arrays.stream(exponents).average().orElseThrow();
        int smallest = Arrays.stream(exponents)
                .filter(exponent -> exponent >= Math.min(mean - ORDINARY_SPREAD, TIE_BREAK))
                .min()
                .orElseThrow();
        double ordinary = Arrays.stream(exponents)
                .filter(exponent -> exponent >= smallest && exponent <= smallest + ORDINARY_SPREAD)
                .average()
                .orElseThrow();
        return Math.scalb(1.0, (int) Math.round(ordinary));
    }

    /** The largest coefficient that is no penalty: what a row can be divided by without losing its other terms. */
    public double largestOrdinaryCoefficient() {
        double most = Math.scalb(typicalCoefficient(), ORDINARY_SPREAD);
        return Arrays.stream(coefficients)
                .map(Math::abs)
                .filter(size -> size <= most)
                .max()
                .orElse(0);
    }

    public double largestCoefficient() {
        return Arrays.stream(coefficients).map(Math::abs).max().orElse(0);
    }

    /** Collects terms. */
    public static final class Builder {
        private Column[] columns = new Column[4];
        private double[] coefficients = new double[4];
        private int size;
        private double constant;

        public Builder add(double coefficient, Column column) {
            if (coefficient != 0) {
                if (size == columns.length) {
                    columns = Arrays.copyOf(columns, 2 * size);
                    coefficients = Arrays.copyOf(coefficients, 2 * size);
                }
                columns[size] = column;
                coefficients[size++] = coefficient;
            }
            return this;
        }

        public Builder add(double factor, Linear other) {
            for (int i = 0; i < other.size(); i++) {
                add(factor * other.coefficients[i], other.columns[i]);
            }
            return add(factor * other.constant);
        }

        public Builder add(double number) {
            constant += number;
            return this;
        }

        public Linear build() {
            return new Linear(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), constant);
        }
    }
}
