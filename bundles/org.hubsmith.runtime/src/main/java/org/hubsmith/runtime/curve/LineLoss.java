package org.hubsmith.runtime.curve;

import java.util.List;
import java.util.Optional;

/** A line's apparent loss, scale·(P² + Q²)/v, of (P, Q, v) with v the squared voltage. It is convex. */
public record LineLoss(double scale) implements Curve {
    private static final double INVENTED_LOSS_SHARE = 0.05;

    @Override
    public Physics physics() {
        return Physics.ELECTRICITY;
    }

    @Override
    public double value(double[] x) {
        return scale * (x[0] * x[0] + x[1] * x[1]) / x[2];
    }

    @Override
    public double[] gradient(double[] x) {
        return new double[] {2 * scale * x[0] / x[2], 2 * scale * x[1] / x[2], -value(x) / x[2]};
    }

    @Override
    public double[][] hessian(double[] x) {
        double bend = 2 * scale / x[2];
        double p = x[0] / x[2];
        double q = x[1] / x[2];
        return new double[][] {
            {bend, 0, -bend * p}, {0, bend, -bend * q}, {-bend * p, -bend * q, bend * (p * p + q * q)}
        };
    }

    @Override
    public Interval range(Box box) {
        Interval square = box.of(0).squared().plus(box.of(1).squared()).times(scale);
        return box.lower()[2] > 0
                ? new Interval(square.lower() / box.upper()[2], square.upper() / box.lower()[2])
                : new Interval(0, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean isConvex() {
        return true;
    }

    @Override
    public List<double[]> bends(double[] x) {
        double root = Math.sqrt(2 * scale / x[2]);
        return List.of(new double[] {root, 0, -root * x[0] / x[2]}, new double[] {0, root, -root * x[1] / x[2]});
    }

    @Override
    public Optional<Plane> under(double[] x, Box box) {
        return Optional.of(tangent(x));
    }

    /** The sum of the concave envelopes of P²/v and Q²/v. It limits the loss that a relaxation can invent. */
    @Override
    public Optional<Plane> over(double[] x, Box box) {
        if (box.lower()[2] <= 0 || !box.isBounded()) {
            return Optional.empty();
        }
        Plane active = envelope(x[0], x[2], box.of(0), box.of(2));
        Plane reactive = envelope(x[1], x[2], box.of(1), box.of(2));
        return Optional.of(new Plane(
                active.constant() + reactive.constant(),
                active.slopes()[0],
                reactive.slopes()[0],
                active.slopes()[1] + reactive.slopes()[1]));
    }

    /** Two planes through three corners each lie over the fourth corner too. This is the lower one at a point. */
    private Plane envelope(double power, double voltage, Interval powers, Interval voltages) {
        double larger = -powers.lower() > powers.upper() ? powers.lower() : powers.upper();
        double smaller = larger == powers.lower() ? powers.upper() : powers.lower();
        Plane one = alongEdges(smaller, voltages.lower(), powers, voltages);
        Plane other = alongEdges(larger, voltages.upper(), powers, voltages);
        double[] point = {power, voltage};
        return one.at(point) < other.at(point) ? one : other;
    }

    /** The plane through a corner and its two neighbours. */
    private Plane alongEdges(double power, double voltage, Interval powers, Interval voltages) {
        return Plane.through(
                new double[] {power, voltage},
                scale * power * power / voltage,
                scale * (powers.lower() + powers.upper()) / voltage,
                -scale * power * power / (voltages.lower() * voltages.upper()));
    }

    @Override
    public double[] flatStart(Box box) {
        return new double[] {0, 0, Math.max(box.lower()[2], Math.min(box.upper()[2], 1))};
    }

    /** Flows that feed a large invented loss say nothing about the true ones, so start again without loss. */
    @Override
    public double[] firstGuess(double[] x, double y) {
        boolean invented = y > INVENTED_LOSS_SHARE * Math.hypot(x[0], x[1]) + value(x);
        return invented ? new double[] {0, 0, x[2]} : x;
    }
}
