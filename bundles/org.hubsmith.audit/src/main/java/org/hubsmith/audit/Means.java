package org.hubsmith.audit;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;

/** The values of {@code mean(…)} over some scenarios, whose systems have the same means in the same order. */
final class Means {
    private final List<Dispatch> scenarios;
    private final Map<EnergySystem, List<Expression.Mean>> nodes = new IdentityHashMap<>();
    private final Map<Expression.Mean, Integer> indices = new IdentityHashMap<>();
    private final Map<List<Integer>, Sum> values = new HashMap<>();
    private final Map<Dispatch, Map<Expression, Sum>> totals = new IdentityHashMap<>();

    Means(List<Dispatch> scenarios) {
        this.scenarios = scenarios;
    }

    /** The mean is a node in one of the formulas of {@code system}. */
    Sum of(Expression.Mean mean, EnergySystem system, int step) {
        int index = indices.computeIfAbsent(
                mean, any -> IntStream.range(0, nodesOf(system).size())
                        .filter(i -> nodesOf(system).get(i) == mean)
                        .findFirst()
                        .orElseThrow());
        List<Integer> key = List.of(index, step);
        if (!values.containsKey(key)) {
            Sum sum = new Sum();
            for (Dispatch scenario : scenarios) {
                ExpressionValue value = new ExpressionValue(
                        scenario, step, totals.computeIfAbsent(scenario, any -> new IdentityHashMap<>()));
                sum.add(
                        scenarios.size() == 1 ? 1 : scenario.result().weight(),
                        nodesOf(scenario.system()).get(index).operand().accept(value));
            }
            values.put(key, sum);
        }
        return values.get(key);
    }

    private List<Expression.Mean> nodesOf(EnergySystem system) {
        return nodes.computeIfAbsent(system, any -> system.formulas()
                .flatMap(Expression::nodes)
                .filter(Expression.Mean.class::isInstance)
                .map(Expression.Mean.class::cast)
                .toList());
    }
}
