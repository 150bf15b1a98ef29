package org.hubsmith.runtime.curve;

import java.util.Optional;

/** A gas pipe's p₁² − p₂², in bar² whatever the pipe's size, as a rising, odd function of its flow. */
public interface PipeCurve extends Curve {
    /** Below this many bar's worth of flow the curve is too flat for a mismatch to be told as one of flow. */
    double SMALL_FLOW = 0.05;

    /** Weymouth's, in MW/bar. */
    double constant();

    double flowAt(double value);

    /** The convex envelope's plane at a flow, for flows from {@code low} to {@code high}. */
    Plane envelope(double flow, double low, double high);

    @Override
    default Physics physics() {
        return Physics.GAS;
    }

    @Override
    default Optional<Plane> under(double[] x, Box box) {
        return Optional.of(envelope(x[0], box.lower()[0], box.upper()[0]));
    }

    @Override
    default Optional<Plane> over(double[] x, Box box) {
        Plane mirrored = envelope(-x[0], -box.upper()[0], -box.lower()[0]);
        return Optional.of(new Plane(-mirrored.constant(), mirrored.slopes()));
    }

    @Override
    default Box narrow(Box box, double least, double most) {
        return new Box(
                new double[] {Math.max(box.lower()[0], flowAt(least))},
                new double[] {Math.min(box.upper()[0], flowAt(most))});
    }

    /** A small pipe is held to the same share of its flow as one of 1 MW/bar. */
    @Override
    default double mismatch(double[] x, double y) {
        return Math.abs(y - value(x))
                * Math.max(1, constant())
                / (2 * Math.max(Math.abs(x[0]) / constant(), SMALL_FLOW));
    }

    default Plane chord(double from, double to) {
        double[] start = {from};
        if (to <= from) {
            return tangent(start);
        }
        return Plane.through(start, value(start), (value(new double[] {to}) - value(start)) / (to - from));
    }
}
