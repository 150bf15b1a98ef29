package org.hubsmith.runtime.curve;

/** The chords of flow·|flow|/constant² between the multiples of {@code width}. */
public record WeymouthChords(double constant, double width) implements PipeCurve {
    @Override
    public double value(double[] x) {
        double flow = Math.abs(x[0]);
        double start = segmentStart(flow);
        return Math.copySign(start * start + (2 * start + width) * (flow - start), x[0]) / (constant * constant);
    }

    @Override
    public double[] gradient(double[] x) {
        return new double[] {(2 * segmentStart(Math.abs(x[0])) + width) / (constant * constant)};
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
        double square = Math.abs(value) * constant * constant;
        double start = segmentStart(Math.sqrt(square));
        return Math.copySign(start + (square - start * start) / (2 * start + width), value);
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

    private double segmentStart(double flow) {
        return Math.floor(flow / width) * width;
    }
}
