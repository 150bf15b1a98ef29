package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.WarmStart;

/**
 * Solves the KKT conditions of a follower that no open decision enters. With equal objectives, the multipliers are an
 * optimum of the dual. Every optimum of a linear programme is complementary to every optimum of its dual, so fixing the
 * multipliers at any one of them takes no choice from the leader. Complementarity is then linear: an inequality whose
 * multiplier is positive has no slack.
 */
final class OptimalMultipliers {
    /** Relative to a typical cost. */
    private static final double ZERO_MULTIPLIER = 1e-8;

    private static final double SOLVER_TOLERANCE = 1e-9;

    private final double typicalCost;
    private final Map<SolverProblem, KktModel> models = new LinkedHashMap<>();
    private final Map<Object, Equation> stationarity = new LinkedHashMap<>();
    private final Map<Set<Column>, List<FollowerProgram.Restriction>> rowsByColumns = new HashMap<>();

    /** multipliers = cost. */
    private record Equation(Linear multipliers, double cost) {
        Equation plus(Equation other) {
            return new Equation(multipliers.plus(1, other.multipliers), cost + other.cost);
        }
    }

    OptimalMultipliers(double typicalCost) {
        this.typicalCost = typicalCost > 0 ? typicalCost : 1;
    }

    /** Adds the scenarios of one problem. Rows with the same key in {@code summed} are added up over the problems. */
    void add(SolverProblem problem, KktModel model, Map<Row, Object> summed) throws IloException {
        models.put(problem, model);
        for (Map.Entry<Row, Linear> entry : model.stationarity().entrySet()) {
            Linear terms = entry.getValue();
            double fixedPrices =
                    terms.withOnly(column -> !KktModel.isMultiplier(column)).least();
            stationarity.merge(
                    summed.getOrDefault(entry.getKey(), entry.getKey()),
                    new Equation(
                            terms.withOnly(KktModel::isMultiplier),
                            entry.getKey().lower() - terms.constant() - fixedPrices),
                    Equation::plus);
        }
        for (FollowerProgram.Restriction row : model.program().rows()) {
            if (row.lower() < row.upper()) {
                rowsByColumns
                        .computeIfAbsent(columnsOf(row.expression()), any -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    /** Returns false, and changes nothing, if no optimum of the dual is found. */
    boolean fix(Budget budget) throws IloException {
        budget.report("solving the follower's stationarity for its multipliers");
        try (SolverProblem dual = new SolverProblem(budget)) {
            Copier copier = new Copier(dual);
            Attempt best = maximise(dual, copier);
            if (best.status() != Status.OPTIMAL) {
                return false;
            }
            for (SolverProblem problem : models.keySet()) {
                for (Column multiplier : problem.columns().stream()
                        .filter(KktModel::isMultiplier)
                        .toList()) {
                    fix(
                            problem,
                            multiplier,
                            copier.originals().contains(multiplier)
                                    ? multiplier.clamp(best.point().value(copier.of(multiplier)))
                                    : 0);
                }
            }
            return true;
        }
    }

    /** The copies of the multipliers count in typical costs, so that the solver's tolerances suit any unit of money. */
    private Attempt maximise(SolverProblem dual, Copier copier) throws IloException {
        for (Equation equation : stationarity.values()) {
            dual.rows()
                    .add(new Row(
                            dual.addZero(copier.of(equation.multipliers()).plus(-equation.cost() / typicalCost)),
                            Label.AUXILIARY));
        }
        Linear.Builder negated = new Linear.Builder();
        models.values().forEach(model -> negated.add(-1, model.dualObjective().withOnly(KktModel::isMultiplier)));
        Linear objective = copier.of(negated.build());
        dual.solver().tightenFeasibility(SOLVER_TOLERANCE);
        WarmStart.apply(dual, objective);
        dual.minimise(objective);
        return dual.solve();
    }

    private void fix(SolverProblem problem, Column multiplier, double typicalCosts) throws IloException {
        multiplier.setBounds(typicalCosts * typicalCost, typicalCosts * typicalCost);
        Linear slack = models.get(problem).slacks().get(multiplier);
        if (slack != null && typicalCosts > ZERO_MULTIPLIER) {
            removeSlack(problem, slack.merged());
        }
    }

    /** Closes the inequality itself where it is found, since an equation beside it would make the problem degenerate. */
    private void removeSlack(SolverProblem problem, Linear slack) throws IloException {
        if (slack.size() == 1 && FollowerProgram.owns(slack.column(0))) {
            Column column = slack.column(0);
            double value = column.clamp(-slack.constant() / slack.coefficient(0));
            column.setBounds(value, value);
            return;
        }
        for (FollowerProgram.Restriction row : rowsByColumns.getOrDefault(columnsOf(slack), List.of())) {
            for (double side : new double[] {row.lower(), row.upper()}) {
                Linear difference = slack.plus(
                                side == row.lower() ? -1 : 1, row.expression().plus(-side))
                        .merged();
                if (difference.size() == 0 && Math.abs(difference.constant()) <= SOLVER_TOLERANCE) {
                    row.range().setBounds(side, side);
                    return;
                }
            }
        }
        if (slack.size() > 0) {
            problem.addZero(slack);
        }
    }

    private static Set<Column> columnsOf(Linear expression) {
        return expression.columns().collect(Collectors.toSet());
    }
}
