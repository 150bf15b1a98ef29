package org.hubsmith.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The report's number format. Values that stand together share a unit, which is chosen so that the largest lies
 * between 1 and 1000, and the decimals that give it four digits. Thousands are set apart by a narrow space, since
 * a comma is the decimal mark of many readers. format.js writes the numbers in charts in the same way.
 *
 * @param factor turns a value in the base unit into one in {@code unit}
 */
public record Scale(String unit, double factor, int decimals) {
    /** A value below this, in a base unit, is a solver's rounding error. */
    public static final double NEGLIGIBLE = 1e-7;

    private static final int DIGITS = 4;
    private static final int MOST_DECIMALS = 8;
    private static final String ALMOST_ZERO = "≈0";
    private static final String UNKNOWN = "–";

    /** Each list begins with a thousandth of its base unit. */
    private static final Map<String, List<String>> MULTIPLES = Map.of(
            "MW", List.of("kW", "MW", "GW"),
            "MWh", List.of("kWh", "MWh", "GWh", "TWh"),
            "MVA", List.of("kVA", "MVA", "GVA"),
            "Mvar", List.of("kvar", "Mvar", "Gvar"),
            "t", List.of("kg", "t", "kt", "Mt"));

    public static Scale of(String baseUnit, double... values) {
        List<String> multiples = MULTIPLES.get(baseUnit);
        double largest = largestOf(values);
        if (multiples == null || largest == 0) {
            return new Scale(baseUnit.equals("degC") ? "°C" : baseUnit, 1, 0).withDecimalsFor(values);
        }
        int thousands = Math.max(-1, Math.min(multiples.size() - 2, Math.floorDiv(exponentOf(largest), 3)));
        return new Scale(multiples.get(thousands + 1), Math.pow(1000, -thousands), 0).withDecimalsFor(values);
    }

    /** The same unit for other values. Whole numbers, such as counts, get no decimals. */
    public Scale withDecimalsFor(double... values) {
        boolean whole = Arrays.stream(values)
                .filter(Scale::isNoticeable)
                .map(value -> value * factor)
                .allMatch(number -> Math.abs(number - Math.rint(number)) < 1e-7 * Math.abs(number));
        int digits = unit.equals("%") ? DIGITS - 1 : DIGITS;
        int needed = whole ? 0 : digits - 1 - exponentOf(factor * largestOf(values));
        return new Scale(unit, factor, Math.max(0, Math.min(MOST_DECIMALS, needed)));
    }

    /** The largest magnitude, or 0. */
    public static double largestOf(double... values) {
        return Arrays.stream(values)
                .filter(Scale::isNoticeable)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** The power of ten of the first digit, after rounding. */
    private static int exponentOf(double magnitude) {
        return (int) Math.floor(Math.log10(magnitude * (1 + 5e-5)));
    }

    public static boolean isNoticeable(double value) {
        return Double.isFinite(value) && Math.abs(value) > NEGLIGIBLE;
    }

    /** Whether a series is there, and more than rounding errors. */
    public static boolean isUsed(double[] values) {
        return values != null && Arrays.stream(values).anyMatch(Scale::isNoticeable);
    }

    /** A value that stands alone, with its unit and without trailing zeros, such as "404.3 kW". */
    public static String text(double value, String baseUnit) {
        Scale scale = of(baseUnit, value);
        String number = scale.number(value).replaceFirst("(\\.\\d*[1-9])0+$|\\.0+$", "$1");
        return scale.unit.isEmpty() || number.equals(UNKNOWN) ? number : number + '\u00a0' + scale.unit;
    }

    /** The same with its sign. */
    public static String change(double value, String baseUnit) {
        return (value > NEGLIGIBLE ? "+" : "") + text(value, baseUnit);
    }

    /** A share of 1. */
    public static String percent(double share) {
        return text(100 * share, "%");
    }

    /** A count with its noun, such as "8 760 steps". */
    public static String count(long count, String noun) {
        return text(count, noun + (count == 1 ? "" : "s"));
    }

    /** Hours in the largest unit of time that they fill. */
    public static String duration(double hours) {
        double years = hours / 8760;
        if (Math.abs(years - 1) < 0.005) {
            return "one year";
        }
        if (years > 1) {
            return text(years, "years");
        }
        return hours > 48 ? text(hours / 24, "days") : text(hours, hours == 1 ? "hour" : "hours");
    }

    /** Without the unit. */
    public String number(double value) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        if (!isNoticeable(value)) {
            return "0";
        }
        BigDecimal rounded = BigDecimal.valueOf(value * factor).setScale(decimals, RoundingMode.HALF_UP);
        if (rounded.signum() == 0) {
            return ALMOST_ZERO;
        }
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", rounded.abs());
        return (rounded.signum() < 0 ? "−" : "") + digits.replace(',', '\u202f');
    }

    /** The same with its sign. */
    public String signed(double value) {
        String number = number(value);
        return value > NEGLIGIBLE && !number.equals(ALMOST_ZERO) ? "+" + number : number;
    }

    public String heading(String label) {
        return Numbers.heading(label, unit);
    }
}
