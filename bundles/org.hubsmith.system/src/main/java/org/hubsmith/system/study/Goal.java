package org.hubsmith.system.study;

import java.util.Locale;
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
        COST(false, "money"),
        PROFIT(true, "money"),
        LOSS(false, "MWh"),
        UNSERVED(false, "MWh"),
        EMISSIONS(false, "t");

        private final boolean maximized;
        private final String unit;

        Total(boolean maximized, String unit) {
            this.maximized = maximized;
            this.unit = unit;
        }

        public String resultName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A total by itself. */
    public Goal(Total total) {
        this(total.resultName(), total.maximized, new Expression.Result(total.resultName(), false), total.unit);
    }

    public static Goal of(OwnObjective own) {
        return new Goal(own.name(), own.maximized(), own.expression(), own.unit());
    }

    public boolean is(Total total) {
        return equals(new Goal(total));
    }

    public boolean uses(Total total) {
        return expression.results().contains(total.resultName());
    }
}
