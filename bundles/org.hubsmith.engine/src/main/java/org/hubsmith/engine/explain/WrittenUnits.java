package org.hubsmith.engine.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubsmith.report.Numbers;
import org.hubsmith.system.Origin;

/** Gives an amount in the unit that the user wrote, where that measures the same thing. */
final class WrittenUnits {
    /** A store's {@code charge = 8 h} or {@code initial = 50 %} is in none of these with its shortfall. */
    private static final List<Pattern> DIMENSIONS = Stream.of(
                    "\\p{L}?(W|VA|(?i:var))",
                    "\\p{L}?(Wh|J)",
                    "\\p{L}?W/(h|min|s)",
                    "\\p{L}?(bar|Pa)",
                    "(kg|t)/(h|min|s)",
                    "\\p{L}?(g|t)",
                    "degC|°C|K")
            .map(Pattern::compile)
            .toList();

    private WrittenUnits() {}

    /** The amount is a difference, so units with an offset need no more than their factor. */
    static String format(double amount, String baseUnit, Optional<Origin.Written> written) {
        return written.filter(as -> as.factor() > 0
                        && DIMENSIONS.stream()
                                .anyMatch(units -> units.matcher(baseUnit).matches()
                                        && units.matcher(as.unit()).matches()))
                .map(as -> Numbers.withUnit(roundedUp(amount / as.factor()), as.unit()))
                .orElse(Numbers.withUnit(roundedUp(amount), baseUnit));
    }

    /** To four digits, and upwards, so that a change by the stated amount is enough; a solver's dust does not count. */
    private static String roundedUp(double amount) {
        BigDecimal rounded = new BigDecimal(amount, new MathContext(7)).round(new MathContext(4, RoundingMode.UP));
        return Numbers.significant(rounded.doubleValue(), 4);
    }
}
