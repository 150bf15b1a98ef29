package org.hubsmith.runtime.interior;

import java.util.Arrays;
import org.hubsmith.runtime.curve.Interval;

/** Values that stay strictly within their bounds, with a multiplier for each finite bound, and a step for them all. */
final class Barriers {
    private int size;
    private int bounds;
    private double[] values = new double[16];
    private double[] steps = new double[16];

    /** The arrays from here on have an entry for each finite bound. */
    private int[] owners = new int[16];

    private double[] signs = new double[16];
    private double[] limits = new double[16];
    private double[] slacks = new double[16];
    private double[] multipliers = new double[16];
    private double[] multiplierSteps = new double[16];
    private double[] targets = new double[16];
    private double[] keptTargets = new double[16];

    /** Adds a variable near zero, well inside its bounds. */
    void start(double lower, double upper, double mu) {
        add(lower, 0, upper, Math.max(1, Math.max(lower, -upper) / 10), mu);
    }

    /** Adds a value near a guess, at least {@code margin} inside its bounds where they leave room, and centred on μ. */
    void add(double lower, double guess, double upper, double margin, double mu) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
            steps = Arrays.copyOf(steps, 2 * size);
        }
        double room = Math.min(margin, (upper - lower) / 2);
        values[size] = Math.max(lower + room, Math.min(upper - room, guess));
        if (lower < upper) {
            addBound(1, lower, mu);
            addBound(-1, upper, mu);
        }
        size++;
    }

    private void addBound(double sign, double limit, double mu) {
        if (Double.isInfinite(limit)) {
            return;
        }
        if (bounds == owners.length) {
            owners = Arrays.copyOf(owners, 2 * bounds);
            signs = Arrays.copyOf(signs, 2 * bounds);
            limits = Arrays.copyOf(limits, 2 * bounds);
            slacks = Arrays.copyOf(slacks, 2 * bounds);
            multipliers = Arrays.copyOf(multipliers, 2 * bounds);
            multiplierSteps = new double[2 * bounds];
            targets = new double[2 * bounds];
            keptTargets = new double[2 * bounds];
        }
        owners[bounds] = size;
        signs[bounds] = sign;
        limits[bounds] = limit;
        slacks[bounds] = sign * (values[size] - limit);
        multipliers[bounds] = mu / slacks[bounds];
        bounds++;
    }

    int size() {
        return size;
    }

    int bounds() {
        return bounds;
    }

    double value(int index) {
        return values[index];
    }

    /** The values, with those that a bound holds far more firmly than it is distant moved onto it. */
    double[] roundedToBounds() {
        double[] rounded = Arrays.copyOf(values, size);
        for (int i = 0; i < bounds; i++) {
            if (slacks[i] < 1e-5 && slacks[i] < 1e-3 * multipliers[i]) {
                rounded[owners[i]] = limits[i];
            }
        }
        return rounded;
    }

    /** Moves a value that has one bound to where a curved row has really taken it, if that keeps most of its slack. */
    void follow(int index, int bound, double value) {
        double slack = signs[bound] * (value - limits[bound]);
        if (slack > 0.3 * slacks[bound]) {
            values[index] = value;
            slacks[bound] = slack;
        }
    }

    void setStep(int index, double step) {
        steps[index] = step;
    }

    /** For each value, Σ multiplier/slack: the barrier's curvature. */
    double[] curvatures() {
        double[] sums = new double[size];
        for (int i = 0; i < bounds; i++) {
            sums[owners[i]] += multipliers[i] / slacks[i];
        }
        return sums;
    }

    /** For each value, the push of its bounds now. */
    double[] forces() {
        double[] sums = new double[size];
        for (int i = 0; i < bounds; i++) {
            sums[owners[i]] += signs[i] * multipliers[i];
        }
        return sums;
    }

    /** For each value, the push of its bounds if their products were at their targets. */
    double[] targetForces() {
        double[] sums = new double[size];
        for (int i = 0; i < bounds; i++) {
            sums[owners[i]] += signs[i] * targets[i] / slacks[i];
        }
        return sums;
    }

    /** The bounds' part of the dual objective. */
    double dualObjective() {
        double sum = 0;
        for (int i = 0; i < bounds; i++) {
            sum += signs[i] * limits[i] * multipliers[i];
        }
        return sum;
    }

    Interval[] ranges() {
        Interval[] ranges = new Interval[size];
        Arrays.fill(ranges, Interval.ALL);
        for (int i = 0; i < bounds; i++) {
            Interval known = ranges[owners[i]];
            ranges[owners[i]] =
                    signs[i] > 0 ? new Interval(limits[i], known.upper()) : new Interval(known.lower(), limits[i]);
        }
        return ranges;
    }

    void aimAtZero() {
        Arrays.fill(targets, 0, bounds, 0);
    }

    /** Mehrotra's corrector: aims every product at μ, less a share of what the last step would add to it. */
    void aimAt(double mu, double share) {
        for (int i = 0; i < bounds; i++) {
            targets[i] = mu - share * signs[i] * steps[owners[i]] * multiplierSteps[i];
        }
    }

    /** Gondzio's corrector: pulls the products that a longer step would leave far from μ back towards it. */
    void recentre(double mu, StepLengths lengths) {
        System.arraycopy(targets, 0, keptTargets, 0, bounds);
        for (int i = 0; i < bounds; i++) {
            double product = product(i, lengths);
            targets[i] += Math.max(-10 * mu, Math.max(0.1 * mu, Math.min(10 * mu, product)) - product);
        }
    }

    void undoRecentring() {
        System.arraycopy(keptTargets, 0, targets, 0, bounds);
    }

    /** Completes the step for the multipliers, and tells how much of it keeps everything positive. */
    StepLengths completeStep() {
        double primal = Double.POSITIVE_INFINITY;
        double dual = Double.POSITIVE_INFINITY;
        for (int i = 0; i < bounds; i++) {
            double slackStep = signs[i] * steps[owners[i]];
            multiplierSteps[i] = (targets[i] - multipliers[i] * slackStep) / slacks[i] - multipliers[i];
            if (slackStep * primal < -slacks[i]) {
                primal = -slacks[i] / slackStep;
            }
            if (multiplierSteps[i] * dual < -multipliers[i]) {
                dual = -multipliers[i] / multiplierSteps[i];
            }
        }
        return new StepLengths(primal, dual);
    }

    /** Σ slack·multiplier after a step. */
    double complementarity(StepLengths lengths) {
        double sum = 0;
        for (int i = 0; i < bounds; i++) {
            sum += product(i, lengths);
        }
        return sum;
    }

    private double product(int i, StepLengths lengths) {
        return (slacks[i] + lengths.primal() * signs[i] * steps[owners[i]])
                * (multipliers[i] + lengths.dual() * multiplierSteps[i]);
    }

    void move(StepLengths lengths) {
        for (int i = 0; i < size; i++) {
            values[i] += lengths.primal() * steps[i];
        }
        for (int i = 0; i < bounds; i++) {
            slacks[i] += lengths.primal() * signs[i] * steps[owners[i]];
            multipliers[i] += lengths.dual() * multiplierSteps[i];
        }
    }
}
