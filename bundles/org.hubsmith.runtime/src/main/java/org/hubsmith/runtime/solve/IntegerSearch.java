package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubsmith.runtime.bounds.BigMs;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.BudgetedSolver;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * One minimisation with integers. No solution of the solver is taken on trust: each is solved again with its integers
 * fixed, and is optimal only if that value meets the bound.
 */
final class IntegerSearch {
    private static final int MOST_SEARCHES = 50;

    /** How many combinations of binaries are ruled out one by one, before an open gap is accepted. */
    private static final int MOST_EXCLUSIONS = 10;

    private final SolverProblem problem;
    private final Relaxation relaxation;
    private final Cuts cuts;
    private final Choices choices;
    private final BigMs bigMs;
    private final List<IloRange> exclusions = new ArrayList<>();
    private Attempt best;
    private double bound;

    /** Starts from a solution and a bound, either of which may be missing. */
    IntegerSearch(
            SolverProblem problem, Relaxation relaxation, Cuts cuts, Choices choices, Attempt known, double bound) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.cuts = cuts;
        this.choices = choices;
        this.bigMs = choices.bigMs();
        this.best = known;
        this.bound = bound;
    }

    Attempt run() throws IloException {
        try {
            return search();
        } finally {
            bigMs.restore();
            if (!exclusions.isEmpty()) {
                problem.remove(exclusions.toArray(IloRange[]::new));
            }
        }
    }

    private Attempt search() throws IloException {
        Budget budget = problem.budget();
        for (int search = 0; search < MOST_SEARCHES; search++) {
            budget.reportGap("searching " + problem.integers().size() + " binaries", best.objective(), bound);
            int added = addedConditions();
            Optional<Attempt> quick = bigMs.anyLarge() ? deriveBigMs() : Optional.empty();
            Attempt found = quick.isPresent() ? quick.get() : solveWithoutHugeRows();
            if (found.status() == Status.UNBOUNDED || !found.hasSolution() && !best.hasSolution()) {
                return found;
            }
            if (!found.hasSolution()) {
                boolean exhausted = found.status() == Status.INFEASIBLE && !exclusions.isEmpty();
                return best.judged(exhausted ? best.objective() : bound, budget);
            }
            bound = Math.max(bound, found.bound());
            if (quick.isEmpty()) {
                settle(found);
            }
            if (found.status() != Status.OPTIMAL || best.judged(bound, budget).status() == Status.OPTIMAL) {
                break;
            }
            if (addedConditions() == added && !closeLeak(found)) {
                break;
            }
        }
        return best.judged(bound, budget);
    }

    private Attempt solveWithoutHugeRows() throws IloException {
        bigMs.suspendHuge();
        Attempt found = problem.solve();
        bigMs.release();
        if (found.status() == Status.UNBOUNDED) {
            // That may be so only for want of a row with a true limit.
            found = bigMs.suspendUnlimited() ? problem.solve() : found;
            bigMs.release();
        }
        return found;
    }

    private int addedConditions() {
        return cuts.added() + problem.integers().size();
    }

    private void settle(Attempt found) throws IloException {
        best = best.orBetter(
                choices.pairToBranchOn(found.point()).isPresent() ? found : relaxation.settle(found.point()));
    }

    /**
     * Finds a solution under safe big Ms, and then derives those that any better solution could need. Gives that
     * first search's result if they turn out to be no larger.
     */
    private Optional<Attempt> deriveBigMs() throws IloException {
        Optional<Attempt> restricted = Optional.empty();
        if (!best.hasSolution()) {
            bigMs.restrict();
            restricted = Optional.of(problem.solve()).filter(Attempt::hasSolution);
            bigMs.restore();
            if (restricted.isPresent()) {
                settle(restricted.get());
            }
        }
        bigMs.deriveBelow(best.objective());
        if (bigMs.anyLarge()) {
            problem.solver().tightenIntegrality(BudgetedSolver.FINEST_TOLERANCE);
            return Optional.empty();
        }
        return restricted;
    }

    /** The solver's solution was better than its integers allow. Tells whether another search could do better. */
    private boolean closeLeak(Attempt found) throws IloException {
        boolean settledWorse = !best.hasSolution()
                || best.objective() - found.objective() > problem.budget().precision(best.objective());
        if (!settledWorse) {
            return false;
        }
        if (!bigMs.anyHuge() && problem.solver().tightenIntegrality(BudgetedSolver.FINEST_TOLERANCE)) {
            return true;
        }
        if (best.hasSolution() && exclusions.size() >= MOST_EXCLUSIONS) {
            return false;
        }
        return choices.exclude(found.point()).map(exclusions::add).isPresent();
    }
}
