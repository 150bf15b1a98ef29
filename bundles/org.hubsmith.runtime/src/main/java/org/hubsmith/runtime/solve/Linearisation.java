package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Separator;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Successive linear programming from a relaxation's solution until every law holds, with the discrete choices fixed.
 * It is local: when it fails, nothing is proved.
 */
final class Linearisation {

    /** From this step on the trust region shrinks in any case, which ends every cycle. */
    private static final int COOLING_STEP = 25;

    private static final double COOLING = 0.93;
    private static final double PENALTY = 1e3;
    private static final double LARGEST_PENALTY = 1e8;
    private static final int QUIET_STEPS = 3;
    private static final int MOST_WIDENINGS = 8;

    private final SolverProblem problem;
    private final Cuts cuts;
    private final Choices choices;
    private final Tangents tangents;
    private final Linear objective;
    private double penalty;
    private Point last;

    Linearisation(SolverProblem problem, Cuts cuts, Choices choices, Tangents tangents, Linear objective) {
        this.problem = problem;
        this.cuts = cuts;
        this.choices = choices;
        this.tangents = tangents;
        this.objective = objective;
        double scale = problem.solver().objectiveScale();
        this.penalty = Math.min(
                LARGEST_PENALTY * scale / 100,
                PENALTY * Math.max(scale, objective.merged().largestCoefficient()));
    }

    /**
     * Finds a physical solution near a point.
     *
     * @param bound a solution that is as good as this ends the search
     * @param room the least trust region, or 0 to follow the point's mismatch
     */
    Attempt from(Point start, double bound, double room, int mostSteps) throws IloException {
        last = start;
        TrustRegion region = new TrustRegion(problem.laws(), start);
        region.widenTo(room);
        tangents.place(start, true);
        tangents.penalise(penalty);
        choices.fixIntegers(start);
        choices.fixBranches(start);
        try {
            return iterate(region, bound, mostSteps);
        } finally {
            region.release();
            choices.release();
        }
    }

    /** The discrete choices that are best under the tangents at a solution, or else at the last point tried. */
    Optional<Point> otherChoices(Attempt best) throws IloException {
        last = best.hasSolution() ? best.point() : last;
        tangents.place(last, false);
        choices.fixBranches(last);
        Attempt attempt = problem.solve();
        choices.release();
        boolean differs = attempt.hasSolution()
                && problem.integers().stream()
                        .anyMatch(column -> Math.abs(attempt.point().value(column) - last.value(column)) > 0.5);
        return differs ? Optional.of(attempt.point()) : Optional.empty();
    }

    private Attempt iterate(TrustRegion region, double bound, int mostSteps) throws IloException {
        Attempt best = Attempt.failed(Status.STOPPED);
        Stillness stillness = new Stillness();
        boolean farOff = problem.laws().stream().anyMatch(this::isGuessed);
        for (int step = 1; step <= mostSteps; step++) {
            Attempt attempt = step == 1 && farOff ? problem.finish() : solveWithin(region);
            if (!attempt.hasSolution()) {
                return best;
            }
            Point point = attempt.point();
            double value = objective.at(point);
            double precision = problem.budget().precision(value);
            boolean lawsHold = region.measure(point);
            boolean slack = tangents.largestSlack(point) > Separator.TOLERANCE / 10;
            boolean brokeRatings = cuts.cutRatings(point);
            boolean still = stillness.after(
                            attempt.objective(),
                            slack ? 1e-4 * Math.abs(attempt.objective() - value) + precision : precision)
                    >= QUIET_STEPS;
            boolean settled = (!slack || lawsHold)
                    && (still
                            || value - bound <= 10 * precision
                            || problem.budget().isSpent());
            if (lawsHold && !brokeRatings) {
                if (choices.separate(point)) {
                    choices.fixIntegers(point);
                    stillness = new Stillness();
                } else {
                    best = best.orBetter(new Attempt(Status.FEASIBLE, point, value, bound));
                    if (settled) {
                        last = point;
                        return best;
                    }
                }
            } else if (slack && still) {
                if (!raisePenalty()) {
                    return best;
                }
                stillness = new Stillness();
                region.scale(10);
            }
            region.adapt(last, point, Math.pow(COOLING, Math.max(0, step - COOLING_STEP)));
            if (settled) {
                region.scale(0.25);
            }
            last = point;
            tangents.place(point, false);
            problem.budget()
                    .reportGap(
                            String.format(
                                    Locale.ROOT, "linearisation %d, mismatch %.1e", step, region.largestMismatch()),
                            value,
                            bound);
        }
        return best;
    }

    private boolean isGuessed(Law law) {
        double[] x = law.argumentsAt(last);
        return !Arrays.equals(x, law.curve().firstGuess(x, law.value().at(last)));
    }

    /** A new cut or binary may leave no solution near the point. */
    private Attempt solveWithin(TrustRegion region) throws IloException {
        for (int widening = 0; ; widening++) {
            region.holdAround(last);
            Attempt attempt = problem.finish();
            if (attempt.status() != Status.INFEASIBLE || widening == MOST_WIDENINGS) {
                return attempt;
            }
            region.scale(10);
        }
    }

    private boolean raisePenalty() throws IloException {
        if (penalty * 30 > LARGEST_PENALTY * problem.solver().objectiveScale()) {
            return false;
        }
        penalty *= 30;
        tangents.penalise(penalty);
        return true;
    }

    /** Counts the steps in which an objective has hardly moved, and is not gathering speed. */
    private static final class Stillness {
        private double value = Double.NaN;
        private double change = Double.POSITIVE_INFINITY;
        private int steps;

        int after(double newValue, double precision) {
            double newChange = Math.abs(newValue - value);
            boolean gathering = newValue < value && newChange > 1.2 * change && newChange > precision / 1000;
            steps = newChange <= precision && !gathering ? steps + 1 : 0;
            value = newValue;
            change = newChange;
            return steps;
        }
    }
}
