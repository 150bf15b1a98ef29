package org.hubsmith.runtime.tightening;

import static org.hubsmith.runtime.tightening.Hull.MARGIN;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Ranges;

/** Some of a problem's rows, ratings and laws. What holds for all their solutions holds for those of the whole. */
record Subproblem(List<Inequality> rows, List<Circle> circles, List<Law> laws) {
    /** A solver's optimum can be wrong by its tolerance times a variable's range. */
    private static final double RELATIVE_MARGIN = 1e-5;

    /** A row that stands for no limit would only make the solves less accurate. */
    private static final double HUGE_COEFFICIENT = 1e7;

    /** A range that is narrower than this is as good as a point. */
    static final double NARROW = 1e-4;

    private static final int MOST_SWEEPS = 200;
    private static final int PLANES_OF_A_LAW = 6;
    private static final int OVERHEAD_ROWS = 50;

    record Inequality(Linear expression, Interval range) {}

    /** The lower end of a column's range (sign 1), or the upper one (sign −1). */
    record End(Column column, int sign) {
        static Stream<End> ofArguments(Law law) {
            return Arrays.stream(law.arguments()).flatMap(column -> Stream.of(new End(column, 1), new End(column, -1)));
        }
    }

    Subproblem() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void add(Linear expression, Interval range) {
        if (expression.largestCoefficient() < HUGE_COEFFICIENT) {
            rows.add(new Inequality(expression.merged(), range));
        }
    }

    /** Of one solve: the square of about its number of rows. A hundred million take about a second. */
    long work() {
        long size =
                rows.size() + PLANES_OF_A_LAW * laws.size() + HullProblem.RATING_SIDES * circles.size() + OVERHEAD_ROWS;
        return size * size;
    }

    /** Narrows the ranges by interval arithmetic, row by row, until that gains little. */
    void propagate(Ranges ranges) {
        for (Circle circle : circles) {
            double radius = ranges.of(circle.radius()).upper() + MARGIN;
            ranges.narrowBy(circle.active().merged(), new Interval(-radius, radius));
            ranges.narrowBy(circle.reactive().merged(), new Interval(-radius, radius));
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] before = widths(ranges);
            for (int i = 0; i < rows.size(); i++) {
                Inequality row = rows.get(sweep % 2 == 0 ? i : rows.size() - 1 - i);
                ranges.narrowBy(row.expression(), row.range().widenedBy(MARGIN));
            }
            laws.forEach(law -> narrowBy(law, ranges));
            if (sweep > 1 && !hasShrunk(before, ranges, 0.99)) {
                return;
            }
        }
    }

    private static void narrowBy(Law law, Ranges ranges) {
        ranges.narrowBy(law.value(), law.curve().range(ranges.boxOf(law)).widenedBy(MARGIN));
        Interval value = ranges.of(law.value()).widenedBy(MARGIN);
        Box box = law.curve().narrow(ranges.boxOf(law), value.lower(), value.upper());
        for (int i = 0; i < law.arguments().length; i++) {
            ranges.narrow(law.arguments()[i], box.of(i));
        }
    }

    /** Of the ranges of the laws' values and arguments. */
    double[] widths(Ranges ranges) {
        return laws.stream()
                .flatMap(law -> Stream.concat(law.value().columns(), Arrays.stream(law.arguments())))
                .mapToDouble(column -> ranges.of(column).width())
                .toArray();
    }

    /** Whether some range has less than a share of its earlier width. */
    boolean hasShrunk(double[] before, Ranges ranges, double share) {
        double[] after = widths(ranges);
        return IntStream.range(0, after.length).anyMatch(i -> after[i] < share * before[i] - NARROW / 10);
    }

    /** Moves each end to the furthest value that the relaxation allows, and tells how much work that took. */
    long optimise(Collection<End> ends, Ranges ranges, Budget budget) throws IloException {
        long work = 0;
        try (HullProblem relaxed = new HullProblem(this, ranges, Linear.ZERO, budget)) {
            Set<End> open = new LinkedHashSet<>(ends);
            while (!open.isEmpty()) {
                End end = open.iterator().next();
                open.remove(end);
                Attempt attempt = relaxed.minimise(Linear.of(end.column()).times(end.sign()));
                work += work();
                if (attempt.hasSolution()) {
                    moveTo(end, end.sign() * attempt.objective(), ranges);
                    open.removeIf(other -> isReached(other, attempt.point().value(other.column()), ranges));
                } else if (attempt.status() != Status.UNBOUNDED) {
                    break;
                }
            }
        }
        return work;
    }

    private static void moveTo(End end, double value, Ranges ranges) {
        double width = ranges.of(end.column()).width();
        double margin = 10 * MARGIN + RELATIVE_MARGIN * (Double.isFinite(width) ? width : Math.abs(value));
        ranges.narrow(
                end.column(),
                end.sign() > 0
                        ? new Interval(value - margin, Double.POSITIVE_INFINITY)
                        : new Interval(Double.NEGATIVE_INFINITY, value + margin));
    }

    /** An end that a solution is on, or nearly, cannot be moved. */
    private static boolean isReached(End end, double value, Ranges ranges) {
        Interval range = ranges.of(end.column());
        double distance = end.sign() > 0 ? value - range.lower() : range.upper() - value;
        return Double.isFinite(range.width()) && distance <= 0.01 * range.width();
    }
}
