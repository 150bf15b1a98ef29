package org.hubsmith.lang.ide.hover;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.units.UnitOfMeasure;
import org.hubsmith.lang.units.Units;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.lang.values.Value;
import org.hubsmith.system.Profile;

/** Writes values for people. */
public final class ValueTexts {
    private static final int LONGEST_LIST = 8;

    private ValueTexts() {}

    /** Empty for a faulty value. */
    public static Optional<String> of(Value value, String currency) {
        if (value instanceof Value.Span range) {
            return Optional.of(of(range.low(), currency) + " .. " + of(range.high(), currency));
        }
        if (value instanceof Value.Unlimited unlimited) {
            return Optional.of((unlimited.negative() ? "-" : "") + Value.Unlimited.WORD);
        }
        if (value instanceof Value.Curve curve) {
            return Optional.of(curve.points().stream()
                    .map(point -> of(point.load(), currency) + " -> " + of(point.value(), currency))
                    .collect(Collectors.joining(", ", "curve(", ")")));
        }
        if (value instanceof Value.Text text) {
            return Optional.of('"' + text.literal().getValue() + '"');
        }
        return value instanceof Quantity quantity ? Optional.of(of(quantity, currency)) : Optional.empty();
    }

    /** In the unit in which it was written, if it still has that one. */
    private static String of(Quantity quantity, String currency) {
        Dimension dimension = quantity.dimension();
        if (quantity.unknowns(Unknown.Deviation.class).size() < quantity.terms().size()) {
            return Quantities.describe(dimension, currency) + " that the study chooses";
        }
        if (Double.isInfinite(quantity.nominal().at(0))) {
            return (quantity.nominal().at(0) < 0 ? "-" : "") + Value.Unlimited.WORD;
        }
        Optional<UnitOfMeasure> written =
                Units.parse(quantity.unit()).filter(unit -> unit.dimension().equals(dimension));
        Profile shown = quantity.nominal().map(base -> written.map(unit -> unit.fromBase(base))
                .orElseGet(() -> Quantities.inUsualUnit(base, dimension)));
        String unit = written.isPresent() ? quantity.unit() : Quantities.usualUnit(dimension, currency);
        return series(shown.toArray(), unit) + (quantity.isKnown() ? "" : " (nominal)");
    }

    /** A short series in full, and a long one by its least, most and mean. */
    static String series(double[] values, String unit) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        String suffix = unit.isEmpty() ? "" : " " + unit;
        if (number(all.getMin()).equals(number(all.getMax()))) {
            return number(values[0]) + suffix;
        }
        if (values.length <= LONGEST_LIST) {
            return Arrays.stream(values).mapToObj(ValueTexts::number).collect(Collectors.joining(", ", "[", "]"))
                    + suffix;
        }
        return number(all.getMin()) + " to " + number(all.getMax()) + suffix + ", mean " + number(all.getAverage())
                + " over " + values.length + " steps";
    }

    private static String number(double value) {
        return Phrases.number(value);
    }
}
