package org.hubsmith.lang.units;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.lang.faults.Phrases;

/** What people call a dimension, for messages. */
public final class Quantities {
    private record Kind(String name, String unit) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("a power", "MW"),
            new Kind("an energy", "MWh"),
            new Kind("a reactive power", "Mvar"),
            new Kind("an apparent power", "MVA"),
            new Kind("a voltage", "kV"),
            new Kind("a current", "kA"),
            new Kind("an impedance", "ohm"),
            new Kind("an admittance", "S"),
            new Kind("an angle", "deg"),
            new Kind("a pressure", "bar"),
            new Kind("a temperature", "degC"),
            new Kind("a temperature difference", "K"),
            new Kind("a length", "m"),
            new Kind("a duration", "h"),
            new Kind("a mass", "t"),
            new Kind("a mass flow", "kg/s"),
            new Kind("a speed", "m/s"),
            new Kind("a ramp rate", "MW/h"),
            new Kind("an emission factor", "t/MWh"),
            new Kind("an amount of money", "money"),
            new Kind("a price of energy", "money/MWh"),
            new Kind("a price of capacity", "money/MW"),
            new Kind("a cost per hour", "money/h"));

    private static final Map<Dimension, Kind> BY_DIMENSION = KINDS.stream()
            .collect(Collectors.toMap(kind -> Units.of(kind.unit()).dimension(), kind -> kind));

    private Quantities() {}

    /** Such as "a power (MW)". */
    public static String describe(Dimension dimension, String currency) {
        if (dimension.equals(Dimension.NONE)) {
            return "a plain number";
        }
        return kind(dimension)
                .map(kind -> kind.name() + " (" + kind.unit() + ")")
                .orElse("a value in " + dimension.symbol())
                .replace("(money", "(" + currency)
                .replace("in money", "in " + currency);
    }

    /** The same for a unit of the metamodel, which is named as it is written there. */
    public static String describeUnit(String unit, String currency) {
        Dimension dimension = Units.of(unit).dimension();
        return dimension.equals(Dimension.NONE) || kind(dimension).isPresent()
                ? describe(dimension, currency)
                : "a value in " + unit.replace("money", currency);
    }

    /** The unit in which results give a dimension. */
    public static String usualUnit(Dimension dimension, String currency) {
        if (dimension.equals(Dimension.NONE)) {
            return "";
        }
        return kind(dimension).map(Kind::unit).orElse(dimension.symbol()).replace("money", currency);
    }

    /** The inverse of {@link #usualUnit}, which also gives products such as {@code MW*h/K} that a model cannot write. */
    public static UnitOfMeasure ofUsualUnit(String unit) {
        if (!unit.matches("1/.*|.*[*^].*")) {
            return Units.of(unit);
        }
        Dimension dimension = Dimension.NONE;
        for (String factor : unit.split("\\*|(?=/)")) {
            String[] symbolAndPower = factor.replace("/", "").split("\\^");
            Dimension base = factor.equals("1")
                    ? Dimension.NONE
                    : Units.of(symbolAndPower[0]).dimension();
            for (int left = symbolAndPower.length > 1 ? Integer.parseInt(symbolAndPower[1]) : 1; left > 0; left--) {
                dimension = factor.startsWith("/") ? dimension.over(base) : dimension.times(base);
            }
        }
        return new UnitOfMeasure(dimension, 1, 1, Set.of());
    }

    /** A value in the unit in which it is held, as a number of its dimension's usual unit. */
    public static double inUsualUnit(double value, Dimension dimension) {
        return kind(dimension)
                .map(kind -> Units.of(kind.unit()).fromBase(value))
                .orElse(value);
    }

    public static String show(double value, Dimension dimension, String currency) {
        return Phrases.amount(inUsualUnit(value, dimension), usualUnit(dimension, currency));
    }

    private static Optional<Kind> kind(Dimension dimension) {
        return Optional.ofNullable(BY_DIMENSION.get(dimension));
    }
}
