package org.hubsmith.runtime.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Plane;

/** Finds planes around a problem's ratings and laws. Each is an expression that every solution keeps at or below 0. */
public record Separator(SolverProblem problem) {
    /** How far, in MW, a solution may be from a law or beyond a rating. */
    public static final double TOLERANCE = 1e-7;

    public static double toleranceAt(double magnitude) {
        return TOLERANCE * Math.max(1, Math.abs(magnitude) / 10);
    }

    /** A side of every rating that the point breaks. */
    public List<Linear> ratingCuts(Point point, List<Circle> circles) {
        List<Linear> cuts = new ArrayList<>();
        for (Circle circle : circles) {
            double active = circle.active().at(point);
            double reactive = circle.reactive().at(point);
            double radius = circle.radius().at(point);
            // No polygon's side is nearer to the centre than a square's.
            if (2 * (active * active + reactive * reactive) > radius * radius) {
                Linear side = circle.side(Math.atan2(reactive, active));
                if (side.at(point) > 2 * toleranceAt(radius)) {
                    cuts.add(side);
                }
            }
        }
        return cuts;
    }

    /** A plane of every law whose hull the point is outside. */
    public List<Linear> lawCuts(Point point, List<Law> laws) {
        List<Linear> cuts = new ArrayList<>();
        for (Law law : laws) {
            double[] x = law.argumentsAt(point);
            double value = law.value().at(point);
            double height = value - law.curve().value(x);
            double tolerance = 2 * toleranceAt(value);
            if (Math.abs(height) > tolerance) {
                Optional<Plane> plane = height < 0
                        ? law.curve().under(x, law.box())
                        : law.curve().over(x, law.box());
                double side = Math.signum(height);
                if (plane.isPresent() && side * (value - plane.get().at(x)) > tolerance) {
                    cuts.add(law.above(plane.get()).times(side));
                }
            }
        }
        return cuts;
    }

    /** The nearest side of every rating that a point is close to. */
    public List<Linear> nearSides(Point point) {
        List<Linear> sides = new ArrayList<>();
        for (Circle circle : problem.circles()) {
            Linear side = circle.side(
                    Math.atan2(circle.reactive().at(point), circle.active().at(point)));
            if (side.at(point) > -0.05 * circle.radius().at(point) - TOLERANCE) {
                sides.add(side);
            }
        }
        return sides;
    }

    /** A plane on each side of every law, which keeps its value bounded. */
    public List<Linear> enclosure(List<Law> laws) {
        List<Linear> cuts = new ArrayList<>();
        for (Law law : laws) {
            Box box = law.box();
            law.curve()
                    .under(box.centre(), box)
                    .ifPresent(plane -> cuts.add(law.above(plane).times(-1)));
            law.curve().over(box.centre(), box).ifPresent(plane -> cuts.add(law.above(plane)));
        }
        return cuts;
    }

    /** Four sides of every rating. */
    public List<Linear> ratingBoxes() {
        return problem.circles().stream()
                .flatMap(circle -> IntStream.range(0, 4).mapToObj(corner -> circle.side((corner + 0.5) * Math.PI / 2)))
                .toList();
    }
}
