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
import java.util.Optional;
import org.hubsmith.runtime.outcome.Status;

/** Calls the solver within the budget, and reads its verdict. */
public final class BudgetedSolver {
    public static final double FINEST_TOLERANCE = 1e-9;

    private static final double USUAL_INTEGRALITY = 1e-6;
    private static final double USUAL_FEASIBILITY = 1e-7;

    /** In MW. The usual tolerances suit quantities from this size on. */
    private static final double USUAL_MAGNITUDE = 0.01;

    private static final int MOST_RESCALINGS = 4;

    /** A mixed-integer search leaves this share of the time for making its solution physical. */
    private static final double FINISHING_SHARE = 0.15;

    private static final double LONGEST_SECONDS = 1e9;

    private final IloCplex cplex;
    private final IloCplex.Aborter aborter = new IloCplex.Aborter();
    private IloObjective solverObjective;
    private SolverCall call = IloCplex::solve;
    private Budget budget;
    private IloConversion relaxation;
    private ScaledObjective minimised = new ScaledObjective(Linear.ZERO);
    private double integrality = USUAL_INTEGRALITY;
    private double feasibility = USUAL_FEASIBILITY;
    private boolean barrierNext;
    private boolean readsAllDuals;
    private IloNumVar[] variables = new IloNumVar[0];

    BudgetedSolver(IloCplex cplex, Budget budget) throws IloException {
        this.cplex = cplex;
        this.budget = budget;
        cplex.setOut(null);
        cplex.setWarning(null);
        cplex.use(aborter);
        cplex.setParam(IloCplex.Param.Threads, budget.threads());
    }

    /** Added on first use, since generated code may state an objective of its own before. */
    private IloObjective solverObjective() throws IloException {
        if (solverObjective == null) {
            solverObjective = cplex.addMinimize();
        }
        return solverObjective;
    }

    public void setCall(SolverCall newCall) {
        call = newCall;
    }

    Budget budget() {
        return budget;
    }

    public void setBudget(Budget newBudget) {
        budget = newBudget;
    }

    /** Whether the optima of linear problems come with the duals of all limits, beside those that give prices. */
    public void readAllDuals(boolean wanted) {
        readsAllDuals = wanted;
    }

    /** Has the next linear solve use the barrier method; later ones go on from its basis. */
    public void startWithBarrier() {
        barrierNext = true;
    }

    /** Tells whether the tolerance was wider before. */
    public boolean tightenIntegrality(double tolerance) throws IloException {
        if (tolerance >= integrality) {
            return false;
        }
        integrality = tolerance;
        cplex.setParam(IloCplex.Param.MIP.Tolerances.Integrality, tolerance);
        return true;
    }

    public void tightenFeasibility(double tolerance) throws IloException {
        if (tolerance < feasibility) {
            feasibility = tolerance;
            cplex.setParam(IloCplex.Param.Simplex.Tolerances.Feasibility, tolerance);
        }
    }

    /** Tolerances are absolute, so a problem of small quantities needs finer ones. */
    public void suitTolerancesTo(double magnitude) throws IloException {
        double share = Math.max(FINEST_TOLERANCE / USUAL_FEASIBILITY, magnitude / USUAL_MAGNITUDE);
        tightenIntegrality(share * USUAL_INTEGRALITY);
        tightenFeasibility(Math.max(FINEST_TOLERANCE, share * USUAL_FEASIBILITY));
    }

    void setObjective(SolverProblem problem, Linear expression) throws IloException {
        minimised = new ScaledObjective(expression);
        sendObjective(problem);
    }

    /** The constant stays in, since the solver's relative gap depends on it. */
    private void sendObjective(SolverProblem problem) throws IloException {
        solverObjective().setExpr(withConstant(problem, minimised.forSolver()));
    }

    private IloLinearNumExpr withConstant(SolverProblem problem, Linear expression) throws IloException {
        IloLinearNumExpr sum = problem.termsOf(expression);
        sum.setConstant(expression.constant());
        return sum;
    }

    /** What is being minimised. */
    public Linear objective() {
        return minimised.exact();
    }

    /** An expression that is nowhere above the objective, and has no extreme penalty. */
    public Linear underestimate() {
        return minimised.underestimate();
    }

    /** Sets the objective as a reader should see it: unscaled, and in its own sense. */
    void showObjective(SolverProblem problem, Linear goal, boolean maximised) throws IloException {
        solverObjective().setExpr(withConstant(problem, goal));
        solverObjective().setSense(maximised ? IloObjectiveSense.Maximize : IloObjectiveSense.Minimize);
    }

    /** Prices a column that the objective did not hold, and keeps its scale. */
    public void setCost(Column column, double cost) throws IloException {
        minimised.addCost(column, cost);
        cplex.setLinearCoef(solverObjective(), cost / minimised.scale(), column.variable());
    }

    /** The size of a typical coefficient of the objective. */
    public double objectiveScale() {
        return minimised.typical();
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

    /** Solves again for as long as the scaling of the objective may have changed the answer. */
    Attempt solve(SolverProblem problem, boolean finishing) throws IloException {
        boolean mixedInteger = relaxation == null && !problem.integers().isEmpty();
        Attempt attempt = solveScaled(problem, mixedInteger, finishing);
        for (int round = 0; round < MOST_RESCALINGS && rescales(attempt, mixedInteger); round++) {
            sendObjective(problem);
            Attempt again = solveScaled(problem, mixedInteger, finishing);
            if (again.status() == Status.STOPPED && budget.wasCutShort() && attempt.hasSolution()) {
                return new Attempt(Status.FEASIBLE, attempt.point(), attempt.objective(), Double.NEGATIVE_INFINITY);
            }
            attempt = again;
        }
        return attempt;
    }

    private boolean rescales(Attempt attempt, boolean mixedInteger) {
        if (attempt.status() == Status.STOPPED) {
            return !budget.wasCutShort() && minimised.coarsen();
        }
        // A search takes objectives that differ by less than its tolerance for equal.
        double coarsest = mixedInteger ? budget.allowance(attempt.objective()) / integrality : Double.POSITIVE_INFINITY;
        return minimised.adaptTo(attempt, coarsest);
    }

    private Attempt solveScaled(SolverProblem problem, boolean mixedInteger, boolean finishing) throws IloException {
        double seconds = budget.secondsLeft(finishing);
        if (seconds <= 0) {
            budget.markCutShort();
            return Attempt.failed(Status.STOPPED);
        }
        if (mixedInteger) {
            // Cuts and linearisation use up some of the gap too.
            boolean linear = problem.laws().isEmpty() && problem.circles().isEmpty();
            cplex.setParam(IloCplex.Param.MIP.Tolerances.MIPGap, budget.gap() * (linear ? 0.95 : 0.5));
            cplex.setParam(IloCplex.Param.MIP.Tolerances.AbsMIPGap, budget.precision(0) / minimised.scale());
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
        return Attempt.failed(open ? unboundedIfFeasible(problem, finishing) : Status.STOPPED);
    }

    private boolean run(boolean finishing) throws IloException {
        Runnable abort = aborter::abort;
        aborter.clear();
        if (!finishing || !budget.control().isStopRequested()) {
            budget.control().addStopListener(abort);
        }
        try {
            boolean found = call.solve(cplex);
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
    private Status unboundedIfFeasible(SolverProblem problem, boolean finishing) throws IloException {
        solverObjective().setExpr(cplex.linearNumExpr());
        boolean feasible = run(finishing);
        IloCplex.Status status = cplex.getStatus();
        sendObjective(problem);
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
        double scale = minimised.scale();
        double[] duals = new double[0];
        if (optimal && !mixedInteger && !problem.pricedRows().isEmpty()) {
            duals = Arrays.stream(cplex.getDuals(problem.pricedRows().toArray(IloRange[]::new)))
                    .map(dual -> dual * scale)
                    .toArray();
        }
        boolean linear = problem.integers().isEmpty() && problem.laws().isEmpty();
        Optional<Duals> allDuals = readsAllDuals && optimal && linear
                ? Optional.of(Duals.read(problem, variables, scale))
                : Optional.empty();
        Point point = new Point(variables.length == 0 ? new double[0] : cplex.getValues(variables), duals, allDuals);
        double value = minimised.valueAt(point);
        double bound = optimal ? value : Double.NEGATIVE_INFINITY;
        if (mixedInteger) {
            bound = Bounds.read(cplex.getBestObjValue()) * scale;
        }
        return new Attempt(optimal ? Status.OPTIMAL : Status.FEASIBLE, point, value, bound);
    }
}
