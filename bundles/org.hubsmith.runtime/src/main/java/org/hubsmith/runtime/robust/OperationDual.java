package org.hubsmith.runtime.robust;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.level.FollowerConditions;
import org.hubsmith.runtime.modelling.Block;
import org.hubsmith.runtime.modelling.ModelBuilder;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Level;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The dual of operation in one scenario, read from what generated code writes. The plan and the sets enter only its
 * objective. So the effect of a move is the objective that the code writes with that move, less that at the forecast.
 * Coefficients are kept by the index of their multiplier, and a constant under {@link #CONSTANT}.
 */
public final class OperationDual {

    static final int CONSTANT = -1;

    private static final String NO_PLAN = "";

    /** What is left of a difference is a rounding error up to this share of its parts. */
    private static final double CANCELLED = 1e-12;

    private final Corners corners;
    private final Reading forecast;
    private final Map<Move, Map<Product, Double>> effects = new HashMap<>();

    /** Generated code that writes operation and its dual at a point of the sets. */
    @FunctionalInterface
    public interface Writer {
        void write(Block block, List<Move> moves) throws IloException;
    }

    /** The derivative of the Lagrangian by a variable of operation, which must be zero. */
    record Stationarity(int step, Map<Integer, Double> terms) {}

    /** A term of the dual objective: a multiplier, times a variable of the plan if there is one. */
    private record Product(String planKey, int multiplier) {}

    private record Reading(List<Boolean> nonNegative, List<Stationarity> rows, Map<Product, Double> objective) {}

    private OperationDual(Corners corners, Reading forecast) {
        this.corners = corners;
        this.forecast = forecast;
    }

    /** Empty if the time ran out. */
    public static Optional<OperationDual> read(Corners corners, Writer writer, Settings settings, Budget budget)
            throws IloException {
        OperationDual dual = new OperationDual(corners, readAt(List.of(), writer, settings, budget));
        for (Move move : corners.wholeMoves()) {
            if (budget.isSpent()) {
                return Optional.empty();
            }
            Reading moved = readAt(List.of(move), writer, settings, budget);
            if (!moved.rows().equals(dual.forecast.rows())) {
                throw new IllegalStateException("A set changes a coefficient of operation, and not only a right side,"
                        + " when " + corners.describe(List.of(move)));
            }
            Map<Product, Double> effect = new LinkedHashMap<>(moved.objective());
            dual.forecast
                    .objective()
                    .forEach((term, before) -> effect.merge(
                            term, -before, (a, b) -> Math.abs(a + b) <= CANCELLED * Math.abs(a) ? null : a + b));
            dual.effects.put(move, effect);
        }
        return Optional.of(dual);
    }

    private static Reading readAt(List<Move> moves, Writer writer, Settings settings, Budget budget)
            throws IloException {
        try (SolverProblem problem = new SolverProblem(budget)) {
            ModelBuilder model = new ModelBuilder(problem, settings, Map.of(), 0);
            writer.write(model.newScenario("", 1), moves);
            model.finish();

            Map<Column, Integer> multipliers = new HashMap<>();
            List<Boolean> nonNegative = new ArrayList<>();
            for (Column column : problem.columns()) {
                if (column.label().family().level() == Level.CONDITIONS) {
                    multipliers.put(column, nonNegative.size());
                    nonNegative.add(column.lower() == 0);
                }
            }
            List<Stationarity> rows = new ArrayList<>();
            for (Row row : problem.rows()) {
                if (row.label().family().level() == Level.CONDITIONS) {
                    Linear derivative = problem.linear(row.range().getExpr()).plus(-row.upper());
                    rows.add(new Stationarity(row.label().step(), byIndex(derivative, multipliers)));
                }
            }
            return new Reading(nonNegative, rows, objective(problem, model.conditions(), multipliers));
        }
    }

    private static Map<Product, Double> objective(
            SolverProblem problem, FollowerConditions stated, Map<Column, Integer> multipliers) {
        Map<Column, String> planKeys = new HashMap<>();
        problem.shared().forEach((key, column) -> planKeys.put(column, key));
        Map<Product, Double> objective = new LinkedHashMap<>();
        byIndex(stated.linearDualObjective(), multipliers)
                .forEach((multiplier, value) -> objective.put(new Product(NO_PLAN, multiplier), value));
        for (FollowerConditions.Product product : stated.products()) {
            String key = planKeys.get(product.decision().column(0));
            byIndex(product.multipliers(), multipliers)
                    .forEach((multiplier, value) -> objective.merge(new Product(key, multiplier), value, Double::sum));
        }
        return objective;
    }

    private static Map<Integer, Double> byIndex(Linear expression, Map<Column, Integer> multipliers) {
        Linear merged = expression.merged();
        Map<Integer, Double> terms = new TreeMap<>();
        for (int i = 0; i < merged.size(); i++) {
            terms.put(multipliers.get(merged.column(i)), merged.coefficient(i));
        }
        if (merged.constant() != 0) {
            terms.put(CONSTANT, merged.constant());
        }
        return terms;
    }

    Corners corners() {
        return corners;
    }

    /** For each multiplier, whether it belongs to an inequality. */
    List<Boolean> nonNegative() {
        return forecast.nonNegative();
    }

    List<Stationarity> rows() {
        return forecast.rows();
    }

    /** The dual objective at the forecast. */
    Map<Integer, Double> objective(Map<String, Double> plan) {
        return under(plan, forecast.objective());
    }

    /** What a whole move adds to it. */
    Map<Integer, Double> effect(Move move, Map<String, Double> plan) {
        return under(plan, effects.get(move));
    }

    private static Map<Integer, Double> under(Map<String, Double> plan, Map<Product, Double> products) {
        Map<Integer, Double> terms = new TreeMap<>();
        products.forEach((product, value) -> terms.merge(
                product.multiplier(),
                value * (product.planKey().equals(NO_PLAN) ? 1 : plan.get(product.planKey())),
                Double::sum));
        terms.values().removeIf(value -> value == 0);
        return terms;
    }

    /** The geometric mean of the costs of operation, which is the unit that suits the multipliers. */
    double typicalCost() {
        return Math.exp(rows().stream()
                .filter(row -> row.terms().containsKey(CONSTANT))
                .mapToDouble(row -> Math.log(Math.abs(row.terms().get(CONSTANT))))
                .average()
                .orElse(0));
    }
}
