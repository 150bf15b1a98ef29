package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.solve.Optimiser;

/** One problem on which weighted sums of goals are minimised, with caps on the goals. */
final class OneProblemTradeOff implements TradeOff {
    private static final double LEAST_PRICE = 1e-5;

    private final Assembly assembly;
    private final List<Linear> goals = new ArrayList<>();
    private final List<IloRange> caps = new ArrayList<>();
    private final Optimiser optimiser;
    private final Budget budget;
    private final Status follower;

    OneProblemTradeOff(Assembly assembly) throws IloException {
        this.assembly = assembly;
        follower = assembly.imposeFollower();
        SolverProblem problem = assembly.problem();
        for (String goal : assembly.task().goals()) {
            Linear objective = assembly.objective(goal).merged();
            goals.add(objective);
            caps.add(problem.addAtMost(objective.times(1 / scaleOf(objective)), Double.POSITIVE_INFINITY));
        }
        optimiser = new Optimiser(problem, Methods::startsInInterior);
        budget = problem.budget();
    }

    @Override
    public Solution minimise(String name, FrontGrid.Aim aim) throws IloException {
        if (follower != Status.OPTIMAL) {
            return Solution.failed(follower);
        }
        double[] limits = aim.limits();
        List<double[]> weightsInTurn = aim.weightsInTurn();
        SolverProblem problem = assembly.problem();
        problem.solver().setBudget(budget.during(name));
        problem.budget().report("solving");
        for (int i = 0; i < limits.length; i++) {
            caps.get(i).setUB((withRoom(limits[i]) - goals.get(i).constant()) / scaleOf(goals.get(i)));
        }
        Linear first = sum(weightsInTurn.get(0));
        Attempt found = optimiser.minimise(first);
        if (!found.hasSolution()) {
            return Solution.failed(found.status());
        }
        Attempt latest = found;
        List<IloRange> asGood = new ArrayList<>();
        int turns = capsLeaveNoTie(aim) ? 1 : weightsInTurn.size();
        for (int turn = 1; turn < turns && !budget.isSpent(); turn++) {
            Linear before = sum(weightsInTurn.get(turn - 1));
            Linear next = sum(weightsInTurn.get(turn));
            asGood.add(problem.addAtMost(
                    before.times(1 / scaleOf(before)), withRoom(before.at(latest.point())) / scaleOf(before)));
            Attempt better = optimiser.minimise(next);
            if (better.hasSolution() && better.objective() < next.at(latest.point())) {
                latest = better;
            }
        }
        problem.remove(asGood.toArray(IloRange[]::new));
        return assembly.read(
                new Attempt(found.status(), latest.point(), first.at(latest.point()), found.bound())
                        .judged(found.bound(), budget),
                first,
                Extensive.nameOf(optimiser));
    }

    /** In a linear programme that has just been solved, a cap with a price is met exactly by every optimum. */
    private boolean capsLeaveNoTie(FrontGrid.Aim aim) throws IloException {
        SolverProblem problem = assembly.problem();
        if (!problem.laws().isEmpty()
                || !problem.integers().isEmpty()
                || budget.wasCutShort()
                || !problem.pairs().stream().allMatch(Pair::isBounded)) {
            return false;
        }
        for (double[] later : aim.weightsInTurn().subList(1, aim.weightsInTurn().size())) {
            for (int goal = 0; goal < later.length; goal++) {
                if (later[goal] > 0 && Math.abs(problem.cplex().getDual(caps.get(goal))) < LEAST_PRICE) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A cap that a solution just meets must leave room for the tolerance of cuts and linearisation. */
    private double withRoom(double limit) {
        boolean linear = assembly.problem().laws().isEmpty()
                && assembly.problem().circles().isEmpty();
        return limit + (linear ? 1e-9 * Math.abs(limit) + 1e-10 : 20 * budget.precision(limit));
    }

    private Linear sum(double[] weights) {
        Linear.Builder sum = new Linear.Builder();
        for (int i = 0; i < weights.length; i++) {
            sum.add(weights[i], goals.get(i));
        }
        return sum.build().merged();
    }

    private static double scaleOf(Linear expression) {
        double largest = expression.largestOrdinaryCoefficient();
        return largest > 0 ? Math.sqrt(largest) : 1;
    }

    @Override
    public void close() {
        assembly.close();
    }
}
