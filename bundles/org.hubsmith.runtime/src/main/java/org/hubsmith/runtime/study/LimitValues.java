package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.outcome.LimitValue;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Duals;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** Sums the duals of a linear problem into what each limit of the model is worth. */
final class LimitValues {
    /** A dual below this share of the objective's typical coefficient is rounding. */
    private static final double ROUNDING = 1e-7;

    private static final String CONSTRAINT = "constraint";

    private final SolverProblem problem;
    private final Point point;
    private final Duals duals;
    private final double least;
    private final Map<Key, Map<Integer, Double>> worthBySteps = new LinkedHashMap<>();
    private final Map<Column, Double> sizes = new LinkedHashMap<>();

    private record Key(String scenario, String element, String attribute, LimitValue.Side side, String unit) {}

    private LimitValues(SolverProblem problem, Point point, Duals duals) {
        this.problem = problem;
        this.point = point;
        this.duals = duals;
        least = ROUNDING * problem.solver().objectiveScale();
    }

    /** Duals tell what a limit is worth only to a study with one level and one goal, whose plan is free. */
    static boolean suit(Task task) {
        return !task.settings().isSimulation()
                && task.settings().follower() == null
                && task.goals().size() == 1
                && task.fixed().isEmpty();
    }

    /** By the names of the scenarios; empty unless the attempt is the optimum of a linear problem. */
    static Map<String, List<LimitValue>> of(SolverProblem problem, Attempt attempt, List<Future> futures)
            throws IloException {
        if (attempt.status() != Status.OPTIMAL
                || attempt.point().allDuals().isEmpty()
                || !problem.integers().isEmpty()) {
            return Map.of();
        }
        LimitValues values = new LimitValues(
                problem, attempt.point(), attempt.point().allDuals().get());
        values.addRows();
        values.addRatings();
        values.addBounds();
        return values.byScenario(futures);
    }

    private void addRows() throws IloException {
        for (int index = 0; index < duals.rows().size(); index++) {
            double dual = duals.ofRows()[index];
            Row row = duals.rows().get(index);
            if (Math.abs(dual) <= least) {
                continue;
            }
            Family.Limit limit = row.label().family().limit().orElseThrow();
            String attribute = dual < 0 ? limit.upper() : limit.lower();
            if (row.lower() < row.upper() && sizesIn(row).isEmpty()) {
                add(row.label(), attribute, LimitValue.Side.ONLY, limit.unit(), Math.abs(dual));
            } else if (CONSTRAINT.equals(attribute)) {
                add(row.label(), attribute, LimitValue.Side.EQUAL, limit.unit(), -dual);
            }
        }
    }

    /** A cut is cos·P + sin·Q ≤ distance·rating, so its right side grows in proportion to the rating. */
    private void addRatings() throws IloException {
        Map<Column, Circle> circles = new HashMap<>();
        for (Circle circle : problem.circles()) {
            if (circle.radius().size() == 0 && circle.radius().constant() > 0) {
                circle.active().columns().forEach(column -> circles.putIfAbsent(column, circle));
            }
        }
        for (int index = 0; index < duals.ofCuts().length; index++) {
            double dual = duals.ofCuts()[index];
            if (Math.abs(dual) > least) {
                IloRange cut = problem.ratingCuts().get(index);
                double side = cut.getUB();
                problem.linear(cut.getExpr())
                        .columns()
                        .map(circles::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(circle -> add(
                                circle.label(),
                                "rating",
                                LimitValue.Side.ONLY,
                                "MVA",
                                -dual * side / circle.radius().constant()));
            }
        }
    }

    private void addBounds() throws IloException {
        Map<List<Object>, Row> rows = new HashMap<>();
        duals.rows().forEach(row -> rows.put(placeOf(row.label()), row));
        for (Column column : problem.columns().subList(0, duals.ofColumns().length)) {
            double reduced = duals.ofColumns()[column.index()];
            double bound = reduced < 0 ? column.upper() : column.lower();
            if (isSize(column) && isAt(column, column.upper())) {
                sizes.merge(column, -reduced, Double::sum);
            } else if (Math.abs(reduced) > least
                    && isAt(column, bound)
                    && column.label().family().limit().isPresent()) {
                Row twin = reduced < 0 ? rows.get(placeOf(column.label())) : null;
                Map<Column, Double> followed = twin == null ? Map.of() : sizesIn(twin);
                // What follows a size is bounded by the size's largest value too, so that bound moves with the range.
                followed.forEach((size, factor) -> sizes.merge(size, factor * reduced, Double::sum));
                if (followed.isEmpty()) {
                    addBound(column, bound, reduced);
                }
            }
        }
        sizes.forEach((size, worth) -> {
            if (worth > least && isAt(size, size.upper())) {
                add(size.label(), LimitValue.SIZE, LimitValue.Side.ONLY, "", worth);
            }
        });
    }

    /** That a device cannot go below zero is no limit that anyone could move. */
    private void addBound(Column column, double bound, double reduced) {
        Family.Limit limit = column.label().family().limit().orElseThrow();
        if (reduced > 0 && bound == 0 && limit.tier() == Tier.DEVICE) {
            return;
        }
        LimitValue.Side end = reduced < 0 ? LimitValue.Side.UPPER : LimitValue.Side.LOWER;
        boolean factor = limit.kind() == LimitKind.FACTOR;
        add(
                column.label(),
                factor ? LimitValue.AVAILABLE : reduced < 0 ? limit.upper() : limit.lower(),
                factor || Objects.equals(limit.lower(), limit.upper()) ? end : LimitValue.Side.ONLY,
                limit.unit(),
                Math.abs(reduced) * (limit.kind() == LimitKind.SQUARE ? 2 * Math.sqrt(bound) : 1));
    }

    private static List<Object> placeOf(Label label) {
        String attribute = String.valueOf(label.family().limit().orElseThrow().upper());
        return List.of(label.family().scenario(), label.element().name(), attribute, label.step());
    }

    private boolean isAt(Column column, double bound) {
        return Double.isFinite(bound) && Math.abs(point.value(column) - bound) <= 1e-7 * (1 + Math.abs(bound));
    }

    private static boolean isSize(Column column) {
        return column.label().family().name().equals(LimitValue.SIZE);
    }

    /** With their coefficients. A limit that follows a size is the study's own choice, but a user's constraint is not. */
    private Map<Column, Double> sizesIn(Row row) throws IloException {
        Map<Column, Double> found = new LinkedHashMap<>();
        if (!CONSTRAINT.equals(row.label().family().limit().orElseThrow().upper())) {
            Linear terms = problem.linear(row.range().getExpr());
            for (int term = 0; term < terms.size(); term++) {
                if (isSize(terms.column(term))) {
                    found.put(terms.column(term), terms.coefficient(term));
                }
            }
        }
        return found;
    }

    private void add(Label label, String attribute, LimitValue.Side side, String unit, double worth) {
        if (attribute != null && !attribute.isEmpty()) {
            Key key = new Key(label.family().scenario(), label.element().name(), attribute, side, unit);
            worthBySteps
                    .computeIfAbsent(key, any -> new HashMap<>())
                    .merge(Math.max(0, label.step()), worth, Double::sum);
        }
    }

    /** A dual carries its scenario's weight. What belongs to no scenario with a weight goes to the first that has one. */
    private Map<String, List<LimitValue>> byScenario(List<Future> futures) {
        Map<String, Future> weighted = new LinkedHashMap<>();
        futures.stream().filter(one -> one.weight() != 0).forEach(one -> weighted.put(one.name(), one));
        Map<String, List<LimitValue>> values = new HashMap<>();
        worthBySteps.forEach((key, steps) -> {
            Future future = weighted.getOrDefault(
                    key.scenario(), weighted.values().stream().findFirst().orElse(null));
            if (future != null) {
                double[] worth = new double[Collections.max(steps.keySet()) + 1];
                steps.forEach((step, value) -> worth[step] = value / future.weight());
                values.computeIfAbsent(future.name(), name -> new ArrayList<>())
                        .add(new LimitValue(key.element(), key.attribute(), key.side(), key.unit(), worth));
            }
        });
        return values;
    }
}
