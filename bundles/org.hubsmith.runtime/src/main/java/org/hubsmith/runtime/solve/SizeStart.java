package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.List;
import java.util.Optional;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.interior.InteriorPoint;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.WarmStart;

/**
 * Starts a long linear problem in which a few sizes enter every step. Those make each step of the simplex method slow. The
 * interior-point method keeps them as a border, and factors the chain of steps in linear time. With the sizes held at
 * its values, the simplex method quickly finds a basis, which stays nearly optimal as they are let go.
 */
final class SizeStart {
    /** How far the sizes may move in turn, as shares of their values, before they are free. */
    private static final double[] ROOMS = {1e-3, 1e-2};

    private static final double ON_LIMIT = 1e-9;
    private static final double PLAN_GAP = 1e-4;

    private final SolverProblem problem;
    private final Relaxation relaxation;
    private final List<Column> sizes;
    private boolean gaveUp;

    SizeStart(SolverProblem problem, Relaxation relaxation) {
        this.problem = problem;
        this.relaxation = relaxation;
        sizes = problem.shared().values().stream()
                .filter(column -> column.lower() < column.upper())
                .toList();
    }

    /** The search that goes on from the basis, and proves the optimum. */
    interface Search {
        Attempt run() throws IloException;
    }

    /** If the time runs out, the result is at least the operation of the interior-point method's sizes. */
    Attempt solve(Linear objective, Search search) throws IloException {
        Budget budget = problem.budget();
        InteriorPoint method =
                new InteriorPoint(List.of(problem), List.of(objective.merged()), budget.withGap(PLAN_GAP));
        Optional<InteriorPoint.Optimum> optimum = method.solve();
        gaveUp = optimum.isEmpty() && !budget.isSpent();
        if (gaveUp) {
            return search.run();
        }
        InteriorPoint.Optimum interior = optimum.orElseGet(method::soFar);
        Point plan = interior.points().get(0);
        approach(objective, plan);
        Attempt found = search.run();
        if (found.status() == Status.OPTIMAL || !budget.wasCutShort()) {
            return found;
        }
        return (found.hasSolution() ? found : found.orBetter(operate(plan)))
                .judged(Math.max(found.bound(), interior.bound()), budget);
    }

    boolean gaveUp() {
        return gaveUp;
    }

    private void approach(Linear objective, Point plan) throws IloException {
        problem.budget().report("operating the sizes that were found");
        startFromStretches(objective, plan);
        hold(plan, 0);
        Attempt attempt = problem.solve();
        for (int round = 0; round < ROOMS.length && attempt.status() != Status.STOPPED; round++) {
            problem.budget().report("letting the sizes go, round %d", round + 1);
            hold(plan, ROOMS[round]);
            attempt = problem.solve();
            if (attempt.hasSolution() && !isHeldBack(attempt.point(), plan, ROOMS[round])) {
                break;
            }
        }
        release();
        problem.budget().report("solving with free sizes");
    }

    /** Under fixed sizes the horizon falls apart, but for its stores. */
    private void startFromStretches(Linear objective, Point plan) throws IloException {
        List<Interval> ranges = sizes.stream()
                .map(size -> new Interval(size.lower(), size.upper()))
                .toList();
        for (Column size : sizes) {
            double value = size.clamp(plan.value(size));
            size.setBounds(value, value);
        }
        WarmStart.apply(problem, objective);
        for (int i = 0; i < sizes.size(); i++) {
            sizes.get(i).setBounds(ranges.get(i).lower(), ranges.get(i).upper());
        }
    }

    private void release() throws IloException {
        for (Column size : sizes) {
            size.release();
        }
    }

    private void hold(Point plan, double share) throws IloException {
        for (Column size : sizes) {
            double room = room(plan, size, share);
            size.hold(plan.value(size) - room, plan.value(size) + room);
        }
    }

    private boolean isHeldBack(Point point, Point plan, double share) {
        return sizes.stream()
                .anyMatch(size -> Math.abs(point.value(size) - plan.value(size)) >= room(plan, size, share) - ON_LIMIT);
    }

    private static double room(Point plan, Column size, double share) {
        return share * (Math.abs(plan.value(size)) + size.unit());
    }

    /** What a plan really costs. */
    private Attempt operate(Point plan) throws IloException {
        Budget budget = problem.budget();
        problem.solver().setBudget(budget.overtime());
        try {
            hold(plan, 0);
            problem.solver().relaxIntegers(problem.integers());
            Attempt relaxed = relaxation.cutUntilSettled(true);
            return relaxed.hasSolution() ? relaxation.settle(relaxed.point()) : Attempt.failed(Status.STOPPED);
        } finally {
            release();
            problem.solver().setBudget(budget);
        }
    }
}
