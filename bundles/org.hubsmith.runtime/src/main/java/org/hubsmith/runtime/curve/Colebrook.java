package org.hubsmith.runtime.curve;

/**
 * Weymouth's curve with a friction factor λ that depends on the flow: the larger of the laminar 64/Re and Colebrook's,
 * 1/√λ = −2·log₁₀(roughness/3.7 + 2.51/(Re·√λ)). It is convex for positive flows.
 *
 * @param constant Weymouth's, for the λ of an infinite flow
 * @param reynolds the Reynolds number Re of 1 MW
 * @param roughness as a share of the diameter
 */
public record Colebrook(double constant, double reynolds, double roughness) implements PipeCurve {
    private static final double LAMINAR = 64;
    private static final double VISCOUS = 2.51;
    private static final double TWO_OVER_LN_10 = 2 / Math.log(10);

    /** Near zero flow Colebrook's λ passes the laminar one again, where it has no meaning. This is Re·√λ at Re = 100. */
    private static final double ALWAYS_LAMINAR = 80;

    private static final int NEWTON_STEPS = 8;
    private static final int BISECTIONS = 50;

    @Override
    public double value(double[] x) {
        double flow = Math.abs(x[0]);
        return Math.copySign(
                isLaminar(flow) ? laminarSlope() * flow : Math.pow(scale() * flow / inverseRoot(flow), 2), x[0]);
    }

    @Override
    public double[] gradient(double[] x) {
        double flow = Math.abs(x[0]);
        return new double[] {isLaminar(flow) ? laminarSlope() : value(x) / x[0] * 2 / (1 + viscousWeight(flow))};
    }

    /** The value grows locally as the power n = 2/(1 + w) of the flow. */
    @Override
    public double[][] hessian(double[] x) {
        double flow = Math.abs(x[0]);
        if (isLaminar(flow)) {
            return new double[1][1];
        }
        double w = viscousWeight(flow);
        double n = 2 / (1 + w);
        double growthOfN = n * w / (1 + w) * (1 - w * inverseRoot(flow) / (TWO_OVER_LN_10 * (1 + w)));
        return new double[][] {{value(x) / (flow * flow) * (n * n - n + growthOfN)}};
    }

    @Override
    public double flowAt(double value) {
        double flowTimesRoot = Math.sqrt(Math.abs(value)) / scale();
        double laminar = Math.abs(value) / laminarSlope();
        double turbulent = flowTimesRoot * colebrook(reynolds * flowTimesRoot);
        return Math.copySign(reynolds * flowTimesRoot < ALWAYS_LAMINAR ? laminar : Math.min(laminar, turbulent), value);
    }

    /** Bisection finds where the line from the curve's negative end touches its convex half. */
    @Override
    public Plane envelope(double flow, double low, double high) {
        double[] end = {low};
        double before = 0;
        double touch = Math.abs(low);
        for (int i = 0; i < BISECTIONS && low < 0; i++) {
            double middle = (before + touch) / 2;
            if (tangent(new double[] {middle}).at(end) > value(end)) {
                before = middle;
            } else {
                touch = middle;
            }
        }
        return touch >= high ? chord(low, high) : tangent(new double[] {Math.max(flow, touch)});
    }

    /** The value is λ·(scale·flow)². */
    private double scale() {
        return colebrook(Double.POSITIVE_INFINITY) / constant;
    }

    private double laminarSlope() {
        return LAMINAR / reynolds * scale() * scale();
    }

    private boolean isLaminar(double flow) {
        double reynoldsTimesRoot = Math.sqrt(LAMINAR * reynolds * flow);
        return reynoldsTimesRoot < ALWAYS_LAMINAR || reynoldsTimesRoot / LAMINAR <= colebrook(reynoldsTimesRoot);
    }

    /** 1/√λ, of Re·√λ. */
    private double colebrook(double reynoldsTimesRoot) {
        return -2 * Math.log10(roughness / 3.7 + VISCOUS / reynoldsTimesRoot);
    }

    /** 1/√λ, of the flow. */
    private double inverseRoot(double flow) {
        double x = 5;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            x -= (x - colebrook(reynolds * flow / x)) / (1 + viscousWeight(flow, x));
        }
        return x;
    }

    private double viscousWeight(double flow) {
        return viscousWeight(flow, inverseRoot(flow));
    }

    /** How much the right side of Colebrook's equation falls for each unit of 1/√λ; 0 in fully rough flow. */
    private double viscousWeight(double flow, double inverseRoot) {
        return TWO_OVER_LN_10 / (roughness / 3.7 * reynolds * flow / VISCOUS + inverseRoot);
    }
}
