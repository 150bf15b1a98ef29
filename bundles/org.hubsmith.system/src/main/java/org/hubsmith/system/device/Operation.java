package org.hubsmith.system.device;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;

/**
 * How a unit's output may move, and what it costs.
 *
 * @param cost per MWh of output; zero if {@code partLoad} holds it
 * @param quadraticCost per MW² and hour, at least 0
 * @param fixedCost per hour while on; a unit without commitment is always on
 * @param emissions t per MWh of output
 * @param minimum the least output while on, if it is stated; it is not below a curve's first point
 * @param rampUp MW per hour. A committed unit starts at, and stops from, no more than its minimum, or one step's ramp
 *     if it has no minimum.
 * @param commitment present if the unit has on/off states: it has a minimum, a minimum time, a start or stop cost or a
 *     fixed cost, and is not {@code mustRun}
 * @param initialOutput the output before the horizon: 0 for {@code initially = off}. Without it no ramp limits the
 *     first step, but for a committed unit's start, unless the unit wraps.
 * @param setpoint the output under {@code simulate}; a unit without one runs as little as the balances allow
 */
public record Operation(
        Profile cost,
        Optional<Profile> quadraticCost,
        Profile fixedCost,
        Profile emissions,
        Optional<Amount> minimum,
        Optional<Profile> rampUp,
        Optional<Profile> rampDown,
        Optional<Commitment> commitment,
        OptionalDouble initialOutput,
        Optional<Profile> setpoint,
        Optional<PartLoad> partLoad) {
    /** Output anywhere up to the capacity, at a cost per MWh. */
    public static Operation at(Profile cost) {
        return new Operation(
                cost,
                Optional.empty(),
                Profile.ZERO,
                Profile.ZERO,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Whether the model gives its state before the horizon. */
    public boolean hasInitialState() {
        return initialOutput.isPresent()
                || commitment.filter(Commitment::initiallyOn).isPresent();
    }

    /** Whether its state before the first step is that of the last step. */
    public boolean wraps(Horizon horizon) {
        return horizon.wraps() && !hasInitialState();
    }

    /** The least output while on: its minimum, or the first point of its curve if that is above zero. */
    public Optional<Amount> leastOutput() {
        return minimum.or(
                () -> partLoad.filter(curve -> curve.loads().get(0) > 0).map(PartLoad::leastOutput));
    }
}
