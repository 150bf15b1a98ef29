package org.hubsmith.runtime.tightening;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The rows, ratings and laws of one step of one scenario. Other steps count only by their variables' bounds, so what
 * holds for all solutions of this small problem holds for all solutions of the whole.
 */
final class StepProblem {
    /** Every derived bound is moved out by this much, so that rounding cuts off no solution. */
    private static final double MARGIN = 1e-6;

    /** A solver's optimum can be wrong by its tolerance times a variable's range. */
    private static final double RELATIVE_MARGIN = 1e-5;

    /** A row that stands for no limit would only make the solves less accurate. */
    private static final double HUGE_COEFFICIENT = 1e7;

    private static final int MOST_SWEEPS = 200;
    private static final int RATING_SIDES = 8;
    private static final int OVERHEAD_ROWS = 50;

    private final Ranges ranges;
    private final List<Inequality> rows = new ArrayList<>();
    private final List<Circle> circles = new ArrayList<>();
    private final List<Law> laws = new ArrayList<>();

    private record Inequality(Linear expression, Interval range) {}

    /** The lower end of a column's range (sign 1), or the upper one (sign −1). */
    record End(Column column, int sign) {}

    StepProblem(Ranges ranges) {
        this.ranges = ranges;
    }

    void add(Linear expression, Interval range) {
        if (expression.largestCoefficient() < HUGE_COEFFICIENT) {
            rows.add(new Inequality(expression.merged(), range));
        }
    }

    void add(Circle circle) {
        circles.add(circle);
    }

    void add(Law law) {
        laws.add(law);
    }

    List<Law> laws() {
        return laws;
    }

    /** Of one solve: the square of about its number of rows. A hundred million take about a second. */
    long work() {
        long size = rows.size() + 6L * laws.size() + (long) RATING_SIDES * circles.size() + OVERHEAD_ROWS;
        return size * size;
    }

    /** Narrows the ranges by interval arithmetic, row by row, until that gains little. */
    void propagate() {
        for (Circle circle : circles) {
            double radius = ranges.of(circle.radius()).upper();
            narrowBy(circle.active().merged(), new Interval(-radius, radius));
            narrowBy(circle.reactive().merged(), new Interval(-radius, radius));
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] before = widths();
            for (int i = 0; i < rows.size(); i++) {
                Inequality row = rows.get(sweep % 2 == 0 ? i : rows.size() - 1 - i);
                narrowBy(row.expression(), row.range());
            }
            laws.forEach(this::narrowBy);
            if (sweep > 1 && !hasShrunk(before, 0.99)) {
                return;
            }
        }
    }

    private void narrowBy(Linear expression, Interval range) {
        ranges.narrowBy(expression, range.widenedBy(MARGIN));
    }

    private void narrowBy(Law law) {
        narrowBy(law.value(), law.curve().range(ranges.boxOf(law)));
        Interval value = ranges.of(law.value());
        Box box = law.curve().narrow(ranges.boxOf(law), value.lower(), value.upper());
        for (int i = 0; i < law.arguments().length; i++) {
            ranges.narrow(law.arguments()[i], box.of(i).widenedBy(MARGIN));
        }
    }

    /** Of the ranges of the laws' values and arguments. */
    double[] widths() {
        return laws.stream()
                .flatMap(law -> Stream.concat(law.value().columns(), Arrays.stream(law.arguments())))
                .mapToDouble(column -> ranges.of(column).width())
                .toArray();
    }

    /** Whether some range has less than a share of its earlier width. */
    boolean hasShrunk(double[] before, double share) {
        double[] after = widths();
        for (int i = 0; i < after.length; i++) {
            if (after[i] < share * before[i] - 10 * MARGIN) {
                return true;
            }
        }
        return false;
    }

    /** Moves each end to the furthest value that the relaxation allows, and tells how many solves that took. */
    int optimise(Collection<End> ends, Budget budget) throws IloException {
        int solves = 0;
        try (SolverProblem relaxed = new SolverProblem(budget.quiet().withThreads(1))) {
            Copier copier = new Copier(relaxed);
            copyTo(relaxed, copier);
            Set<End> open = new LinkedHashSet<>(ends);
            for (End end : ends) {
                if (!open.remove(end) || !copier.originals().contains(end.column())) {
                    continue;
                }
                Column copy = copier.of(end.column());
                relaxed.minimise(Linear.of(copy).times(end.sign()));
                Attempt attempt = relaxed.solve();
                solves++;
                if (attempt.status() == Status.OPTIMAL) {
                    moveTo(end, end.sign() * attempt.objective());
                    for (End other : List.copyOf(open)) {
                        if (isReached(other, attempt.point().value(copier.of(other.column())))) {
                            open.remove(other);
                        }
                    }
                } else if (attempt.status() != Status.UNBOUNDED) {
                    break;
                }
            }
        }
        return solves;
    }

    private void copyTo(SolverProblem relaxed, Copier copier) throws IloException {
        for (Inequality row : rows) {
            relaxed.addRange(
                    row.range().lower(),
                    copier.of(row.expression()),
                    row.range().upper());
        }
        for (Circle circle : circles) {
            double farthest = Math.hypot(
                    ranges.of(circle.active()).magnitude(),
                    ranges.of(circle.reactive()).magnitude());
            for (int side = 0;
                    side < RATING_SIDES && farthest > ranges.of(circle.radius()).lower();
                    side++) {
                relaxed.addCut(copier.of(circle.side(2 * Math.PI * side / RATING_SIDES)));
            }
        }
        for (Law law : laws) {
            for (Linear cut : Hull.bothSides(law, ranges.boxOf(law))) {
                relaxed.addCut(copier.of(cut.plus(-MARGIN)));
            }
        }
        for (Column column : copier.originals()) {
            copier.of(column)
                    .setBounds(ranges.of(column).lower(), ranges.of(column).upper());
        }
    }

    private void moveTo(End end, double value) {
        double width = ranges.of(end.column()).width();
        double margin = MARGIN + RELATIVE_MARGIN * (Double.isFinite(width) ? width : Math.abs(value));
        ranges.narrow(
                end.column(),
                end.sign() > 0
                        ? new Interval(value - margin, Double.POSITIVE_INFINITY)
                        : new Interval(Double.NEGATIVE_INFINITY, value + margin));
    }

    /** An end that a solution is on, or nearly, cannot be moved. */
    private boolean isReached(End end, double value) {
        Interval range = ranges.of(end.column());
        double distance = end.sign() > 0 ? value - range.lower() : range.upper() - value;
        return Double.isFinite(range.width()) && distance <= 0.01 * range.width();
    }
}
