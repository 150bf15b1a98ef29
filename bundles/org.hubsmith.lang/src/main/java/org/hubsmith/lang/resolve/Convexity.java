package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.OwnCost;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.network.Supply;

/**
 * A maximum is written as a variable that is at least each of its arguments. That is exact only where a higher value
 * never helps, which the rules of disciplined convex programming (Grant, Boyd and Ye, 2006) tell from the signs alone.
 */
final class Convexity {
    private static final String FUNCTIONS = "max(…), abs(…) or peak(…)";
    private static final String EITHER_OR = "an either/or needs an 'integer variable' in 0 .. 1";

    private final Faults faults;

    /** The totals that hold a cost with a maximum in it: 1 for those that it adds to, and −1 for the profits. */
    private final Map<String, Integer> curvedTotals = new HashMap<>();

    private final Set<String> billedTotals = new HashSet<>();

    Convexity(EnergySystem system, List<OwnCost> costs, Faults faults) {
        this.faults = faults;
        addBills(system);
        for (OwnCost cost : costs) {
            if (cost.amount().nodes().anyMatch(Convexity::isMaximum)) {
                List.of("cost", cost.resultName()).forEach(name -> curvedTotals.put(name, 1));
                if (cost.hub().isEmpty()) {
                    curvedTotals.put("leaderProfit", -1);
                }
                cost.hub().ifPresent(hub -> List.of("profit", hub + ".profit")
                        .forEach(name -> curvedTotals.put(name, -1)));
            }
        }
    }

    /** A meter's export and its peak are maxima too. */
    private void addBills(EnergySystem system) {
        Stream<Tariff> paid = Stream.concat(
                system.markets().stream()
                        .filter(market -> !system.hasNetwork(market.carrier()))
                        .map(Market::tariff),
                system.networks().stream()
                        .flatMap(network -> network.supplies().stream())
                        .map(Supply::tariff));
        if (!paid.allMatch(Tariff::isLinear)) {
            curvedTotals.putAll(Map.of("cost", 1, "leaderProfit", -1));
        }
        for (Hub hub : system.hubs()) {
            if (!hub.connections().stream().map(Connection::tariff).allMatch(Tariff::isLinear)) {
                curvedTotals.putAll(Map.of("profit", -1, hub.name() + ".profit", -1));
            }
        }
        billedTotals.addAll(curvedTotals.keySet());
    }

    void check(OwnCost cost) {
        report(cost, culprit(cost.amount(), 1), "a cost may add " + FUNCTIONS + ", and subtract min(…)");
    }

    void check(OwnObjective objective) {
        report(
                objective,
                culprit(objective.expression(), objective.maximized() ? -1 : 1),
                objective.maximized()
                        ? "what is maximised may add min(…), and subtract " + FUNCTIONS
                        : "what is minimised may add " + FUNCTIONS + ", and subtract min(…)");
    }

    void check(Constraint constraint) {
        Optional<Expression> culprit = Stream.of(1, -1)
                .filter(sign -> constraint.sense() != (sign > 0 ? Constraint.Sense.AT_LEAST : Constraint.Sense.AT_MOST))
                .flatMap(sign -> culprit(constraint.left(), sign).stream())
                .findFirst();
        report(
                constraint,
                culprit,
                FUNCTIONS
                        + " may stand on the smaller side of '<=' or '>=', min(…) on the greater side, and none in '=='");
    }

    /** The first node that is not convex in sign·expression. */
    private Optional<Expression> culprit(Expression expression, int sign) {
        if (expression instanceof Expression.Scaled scaled) {
            Profile factor = scaled.factor();
            return Optional.of(sign)
                    .filter(any -> factor.max() > 0)
                    .flatMap(same -> culprit(scaled.operand(), same))
                    .or(() -> factor.min() < 0 ? culprit(scaled.operand(), -sign) : Optional.empty());
        }
        boolean wrongWay = expression instanceof Expression.Result result
                ? curvedTotals.getOrDefault(result.name(), sign) != sign
                : isMaximum(expression) && sign < 0;
        return wrongWay
                ? Optional.of(expression)
                : expression.operands().stream()
                        .flatMap(operand -> culprit(operand, sign).stream())
                        .findFirst();
    }

    private static boolean isMaximum(Expression node) {
        return node instanceof Expression.Max || node instanceof Expression.Peak;
    }

    private void report(Element element, Optional<Expression> culprit, String rule) {
        culprit.ifPresent(node -> faults.add(
                Rule.NOT_CONVEX,
                element.origin().position(),
                "this is not convex: "
                        + (node instanceof Expression.Result result
                                ? "'" + result.name()
                                        + (billedTotals.contains(result.name())
                                                ? "' holds a bill with a 'sellPrice' or a 'demandCharge'"
                                                : "' holds a cost with max(…), min(…), abs(…) or peak(…)")
                                        + ", so it can only be "
                                        + (curvedTotals.get(result.name()) > 0
                                                ? "minimised or limited from above"
                                                : "maximised or limited from below")
                                : rule + "; " + EITHER_OR)));
    }
}
