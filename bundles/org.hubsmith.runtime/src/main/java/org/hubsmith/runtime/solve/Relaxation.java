package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Solves the problem with each law replaced by its convex hull, by outer approximation. Without laws that is the
 * problem itself.
 */
final class Relaxation {
    private static final int MOST_ROUNDS = 300;

    /** With laws, linearisation goes on from here, so cutting ends once the bound has stood still for this long. */
    private static final int STALLED_ROUNDS = 2;

    private static final int PATIENT_ROUNDS = 30;

    private final SolverProblem problem;
    private final Cuts cuts;
    private final Choices choices;
    private boolean thorough;

    Relaxation(SolverProblem problem, Cuts cuts, Choices choices) {
        this.problem = problem;
        this.cuts = cuts;
        this.choices = choices;
    }

    /** From now on cut until nothing is left to cut, as a proof of infeasibility may need. */
    void beThorough() {
        thorough = true;
    }

    Attempt solve() throws IloException {
        Attempt none = Attempt.failed(Status.STOPPED);
        boolean hadIntegers = !problem.integers().isEmpty();
        if (hadIntegers && problem.laws().isEmpty() && problem.circles().isEmpty()) {
            return searchIntegers(none, none.bound());
        }
        Attempt continuous = solveContinuous();
        if (!continuous.hasSolution()) {
            return hadIntegers && continuous.status() == Status.UNBOUNDED
                    ? searchIntegers(none, none.bound())
                    : continuous;
        }
        if (!choices.separate(continuous.point()) && !hadIntegers) {
            return continuous;
        }
        // Rounding is often good enough, and otherwise leaves something to return if time runs out.
        Attempt rounded = choices.pairToBranchOn(continuous.point()).isPresent()
                ? none
                : settle(continuous.point()).judged(continuous.bound(), problem.budget());
        return rounded.status() == Status.OPTIMAL
                ? rounded
                : searchIntegers(none.orBetter(rounded), continuous.bound());
    }

    /** Solves and cuts in turn, with the integers relaxed or fixed. */
    Attempt cutUntilSettled(boolean finishing) throws IloException {
        double previous = Double.NEGATIVE_INFINITY;
        int stalled = 0;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            Attempt attempt = finishing ? problem.finish() : problem.solve();
            if (attempt.status() == Status.UNBOUNDED && cuts.encloseAll()) {
                continue;
            }
            if (!attempt.hasSolution()) {
                return attempt;
            }
            stalled =
                    attempt.objective() - previous <= problem.budget().precision(attempt.objective()) ? stalled + 1 : 0;
            previous = attempt.objective();
            boolean enough =
                    !problem.laws().isEmpty() && (round == MOST_ROUNDS || !thorough && stalled >= STALLED_ROUNDS);
            // Heat that the hull lets vanish in one pipe just moves to the next, with the bound standing still.
            if (enough && (round >= PATIENT_ROUNDS || !cuts.wouldCutHeat(attempt.point()))) {
                return attempt;
            }
            boolean brokeRatings = cuts.cutRatings(attempt.point());
            if (!cuts.cutLaws(attempt.point()) && !brokeRatings) {
                return attempt;
            }
            problem.budget().report("tightening the relaxation, round %d", round);
        }
        return Attempt.failed(Status.STOPPED);
    }

    private Attempt solveContinuous() throws IloException {
        problem.solver().relaxIntegers(problem.integers());
        Attempt attempt = cutUntilSettled(false);
        problem.solver().restoreIntegers();
        return attempt;
    }

    Attempt searchIntegers(Attempt known, double knownBound) throws IloException {
        return new IntegerSearch(problem, this, cuts, choices, known, knownBound).run();
    }

    /** The best solution with a point's integers: free of the integrality tolerance, and with duals. */
    Attempt settle(Point point) throws IloException {
        choices.separate(point);
        Point start = point;
        while (true) {
            choices.fixIntegers(start);
            choices.fixBranches(start);
            Attempt settled = cutUntilSettled(true);
            choices.release();
            if (!settled.hasSolution() || !choices.separate(settled.point())) {
                return settled;
            }
            start = settled.point();
        }
    }
}
