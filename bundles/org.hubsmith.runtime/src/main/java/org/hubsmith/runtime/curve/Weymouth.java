package org.hubsmith.runtime.curve;

/** flow·|flow|/constant². */
public record Weymouth(double constant) implements PipeCurve {
    @Override
    public double value(double[] x) {
        return x[0] * Math.abs(x[0]) / (constant * constant);
    }

    @Override
    public double[] gradient(double[] x) {
        return new double[] {2 * Math.abs(x[0]) / (constant * constant)};
    }

    @Override
    public double[][] hessian(double[] x) {
        return new double[][] {{2 * Math.signum(x[0]) / (constant * constant)}};
    }

    @Override
    public double flowAt(double value) {
        return Math.copySign(constant * Math.sqrt(Math.abs(value)), value);
    }

    @Override
    public Plane envelope(double flow, double low, double high) {
        // The line from the curve's negative end touches its convex half here.
        double touch = low >= 0 ? low : -low * (Math.sqrt(2) - 1);
        return touch >= high ? chord(low, high) : tangent(new double[] {Math.max(flow, touch)});
    }
}
