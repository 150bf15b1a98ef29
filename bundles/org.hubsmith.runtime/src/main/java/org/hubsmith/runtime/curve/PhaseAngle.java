package org.hubsmith.runtime.curve;

import java.util.Optional;

/**
 * The angle across a line, of (P, Q, v) at its sending end, divided by the line's impedance so that it is in MW. The
 * relaxation leaves it out until the flows have narrow bounds.
 *
 * @param tap what the squared voltage is multiplied by behind the transformer
 */
public record PhaseAngle(double resistance, double reactance, double tap) implements Curve {
    /** On a box in which the voltage's phasor can change by more than this share, planes say nothing useful. */
    private static final double WIDEST_BOX = 0.7;

    @Override
    public Physics physics() {
        return Physics.ELECTRICITY;
    }

    @Override
    public double value(double[] x) {
        return Math.atan2(across(x), along(x)) / Math.hypot(resistance, reactance);
    }

    @Override
    public double[] gradient(double[] x) {
        double across = across(x);
        double along = along(x);
        double norm = (across * across + along * along) * Math.hypot(resistance, reactance);
        return new double[] {
            (reactance * along + resistance * across) / norm,
            (reactance * across - resistance * along) / norm,
            -tap * across / norm
        };
    }

    @Override
    public double[][] hessian(double[] x) {
        double across = across(x);
        double along = along(x);
        double norm = Math.pow(across * across + along * along, 2) * Math.hypot(resistance, reactance);
        double pure = 2 * across * along / norm;
        double mixed = (across * across - along * along) / norm;
        double[] a = {reactance, -resistance, 0};
        double[] b = {-resistance, -reactance, tap};
        double[][] hessian = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                hessian[i][j] = pure * (b[i] * b[j] - a[i] * a[j]) + mixed * (a[i] * b[j] + b[i] * a[j]);
            }
        }
        return hessian;
    }

    @Override
    public Optional<Plane> under(double[] x, Box box) {
        return shiftedTangent(box, -1);
    }

    @Override
    public Optional<Plane> over(double[] x, Box box) {
        return shiftedTangent(box, 1);
    }

    /**
     * The tangent at the box's centre, moved by the most that it can be wrong. The angle is the imaginary part of
     * log(c·(1 + w)), with c = along + i·across at the centre, so the error is that of the series of log(1 + w).
     */
    private Optional<Plane> shiftedTangent(Box box, double side) {
        double[] centre = box.centre();
        double across = across(centre);
        double along = along(centre);
        double square = across * across + along * along;
        double[] a = {reactance, -resistance, 0};
        double[] b = {-resistance, -reactance, tap};
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < 3; i++) {
            real += Math.abs(b[i] * along + a[i] * across) * box.of(i).width() / (2 * square);
            imaginary += Math.abs(a[i] * along - b[i] * across) * box.of(i).width() / (2 * square);
        }
        double size = Math.hypot(real, imaginary);
        if (!(along > 0 && size < WIDEST_BOX)) {
            return Optional.empty();
        }
        // The imaginary part of wⁿ is at most n·|w|ⁿ⁻¹ times that of w.
        double error = imaginary * (real + size * size / (1 - size)) / Math.hypot(resistance, reactance);
        return Optional.of(Plane.through(centre, value(centre) + side * error, gradient(centre)));
    }

    @Override
    public double[] flatStart(Box box) {
        return new LineLoss(1).flatStart(box);
    }

    private double across(double[] x) {
        return reactance * x[0] - resistance * x[1];
    }

    private double along(double[] x) {
        return tap * x[2] - resistance * x[0] - reactance * x[1];
    }
}
