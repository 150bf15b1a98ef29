package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.Optional;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.tightening.BoundTightening;
import org.hubsmith.runtime.tightening.SpatialBranching;

/** Raises the bound under a local optimum, and searches again from the tighter relaxations' solutions. */
final class GapNarrowing {
    /** Of narrowing ranges, for all objectives together: ten to thirty seconds. */
    private static final long WORK = 1_000_000_000;

    private static final int MOST_ROUNDS = 3;

    private final SolverProblem problem;
    private BoundTightening tightening;

    /** Solves the relaxation of the problem as it stands. */
    interface Relaxed {
        Attempt solve() throws IloException;
    }

    /** Looks for a solution from a relaxation's. */
    interface Local {
        Attempt from(Point start, double bound) throws IloException;
    }

    GapNarrowing(SolverProblem problem) {
        this.problem = problem;
    }

    /** {@code found} came from {@code first}, the relaxation's optimum, and may have no solution. */
    Attempt from(Linear objective, Attempt first, Attempt found, Relaxed relaxation, Local local) throws IloException {
        Attempt best = found.judged(first.bound(), problem.budget());
        if (!isOpen(best)) {
            return best;
        }
        boolean narrowedBefore = tightening != null;
        tightening = narrowedBefore ? tightening : new BoundTightening(problem, WORK);
        Attempt relaxed = first;
        for (int round = 0; round < MOST_ROUNDS && isOpen(best) && relaxed.hasSolution(); round++) {
            if (!tightening.narrowWhereBroken(relaxed.point()) && !(narrowedBefore && round == 0)) {
                break;
            }
            tightening.impose();
            try {
                relaxed = relaxation.solve();
            } finally {
                tightening.lift();
            }
            if (relaxed.status() == Status.INFEASIBLE && !best.hasSolution()) {
                return relaxed;
            }
            best = improved(best, relaxed, local, first.bound());
        }
        if (isOpen(best) && best.hasSolution()) {
            Optional<Attempt> branched = new SpatialBranching(problem, objective).below(best, tightening.ranges());
            best = branched.isPresent() ? improved(best, branched.get(), local, first.bound()) : best;
        }
        return best;
    }

    private boolean isOpen(Attempt best) {
        return best.status() != Status.OPTIMAL && !problem.budget().isSpent();
    }

    private Attempt improved(Attempt known, Attempt relaxed, Local local, double firstBound) throws IloException {
        Budget budget = problem.budget();
        double bound = Math.max(known.bound(), relaxed.bound());
        boolean promising = !known.hasSolution() || bound - known.bound() > budget.allowance(bound);
        Attempt best = promising && relaxed.hasSolution() && isOpen(known.judged(bound, budget))
                ? known.orBetter(local.from(relaxed.point(), bound))
                : known;
        // A bound that a solution refutes has been spoilt by rounding.
        boolean refuted = bound - best.objective() > budget.allowance(best.objective());
        return best.judged(refuted ? firstBound : bound, budget);
    }
}
