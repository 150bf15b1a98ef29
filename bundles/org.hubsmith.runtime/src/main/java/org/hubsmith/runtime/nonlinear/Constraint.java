package org.hubsmith.runtime.nonlinear;

import java.util.Arrays;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.curve.Plane;

/**
 * lower ≤ linear + weight·curve(arguments) ≤ upper. The linear part and each argument are planes over the variables
 * {@code places}, of which only the first {@code curved} enter an argument.
 *
 * @param curve null in a linear constraint
 */
record Constraint(
        int[] places,
        int curved,
        Plane linear,
        double weight,
        Curve curve,
        Plane[] arguments,
        double lower,
        double upper) {

    double value(double[] x) {
        double value = at(linear, x);
        return curve == null ? value : value + weight * curve.value(argumentsAt(x));
    }

    /** In the order of the places. The caller must not change it. */
    double[] gradient(double[] x) {
        if (curve == null) {
            return linear.slopes();
        }
        double[] gradient = linear.slopes().clone();
        double[] slopes = curve.gradient(argumentsAt(x));
        for (int a = 0; a < arguments.length; a++) {
            for (int i = 0; i < curved; i++) {
                gradient[i] += weight * slopes[a] * arguments[a].slopes()[i];
            }
        }
        return gradient;
    }

    /** Writes the lower triangle of the Hessian times a multiplier, row by row, and gives the next free index. */
    int writeHessian(double[] x, double multiplier, double[] entries, int first) {
        if (curved == 0) {
            return first;
        }
        double[][] hessian = curve.hessian(argumentsAt(x));
        int next = first;
        for (int i = 0; i < curved; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int a = 0; a < arguments.length; a++) {
                    for (int b = 0; b < arguments.length; b++) {
                        sum += arguments[a].slopes()[i]
                                * hessian[a][b]
                                * arguments[b].slopes()[j];
                    }
                }
                entries[next++] = multiplier * weight * sum;
            }
        }
        return next;
    }

    /** The same constraint with both sides multiplied by a positive factor. */
    Constraint times(double factor) {
        Plane scaled = new Plane(
                factor * linear.constant(),
                Arrays.stream(linear.slopes()).map(slope -> factor * slope).toArray());
        return new Constraint(
                places, curved, scaled, factor * weight, curve, arguments, factor * lower, factor * upper);
    }

    private double[] argumentsAt(double[] x) {
        double[] values = new double[arguments.length];
        for (int a = 0; a < values.length; a++) {
            values[a] = at(arguments[a], x);
        }
        return values;
    }

    private double at(Plane plane, double[] x) {
        double value = plane.constant();
        for (int i = 0; i < places.length; i++) {
            value += plane.slopes()[i] * x[places[i]];
        }
        return value;
    }
}
