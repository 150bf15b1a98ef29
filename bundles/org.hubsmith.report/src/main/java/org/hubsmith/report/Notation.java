package org.hubsmith.report;

import java.util.function.DoubleFunction;

/** How the facts and tables that the summary and the report share write their numbers. */
public enum Notation {
    /** In base units and plain characters, so that a number can be copied into a model or a script. */
    TERMINAL,
    /** As {@link Scale} writes them. */
    PAGE;

    /** Numbers that stand together, and their unit. */
    public record Column(String unit, DoubleFunction<String> number) {}

    public String amount(double value, String baseUnit) {
        return this == PAGE ? Scale.text(value, baseUnit) : Numbers.withUnit(Numbers.total(value), baseUnit);
    }

    /** For estimates, whose margins need a further digit. */
    public Column estimates(String baseUnit, double[] values) {
        if (this == PAGE) {
            Scale usual = Scale.of(baseUnit, values);
            return new Column(usual.unit(), new Scale(usual.unit(), usual.factor(), usual.decimals() + 1)::number);
        }
        int decimals = Math.max(2, Numbers.decimalsFor(values, 5));
        return new Column(baseUnit, value -> Numbers.fixed(value, decimals));
    }
}
