package org.hubsmith.runtime.curve;

/** The chords of a pipe's curve between the multiples of {@code width}. */
public record PipeChords(PipeCurve curve, double width) implements PipeCurve {
    @Override
    public double constant() {
        return curve.constant();
    }

    @Override
    public double value(double[] x) {
        double flow = Math.abs(x[0]);
        return Math.copySign(segment(flow).at(new double[] {flow}), x[0]);
    }

    @Override
    public double[] gradient(double[] x) {
        return segment(Math.abs(x[0])).slopes();
    }

    @Override
    public double[][] hessian(double[] x) {
        return new double[1][1];
    }

    @Override
    public boolean isPiecewiseLinear() {
        return true;
    }

    @Override
    public double flowAt(double value) {
        if (Double.isInfinite(value)) {
            return value;
        }
        Plane segment = segment(curve.flowAt(Math.abs(value)));
        return Math.copySign((Math.abs(value) - segment.constant()) / segment.slopes()[0], value);
    }

    /** Walks along the lower hull of the corners, always by the flattest chord, until it passes the flow. */
    @Override
    public Plane envelope(double flow, double low, double high) {
        double from = low;
        while (true) {
            double to = high;
            for (long corner = Math.round(Math.ceil(from / width)); corner * width < high; corner++) {
                double candidate = corner * width;
                if (candidate > from + 1e-9 * width
                        && chord(from, candidate).slopes()[0] < chord(from, to).slopes()[0]) {
                    to = candidate;
                }
            }
            if (to >= flow || to >= high) {
                return chord(from, to);
            }
            from = to;
        }
    }

    private Plane segment(double flow) {
        double start = Math.floor(flow / width) * width;
        return curve.chord(start, start + width);
    }
}
