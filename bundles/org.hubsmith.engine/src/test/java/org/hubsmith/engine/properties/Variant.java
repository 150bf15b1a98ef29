package org.hubsmith.engine.properties;

import java.util.function.Consumer;

/** One way to write a {@link RandomSite}. As it is made, it changes nothing. */
final class Variant {
    /** Multiplies every power and energy, and the money that is not paid for each MW or MWh. */
    double scale = 1;

    double money = 1;
    double penalty = 1;

    /** Multiplies the limits that no solution comes near. */
    double spare = 1;

    /** Multiplies the limits that may bind. */
    double room = 1;

    boolean kilowattsAndCents;
    boolean renamedAndReordered;
    int rotation;
    boolean writtenTwice;
    boolean halvedSteps;
    boolean halvedDevices;
    boolean copiedScenario;

    static Variant with(Consumer<Variant> change) {
        Variant variant = new Variant();
        change.accept(variant);
        return variant;
    }
}
