package org.hubsmith.runtime.tightening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Ranges;

/** A few planes that enclose a law on a box, each as an expression that every solution keeps at or below 0. */
final class Hull {
    /** Every plane and every derived bound is moved out by this much, so that rounding cuts off no solution. */
    static final double MARGIN = 1e-7;

    private static final double ROOM = 2e-5;

    private Hull() {}

    /** Ranges that have shrunk to points would leave a sliver, which a solver may take for empty. */
    static Ranges withRoom(Ranges ranges, List<Law> laws) {
        Ranges wider = ranges.copy();
        for (Law law : laws) {
            for (Column column : law.arguments()) {
                Interval range = ranges.of(column).widenedBy(ROOM);
                wider.set(column, new Interval(column.clamp(range.lower()), column.clamp(range.upper())));
            }
        }
        return wider;
    }

    static List<Linear> bothSides(Law law, Box box) {
        return cuts(law, box, samples(box), true);
    }

    /** Without the tangents of a convex law, which no bound makes any better. */
    static List<Linear> dependingOnBounds(Law law, Box box) {
        return cuts(law, box, samples(box), !law.curve().isConvex());
    }

    static List<Linear> bestAt(Law law, Box box, double[] x) {
        return cuts(law, box, List.of(x), true);
    }

    private static List<Linear> cuts(Law law, Box box, List<double[]> points, boolean alsoUnder) {
        Stream<Linear> over = planes(points, x -> law.curve().over(x, box)).map(law::above);
        Stream<Linear> under = planes(
                        alsoUnder ? points : List.of(), x -> law.curve().under(x, box))
                .map(plane -> law.above(plane).times(-1));
        return Stream.concat(over, under).map(cut -> cut.plus(-MARGIN)).toList();
    }

    /** The centre of the box, and of each of its faces. */
    private static List<double[]> samples(Box box) {
        List<double[]> points = new ArrayList<>(List.of(box.centre()));
        for (int argument = 0; argument < box.lower().length; argument++) {
            for (double[] side : List.of(box.lower(), box.upper())) {
                double[] x = box.centre();
                x[argument] = side[argument];
                points.add(x);
            }
        }
        return points;
    }

    private static Stream<Plane> planes(List<double[]> points, Function<double[], Optional<Plane>> bestAt) {
        List<Plane> planes = new ArrayList<>();
        for (double[] x : points) {
            bestAt.apply(x)
                    .filter(plane -> Double.isFinite(plane.at(x)))
                    .filter(plane -> planes.stream().noneMatch(known -> Arrays.equals(known.slopes(), plane.slopes())))
                    .ifPresent(planes::add);
        }
        return planes.stream();
    }
}
