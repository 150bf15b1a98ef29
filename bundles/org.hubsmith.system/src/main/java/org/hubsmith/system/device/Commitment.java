package org.hubsmith.system.device;

import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;

/**
 * On/off states. Minimum times are in hours (default 0), and are rounded up to whole steps. Unless the unit wraps, they
 * are cut short at the horizon's end.
 *
 * @param initialHours how long the state before the horizon has lasted; infinite unless the model says
 * @param startRamp the most output in the first step on, in place of the rule of {@code rampUp}
 * @param stopRamp the most output in the last step on, in place of the rule of {@code rampDown}
 */
public record Commitment(
        double minUp,
        double minDown,
        Profile startCost,
        Profile stopCost,
        boolean initiallyOn,
        double initialHours,
        Optional<Amount> startRamp,
        Optional<Amount> stopRamp) {

    /** Of a unit that is free to switch in the first step, and whose ramps rule its starts and stops. */
    public static Commitment of(
            double minUp, double minDown, Profile startCost, Profile stopCost, boolean initiallyOn) {
        return new Commitment(
                minUp,
                minDown,
                startCost,
                stopCost,
                initiallyOn,
                Double.POSITIVE_INFINITY,
                Optional.empty(),
                Optional.empty());
    }
}
