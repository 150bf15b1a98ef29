package org.hubsmith.runtime.curve;

import java.util.List;
import java.util.Optional;

/** A function y = f(x) that a solution must lie on. */
public interface Curve {
    /** The kinds of physics, whose equations converge each at their own pace. */
    enum Physics {
        ELECTRICITY,
        GAS,
        HEAT,
        OTHER
    }

    Physics physics();

    double value(double[] x);

    double[] gradient(double[] x);

    double[][] hessian(double[] x);

    /** Whether it has so many kinks that only linearisation can follow it. */
    default boolean isPiecewiseLinear() {
        return false;
    }

    /** The part of the box around x on which the curve has no kink. */
    default Box smoothPiece(double[] x, Box box) {
        return box;
    }

    /** An interval that holds every value on the box. */
    default Interval range(Box box) {
        return Interval.ALL;
    }

    default Plane tangent(double[] x) {
        return Plane.through(x, value(x), gradient(x));
    }

    default boolean isConvex() {
        return false;
    }

    /** Of a convex curve, vectors b for which Σ b·bᵀ is the Hessian at x. */
    default List<double[]> bends(double[] x) {
        return List.of();
    }

    /** A plane that lies under the curve on the whole box, and is as high as possible at x. */
    default Optional<Plane> under(double[] x, Box box) {
        return Optional.empty();
    }

    /** A plane that lies over the curve on the whole box, and is as low as possible at x. */
    default Optional<Plane> over(double[] x, Box box) {
        return Optional.empty();
    }

    /** Whether the box leaves so little freedom that the curve is its own tangent. */
    default boolean isLinearOn(Box box) {
        return false;
    }

    /** The part of the box that can give a value between these two. */
    default Box narrow(Box box, double least, double most) {
        return box;
    }

    /** How far (x, y) is from the curve, in about the MW that it gets wrong. */
    default double mismatch(double[] x, double y) {
        return Math.abs(y - value(x));
    }

    /** Where to linearise first when nothing is known. */
    default double[] flatStart(Box box) {
        return box.centre();
    }

    /** Where to linearise first, when a relaxation gave the point (x, y). */
    default double[] firstGuess(double[] x, double y) {
        return x;
    }
}
