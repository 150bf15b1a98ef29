package org.hubsmith.system.study;

import java.util.OptionalDouble;
import org.hubsmith.system.Expression;

/**
 * How often a formula counts what the hubs earn through decided prices. That money is a product of two variables. Only
 * its sum over all hubs and scenarios has a linear form, so a formula may hold it only as a plain multiple.
 */
public final class PaymentFactor {
    private PaymentFactor() {}

    /** Empty if the formula holds the hubs' or the leader's profit inside a function. */
    public static OptionalDouble in(Expression formula) {
        double factor = of(formula);
        return Double.isNaN(factor) ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }

    private static double of(Expression formula) {
        if (formula.results().stream().allMatch(name -> signOf(name) == 0)) {
            return 0;
        }
        if (formula instanceof Expression.Result result) {
            return signOf(result.name());
        }
        if (formula instanceof Expression.Scaled scaled) {
            return scaled.factor().at(0) * of(scaled.operand());
        }
        if (formula instanceof Expression.Sum sum) {
            return sum.operands().stream().mapToDouble(PaymentFactor::of).sum();
        }
        return Double.NaN;
    }

    private static int signOf(String result) {
        if (result.equals(Goal.Total.PROFIT.resultName())) {
            return 1;
        }
        return result.equals(Goal.Total.LEADER_PROFIT.resultName()) ? -1 : 0;
    }
}
