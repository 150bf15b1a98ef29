package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The KKT conditions' last part: an inequality has slack or a multiplier, never both. Bounds for both are derived by
 * linear programming, so that a binary can choose; a pair that has none is branched on.
 */
final class Complementarity {
    private static final double NEGLIGIBLE = 1e-9;

    /** Keeps a derived bound valid in spite of the solver's tolerances. */
    private static final double MARGIN = 1e-6;

    private Complementarity() {}

    /** For a follower with a row of strong duality, whose solutions leave nothing to branch on but rounding. */
    static void addUnbounded(SolverProblem problem, Dual dual) throws IloException {
        for (Dual.Condition condition : dual.inequalities()) {
            addPair(problem, condition, Double.POSITIVE_INFINITY);
        }
    }

    static void addBounded(SolverProblem problem, FollowerProgram program, Dual dual) throws IloException {
        Budget budget = problem.budget();
        try (FollowerCopy primal = new FollowerCopy(program, budget);
                SolverProblem duals = new SolverProblem(budget)) {
            Dual copy = new Dual(program, duals, new Copier(duals)::of);
            double leastCost = leastCost(program, primal);
            if (Double.isFinite(leastCost)) {
                // An optimal dual is worth the follower's cost, and that is never less than this.
                duals.addRange(
                        leastCost - MARGIN * (1 + Math.abs(leastCost)), copy.objective(), Double.POSITIVE_INFINITY);
            }
            for (int i = 0; i < dual.inequalities().size(); i++) {
                budget.report(
                        "bounding the follower's multipliers, %d of %d",
                        i + 1, dual.inequalities().size());
                Dual.Condition condition = dual.inequalities().get(i);
                double slack = -condition.g().least();
                if (Double.isInfinite(slack) || condition.g().size() > 1) {
                    slack = primal.most(condition.g().times(-1));
                }
                if (slack > NEGLIGIBLE) {
                    duals.minimise(
                            Linear.of(copy.inequalities().get(i).multiplier()).times(-1));
                    condition
                            .multiplier()
                            .setBounds(0, withMargin(Math.max(0, -duals.solve().bound())));
                    addPair(problem, condition, withMargin(slack));
                }
            }
        }
    }

    private static double withMargin(double bound) {
        return bound * (1 + MARGIN) + MARGIN;
    }

    private static void addPair(SolverProblem problem, Dual.Condition condition, double mostSlack) throws IloException {
        Column slack = problem.addColumn(0, mostSlack);
        problem.addZero(condition.g().plus(1, slack));
        problem.pairs().add(new Pair(Label.AUXILIARY, condition.multiplier(), slack));
    }

    /** A cost that the follower cannot beat, whatever the leader decides. */
    private static double leastCost(FollowerProgram program, FollowerCopy primal) throws IloException {
        Linear.Builder atMiddle = new Linear.Builder().add(1, program.cost());
        double swing = 0;
        for (FollowerProgram.Charge charge : program.charges()) {
            double halfRange = (charge.price().most() - charge.price().least()) / 2;
            atMiddle.add(charge.price().least() + halfRange, charge.quantity());
            if (halfRange > 0) {
                swing += halfRange
                        * Math.max(
                                primal.most(charge.quantity()),
                                primal.most(charge.quantity().times(-1)));
            }
        }
        return primal.minimise(atMiddle.build()).bound() - swing;
    }
}
