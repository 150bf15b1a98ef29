package org.hubsmith.runtime.tightening;

import ilog.concert.IloException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.tightening.Subproblem.End;

/**
 * Branch and bound on the ranges of the laws' arguments, among the solutions that would beat a known one. Its work
 * grows exponentially, so it is for small problems only.
 */
public final class SpatialBranching {
    /** In units of {@link Subproblem#work}: a few seconds. */
    private static final long WORK = 200_000_000;

    private static final int LEAST_NODES = 100;
    private static final int CUT_ROUNDS = 6;

    /** A node's own solver and its rounds of cuts cost as much as this many solves. */
    private static final int SOLVES_OF_A_NODE = 10;

    private static final int ROOT_ROUNDS = 8;
    private static final double WHOLE = 1e-6;

    /** A law whose planes have no price may still be what keeps the bound down. */
    private static final double LEAST_PRICE = 1e-3;

    private final SolverProblem problem;
    private final Linear objective;
    private final Subproblem whole = new Subproblem();
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private long workLeft = WORK;

    /** {@code point} is the relaxation's optimum, if it has one, and {@code split} the column to branch on. */
    private record Node(Ranges ranges, double bound, Point point, Optional<Column> split) {}

    public SpatialBranching(SolverProblem problem, Linear objective) {
        this.problem = problem;
        this.objective = objective;
    }

    /**
     * A bound on the objective, with the relaxed solution that sets it if that is not the known one. Empty if the
     * problem is too large.
     */
    public Optional<Attempt> below(Attempt known, Ranges ranges) throws IloException {
        whole.laws().addAll(problem.laws());
        whole.circles().addAll(problem.circles());
        for (Row row : isSmall() ? problem.allRows() : List.<Row>of()) {
            whole.add(problem.linear(row.range().getExpr()), new Interval(row.lower(), row.upper()));
        }
        if (!isSmall()) {
            return Optional.empty();
        }
        Budget budget = problem.budget();
        double enough = known.objective() - budget.allowance(known.objective()) / 2;
        whole.add(objective, new Interval(Double.NEGATIVE_INFINITY, known.objective()));
        narrowRoot(ranges);
        add(ranges, known.bound());
        while (!open.isEmpty()
                && open.peek().bound() < enough
                && open.peek().split().isPresent()
                && workLeft > 0
                && !budget.isSpent()) {
            budget.reportGap(
                    "branching on flows, " + open.size() + " open",
                    known.objective(),
                    open.peek().bound());
            branch(open.remove());
        }
        Node least = open.peek();
        return Optional.of(
                least == null || least.bound() >= known.objective()
                        ? new Attempt(Status.OPTIMAL, null, known.objective(), known.objective())
                        : new Attempt(Status.FEASIBLE, least.point(), least.bound(), least.bound()));
    }

    private boolean isSmall() {
        return whole.work() <= WORK / (LEAST_NODES * SOLVES_OF_A_NODE);
    }

    /** With the known objective as a limit, the ranges shrink far more than the rows alone allow. */
    private void narrowRoot(Ranges ranges) throws IloException {
        List<End> ends =
                whole.laws().stream().flatMap(End::ofArguments).distinct().toList();
        for (int round = 0; round < ROOT_ROUNDS && workLeft > WORK / 2; round++) {
            double[] before = whole.widths(ranges);
            workLeft -= whole.optimise(ends, ranges, problem.budget());
            if (!whole.hasShrunk(before, ranges, 0.8)) {
                return;
            }
        }
    }

    private void branch(Node node) throws IloException {
        Column column = node.split().orElseThrow();
        Interval range = node.ranges().of(column);
        double value = node.point().value(column);
        // Splitting at the solution cuts it off, and splitting in the middle shrinks both halves.
        double at = column.isInteger() ? value : (value + range.lower() + range.upper()) / 3;
        for (Interval half : List.of(
                new Interval(range.lower(), column.isInteger() ? Math.floor(at) : at),
                new Interval(column.isInteger() ? Math.ceil(at) : at, range.upper()))) {
            if (half.width() >= 0) {
                Ranges ranges = node.ranges().copy();
                ranges.narrow(column, half);
                add(ranges, node.bound());
            }
        }
    }

    private void add(Ranges ranges, double parentBound) throws IloException {
        workLeft -= SOLVES_OF_A_NODE * whole.work();
        whole.propagate(ranges);
        try (HullProblem relaxed = new HullProblem(whole, ranges, objective, problem.budget())) {
            Attempt attempt = relaxed.minimise(objective);
            for (int round = 0; round < CUT_ROUNDS && attempt.hasSolution() && relaxed.cut(attempt.point()); round++) {
                attempt = relaxed.minimise(objective);
            }
            if (attempt.status() != Status.INFEASIBLE) {
                open.add(new Node(
                        ranges,
                        Math.max(parentBound, attempt.bound()),
                        attempt.point(),
                        attempt.hasSolution() ? toSplit(relaxed, ranges, attempt.point()) : Optional.empty()));
            }
        }
    }

    /** A fractional integer, or else an argument of the law whose error is worth most. */
    private Optional<Column> toSplit(HullProblem relaxed, Ranges ranges, Point point) throws IloException {
        Optional<Column> best = problem.integers().stream()
                .filter(column -> Math.abs(point.value(column) - Math.rint(point.value(column))) > WHOLE)
                .findFirst();
        double mostWorth = 0;
        for (Law law : best.isPresent() ? List.<Law>of() : whole.laws()) {
            double[] x = law.argumentsAt(point);
            double worth =
                    Math.abs(law.value().at(point) - law.curve().value(x)) * (relaxed.priceOf(law) + LEAST_PRICE);
            Optional<Column> argument = mostCurved(law, x, ranges);
            if (worth > mostWorth && argument.isPresent()) {
                mostWorth = worth;
                best = argument;
            }
        }
        return best;
    }

    /** The argument whose range leaves the hull most room, as the second derivatives tell. */
    private static Optional<Column> mostCurved(Law law, double[] x, Ranges ranges) {
        double[][] hessian = law.curve().hessian(x);
        Optional<Column> best = Optional.empty();
        double mostRoom = -1;
        for (int i = 0; i < x.length; i++) {
            Column column = law.arguments()[i];
            double width = ranges.of(column).width();
            double room = 0;
            for (int j = 0; j < x.length; j++) {
                room += Math.abs(hessian[i][j])
                        * width
                        * ranges.of(law.arguments()[j]).width();
            }
            // The two factors of a product leave the same room, so the one that has been split less goes first.
            room *= Math.pow(Math.min(1, width / (column.upper() - column.lower()) + WHOLE), 0.1);
            if (room > mostRoom && width > Subproblem.NARROW && Double.isFinite(width)) {
                mostRoom = room;
                best = Optional.of(column);
            }
        }
        return best;
    }
}
