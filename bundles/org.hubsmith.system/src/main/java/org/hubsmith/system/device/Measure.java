package org.hubsmith.system.device;

import java.util.function.DoubleUnaryOperator;
import org.hubsmith.system.Profile;

/** A value for each step that follows from a device's results, such as the power at a port. */
@FunctionalInterface
public interface Measure {
    Measure ONE = (results, step) -> 1;

    /** A device's results by their own names, such as {@code output}. Steps count from 0; a size is the same in each. */
    @FunctionalInterface
    interface Results {
        double value(String quantity, int step);
    }

    double at(Results results, int step);

    static Measure of(String quantity) {
        return (results, step) -> results.value(quantity, step);
    }

    default Measure map(DoubleUnaryOperator function) {
        return (results, step) -> function.applyAsDouble(at(results, step));
    }

    default Measure times(Profile factor) {
        return (results, step) -> factor.at(step) * at(results, step);
    }

    default Measure positivePart() {
        return map(value -> Math.max(0, value));
    }

    /** How far it is below zero. */
    default Measure negativePart() {
        return map(value -> Math.max(0, -value));
    }
}
