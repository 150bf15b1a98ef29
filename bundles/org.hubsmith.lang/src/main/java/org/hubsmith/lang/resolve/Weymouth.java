package org.hubsmith.lang.resolve;

import org.hubsmith.system.network.GasNetwork;

/** Isothermal flow of natural gas, with the properties that De Wolf and Smeers (2000) use. */
final class Weymouth {
    private static final double KELVIN = 281.15;
    private static final double ROUGHNESS_METRES = 0.05e-3;
    private static final double RELATIVE_DENSITY = 0.616;
    private static final double COMPRESSIBILITY = 0.8;
    private static final double PASCAL_SECONDS = 1.1e-5;
    private static final double PASCALS_PER_BAR = 1e5;
    private static final double AIR_JOULES_PER_KG_KELVIN = 287.05;
    private static final double STANDARD_KELVIN = 273.15;
    private static final double STANDARD_BAR = 1.01325;

    private Weymouth() {}

    /** For fully turbulent flow, in MW/bar, from metres and MJ per standard cubic metre. At low pressure the gas is ideal. */
    static double constant(double length, double diameter, double heatingValue, boolean lowPressure) {
        double friction = Math.pow(2 * Math.log10(3.7 * diameter / ROUGHNESS_METRES), -2);
        double resistance = friction * (lowPressure ? 1 : COMPRESSIBILITY) * KELVIN * RELATIVE_DENSITY * length;
        double cubicMetresPerSecond = Math.PI
                / 4
                * STANDARD_KELVIN
                / STANDARD_BAR
                * Math.sqrt(AIR_JOULES_PER_KG_KELVIN * Math.pow(diameter, 5) / resistance);
        return cubicMetresPerSecond * heatingValue;
    }

    static GasNetwork.Friction friction(double diameter, double heatingValue) {
        double standardDensity =
                RELATIVE_DENSITY * STANDARD_BAR * PASCALS_PER_BAR / (AIR_JOULES_PER_KG_KELVIN * STANDARD_KELVIN);
        double kilogramsPerSecond = standardDensity / heatingValue;
        return new GasNetwork.Friction(
                4 * kilogramsPerSecond / (Math.PI * diameter * PASCAL_SECONDS), ROUGHNESS_METRES / diameter);
    }
}
