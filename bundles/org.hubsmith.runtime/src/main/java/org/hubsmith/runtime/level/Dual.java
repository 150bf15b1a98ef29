package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The follower's dual, written into a problem. Each row and bound is g ≤ 0 or g = 0 with a multiplier λ, and for each
 * of the follower's variables cost + Σ λ·∂g = 0.
 */
final class Dual {
    private final List<Condition> inequalities = new ArrayList<>();
    private final Map<Column, Linear.Builder> stationarity = new LinkedHashMap<>();
    private final Linear.Builder objective = new Linear.Builder();
    private final SolverProblem target;

    /** An inequality g ≤ 0 of the follower, and its multiplier. */
    record Condition(Linear g, Column multiplier) {}

    /** Brings an expression in the leader's decisions into the target problem. */
    interface Translation {
        Linear apply(Linear expression) throws IloException;
    }

    Dual(FollowerProgram program, SolverProblem target, Translation decisions) throws IloException {
        this.target = target;
        program.columns().forEach(column -> stationarity.put(column, new Linear.Builder()));
        addCost(program.cost(), Linear.ZERO.plus(1));
        for (FollowerProgram.Charge charge : program.charges()) {
            addCost(charge.quantity(), decisions.apply(charge.price()));
        }
        for (FollowerProgram.Restriction row : program.rows()) {
            addRange(row.lower(), row.expression(), row.upper());
        }
        for (Column column : program.columns()) {
            addRange(column.lower(), Linear.of(column), column.upper());
        }
        for (Linear.Builder derivative : stationarity.values()) {
            target.addZero(derivative.build().merged());
        }
    }

    List<Condition> inequalities() {
        return inequalities;
    }

    /**
     * The dual objective, which equals the follower's least cost at an optimum. Where a decision moves a row it is
     * bilinear, and this is the most that it can be.
     */
    Linear objective() {
        return objective.build();
    }

    private void addCost(Linear quantity, Linear price) {
        for (int i = 0; i < quantity.size(); i++) {
            stationarity.get(quantity.column(i)).add(quantity.coefficient(i), price);
        }
        objective.add(quantity.constant(), price);
    }

    private void addRange(double lower, Linear expression, double upper) throws IloException {
        if (lower == upper) {
            addMultiplier(expression.plus(-upper), target.addFree());
            return;
        }
        if (Double.isFinite(upper)) {
            addInequality(expression.plus(-upper));
        }
        if (Double.isFinite(lower)) {
            addInequality(expression.times(-1).plus(lower));
        }
    }

    private void addInequality(Linear g) throws IloException {
        Column multiplier = target.addNonNegative();
        inequalities.add(new Condition(g, multiplier));
        addMultiplier(g, multiplier);
    }

    private void addMultiplier(Linear g, Column multiplier) {
        Linear.Builder parameters = new Linear.Builder().add(g.constant());
        for (int i = 0; i < g.size(); i++) {
            if (FollowerProgram.owns(g.column(i))) {
                stationarity.get(g.column(i)).add(g.coefficient(i), multiplier);
            } else {
                parameters.add(g.coefficient(i), g.column(i));
            }
        }
        // Decisions occur in inequalities only, whose multipliers are not negative.
        objective.add(parameters.build().most(), multiplier);
    }
}
