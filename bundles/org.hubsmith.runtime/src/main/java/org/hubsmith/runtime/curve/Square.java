package org.hubsmith.runtime.curve;

import java.util.List;
import java.util.Optional;

/** scale·x², with scale ≥ 0. */
public record Square(double scale) implements Curve {
    @Override
    public Physics physics() {
        return Physics.OTHER;
    }

    @Override
    public double value(double[] x) {
        return scale * x[0] * x[0];
    }

    @Override
    public double[] gradient(double[] x) {
        return new double[] {2 * scale * x[0]};
    }

    @Override
    public double[][] hessian(double[] x) {
        return new double[][] {{2 * scale}};
    }

    @Override
    public Interval range(Box box) {
        return box.of(0).squared().times(scale);
    }

    @Override
    public boolean isConvex() {
        return true;
    }

    @Override
    public List<double[]> bends(double[] x) {
        return List.of(new double[] {Math.sqrt(2 * scale)});
    }

    @Override
    public Optional<Plane> under(double[] x, Box box) {
        return Optional.of(tangent(x));
    }

    @Override
    public Optional<Plane> over(double[] x, Box box) {
        double low = box.lower()[0];
        double high = box.upper()[0];
        return Double.isFinite(high - low)
                ? Optional.of(new Plane(-scale * low * high, scale * (low + high)))
                : Optional.empty();
    }

    @Override
    public boolean isLinearOn(Box box) {
        return scale == 0 || box.isFixed(0);
    }
}
