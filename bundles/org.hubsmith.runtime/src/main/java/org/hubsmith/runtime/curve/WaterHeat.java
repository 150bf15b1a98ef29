package org.hubsmith.runtime.curve;

import java.util.Optional;

/**
 * Heat in MW, of (mass flow m, temperature T). A stream carries c·m·(T − ground) above the ground's temperature, and
 * loses the share 1 − exp(−leakage/(c·m)) of that along a pipe. With an infinite leakage this is all that it carries.
 */
public record WaterHeat(double heatCapacity, double ground, double leakage) implements Curve {
    @Override
    public Physics physics() {
        return Physics.HEAT;
    }

    @Override
    public double value(double[] x) {
        return perKelvin(x[0]) * (x[1] - ground);
    }

    @Override
    public double[] gradient(double[] x) {
        return new double[] {perKelvinSlope(x[0]) * (x[1] - ground), perKelvin(x[0])};
    }

    @Override
    public double[][] hessian(double[] x) {
        double exponent = leakage / (heatCapacity * x[0]);
        double bend = x[0] > 0 && Double.isFinite(exponent)
                ? -heatCapacity * Math.pow(exponent * Math.exp(-exponent / 2), 2) / x[0]
                : 0;
        return new double[][] {{bend * (x[1] - ground), perKelvinSlope(x[0])}, {perKelvinSlope(x[0]), 0}};
    }

    @Override
    public boolean isLinearOn(Box box) {
        return box.isFixed(0) || leakage == 0;
    }

    /** McCormick's planes for the product of perKelvin(m), which is concave and rising, and T − ground. */
    @Override
    public Optional<Plane> under(double[] x, Box box) {
        Plane cold = mcCormick(x, box, box.lower()[0], box.lower()[1], true);
        Plane hot = mcCormick(x, box, box.upper()[0], box.upper()[1], true);
        return Optional.of(cold.at(x) > hot.at(x) ? cold : hot);
    }

    @Override
    public Optional<Plane> over(double[] x, Box box) {
        Plane cold = mcCormick(x, box, box.upper()[0], box.lower()[1], false);
        Plane hot = mcCormick(x, box, box.lower()[0], box.upper()[1], false);
        return Optional.of(cold.at(x) < hot.at(x) ? cold : hot);
    }

    private Plane mcCormick(double[] x, Box box, double cornerFlow, double cornerTemperature, boolean under) {
        double excess = cornerTemperature - ground;
        boolean byChord = under == (excess >= 0);
        double low = box.lower()[0];
        double high = box.upper()[0];
        double anchor = byChord ? low : x[0];
        double slope = byChord ? (perKelvin(high) - perKelvin(low)) / (high - low) : perKelvinSlope(anchor);
        return Plane.through(
                new double[] {anchor, cornerTemperature},
                perKelvin(anchor) * excess,
                slope * excess,
                perKelvin(cornerFlow));
    }

    private double perKelvin(double flow) {
        return flow <= 0 ? 0 : -heatCapacity * flow * Math.expm1(-leakage / (heatCapacity * flow));
    }

    private double perKelvinSlope(double flow) {
        if (leakage == 0) {
            return 0;
        }
        double exponent = leakage / (heatCapacity * Math.max(flow, 0));
        return Double.isInfinite(exponent)
                ? heatCapacity
                : heatCapacity * (-Math.expm1(-exponent) - exponent * Math.exp(-exponent));
    }
}
