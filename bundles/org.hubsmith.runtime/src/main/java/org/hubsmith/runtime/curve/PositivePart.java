package org.hubsmith.runtime.curve;

import java.util.Optional;

/** max(0, x): the water that a node takes from the supply pipe, of its net inflow. */
public final class PositivePart implements Curve {
    private static final double KINK = 1e-9;
    private boolean leanPositive;

    @Override
    public Physics physics() {
        return Physics.HEAT;
    }

    @Override
    public double value(double[] x) {
        return Math.max(0, x[0]);
    }

    /** At the kink each call takes the other side, so that successive linearisation can cross it. */
    @Override
    public double[] gradient(double[] x) {
        leanPositive = Math.abs(x[0]) <= KINK ? !leanPositive : x[0] > 0;
        return new double[] {leanPositive ? 1 : 0};
    }

    @Override
    public double[][] hessian(double[] x) {
        return new double[1][1];
    }

    @Override
    public Box smoothPiece(double[] x, Box box) {
        return x[0] >= 0 ? new Box(new double[] {0}, box.upper()) : new Box(box.lower(), new double[] {0});
    }

    @Override
    public Optional<Plane> under(double[] x, Box box) {
        return Optional.of(new Plane(0, x[0] > 0 ? 1 : 0));
    }

    @Override
    public Optional<Plane> over(double[] x, Box box) {
        return Optional.of(Plane.through(box.lower(), 0, box.upper()[0] / (box.upper()[0] - box.lower()[0])));
    }

    @Override
    public boolean isLinearOn(Box box) {
        return box.lower()[0] >= 0 || box.upper()[0] <= 0;
    }
}
