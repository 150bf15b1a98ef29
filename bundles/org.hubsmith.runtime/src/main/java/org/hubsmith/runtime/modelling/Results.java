package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** The expressions behind a scenario's result names. */
public final class Results {
    /** What is smaller than this is the solver's rounding. */
    private static final double NOISE = 1e-11;

    private final SolverProblem problem;
    private final Map<String, IloNumExpr> scalars = new LinkedHashMap<>();
    private final Map<String, IloNumExpr[]> series = new LinkedHashMap<>();
    private final Set<String> squared = new HashSet<>();
    private final Set<String> undefined = new HashSet<>();
    private final Map<String, Price> prices = new LinkedHashMap<>();
    private Timeline timeline = Timeline.WHOLE;

    private record Price(List<Integer> rows, double hours) {}

    Results(SolverProblem problem) {
        this.problem = problem;
    }

    public void add(String name, IloNumExpr value) {
        scalars.put(name, value);
    }

    public void add(String name, IloNumExpr[] valueInEachStep) {
        series.put(name, valueInEachStep);
    }

    /** A result that is the square root of an expression. */
    public void addRoot(String name, IloNumExpr[] squareInEachStep) {
        add(name, squareInEachStep);
        squared.add(name);
    }

    /** A series that means nothing in this scenario, such as the voltage of a dead node. Its values are NaN. */
    public void undefined(String name) {
        undefined.add(name);
    }

    /** The timeline hears each solution whose results are read. */
    void follow(Timeline newTimeline) {
        timeline = newTimeline;
    }

    void addPrice(String name, int pricedRow, double hours) {
        prices.computeIfAbsent(name, key -> new Price(new ArrayList<>(), hours))
                .rows()
                .add(pricedRow);
    }

    /** The expression of a result in a step; a single number is the same in every step. */
    public IloNumExpr get(String name, int step) {
        if (squared.contains(name) || !series.containsKey(name) && !scalars.containsKey(name)) {
            throw new IllegalArgumentException("No linear result is named " + name);
        }
        return series.containsKey(name) ? series.get(name)[step] : scalars.get(name);
    }

    /** What earlier results say of the variables that are decided in advance, by those variables' keys. */
    public Map<String, Double> sharedIn(Values plan) {
        Map<IloNumExpr, String> keys = new IdentityHashMap<>();
        problem.shared().forEach((key, column) -> keys.put(column.variable(), key));
        Map<String, Double> fixed = new LinkedHashMap<>();
        scalars.forEach((name, expression) -> {
            if (keys.containsKey(expression)) {
                fixed.put(
                        keys.get(expression),
                        planned(name, expression, plan.scalars().get(name)));
            }
        });
        series.forEach((name, expressions) -> {
            double[] values = plan.series().get(name);
            for (int step = 0; step < expressions.length && keys.containsKey(expressions[step]); step++) {
                fixed.put(
                        keys.get(expressions[step]),
                        planned(
                                name,
                                expressions[step],
                                values == null || values.length != expressions.length ? null : values[step]));
            }
        });
        return fixed;
    }

    /** The keys of the single results that are decided in advance. */
    public List<String> sharedSingles() {
        Set<IloNumExpr> named = Collections.newSetFromMap(new IdentityHashMap<>());
        named.addAll(scalars.values());
        return problem.shared().keySet().stream()
                .filter(key -> named.contains(problem.shared().get(key).variable()))
                .toList();
    }

    private double planned(String name, IloNumExpr variable, Double value) {
        if (value == null) {
            throw new IllegalArgumentException("the plan has no value of " + name + " for this horizon");
        }
        Column column = problem.columnOf((IloNumVar) variable);
        // The caller has checked the plan against the model, so this only removes rounding.
        return column.clamp(column.isInteger() ? Math.rint(value) : value);
    }

    /** The results at a point; {@code weight} is the scenario's in the objective, which its duals carry. */
    public Values at(Point point, double weight) throws IloException {
        timeline.read(point);
        Values values = Values.empty();
        for (Map.Entry<String, IloNumExpr> result : scalars.entrySet()) {
            values.scalars().put(result.getKey(), valueOf(result.getValue(), point));
        }
        for (Map.Entry<String, IloNumExpr[]> result : series.entrySet()) {
            boolean root = squared.contains(result.getKey());
            double[] numbers = new double[result.getValue().length];
            for (int step = 0; step < numbers.length; step++) {
                double value = valueOf(result.getValue()[step], point);
                numbers[step] = root ? Math.sqrt(Math.max(0, value)) : value;
            }
            if (undefined.contains(result.getKey())) {
                Arrays.fill(numbers, Double.NaN);
            }
            values.series().put(result.getKey(), numbers);
        }
        if (weight > 0 && !Double.isNaN(point.dual(0))) {
            prices.forEach((name, price) -> values.series()
                    .put(
                            name,
                            price.rows().stream()
                                    .mapToDouble(row -> point.dual(row) / (weight * price.hours()) + 0.0)
                                    .toArray()));
        }
        return values;
    }

    private double valueOf(IloNumExpr expression, Point point) throws IloException {
        double value = expression instanceof IloNumVar variable
                ? point.value(problem.columnOf(variable))
                : problem.linear(expression).at(point);
        return Math.abs(value) < NOISE ? 0 : value;
    }
}
