package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.Optional;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.nonlinear.NonlinearProblem;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Looks for a good solution that satisfies every law. A start that is nearly one needs only a few linearisations. From
 * any other an interior-point method finds a local optimum, and linearisation then moves that onto its bounds and gives
 * the prices. When the search fails, nothing is proved.
 */
final class LocalSearch {
    private static final int FEW_STEPS = 12;
    private static final int MANY_STEPS = 250;

    /** The trust region around a solution that has only to be moved onto its bounds. */
    private static final double SMALL_ROOM = 1e-4;

    /** A start whose lines are wrong by more than this share of their power is no flow. */
    private static final double FAR_OFF = 0.01;

    /** A larger problem is given a second start only if the first one fails. */
    private static final int MOST_LAWS_FOR_TWO_STARTS = 2000;

    private static final int MOST_NEW_CHOICES = 3;

    private final SolverProblem problem;
    private final Cuts cuts;
    private final Tangents tangents;
    private final Linearisation linearisation;
    private final Linear objective;
    private final double bound;

    LocalSearch(SolverProblem problem, Cuts cuts, Choices choices, Tangents tangents, Linear objective, double bound) {
        this.problem = problem;
        this.cuts = cuts;
        this.tangents = tangents;
        this.objective = objective;
        this.bound = bound;
        linearisation = new Linearisation(problem, cuts, choices, tangents, objective);
    }

    /**
     * @param room the least trust region of a linearisation, or 0 to follow the start's mismatch
     * @param choiceRounds how often other on/off states may be tried
     */
    Attempt from(Point start, double room, int choiceRounds) throws IloException {
        Budget budget = problem.budget();
        cuts.suspendLaws();
        Attempt best = withChoicesOf(start, room);
        for (int round = 0; round < choiceRounds && !problem.integers().isEmpty(); round++) {
            if (best.judged(bound, budget).status() == Status.OPTIMAL || budget.isSpent()) {
                break;
            }
            Optional<Point> other = linearisation.otherChoices(best);
            if (other.isEmpty()) {
                break;
            }
            Attempt next = withChoicesOf(other.get(), 0);
            boolean improved =
                    !best.hasSolution() || next.objective() < best.objective() - budget.allowance(best.objective());
            best = best.orBetter(next);
            if (!improved) {
                break;
            }
        }
        tangents.remove();
        cuts.resumeLaws();
        return best;
    }

    private Attempt withChoicesOf(Point start, double room) throws IloException {
        if (problem.budget().isSpent()
                || problem.laws().stream().anyMatch(law -> law.curve().isPiecewiseLinear())) {
            return linearisation.from(start, bound, room, MANY_STEPS);
        }
        Attempt best = Attempt.failed(Status.STOPPED);
        if (Double.isFinite(bound) && problem.laws().stream().noneMatch(law -> isFarOff(law, start))) {
            best = linearisation.from(start, bound, room, FEW_STEPS);
            if (isNear(best.objective(), Math.max(bound, objective.at(start)))) {
                return best;
            }
        }
        Attempt interior = byInteriorPoint(best.hasSolution() ? best.point() : start, best);
        return interior.hasSolution() ? interior : linearisation.from(start, bound, room, MANY_STEPS);
    }

    private boolean isNear(double value, double target) {
        return value - target <= problem.budget().allowance(target) / 2;
    }

    private static boolean isFarOff(Law law, Point point) {
        double[] x = law.argumentsAt(point);
        return law.curve().physics() == Curve.Physics.ELECTRICITY
                && law.mismatch(point) > FAR_OFF * Math.max(Math.hypot(x[0], x[1]), 0.1);
    }

    /** The known solution, or a better one. */
    private Attempt byInteriorPoint(Point first, Attempt known) throws IloException {
        Attempt best = known;
        Point start = first;
        for (int round = 0; round < MOST_NEW_CHOICES; round++) {
            Optional<Point> optimum = localOptimum(start, round == 0);
            if (optimum.isEmpty()) {
                break;
            }
            double value = objective.at(optimum.get());
            if (best.objective() - value <= 10 * problem.budget().precision(value)) {
                break;
            }
            int binaries = problem.integers().size();
            cuts.cutNear(optimum.get());
            Attempt finished = linearisation.from(optimum.get(), value, SMALL_ROOM, MANY_STEPS);
            best = best.orBetter(finished);
            // Linearisation may have chosen a side of a store or crossed a kink, which makes it another problem.
            boolean sameChoices = problem.integers().size() == binaries && isNear(value, finished.objective());
            if (!finished.hasSolution() || sameChoices) {
                break;
            }
            start = finished.point();
        }
        return best;
    }

    private Optional<Point> localOptimum(Point start, boolean alsoFlat) throws IloException {
        NonlinearProblem nonlinear = new NonlinearProblem(problem, objective, start);
        Optional<Point> found = nonlinear.minimiseFrom(start);
        if (found.isPresent()
                && (!alsoFlat
                        || isNear(objective.at(found.get()), bound)
                        || problem.laws().size() > MOST_LAWS_FOR_TWO_STARTS)) {
            return found;
        }
        Optional<Point> other = nonlinear.minimiseFrom(flat(problem, start));
        return found.isEmpty() || other.isPresent() && objective.at(other.get()) < objective.at(found.get())
                ? other
                : found;
    }

    /** A point's dispatch with the networks at their flat start, which has none of a relaxation's invented flows. */
    static Point flat(SolverProblem problem, Point point) {
        Point flat = Point.zero();
        for (Column column : problem.columns()) {
            flat.set(column, point.value(column));
        }
        for (Law law : problem.laws()) {
            double[] centre = law.curve().flatStart(law.box());
            for (int i = 0; i < centre.length; i++) {
                flat.set(law.arguments()[i], centre[i]);
            }
            Linear value = law.value();
            if (value.size() == 1) {
                flat.set(value.column(0), (law.curve().value(centre) - value.constant()) / value.coefficient(0));
            }
        }
        return flat;
    }
}
