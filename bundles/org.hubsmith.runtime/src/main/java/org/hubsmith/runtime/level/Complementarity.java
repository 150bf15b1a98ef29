package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import java.util.Map;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The KKT conditions' last part: an inequality has slack or a multiplier, never both. Bounds for both are derived by
 * linear programming, so that a binary can choose; a pair that has none is branched on.
 */
final class Complementarity {
    private static final double NEGLIGIBLE = 1e-9;

    /** Keeps a derived bound valid in spite of the solver's tolerances. */
    private static final double MARGIN = 1e-6;

    private final SolverProblem problem;
    private final KktModel model;
    private int bounded;

    Complementarity(SolverProblem problem, KktModel model) {
        this.problem = problem;
        this.model = model;
    }

    /** For a follower with a row of strong duality, whose solutions leave nothing to branch on but rounding. */
    void addUnbounded() throws IloException {
        for (Map.Entry<Column, Linear> pair : model.slacks().entrySet()) {
            Linear slack = pair.getValue().merged();
            if (slack.most() > NEGLIGIBLE) {
                addPair(pair.getKey(), slack, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Each separate follower is bounded by itself, which gives smaller programmes and tighter bounds. */
    void addBounded() throws IloException {
        for (KktModel follower : model.separateFollowers(problem.columns().size())) {
            addBounded(follower);
        }
    }

    private void addBounded(KktModel follower) throws IloException {
        FollowerProgram program = follower.program();
        Budget budget = problem.budget();
        try (FollowerCopy primal = new FollowerCopy(program, budget);
                SolverProblem dual = new SolverProblem(budget)) {
            Copier copier = new Copier(dual);
            for (Map.Entry<Row, Linear> row : follower.stationarity().entrySet()) {
                copier.add(row.getKey(), row.getValue());
            }
            double leastCost = leastCost(program, primal);
            if (Double.isFinite(leastCost)) {
                // An optimal dual is worth the follower's cost, and that is never less than this.
                dual.addRange(
                        leastCost - MARGIN * (1 + Math.abs(leastCost)),
                        copier.of(follower.dualObjective()),
                        Double.POSITIVE_INFINITY);
            }

            for (Map.Entry<Column, Linear> pair : follower.slacks().entrySet()) {
                budget.report(
                        "bounding the follower's multipliers, %d of %d",
                        ++bounded, model.slacks().size());
                Column multiplier = pair.getKey();
                Linear slack = pair.getValue().merged();
                double mostSlack =
                        Double.isInfinite(slack.most()) || slack.size() > 1 ? primal.most(slack) : slack.most();
                if (mostSlack > NEGLIGIBLE) {
                    dual.minimise(Linear.of(copier.of(multiplier)).times(-1));
                    multiplier.setBounds(0, withMargin(Math.max(0, -dual.solve().bound())));
                    addPair(multiplier, slack, withMargin(mostSlack));
                }
            }
        }
    }

    private static double withMargin(double bound) {
        return bound * (1 + MARGIN) + MARGIN;
    }

    private void addPair(Column multiplier, Linear slack, double mostSlack) throws IloException {
        Column column = problem.addColumn(0, mostSlack);
        problem.addZero(slack.plus(-1, column));
        problem.pairs().add(new Pair(Label.AUXILIARY, multiplier, column));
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
