package org.hubsmith.audit;

/** A sum of rates times quantities, with a tolerance that grows with its terms even where they cancel. */
final class Sum {
    private static final double SOLVER_NOISE = 2e-7;

    private double value;
    private double gross;
    private double rates;

    void add(double rate, double quantity) {
        value += rate * quantity;
        gross += Math.abs(rate * quantity);
        rates += Math.abs(rate);
    }

    void add(double factor, Sum other) {
        value += factor * other.value;
        gross += Math.abs(factor) * other.gross;
        rates += Math.abs(factor) * other.rates;
    }

    /** The higher value, with the wider tolerance. */
    Sum higher(Sum other) {
        Sum sum = new Sum();
        sum.value = Math.max(value, other.value);
        sum.gross = Math.max(gross, other.gross);
        sum.rates = Math.max(rates, other.rates);
        return sum;
    }

    double value() {
        return value;
    }

    Tolerance tolerance(String unit) {
        return Tolerance.of(gross, unit).plus(SOLVER_NOISE * rates);
    }
}
