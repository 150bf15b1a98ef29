package org.hubsmith.runtime.problem;

import ilog.concert.IloConversion;
import ilog.concert.IloException;
import ilog.concert.IloLinearNumExpr;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;
import ilog.concert.IloObjective;
import ilog.concert.IloObjectiveSense;
import ilog.concert.IloRange;
import ilog.cplex.IloCplex;
import java.util.Arrays;
import java.util.List;
import org.hubsmith.runtime.outcome.Status;

/** Calls the solver within the budget, and reads its verdict. */
public final class BudgetedSolver {
    /** A mixed-integer search leaves this share of the time for making its solution physical. */
    private static final double FINISHING_SHARE = 0.15;

    private static final double LONGEST_SECONDS = 1e9;

    private final IloCplex cplex;
    private final IloCplex.Aborter aborter = new IloCplex.Aborter();
    private final IloObjective objective;
    private Budget budget;
    private IloConversion relaxation;
    private double scale = 1;
    private boolean barrierNext;
    private IloNumVar[] variables = new IloNumVar[0];

    BudgetedSolver(IloCplex cplex, Budget budget) throws IloException {
        this.cplex = cplex;
        this.budget = budget;
        cplex.setOut(null);
        cplex.setWarning(null);
        cplex.use(aborter);
        cplex.setParam(IloCplex.Param.Threads, budget.threads());
        objective = cplex.addMinimize();
    }

    Budget budget() {
        return budget;
    }

    public void setBudget(Budget newBudget) {
        budget = newBudget;
    }

    /** Has the next linear solve use the barrier method; later ones go on from its basis. */
    public void startWithBarrier() {
        barrierNext = true;
    }

    /** Solvers' tolerances are absolute, so the objective is scaled until its typical coefficient is near 1. */
    void setObjective(SolverProblem problem, Linear expression) throws IloException {
        Linear merged = expression.merged();
        scale = merged.size() == 0 ? 1 : merged.typicalCoefficient();
        IloLinearNumExpr scaled = problem.termsOf(merged.times(1 / scale));
        // The constant stays in, since the solver's relative gap depends on it.
        scaled.add(cplex.linearNumExpr(merged.constant() / scale));
        objective.setExpr(scaled);
    }

    /** Sets the objective as a reader should see it: unscaled, and in its own sense. */
    void showObjective(SolverProblem problem, Linear goal, boolean maximised) throws IloException {
        IloLinearNumExpr expression = problem.termsOf(goal);
        expression.add(cplex.linearNumExpr(goal.constant()));
        objective.setExpr(expression);
        objective.setSense(maximised ? IloObjectiveSense.Maximize : IloObjectiveSense.Minimize);
    }

    /** Changes one coefficient of the objective, and keeps its scale. */
    public void setCost(Column column, double cost) throws IloException {
        cplex.setLinearCoef(objective, cost / scale, column.variable());
    }

    /** The size of a typical coefficient of the objective; duals from the solver are in this unit. */
    public double objectiveScale() {
        return scale;
    }

    /** Lets the integer variables take any value within their bounds. */
    public void relaxIntegers(List<Column> integers) throws IloException {
        restoreIntegers();
        if (!integers.isEmpty()) {
            relaxation = cplex.conversion(
                    integers.stream().map(Column::variable).toArray(IloNumVar[]::new), IloNumVarType.Float);
            cplex.add(relaxation);
        }
    }

    public void restoreIntegers() throws IloException {
        if (relaxation != null) {
            cplex.remove(relaxation);
            relaxation = null;
        }
    }

    Attempt solve(SolverProblem problem, boolean finishing) throws IloException {
        boolean mixedInteger = relaxation == null && !problem.integers().isEmpty();
        double seconds = budget.secondsLeft(finishing);
        if (seconds <= 0) {
            budget.markCutShort();
            return Attempt.failed(Status.STOPPED);
        }
        if (mixedInteger) {
            // Cuts and linearisation use up some of the gap too.
            boolean linear = problem.laws().isEmpty() && problem.circles().isEmpty();
            cplex.setParam(IloCplex.Param.MIP.Tolerances.MIPGap, budget.gap() * (linear ? 0.95 : 0.5));
            cplex.setParam(IloCplex.Param.MIP.Tolerances.AbsMIPGap, budget.precision(0) / scale);
            seconds *= linear ? 1 : 1 - FINISHING_SHARE;
        }
        cplex.setOut(
                mixedInteger
                        ? new GapLog(gap -> budget.report(
                                "searching %d binaries, gap %s %%",
                                problem.integers().size(), gap))
                        : null);
        cplex.setParam(IloCplex.Param.TimeLimit, Math.min(seconds, LONGEST_SECONDS));
        boolean barrier = barrierNext && !mixedInteger;
        barrierNext = false;
        cplex.setParam(IloCplex.Param.RootAlgorithm, barrier ? IloCplex.Algorithm.Barrier : IloCplex.Algorithm.Auto);
        boolean found = run(finishing);
        IloCplex.Status status = cplex.getStatus();
        if (found && (IloCplex.Status.Optimal.equals(status) || IloCplex.Status.Feasible.equals(status))) {
            return read(problem, mixedInteger, IloCplex.Status.Optimal.equals(status));
        }
        if (IloCplex.Status.Infeasible.equals(status)) {
            return Attempt.failed(Status.INFEASIBLE);
        }
        boolean open = IloCplex.Status.Unbounded.equals(status) || IloCplex.Status.InfeasibleOrUnbounded.equals(status);
        return Attempt.failed(open ? unboundedIfFeasible(finishing) : Status.STOPPED);
    }

    private boolean run(boolean finishing) throws IloException {
        Runnable abort = aborter::abort;
        aborter.clear();
        if (!finishing || !budget.control().isStopRequested()) {
            budget.control().addStopListener(abort);
        }
        try {
            boolean found = cplex.solve();
            IloCplex.CplexStatus reason = cplex.getCplexStatus();
            if (IloCplex.CplexStatus.AbortTimeLim.equals(reason) || IloCplex.CplexStatus.AbortUser.equals(reason)) {
                budget.markCutShort();
            }
            return found;
        } finally {
            budget.control().removeStopListener(abort);
        }
    }

    /** A ray proves nothing until some solution is known to exist. */
    private Status unboundedIfFeasible(boolean finishing) throws IloException {
        IloLinearNumExpr wanted = cplex.linearNumExpr();
        wanted.add((IloLinearNumExpr) objective.getExpr());
        objective.setExpr(cplex.linearNumExpr());
        boolean feasible = run(finishing);
        IloCplex.Status status = cplex.getStatus();
        objective.setExpr(wanted);
        if (feasible) {
            return Status.UNBOUNDED;
        }
        return IloCplex.Status.Infeasible.equals(status) || IloCplex.Status.InfeasibleOrUnbounded.equals(status)
                ? Status.INFEASIBLE
                : Status.STOPPED;
    }

    private Attempt read(SolverProblem problem, boolean mixedInteger, boolean optimal) throws IloException {
        if (variables.length != problem.columns().size()) {
            variables = problem.columns().stream().map(Column::variable).toArray(IloNumVar[]::new);
        }
        double[] duals = new double[0];
        if (optimal && !mixedInteger && !problem.pricedRows().isEmpty()) {
            duals = Arrays.stream(cplex.getDuals(problem.pricedRows().toArray(IloRange[]::new)))
                    .map(dual -> dual * scale)
                    .toArray();
        }
        Point point = new Point(variables.length == 0 ? new double[0] : cplex.getValues(variables), duals);
        double value = cplex.getObjValue() * scale;
        double bound = optimal ? value : Double.NEGATIVE_INFINITY;
        if (mixedInteger) {
            bound = Bounds.read(cplex.getBestObjValue()) * scale;
        }
        return new Attempt(optimal ? Status.OPTIMAL : Status.FEASIBLE, point, value, bound);
    }
}
