package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Copier;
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

    private final SolverProblem problem;
    private final KktModel model;
    private final double typicalCost;
    private final Map<Set<Column>, List<FollowerProgram.Restriction>> rowsByColumns = new HashMap<>();

    OptimalMultipliers(SolverProblem problem, KktModel model) {
        this.problem = problem;
        this.model = model;
        double typical = model.program().cost().typicalCoefficient();
        typicalCost = typical > 0 ? typical : 1;
        for (FollowerProgram.Restriction row : model.program().rows()) {
            if (row.lower() < row.upper()) {
                rowsByColumns
                        .computeIfAbsent(columnsOf(row.expression()), any -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    /** Returns false, and changes nothing, if no optimum of the dual is found. */
    boolean fix() throws IloException {
        problem.budget().report("solving the follower's stationarity for its multipliers");
        try (SolverProblem dual = new SolverProblem(problem.budget())) {
            Copier copier = new Copier(dual);
            Attempt best = maximise(dual, copier);
            if (best.status() != Status.OPTIMAL) {
                return false;
            }
            for (Column multiplier :
                    problem.columns().stream().filter(KktModel::isMultiplier).toList()) {
                double value = copier.originals().contains(multiplier)
                        ? multiplier.clamp(best.point().value(copier.of(multiplier)))
                        : 0;
                multiplier.setBounds(value * typicalCost, value * typicalCost);
                if (value > ZERO_MULTIPLIER && model.slacks().containsKey(multiplier)) {
                    removeSlack(model.slacks().get(multiplier).merged());
                }
            }
            return true;
        }
    }

    /** The copies of the multipliers count in typical costs, so that the solver's tolerances suit any unit of money. */
    private Attempt maximise(SolverProblem dual, Copier copier) throws IloException {
        for (Map.Entry<Row, Linear> entry : model.stationarity().entrySet()) {
            Row row = entry.getKey();
            double fixedPrices = entry.getValue()
                    .withOnly(column -> !KktModel.isMultiplier(column))
                    .least();
            dual.rows()
                    .add(new Row(
                            dual.addRange(
                                    (row.lower() - entry.getValue().constant() - fixedPrices) / typicalCost,
                                    copier.of(entry.getValue().withOnly(KktModel::isMultiplier)),
                                    (row.upper() - entry.getValue().constant() - fixedPrices) / typicalCost),
                            row.label()));
        }
        Linear objective = copier.of(model.dualObjective().withOnly(KktModel::isMultiplier))
                .times(-1);
        dual.solver().tightenFeasibility(SOLVER_TOLERANCE);
        WarmStart.apply(dual, objective);
        dual.minimise(objective);
        return dual.solve();
    }

    /** Closes the inequality itself where it is found, since an equation beside it would make the problem degenerate. */
    private void removeSlack(Linear slack) throws IloException {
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
