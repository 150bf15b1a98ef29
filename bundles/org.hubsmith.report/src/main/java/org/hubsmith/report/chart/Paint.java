package org.hubsmith.report.chart;

import java.util.Locale;

/**
 * How a series looks. A pattern tells it apart without its colour.
 *
 * @param shade 0 for the colour itself; the following ones are lighter and darker in turn
 */
public record Paint(String colour, int shade, Pattern pattern) {
    /** For what is of no carrier, such as money. */
    public static final Paint NEUTRAL = new Paint("#6f7f96", 0, Pattern.NONE);

    /** The colour of the text, for limits and for what a chart is read against. */
    public static final Paint INK = new Paint("ink", 0, Pattern.NONE);

    public enum Pattern {
        NONE,
        STRIPES,
        DOTS,
        GRID
    }

    public static Paint of(int rgb) {
        return new Paint(String.format(Locale.ROOT, "#%06x", rgb), 0, Pattern.NONE);
    }

    public Paint shaded(int newShade) {
        return new Paint(colour, newShade, pattern);
    }

    /** For the lines of one carrier, which differ in both shade and pattern. */
    public Paint numbered(int number) {
        return new Paint(colour, number, pattern(number));
    }

    public static Pattern pattern(int number) {
        return Pattern.values()[number % Pattern.values().length];
    }

    public Paint with(Pattern newPattern) {
        return new Paint(colour, shade, newPattern);
    }
}
