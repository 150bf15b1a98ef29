package org.hubsmith.runtime.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;

/** linear = the curve of a law, or linear = 0 without a law. Values are held in an array, by the columns' indices. */
record Equation(Label label, Linear linear, Optional<Law> law) {
    static Equation of(Law law) {
        return new Equation(law.label(), law.value().merged(), Optional.of(law));
    }

    Stream<Column> arguments() {
        return law.stream().flatMap(curved -> Arrays.stream(curved.arguments()));
    }

    /** A column may occur twice. */
    List<Column> columns() {
        return Stream.concat(linear.columns(), arguments()).toList();
    }

    boolean isOfNetwork() {
        return law.filter(curved -> curved.curve().physics() != Curve.Physics.OTHER)
                .isPresent();
    }

    double residual(double[] values) {
        double sum = linear.constant();
        for (int term = 0; term < linear.size(); term++) {
            sum += linear.coefficient(term) * values[linear.column(term).index()];
        }
        return law.isPresent() ? sum - law.get().curve().value(argumentsAt(values)) : sum;
    }

    /** The sum of the terms' magnitudes, to which rounding errors are in proportion. */
    double magnitude(double[] values) {
        double sum = Math.abs(linear.constant());
        for (int term = 0; term < linear.size(); term++) {
            sum += Math.abs(
                    linear.coefficient(term) * values[linear.column(term).index()]);
        }
        return sum;
    }

    double[] argumentsAt(double[] values) {
        Column[] arguments = law.orElseThrow().arguments();
        double[] x = new double[arguments.length];
        Arrays.setAll(x, i -> values[arguments[i].index()]);
        return x;
    }

    /** The linear equation that a law is near these arguments. */
    Equation tangent(double[] arguments) {
        Law curved = law.orElseThrow();
        return new Equation(
                label, curved.above(curved.curve().tangent(arguments)).merged(), Optional.empty());
    }

    /** Whether the columns of a network's law are within their bounds, outside which it has no meaning. */
    boolean isPhysical(double[] values) {
        return !isOfNetwork() || columns().stream().allMatch(column -> Conditions.isWithinBounds(column, values));
    }
}
