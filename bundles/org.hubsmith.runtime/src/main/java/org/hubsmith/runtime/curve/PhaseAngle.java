package org.hubsmith.runtime.curve;

import java.util.Arrays;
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
        double[] a = acrossSlopes();
        double[] b = alongSlopes();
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
        return plane(x, box, -1);
    }

    @Override
    public Optional<Plane> over(double[] x, Box box) {
        return plane(x, box, 1);
    }

    /**
     * The angle is the imaginary part of log(c·(1 + w)), where c = along + i·across at the box's centre. With w = u + i·t
     * its series is t − u·t + …, so McCormick's planes bound the second term, and a constant bounds the rest.
     */
    private Optional<Plane> plane(double[] x, Box box, double side) {
        double[] centre = box.centre();
        double across = across(centre);
        double along = along(centre);
        double square = across * across + along * along;
        double[] u = new double[3];
        double[] t = new double[3];
        double mostU = 0;
        double mostT = 0;
        for (int i = 0; i < 3; i++) {
            u[i] = (alongSlopes()[i] * along + acrossSlopes()[i] * across) / square;
            t[i] = (acrossSlopes()[i] * along - alongSlopes()[i] * across) / square;
            mostU += Math.abs(u[i]) * box.of(i).width() / 2;
            mostT += Math.abs(t[i]) * box.of(i).width() / 2;
        }
        double mostW = Math.hypot(mostU, mostT);
        if (!(along > 0 && mostW < WIDEST_BOX)) {
            return Optional.empty();
        }
        double[] tilt = new double[3];
        for (int i = 0; i < 3; i++) {
            tilt[i] = mostU * t[i] + side * mostT * u[i];
        }
        double corner = side * Plane.through(centre, 0, tilt).at(x) > 0 ? -1 : 1;
        // The imaginary part of wⁿ is at most n·|w|ⁿ⁻¹ times that of w.
        double error = mostT * (mostU + mostW * mostW / (1 - mostW));
        double impedance = Math.hypot(resistance, reactance);
        double[] slopes = new double[3];
        Arrays.setAll(slopes, i -> (t[i] + corner * tilt[i]) / impedance);
        return Optional.of(Plane.through(centre, value(centre) + side * error / impedance, slopes));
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

    private double[] acrossSlopes() {
        return new double[] {reactance, -resistance, 0};
    }

    private double[] alongSlopes() {
        return new double[] {-resistance, -reactance, tap};
    }
}
