package org.hubsmith.runtime.robust;

import ilog.concert.IloException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.SolverCall;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Finds a plan's worst case in one scenario. It asks the {@link Subproblem} for a corner that is worse than the worst
 * known, and solves operation there, until the subproblem proves that there is none.
 */
public final class WorstCaseSearch {

    /** A violation up to this share of a deviation is the solver's rounding. */
    private static final double TOLERANCE = 1e-6;

    /** A corner must be worse by this share to count. */
    private static final double PRECISION = 1e-6;

    /** Any worse corner will do, so the search for one may stop far from the greatest violation. */
    private static final double SEARCH_GAP = 0.9;

    private static final int MOST_FALSE_CORNERS = 50;

    /** In rows. A wider reach gives a tighter relaxation, but a larger problem. */
    private static final long LARGEST_RELAXATION = 25_000;

    private static final long LARGEST_SEARCH = 6_000;

    private final OperationDual dual;
    private final Map<String, Double> plan;
    private final Operation operation;
    private final SolverCall solver;
    private final Budget budget;
    private final Set<List<Move>> tried = new HashSet<>();
    private List<Move> worst = List.of();
    private double cost = Double.NEGATIVE_INFINITY;

    /** Solves operation under the plan. */
    @FunctionalInterface
    public interface Operation {
        /** Infinite if there is no operation, and NaN if that was not found out. */
        double costAt(List<Move> corner) throws IloException;
    }

    /**
     * The worst corner that was found.
     *
     * @param cost infinite if the plan fails there
     * @param proved whether no corner is worse
     */
    public record Result(List<Move> corner, double cost, boolean proved) {}

    private enum Finding {
        WORSE_CORNER,
        NONE_IS_WORSE,
        UNKNOWN
    }

    public WorstCaseSearch(
            OperationDual dual, Map<String, Double> plan, Operation operation, SolverCall solver, Budget budget) {
        this.dual = dual;
        this.plan = plan;
        this.operation = operation;
        this.solver = solver;
        this.budget = budget;
    }

    /**
     * Starts from the worst of some known corners.
     *
     * @param enough a cost from which the plan is of no interest, so that no proof is sought
     */
    public Result from(List<List<Move>> known, double enough) throws IloException {
        for (List<Move> corner : known) {
            isWorse(corner);
        }
        Finding finding = cost == Double.NEGATIVE_INFINITY ? Finding.UNKNOWN : Finding.WORSE_CORNER;
        while (finding == Finding.WORSE_CORNER && cost < Double.POSITIVE_INFINITY) {
            finding = seekWorse(cost >= enough);
        }
        return new Result(worst, cost, finding == Finding.NONE_IS_WORSE || cost == Double.POSITIVE_INFINITY);
    }

    private boolean isWorse(List<Move> corner) throws IloException {
        double there = tried.add(corner) ? operation.costAt(corner) : cost;
        if (Double.isNaN(there)) {
            tried.remove(corner);
        } else if (there > cost) {
            worst = corner;
            cost = there;
            return true;
        }
        return false;
    }

    private Finding seekWorse(boolean quickly) throws IloException {
        int[] reaches = reachesWithin(quickly ? 0 : LARGEST_RELAXATION);
        Finding finding = Finding.UNKNOWN;
        for (int i = 0; i < reaches.length && finding == Finding.UNKNOWN && !budget.isSpent(); i++) {
            try (SolverProblem problem = open()) {
                finding = relax(subproblem(problem, reaches[i]));
            }
        }
        if (finding != Finding.UNKNOWN || quickly || budget.isSpent()) {
            return finding;
        }
        int[] searched = reachesWithin(LARGEST_SEARCH);
        try (SolverProblem problem = open()) {
            return branch(subproblem(problem, searched[searched.length - 1]));
        }
    }

    private int[] reachesWithin(long rows) {
        int steps = dual.corners().steps();
        long moves = dual.corners().moves().size();
        return IntStream.of(0, 1, 3, steps / 2)
                .map(reach -> Math.min(reach, (steps + 1) / 2))
                .distinct()
                .sorted()
                .filter(reach -> reach == 0
                        || moves * Subproblem.rowsNear(dual, 0, reach).size() <= rows)
                .toArray();
    }

    private SolverProblem open() throws IloException {
        SolverProblem problem = new SolverProblem(budget.quiet().withGap(SEARCH_GAP));
        problem.solver().setCall(solver);
        return problem;
    }

    private Subproblem subproblem(SolverProblem problem, int reach) throws IloException {
        return new Subproblem(problem, dual, plan, cost + PRECISION * Math.abs(cost), reach);
    }

    private Finding relax(Subproblem subproblem) throws IloException {
        Attempt attempt = subproblem.solveRelaxed();
        if (attempt.status() != Status.OPTIMAL) {
            return Finding.UNKNOWN;
        }
        if (attempt.objective() >= -TOLERANCE) {
            return Finding.NONE_IS_WORSE;
        }
        boolean found = false;
        for (List<Move> corner : subproblem.rounded(attempt.point())) {
            found |= isWorse(corner);
        }
        return found ? Finding.WORSE_CORNER : Finding.UNKNOWN;
    }

    private Finding branch(Subproblem subproblem) throws IloException {
        for (int round = 0; round < MOST_FALSE_CORNERS; round++) {
            Attempt attempt = subproblem.solve();
            if (attempt.bound() >= -TOLERANCE) {
                return Finding.NONE_IS_WORSE;
            }
            if (!attempt.hasSolution()) {
                break;
            }
            List<Move> corner = subproblem.cornerAt(attempt.point());
            if (isWorse(corner)) {
                return Finding.WORSE_CORNER;
            }
            if (!tried.contains(corner) || budget.isSpent()) {
                break;
            }
            // Operation has been solved there, so its violation was rounding.
            subproblem.exclude(corner);
        }
        return Finding.UNKNOWN;
    }
}
