package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Element;
import org.hubsmith.system.Expression;
import org.hubsmith.system.OwnCost;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.Profile;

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

    Convexity(List<OwnCost> costs, Faults faults) {
        this.faults = faults;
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
                                        + "' holds a cost with max(…), min(…), abs(…) or peak(…), so it can only be "
                                        + (curvedTotals.get(result.name()) > 0
                                                ? "minimised or limited from above"
                                                : "maximised or limited from below")
                                : rule + "; " + EITHER_OR)));
    }
}
