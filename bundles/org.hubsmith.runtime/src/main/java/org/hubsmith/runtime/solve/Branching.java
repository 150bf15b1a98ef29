package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.SolverProblem;

/** Branches on the exclusive pairs that have no bounds, so that no big-M has to be guessed for them. */
final class Branching {
    private final SolverProblem problem;
    private final Relaxation relaxation;
    private final Choices choices;

    private record Branch(List<Column> zeros, double bound) {
        Branch with(Column zero, double newBound) {
            return new Branch(Stream.concat(zeros.stream(), Stream.of(zero)).toList(), newBound);
        }
    }

    Branching(SolverProblem problem, Relaxation relaxation, Choices choices) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.choices = choices;
    }

    Attempt solve() throws IloException {
        if (choices.openUnbounded().findAny().isEmpty()) {
            return relaxation.solve();
        }
        try {
            return search();
        } finally {
            choices.branchTo(List.of());
        }
    }

    private Attempt search() throws IloException {
        Budget budget = problem.budget();
        Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(List.of(), Double.NEGATIVE_INFINITY)));
        Attempt best = Attempt.failed(Status.STOPPED);
        double closedBound = Double.POSITIVE_INFINITY;
        while (!open.isEmpty() && !budget.isSpent()) {
            Branch branch = open.pop();
            if (cannotImprove(branch.bound(), best)) {
                closedBound = Math.min(closedBound, branch.bound());
                continue;
            }
            choices.branchTo(branch.zeros());
            Attempt attempt = relaxation.solve();
            double bound = Math.max(branch.bound(), attempt.bound());
            Optional<Pair> pair = attempt.hasSolution()
                    ? choices.pairToBranchOn(attempt.point())
                    : choices.openUnbounded()
                            .filter(any -> attempt.status() == Status.UNBOUNDED)
                            .findFirst();
            if (pair.isPresent()) {
                Column nearerZero = attempt.hasSolution()
                        ? pair.get().smaller(attempt.point())
                        : pair.get().first();
                open.push(branch.with(pair.get().other(nearerZero), bound));
                open.push(branch.with(nearerZero, bound));
            } else if (attempt.status() == Status.UNBOUNDED) {
                return attempt;
            } else {
                best = best.orBetter(attempt);
                closedBound = Math.min(closedBound, bound);
            }
            budget.reportGap(open.size() + " open branches", best.objective(), least(open, closedBound));
        }
        double bound = least(open, closedBound);
        return bound == Double.POSITIVE_INFINITY ? Attempt.failed(Status.INFEASIBLE) : best.judged(bound, budget);
    }

    private boolean cannotImprove(double bound, Attempt best) {
        return best.hasSolution()
                && best.objective() - bound <= problem.budget().allowance(best.objective()) / 2;
    }

    private static double least(Deque<Branch> open, double closedBound) {
        return open.stream().mapToDouble(Branch::bound).reduce(closedBound, Math::min);
    }
}
