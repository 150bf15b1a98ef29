package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/**
 * A linear problem's solution sits on limits even where that gains nothing, and the true flows, which differ a little,
 * then break them. This measures how far a solution is inside a margin before the networks' limits.
 */
public final class Margins {
    private static final double POTENTIAL_SHARE = 0.1;
    private static final double RATING_SHARE = 0.03;
    private static final Set<String> APPROXIMATED_UNITS = Set.of("pu", "bar");

    private final SolverProblem problem;
    private final Point point;
    private final Linear.Builder intrusion = new Linear.Builder();

    private Margins(SolverProblem problem, Point point) {
        this.problem = problem;
        this.point = point;
    }

    /** Adds variables for the intrusion into the margins around a point, sets them there, and gives their sum. */
    public static Linear intrusion(SolverProblem problem, Point point) throws IloException {
        Margins margins = new Margins(problem, point);
        Map<List<Object>, List<Column>> potentials = problem.columns().stream()
                .filter(Margins::isPotential)
                .collect(Collectors.groupingBy(
                        column ->
                                List.of(column.label().family(), column.label().step()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Column> inOneStep : potentials.values()) {
            if (inOneStep.stream().anyMatch(column -> margins.depth(column) > 0.8 * POTENTIAL_SHARE)) {
                for (Column column : inOneStep) {
                    margins.add(column);
                }
            }
        }
        for (Circle circle : List.copyOf(problem.circles())) {
            if (circle.label().family().limit().orElseThrow().tier() == Tier.SYSTEM) {
                margins.add(circle);
            }
        }
        return margins.intrusion.build();
    }

    private static boolean isPotential(Column column) {
        return column.lower() < column.upper()
                && column.label()
                        .family()
                        .limit()
                        .filter(limit -> APPROXIMATED_UNITS.contains(limit.unit()))
                        .isPresent();
    }

    /** As a share of the range. */
    private double depth(Column column) {
        double position = (point.value(column) - column.lower()) / (column.upper() - column.lower());
        return Math.max(0, POTENTIAL_SHARE - Math.min(position, 1 - position));
    }

    private void add(Column column) throws IloException {
        double width = column.upper() - column.lower();
        Column depth = slack(depth(column));
        problem.addAtMost(Linear.of(column).plus(-width, depth), column.upper() - POTENTIAL_SHARE * width);
        problem.addAtMost(Linear.of(column).plus(width, depth).times(-1), -column.lower() - POTENTIAL_SHARE * width);
    }

    private void add(Circle circle) throws IloException {
        double rating = circle.radius().at(point);
        double depth = Math.hypot(circle.active().at(point), circle.reactive().at(point)) - (1 - RATING_SHARE) * rating;
        if (depth > 0 && rating > 0) {
            Linear radius = circle.radius().times(1 - RATING_SHARE).plus(rating, slack(depth / rating));
            problem.circles()
                    .add(new Circle(circle.label(), circle.active(), circle.reactive(), radius, circle.polygon()));
        }
    }

    private Column slack(double value) throws IloException {
        Column slack = problem.addNonNegative();
        point.set(slack, value);
        intrusion.add(1, slack);
        return slack;
    }
}
