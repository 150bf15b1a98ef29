package org.hubsmith.highs.model;

import java.util.LinkedHashMap;
import java.util.Map;

/** A constant and one coefficient for each of some columns. It never changes, so identity shows that a row has not. */
public final class Terms {
    public static final Terms NONE = new Terms(new Column[0], new double[0], 0);

    private final Column[] columns;
    private final double[] coefficients;
    private final double constant;
    private final double largest;

    Terms(Column[] columns, double[] coefficients, double constant) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.constant = constant;
        double most = 0;
        for (double coefficient : coefficients) {
            most = Math.max(most, Math.abs(coefficient));
        }
        largest = most;
    }

    public int size() {
        return columns.length;
    }

    public Column column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double constant() {
        return constant;
    }

    /** The size of the largest coefficient. */
    public double largest() {
        return largest;
    }

    public Terms withCoefficients(double[] others) {
        return new Terms(columns, others, constant);
    }

    Terms with(Map<Column, Double> replacements) {
        Map<Column, Double> all = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            all.put(columns[i], coefficients[i]);
        }
        all.putAll(replacements);
        double[] values = all.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new Terms(all.keySet().toArray(new Column[0]), values, constant);
    }
}
