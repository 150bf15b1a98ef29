package org.hubsmith.runtime.tightening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;

/** A few planes that enclose a law on a box, each as an expression that every solution keeps at or below 0. */
public final class Hull {
    private Hull() {}

    static List<Linear> bothSides(Law law, Box box) {
        List<Linear> cuts = new ArrayList<>(over(law, box));
        cuts.addAll(under(law, box));
        return cuts;
    }

    /** Without the tangents of a convex law, which no bound makes any better. */
    public static List<Linear> dependingOnBounds(Law law, Box box) {
        return law.curve().isConvex() ? over(law, box) : bothSides(law, box);
    }

    private static List<Linear> over(Law law, Box box) {
        return planes(box, x -> law.curve().over(x, box)).stream()
                .map(law::above)
                .toList();
    }

    private static List<Linear> under(Law law, Box box) {
        return planes(box, x -> law.curve().under(x, box)).stream()
                .map(plane -> law.above(plane).times(-1))
                .toList();
    }

    /** The planes that are best at the centre of the box and of each of its faces. */
    private static List<Plane> planes(Box box, Function<double[], Optional<Plane>> bestAt) {
        List<Plane> planes = new ArrayList<>();
        for (int face = -1; face < 2 * box.lower().length; face++) {
            double[] x = box.centre();
            if (face >= 0) {
                x[face / 2] = (face % 2 == 0 ? box.lower() : box.upper())[face / 2];
            }
            bestAt.apply(x)
                    .filter(plane -> Double.isFinite(plane.at(x)))
                    .filter(plane -> planes.stream().noneMatch(known -> Arrays.equals(known.slopes(), plane.slopes())))
                    .ifPresent(planes::add);
        }
        return planes;
    }
}
