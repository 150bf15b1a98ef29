package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.outcome.Status;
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

    /** Finds out, by solving the follower alone, why it has no optimum. */
    interface Diagnosis {
        Status status() throws IloException;
    }

    /** Anything but optimal is the status of a follower that has no optimum. */
    Status impose(FollowerProgram given, Diagnosis alone) throws IloException {
        FollowerProgram program = given.withSettledPrices();
        Map<Row, Linear> rows = new LinkedHashMap<>();
        for (Row row : rows()) {
            rows.put(row, problem.linear(row.range().getExpr()).merged());
        }
        // Stationarity holds multipliers and decisions alone, so a row with the follower's variables is strong duality.
        boolean statesEqualObjectives =
                rows.values().removeIf(row -> row.columns().anyMatch(FollowerProgram::owns));
        boolean planFixesDecisions = given.hasDecisions() && !program.isSteered();
        boolean objectivesAreEqual = statesEqualObjectives || planFixesDecisions;
        KktModel model = new KktModel(program, rows, highestDualObjective(), slacks);
        boolean exports = problem.budget().control().overrides().export().isPresent();
        if (objectivesAreEqual && !slacks.isEmpty() && !exports && new OptimalMultipliers(problem, model).fix()) {
            // The fixed multipliers satisfy stationarity, and complementarity implies equal objectives.
            removeRows();
            return Status.OPTIMAL;
        }
        // The conditions of a follower without an optimum are infeasible, which would hide that it is unbounded.
        Status status = program.isSteered() ? Status.OPTIMAL : alone.status();
        if (status != Status.OPTIMAL) {
            return status;
        }
        if (planFixesDecisions) {
            problem.addAtMost(
                    program.cost()
                            .plus(-1, model.dualObjective())
                            .times(1 / Math.max(1, program.cost().largestOrdinaryCoefficient())),
                    0);
        }
        Complementarity complementarity = new Complementarity(problem, model);
        if (objectivesAreEqual) {
            complementarity.addUnbounded();
        } else {
            complementarity.addBounded();
        }
        return Status.OPTIMAL;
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
