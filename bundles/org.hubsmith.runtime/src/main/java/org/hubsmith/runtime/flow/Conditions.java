package org.hubsmith.runtime.flow;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/** All that a simulation's values must satisfy: the equations that determine them, and the rest, which is only checked. */
final class Conditions {
    private static final double ABSOLUTE = 1e-7;
    private static final double RELATIVE = 1e-9;

    /** lower ≤ terms ≤ upper. */
    private record Interval(Label label, Linear terms, double lower, double upper) {
        Interval and(Interval other) {
            return new Interval(label, terms, Math.max(lower, other.lower), Math.min(upper, other.upper));
        }
    }

    private final SolverProblem problem;
    private final List<Equation> equations = new ArrayList<>();
    private final List<Interval> intervals = new ArrayList<>();

    Conditions(SolverProblem problem) throws IloException {
        this.problem = problem;
        Map<IloRange, Label> labels = new IdentityHashMap<>();
        problem.rows().forEach(row -> labels.put(row.range(), row.label()));
        // Two inequalities in the same terms can make an equation, and an equation that is stated twice counts once.
        Map<List<Number>, Interval> byTerms = new LinkedHashMap<>();
        for (Row row : problem.allRows()) {
            Linear terms = problem.linear(row.range().getExpr()).merged();
            Interval interval = new Interval(
                    labels.getOrDefault(row.range(), row.label()),
                    terms.plus(-terms.constant()),
                    row.lower() - terms.constant(),
                    row.upper() - terms.constant());
            intervals.add(interval);
            byTerms.merge(keyOf(terms), interval, Interval::and);
        }
        for (Interval interval : byTerms.values()) {
            if (interval.lower() == interval.upper()) {
                equations.add(
                        new Equation(interval.label(), interval.terms().plus(-interval.lower()), Optional.empty()));
            }
        }
        problem.laws().forEach(law -> equations.add(Equation.of(law)));
    }

    List<Equation> equations() {
        return equations;
    }

    boolean holdAt(double[] values) {
        Point point = pointOf(values);
        return problem.columns().stream().allMatch(column -> isWithinBounds(column, values))
                && intervals.stream().allMatch(interval -> holds(interval, values))
                && equations.stream()
                        .allMatch(equation ->
                                Math.abs(equation.residual(values)) <= tolerance(equation.magnitude(values)))
                && problem.pairs().stream().allMatch(pair -> pair.overlap(point) <= ABSOLUTE);
    }

    Point pointOf(double[] values) {
        Point point = Point.zero();
        problem.columns().stream()
                .limit(values.length)
                .forEach(column -> point.set(column, column.clamp(values[column.index()])));
        return point;
    }

    /** The method that makes choices adds columns of its own, which have no value here. */
    static boolean isWithinBounds(Column column, double[] values) {
        if (column.index() >= values.length) {
            return true;
        }
        double value = values[column.index()];
        return Math.abs(value - column.clamp(value)) <= tolerance(Math.abs(value));
    }

    private static boolean holds(Interval interval, double[] values) {
        Equation terms = new Equation(interval.label(), interval.terms(), Optional.empty());
        double value = terms.residual(values);
        return Math.max(interval.lower() - value, value - interval.upper()) <= tolerance(terms.magnitude(values));
    }

    private static double tolerance(double magnitude) {
        return ABSOLUTE + RELATIVE * magnitude;
    }

    private static List<Number> keyOf(Linear terms) {
        List<Number> key = new ArrayList<>();
        for (int term = 0; term < terms.size(); term++) {
            key.add(terms.column(term).index());
            key.add(terms.coefficient(term));
        }
        return key;
    }
}
