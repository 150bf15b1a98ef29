package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import ilog.concert.IloLinearNumExpr;
import ilog.concert.IloLinearNumExprIterator;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import ilog.cplex.IloCplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Box;

/** A linear problem in the solver, and the conditions that the solution methods add to it as they need them. */
public final class SolverProblem implements AutoCloseable {
    /** Solvers refuse much larger coefficients, so a row with such a penalty is scaled down. */
    private static final double LARGEST_COEFFICIENT = 1e14;

    private final IloCplex cplex;
    private final BudgetedSolver solver;
    private final List<Column> columns = new ArrayList<>();
    private final Map<IloNumVar, Column> byVariable = new IdentityHashMap<>();
    private final List<Column> integers = new ArrayList<>();
    private final Map<String, Column> shared = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Set<IloRange> methodRows = new LinkedHashSet<>();
    private final List<IloRange> pricedRows = new ArrayList<>();
    private final List<IloRange> ratingCuts = new ArrayList<>();
    private final List<Law> laws = new ArrayList<>();
    private final List<Circle> circles = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    public SolverProblem(Budget budget) throws IloException {
        cplex = new IloCplex();
        solver = new BudgetedSolver(cplex, budget);
    }

    public IloCplex cplex() {
        return cplex;
    }

    public BudgetedSolver solver() {
        return solver;
    }

    public Budget budget() {
        return solver.budget();
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Column> integers() {
        return integers;
    }

    /** The variables that all scenarios share, by a key that is the same in every problem of a study. */
    public Map<String, Column> shared() {
        return shared;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<IloRange> pricedRows() {
        return pricedRows;
    }

    public List<Law> laws() {
        return laws;
    }

    public List<Circle> circles() {
        return circles;
    }

    public List<Pair> pairs() {
        return pairs;
    }

    /** Adds amount ≤ most·state, for a state that is 0 or 1. A large {@code most} is replaced by a derived bound. */
    public void addIndicator(Linear amount, Linear state, double most) throws IloException {
        rows.add(new Row(addUnscaled(Double.NEGATIVE_INFINITY, amount.plus(-most, state), 0), Label.AUXILIARY));
    }

    public Column add(IloNumVar variable, Label label) throws IloException {
        Column column = new Column(columns.size(), variable, label);
        cplex.add(variable);
        columns.add(column);
        byVariable.put(variable, column);
        if (column.isInteger()) {
            integers.add(column);
        }
        return column;
    }

    public Column addColumn(double lower, double upper) throws IloException {
        return add(cplex.numVar(lower, upper), Label.AUXILIARY);
    }

    public Column addNonNegative() throws IloException {
        return addColumn(0, Double.POSITIVE_INFINITY);
    }

    public Column addFree() throws IloException {
        return addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Column addBinary() throws IloException {
        return add(cplex.boolVar(), Label.AUXILIARY);
    }

    public IloRange addRange(double lower, Linear expression, double upper) throws IloException {
        double divisor = expression.largestCoefficient() / LARGEST_COEFFICIENT;
        return divisor > 1
                ? addUnscaled(lower / divisor, expression.times(1 / divisor), upper / divisor)
                : addUnscaled(lower, expression, upper);
    }

    private IloRange addUnscaled(double lower, Linear expression, double upper) throws IloException {
        IloRange range =
                cplex.addRange(lower - expression.constant(), termsOf(expression), upper - expression.constant());
        methodRows.add(range);
        return range;
    }

    /** Adds expression ≤ 0, which the ratings and laws imply. */
    public IloRange addCut(Linear expression) throws IloException {
        IloRange cut = cplex.addLe(termsOf(expression), -expression.constant());
        if (laws.isEmpty()) {
            ratingCuts.add(cut);
        }
        return cut;
    }

    /** The cuts of a problem that has no laws, all of which are sides of ratings. */
    public List<IloRange> ratingCuts() {
        return ratingCuts;
    }

    public void remove(IloRange... ranges) throws IloException {
        Arrays.stream(ranges).forEach(methodRows::remove);
        cplex.remove(ranges);
    }

    /** The model's rows and those that methods have added, without the cuts. */
    public List<Row> allRows() {
        return Stream.concat(rows.stream().map(Row::range), methodRows.stream())
                .distinct()
                .map(range -> new Row(range, Label.AUXILIARY))
                .toList();
    }

    public IloRange addAtMost(Linear expression, double upper) throws IloException {
        return addRange(Double.NEGATIVE_INFINITY, expression, upper);
    }

    public IloRange addZero(Linear expression) throws IloException {
        return addRange(0, expression, 0);
    }

    /** The expression without its constant, for the solver. */
    public IloLinearNumExpr termsOf(Linear expression) throws IloException {
        IloLinearNumExpr terms = cplex.linearNumExpr();
        for (int i = 0; i < expression.size(); i++) {
            terms.addTerm(expression.coefficient(i), expression.column(i).variable());
        }
        return terms;
    }

    public Column columnOf(IloNumVar variable) {
        return byVariable.get(variable);
    }

    public Linear linear(IloNumExpr expression) throws IloException {
        if (expression instanceof IloNumVar variable) {
            return Linear.of(columnOf(variable));
        }
        IloLinearNumExpr sum = (IloLinearNumExpr) expression;
        Linear.Builder builder = new Linear.Builder().add(sum.getConstant());
        for (IloLinearNumExprIterator terms = sum.linearIterator(); terms.hasNext(); ) {
            Column column = columnOf(terms.nextNumVar());
            builder.add(terms.getValue(), column);
        }
        return builder.build();
    }

    /** Narrows the laws' arguments to what their values allow, and makes rows of the laws that are then linear. */
    public void simplifyLaws() throws IloException {
        List<Law> nonlinear = new ArrayList<>();
        for (Law law : laws) {
            Box box = law.curve()
                    .narrow(law.box(), law.value().least(), law.value().most());
            for (int i = 0; i < law.arguments().length; i++) {
                law.arguments()[i].setBounds(box.lower()[i], box.upper()[i]);
            }
            if (law.curve().isLinearOn(box)) {
                rows.add(new Row(addZero(law.above(law.curve().tangent(box.centre()))), law.label()));
            } else {
                nonlinear.add(law);
            }
        }
        laws.clear();
        laws.addAll(nonlinear);
    }

    public void minimise(Linear objective) throws IloException {
        solver.setObjective(this, objective);
    }

    /** Solves the linear problem as it stands. */
    public Attempt solve() throws IloException {
        return solver.solve(this, false);
    }

    /** Like {@link #solve}, for work that makes a found solution usable, and so may overrun the time a little. */
    public Attempt finish() throws IloException {
        return solver.solve(this, true);
    }

    @Override
    public void close() {
        cplex.end();
    }
}
