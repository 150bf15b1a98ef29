package org.hubsmith.system.study;

import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.OwnObjective;

/**
 * An objective.
 *
 * @param resultName what results call it
 * @param expression a single value for the whole horizon
 * @param unit the base unit, with "money" for the model's currency
 */
public record Goal(String resultName, boolean maximized, Expression expression, String unit) {
    /** The sums over the whole system, each with the sense in which it is optimised. */
    public enum Total {
        COST("cost", false, "money"),
        PROFIT("profit", true, "money"),
        LOSS("loss", false, "MWh"),
        UNSERVED("unserved", false, "MWh"),
        EMISSIONS("emissions", false, "t"),
        LEADER_PROFIT("leaderProfit", true, "money");

        private final String resultName;
        private final boolean maximized;
        private final String unit;

        Total(String resultName, boolean maximized, String unit) {
            this.resultName = resultName;
            this.maximized = maximized;
            this.unit = unit;
        }

        public String resultName() {
            return resultName;
        }
    }

    /** A total by itself. */
    public Goal(Total total) {
        this(total.resultName(), total.maximized, new Expression.Result(total.resultName(), false), total.unit);
    }

    public static Goal of(OwnObjective own) {
        return new Goal(own.name(), own.maximized(), own.expression(), own.unit());
    }

    /** The numbers of the user's own objective may differ from scenario to scenario. */
    public Expression expressionIn(EnergySystem system) {
        return system.own().objective(resultName).map(OwnObjective::expression).orElse(expression);
    }

    public boolean is(Total total) {
        return equals(new Goal(total));
    }

    public boolean uses(Total total) {
        return expression.results().contains(total.resultName());
    }
}
