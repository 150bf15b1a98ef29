package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import ilog.cplex.IloCplex;
import java.util.List;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.SolverCall;

/** The lower level of a problem, with the steps by which generated code keeps it at its optimum. */
public final class Follower {
    private static final double ZERO_DUAL = 1e-8;

    private final FollowerProgram program;
    private final List<FollowerConditions> conditions;
    private final Budget budget;
    private double[] duals;
    private double[] reducedCosts;

    /** Takes the conditions of each problem that the scenarios are in. */
    public Follower(FollowerProgram program, List<FollowerConditions> conditions, Budget budget) {
        this.program = program;
        this.conditions = conditions;
        this.budget = budget;
    }

    /** Solves a copy of the follower's own linear programme, which no decision of the leader may enter. */
    public Status solveAlone(SolverCall call) throws IloException {
        FollowerProgram alone = program.withSettledPrices();
        if (alone.isSteered()) {
            throw new IllegalStateException(
                    "A decision of the leader enters the follower, so it cannot be solved alone");
        }
        try (FollowerCopy copy = new FollowerCopy(alone, budget)) {
            Attempt best = copy.minimiseFirst(alone.cost(), call);
            if (best.status() != Status.OPTIMAL) {
                return best.hasSolution() ? Status.STOPPED : best.status();
            }
            duals = copy.duals();
            reducedCosts = new double[program.choices().size()];
            for (int i = 0; i < reducedCosts.length; i++) {
                reducedCosts[i] = copy.reducedCost(program.choices().get(i).column());
            }
            return Status.OPTIMAL;
        }
    }

    /** After {@link #solveAlone}: holds each row and variable at its limit if its dual there is not zero. */
    public void confineToOptima() throws IloException {
        for (int i = 0; i < duals.length; i++) {
            FollowerProgram.Restriction row = program.rows().get(i);
            double side = duals[i] > 0 ? row.lower() : row.upper();
            if (Math.abs(duals[i]) > ZERO_DUAL && Double.isFinite(side)) {
                row.range().setBounds(side, side);
            }
        }
        for (int i = 0; i < reducedCosts.length; i++) {
            Column column = program.choices().get(i).column();
            double side = reducedCosts[i] > 0 ? column.lower() : column.upper();
            if (Math.abs(reducedCosts[i]) > ZERO_DUAL && Double.isFinite(side)) {
                column.setBounds(side, side);
            }
        }
    }

    /** Prepares the generated optimality conditions for the solver, which takes no products of variables. */
    public Status imposeConditions() throws IloException {
        if (FollowerConditions.fixMultipliers(conditions, program, budget)) {
            return Status.OPTIMAL;
        }
        // The conditions of a follower without an optimum are infeasible, which would hide that it is unbounded.
        Status alone = program.withSettledPrices().isSteered() ? Status.OPTIMAL : solveAlone(IloCplex::solve);
        if (alone != Status.OPTIMAL) {
            return alone;
        }
        if (conditions.size() > 1) {
            // Pairs and summed rows need the scenarios in one problem, which a split method then falls back on.
            return Status.STOPPED;
        }
        conditions.get(0).addPairs(program);
        return Status.OPTIMAL;
    }
}
