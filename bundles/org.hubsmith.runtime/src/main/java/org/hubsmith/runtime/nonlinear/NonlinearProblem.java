package org.hubsmith.runtime.nonlinear;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.curve.LineLoss;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Polygon;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/** A problem with its true equations, and with the discrete choices of a point. */
public final class NonlinearProblem {
    private static final Interval ZERO = new Interval(0, 0);
    private static final Interval AT_MOST_ZERO = new Interval(Double.NEGATIVE_INFINITY, 0);

    /** Stands in for a circle whose radius could be negative. */
    private static final Polygon MANY_SIDES = new Polygon(24);

    private static final double LARGEST_SLOPE = 100;

    private final SolverProblem problem;
    private final Linear objective;
    private final Ranges ranges;
    private final List<Condition> conditions = new ArrayList<>();
    private final FreeColumns columns;

    /** linear + curve(arguments) lies in a range; the curve is null in a row. */
    private record Condition(Linear linear, Curve curve, List<Linear> arguments, Interval range) {
        Stream<Column> curvedColumns() {
            return arguments.stream().flatMap(Linear::columns);
        }

        Stream<Column> columns() {
            return Stream.concat(curvedColumns(), linear.columns());
        }
    }

    /** The point gives the integers, the side of each pair and of each kink, and the variables' typical sizes. */
    public NonlinearProblem(SolverProblem problem, Linear objective, Point choices) throws IloException {
        this.problem = problem;
        this.objective = objective;
        ranges = new Ranges(problem.columns());
        for (Column integer : problem.integers()) {
            double value = Math.rint(choices.value(integer));
            ranges.narrow(integer, new Interval(value, value));
        }
        for (Pair pair : problem.pairs()) {
            if (!pair.isBounded()) {
                ranges.narrow(pair.smaller(choices), ZERO);
            }
        }
        for (Row row : problem.allRows()) {
            addRow(problem.linear(row.range().getExpr()), new Interval(row.lower(), row.upper()));
        }
        problem.laws().forEach(law -> add(law, choices));
        turnShortRowsIntoBounds();
        problem.circles().forEach(this::add);
        turnShortRowsIntoBounds();
        columns = new FreeColumns(
                problem.columns(),
                Stream.concat(conditions.stream().flatMap(Condition::columns), objective.columns()),
                ranges,
                choices);
    }

    private void addRow(Linear expression, Interval range) {
        if (Double.isFinite(range.lower()) || Double.isFinite(range.upper())) {
            conditions.add(new Condition(expression.merged(), null, List.of(), range));
        }
    }

    private void add(Law law, Point choices) {
        Box piece = law.curve().smoothPiece(law.argumentsAt(choices), law.box());
        for (int i = 0; i < law.arguments().length; i++) {
            ranges.narrow(law.arguments()[i], piece.of(i));
        }
        if (law.curve().isLinearOn(piece)) {
            addRow(law.above(law.curve().tangent(piece.centre())), ZERO);
            return;
        }
        Linear value = law.value();
        if (value.size() == 1
                && value.coefficient(0) > 0
                && value.least() <= law.curve().range(piece).lower()) {
            // A barrier at a bound that the law implies, such as a loss of zero, would only shorten the steps.
            ranges.set(
                    value.column(0),
                    new Interval(
                            Double.NEGATIVE_INFINITY, ranges.of(value.column(0)).upper()));
        }
        conditions.add(new Condition(
                value.times(-1),
                law.curve(),
                Arrays.stream(law.arguments()).map(Linear::of).toList(),
                ZERO));
    }

    private void add(Circle circle) {
        Interval radius = ranges.of(circle.radius());
        if (radius.upper() <= 0) {
            addRow(circle.active(), ZERO);
            addRow(circle.reactive(), ZERO);
        } else if (circle.polygon().isEmpty() && radius.lower() >= 0) {
            // (active² + reactive²)/radius ≤ radius has the shape of a line's loss.
            conditions.add(new Condition(
                    circle.radius().times(-1),
                    new LineLoss(1),
                    List.of(circle.active(), circle.reactive(), circle.radius()),
                    AT_MOST_ZERO));
        } else {
            circle.polygon()
                    .orElse(MANY_SIDES)
                    .sides()
                    .forEach(side -> addRow(circle.side(side.angle()), AT_MOST_ZERO));
        }
    }

    /** A unit that is off leaves many rows with one free column, which then fix others. */
    private void turnShortRowsIntoBounds() {
        boolean changed = true;
        while (changed) {
            List<Condition> kept = new ArrayList<>();
            for (Condition condition : conditions) {
                if (condition.curve() == null
                        && condition
                                        .columns()
                                        .filter(column -> !ranges.isFixed(column))
                                        .count()
                                <= 1) {
                    ranges.narrowBy(condition.linear(), condition.range());
                } else {
                    kept.add(condition);
                }
            }
            changed = kept.size() < conditions.size();
            conditions.clear();
            conditions.addAll(kept);
        }
    }

    /** A local minimum that is found from a start, which need satisfy nothing. It lies just inside its bounds. */
    public Optional<Point> minimiseFrom(Point start) {
        double[] x = columns.scaled(column -> ranges.of(column).clamp(start.value(column)));
        double[] costs = columns.costsOf(objective);
        double unit = typicalSize(costs);
        ElasticProgramme programme = new ElasticProgramme(
                conditions.stream()
                        .map(this::constraintOf)
                        .filter(constraint -> constraint.places().length > 0)
                        .map(constraint -> balanced(constraint, x))
                        .toList(),
                columns.scaled(column -> ranges.of(column).lower()),
                columns.scaled(column -> ranges.of(column).upper()),
                Arrays.stream(costs).map(cost -> cost / unit).toArray());
        return new BarrierMethod(programme, x, problem.budget()).solve().map(columns::pointAt);
    }

    private Constraint constraintOf(Condition condition) {
        int[] places = columns.placesOf(condition.columns());
        return new Constraint(
                places,
                columns.placesOf(condition.curvedColumns()).length,
                columns.planeOf(condition.linear(), places),
                1,
                condition.curve(),
                condition.arguments().stream()
                        .map(argument -> columns.planeOf(argument, places))
                        .toArray(Plane[]::new),
                condition.range().lower(),
                condition.range().upper());
    }

    /** Scales a constraint so that its typical slope is 1, as far as its largest one allows. */
    private static Constraint balanced(Constraint constraint, double[] x) {
        double[] slopes = Arrays.stream(constraint.gradient(x))
                .map(Math::abs)
                .filter(Double::isFinite)
                .toArray();
        double largest = Arrays.stream(slopes).max().orElse(0);
        // A rating has no slope at no flow, and is measured against its radius.
        double radius = constraint.lower() < constraint.upper() && constraint.curve() != null
                ? Math.abs(constraint.linear().constant())
                : 0;
        return constraint.times(1 / Math.max(Math.max(typicalSize(slopes), largest / LARGEST_SLOPE), radius));
    }

    /** The geometric mean of the sizes that are not zero; 1 without any. */
    private static double typicalSize(double[] numbers) {
        return Math.exp(Arrays.stream(numbers)
                .filter(number -> number != 0)
                .map(number -> Math.log(Math.abs(number)))
                .average()
                .orElse(0));
    }
}
