package org.hubsmith.lang.units;

import java.util.Arrays;
import java.util.StringJoiner;

/** The powers of the base quantities in a value. Two values can be added only if these agree. */
public final class Dimension {
    /** The base quantities, with the unit in which values are held. */
    enum Base {
        MONEY("money"),
        MASS("t"),
        VOLTAGE("kV"),
        POWER("MW"),
        REACTIVE_POWER("Mvar"),
        APPARENT_POWER("MVA"),
        PRESSURE("bar"),
        LENGTH("m"),
        TIME("h"),
        TEMPERATURE_DIFFERENCE("K"),
        TEMPERATURE("degC"),
        ANGLE("deg");

        private final String symbol;

        Base(String symbol) {
            this.symbol = symbol;
        }
    }

    public static final Dimension NONE = new Dimension(new int[Base.values().length]);
    public static final Dimension TEMPERATURE = of(Base.TEMPERATURE);
    public static final Dimension TEMPERATURE_DIFFERENCE = of(Base.TEMPERATURE_DIFFERENCE);
    public static final Dimension TIME = of(Base.TIME);
    public static final Dimension POWER = of(Base.POWER);
    public static final Dimension ENERGY = POWER.times(TIME);
    public static final Dimension VOLTAGE = of(Base.VOLTAGE);

    private final int[] powers;

    private Dimension(int[] powers) {
        this.powers = powers;
    }

    static Dimension of(Base base) {
        int[] powers = new int[Base.values().length];
        powers[base.ordinal()] = 1;
        return new Dimension(powers);
    }

    public Dimension times(Dimension other) {
        return combine(other, 1);
    }

    public Dimension over(Dimension other) {
        return combine(other, -1);
    }

    private Dimension combine(Dimension other, int sign) {
        if (other == NONE) {
            return this;
        }
        int[] result = powers.clone();
        for (int i = 0; i < result.length; i++) {
            result[i] += sign * other.powers[i];
        }
        return new Dimension(result);
    }

    /** The product of the base units, such as {@code MW/bar}. */
    String symbol() {
        StringJoiner above = new StringJoiner("*").setEmptyValue("1");
        StringBuilder below = new StringBuilder();
        for (Base base : Base.values()) {
            int power = powers[base.ordinal()];
            String factor = base.symbol + (Math.abs(power) > 1 ? "^" + Math.abs(power) : "");
            if (power > 0) {
                above.add(factor);
            } else if (power < 0) {
                below.append('/').append(factor);
            }
        }
        return above + below.toString();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension dimension && Arrays.equals(powers, dimension.powers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers);
    }

    @Override
    public String toString() {
        return symbol();
    }
}
