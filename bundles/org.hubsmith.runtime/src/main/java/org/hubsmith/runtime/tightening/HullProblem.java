package org.hubsmith.runtime.tightening;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.SolverProblem;

/** A subproblem's linear relaxation on given ranges, in a solver of its own. It speaks in the original's columns. */
final class HullProblem implements AutoCloseable {
    static final int RATING_SIDES = 8;

    private final Subproblem source;
    private final Ranges ranges;
    private final SolverProblem problem;
    private final Copier copier;
    private final Map<Law, List<IloRange>> planes = new IdentityHashMap<>();

    /** Only the columns that the subproblem or {@code wanted} holds may be asked for. */
    HullProblem(Subproblem source, Ranges given, Linear wanted, Budget budget) throws IloException {
        this.source = source;
        ranges = Hull.withRoom(given, source.laws());
        problem = new SolverProblem(budget.quiet().withThreads(1));
        copier = new Copier(problem);
        copier.of(wanted);
        for (Subproblem.Inequality row : source.rows()) {
            problem.addRange(
                    row.range().lower(),
                    copier.of(row.expression()),
                    row.range().upper());
        }
        for (Circle circle : source.circles()) {
            addSides(circle);
        }
        for (Law law : source.laws()) {
            planes.put(law, new ArrayList<>());
            copier.of(law.value());
            for (Column argument : law.arguments()) {
                copier.of(argument);
            }
            for (Linear cut : Hull.bothSides(law, ranges.boxOf(law))) {
                add(law, cut);
            }
        }
        for (Column column : copier.originals()) {
            copier.of(column)
                    .setBounds(ranges.of(column).lower(), ranges.of(column).upper());
        }
    }

    /** A rating that the ranges keep needs none. */
    private void addSides(Circle circle) throws IloException {
        double farthest = Math.hypot(
                ranges.of(circle.active()).magnitude(),
                ranges.of(circle.reactive()).magnitude());
        for (int side = 0;
                side < RATING_SIDES && farthest > ranges.of(circle.radius()).lower();
                side++) {
            problem.addCut(copier.of(circle.side(2 * Math.PI * side / RATING_SIDES)));
        }
    }

    private void add(Law law, Linear cut) throws IloException {
        planes.get(law).add(problem.addCut(copier.of(cut)));
    }

    Attempt minimise(Linear objective) throws IloException {
        problem.minimise(copier.of(objective));
        Attempt attempt = problem.solve();
        if (attempt.status() != Status.OPTIMAL) {
            return Attempt.failed(attempt.hasSolution() ? Status.STOPPED : attempt.status());
        }
        Point point = Point.zero();
        for (Column column : copier.originals()) {
            point.set(column, attempt.point().value(copier.of(column)));
        }
        return new Attempt(Status.OPTIMAL, point, attempt.objective(), attempt.bound());
    }

    /** Cuts a point off the ratings and the hulls that it is outside, and tells whether there was one. */
    boolean cut(Point point) throws IloException {
        boolean any = false;
        for (Circle circle : source.circles()) {
            Linear side = circle.side(
                    Math.atan2(circle.reactive().at(point), circle.active().at(point)));
            if (side.at(point) > Hull.MARGIN) {
                problem.addCut(copier.of(side));
                any = true;
            }
        }
        for (Law law : source.laws()) {
            Box box = ranges.boxOf(law);
            for (Linear cut : Hull.bestAt(law, box, law.argumentsAt(point))) {
                if (cut.at(point) > Hull.MARGIN) {
                    add(law, cut);
                    any = true;
                }
            }
        }
        return any;
    }

    /** What the last objective would gain, in the solver's units, if a law's planes gave way by 1. */
    double priceOf(Law law) throws IloException {
        double price = 0;
        for (IloRange plane : planes.get(law)) {
            price += Math.abs(problem.cplex().getDual(plane));
        }
        return price;
    }

    @Override
    public void close() {
        problem.close();
    }
}
