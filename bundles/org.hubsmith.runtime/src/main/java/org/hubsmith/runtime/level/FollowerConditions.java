package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Level;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/** The follower's optimality conditions, as generated code states them in all scenarios of a problem. */
public final class FollowerConditions {
    private final SolverProblem problem;
    private final Linear.Builder dualObjective = new Linear.Builder();
    private final Map<Row, Object> summedRows = new HashMap<>();
    private final List<Product> products = new ArrayList<>();
    private final Map<Column, Linear> slacks = new LinkedHashMap<>();

    /** A term of the dual objective that is not linear. */
    public record Product(Linear decision, Linear multipliers) {}

    public FollowerConditions(SolverProblem problem) {
        this.problem = problem;
    }

    /** A scenario's share of the linear part of the dual objective. */
    public void dualObjective(IloNumExpr share) throws IloException {
        dualObjective.add(1, problem.linear(share));
    }

    /** The dual objective also holds decision·multipliers. Those belong to inequalities, and so are not negative. */
    public void dualProduct(IloNumExpr decision, IloNumExpr multipliers) throws IloException {
        products.add(new Product(problem.linear(decision), problem.linear(multipliers)));
    }

    /** multiplier·slack = 0. The slacks that several scenarios give for one multiplier are added up. */
    public void complementary(IloNumVar multiplier, IloNumExpr slack) throws IloException {
        slacks.merge(problem.columnOf(multiplier), problem.linear(slack), (some, more) -> some.plus(1, more));
    }

    public Linear linearDualObjective() {
        return dualObjective.build();
    }

    public List<Product> products() {
        return products;
    }

    /** Says that a row is a sum over the scenarios, and gives it a key that is the same in every problem. */
    public void summed(Row row, Object key) {
        summedRows.put(row, key);
    }

    /** Takes the conditions out of the problem, so that the hubs do whatever the leader wants. */
    public void drop() throws IloException {
        removeRows();
        for (Column column : problem.columns()) {
            if (isCondition(column.label())) {
                column.setBounds(0, 0);
            }
        }
    }

    private void removeRows() throws IloException {
        List<Row> rows = rows();
        problem.rows().removeIf(row -> isCondition(row.label()));
        problem.remove(rows.stream().map(Row::range).toArray(IloRange[]::new));
    }

    /**
     * Fixes the multipliers of scenarios that are in one problem or in several, if the generated code or a plan makes the
     * objectives equal. Returns false, and changes nothing, if that cannot be done.
     */
    static boolean fixMultipliers(List<FollowerConditions> all, FollowerProgram given, Budget budget)
            throws IloException {
        FollowerProgram program = given.withSettledPrices();
        OptimalMultipliers multipliers = new OptimalMultipliers(program.cost().typicalCoefficient());
        for (FollowerConditions conditions : all) {
            KktModel model = conditions.model(
                    all.size() == 1 ? program : FollowerProgram.of(conditions.problem, Linear.ZERO, List.of()));
            boolean exports = budget.control().overrides().export().isPresent();
            if (exports
                    || conditions.slacks.isEmpty()
                    || !conditions.statesEqualObjectives(model) && !planFixesDecisions(given)) {
                return false;
            }
            multipliers.add(conditions.problem, model, conditions.summedRows);
        }
        if (!multipliers.fix(budget)) {
            return false;
        }
        for (FollowerConditions conditions : all) {
            // The fixed multipliers satisfy stationarity, and complementarity implies equal objectives.
            conditions.removeRows();
        }
        return true;
    }

    /** Leaves complementarity to binaries and branching. */
    void addPairs(FollowerProgram given) throws IloException {
        FollowerProgram program = given.withSettledPrices();
        KktModel model = model(program);
        if (planFixesDecisions(given)) {
            // That makes strong duality linear.
            problem.addAtMost(
                    program.cost()
                            .plus(-1, model.dualObjective())
                            .times(1 / Math.max(1, program.cost().largestOrdinaryCoefficient())),
                    0);
        }
        Complementarity complementarity = new Complementarity(problem, model);
        if (planFixesDecisions(given) || statesEqualObjectives(model)) {
            complementarity.addUnbounded();
        } else {
            complementarity.addBounded();
        }
    }

    private static boolean planFixesDecisions(FollowerProgram program) {
        return program.hasDecisions() && !program.withSettledPrices().isSteered();
    }

    private boolean statesEqualObjectives(KktModel model) {
        return rows().size() > model.stationarity().size();
    }

    private KktModel model(FollowerProgram program) throws IloException {
        Map<Row, Linear> stationarity = new LinkedHashMap<>();
        for (Row row : rows()) {
            // Equal objectives are the only inequality among the conditions' rows.
            if (row.lower() == row.upper()) {
                stationarity.put(row, problem.linear(row.range().getExpr()).merged());
            }
        }
        return new KktModel(program, stationarity, highestDualObjective(), slacks);
    }

    /** The dual objective, with each decision at the end of its range that makes a term largest. */
    private Linear highestDualObjective() {
        Linear.Builder highest = new Linear.Builder().add(1, dualObjective.build());
        for (Product product : products) {
            Linear multipliers = product.multipliers();
            for (int i = 0; i < multipliers.size(); i++) {
                highest.add(product.decision().times(multipliers.coefficient(i)).most(), multipliers.column(i));
            }
        }
        return highest.build().merged();
    }

    private List<Row> rows() {
        return problem.rows().stream().filter(row -> isCondition(row.label())).toList();
    }

    private static boolean isCondition(Label label) {
        return label.family().level() == Level.CONDITIONS;
    }
}
