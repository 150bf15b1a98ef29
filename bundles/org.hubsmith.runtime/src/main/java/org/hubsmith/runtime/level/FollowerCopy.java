package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import ilog.cplex.IloCplex;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverCall;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.WarmStart;

/** The follower's programme on a solver of its own, with the leader's decisions free within their ranges. */
final class FollowerCopy implements AutoCloseable {
    private static final double OPTIMALITY = 1e-9;

    private final SolverProblem problem;
    private final Copier copier;
    private final IloRange[] rows;

    FollowerCopy(FollowerProgram program, Budget budget) throws IloException {
        problem = new SolverProblem(budget);
        copier = new Copier(problem);
        problem.cplex().setParam(IloCplex.Param.Simplex.Tolerances.Optimality, OPTIMALITY);
        for (FollowerProgram.Choice choice : program.choices()) {
            copier.of(choice.column()).setBounds(choice.lower(), choice.upper());
        }
        rows = new IloRange[program.rows().size()];
        for (int i = 0; i < rows.length; i++) {
            FollowerProgram.Restriction row = program.rows().get(i);
            rows[i] = problem.addRange(row.lower(), copier.of(row.expression()), row.upper());
            problem.rows().add(new Row(rows[i], Label.AUXILIARY));
        }
    }

    void fixLeader(Point point) throws IloException {
        for (Column column : copier.originals()) {
            if (!FollowerProgram.owns(column)) {
                copier.of(column).hold(point.value(column), point.value(column));
            }
        }
    }

    /** Like {@link #minimise}, for the first solve: hub by hub where nothing couples them. */
    Attempt minimiseFirst(Linear objective, SolverCall call) throws IloException {
        problem.solver().setCall(call);
        WarmStart.apply(problem, copier.of(objective));
        return minimise(objective);
    }

    Attempt minimise(Linear objective) throws IloException {
        problem.minimise(copier.of(objective));
        return problem.solve();
    }

    Attempt finish(Linear objective) throws IloException {
        problem.minimise(copier.of(objective));
        return problem.finish();
    }

    /** The most that an expression can be, or infinity. */
    double most(Linear expression) throws IloException {
        return -minimise(expression.times(-1)).bound();
    }

    /** The rows' duals at the last optimum, relative to a typical cost. */
    double[] duals() throws IloException {
        return rows.length == 0 ? new double[0] : problem.cplex().getDuals(rows);
    }

    double reducedCost(Column original) throws IloException {
        return problem.cplex().getReducedCost(copier.of(original).variable());
    }

    @Override
    public void close() {
        problem.close();
    }
}
