package org.hubsmith.formulation.network;

import java.util.function.UnaryOperator;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/**
 * What drives a network's flows: voltage, pressure or temperature.
 *
 * @param squared whether the equations are linear in its square, which is then the variable
 * @param unenforced the wide range in which a simulation looks for it, given the limits
 */
record Potential(String name, String unit, boolean squared, UnaryOperator<Range> unenforced) {
    private static final double ANY_KELVIN = 1e5;

    static final Potential TEMPERATURE = new Potential(
            "temperature",
            "degC",
            false,
            limits -> new Range(
                    limits.low().map(low -> low - ANY_KELVIN), limits.high().map(high -> high + ANY_KELVIN)));

    Profile asVariable(Profile value) {
        return squared ? value.map(number -> number * number) : value;
    }
}
