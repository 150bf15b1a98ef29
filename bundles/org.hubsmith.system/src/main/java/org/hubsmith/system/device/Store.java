package org.hubsmith.system.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.DeviceResult.Shown;
import org.hubsmith.system.device.Port.Role;

/**
 * A storage, or a fleet of vehicles. Under {@code simulate} it neither charges nor discharges.
 *
 * @param charge the most power that it takes; this, like its discharge and capacity, may be infinite
 * @param standingLoss the share of the level that is lost in an hour
 * @param initial the level before the first step (read in the first step); empty if it is the store's own choice. A
 *     fleet's is zero unless it is given.
 * @param end what holds for the last level
 * @param finalLevel the last level (read in the last step) when {@code end} is {@code FIXED}
 * @param traffic present for a fleet
 * @param cost of each MWh that it gives
 */
public record Store(
        String name,
        Origin origin,
        Site site,
        String carrier,
        Amount capacity,
        Amount minimum,
        Amount charge,
        Amount discharge,
        Profile chargeEfficiency,
        Profile dischargeEfficiency,
        Profile standingLoss,
        Optional<Amount> initial,
        End end,
        Amount finalLevel,
        boolean simultaneous,
        Optional<Traffic> traffic,
        Inverter inverter,
        Profile cost)
        implements Device {
    /** By default a storage ends where it began, and a fleet's end is free. */
    public enum End {
        AS_INITIAL,
        FIXED,
        FREE
    }

    /**
     * The MWh that arrive at the start of a step and leave at its end; level + departures ≤ capacity. {@code
     * reactiveLoss} is the MW that the chargers draw, beside {@code charge}, for each Mvar in either direction.
     */
    public record Traffic(Profile arrivals, Profile departures, Optional<Profile> reactiveLoss) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.store(this);
    }

    @Override
    public List<Port> ports() {
        Place place = site.place(carrier);
        boolean source = isSource();
        Role charging = traffic.isPresent() && !source
                ? Role.NEEDED
                : traffic.isPresent() || end != End.AS_INITIAL ? Role.OPTIONAL : Role.BUFFERED;
        List<Port> ports = new ArrayList<>();
        ports.add(Port.gives(place, source ? Role.OPTIONAL : Role.BUFFERED, Measure.of("discharge")));
        ports.add(Port.takes(place, charging, Measure.of("charge")));
        traffic.flatMap(Traffic::reactiveLoss)
                .filter(loss -> hasReactivePower())
                .ifPresent(loss -> ports.add(Port.takes(
                        place,
                        Role.AUXILIARY,
                        Measure.of("reactive").map(Math::abs).times(loss))));
        return ports;
    }

    /** Whether it can give more over the horizon than it takes. */
    private boolean isSource() {
        return traffic.filter(fleet -> !fleet.arrivals().isZero()).isPresent()
                || end != End.AS_INITIAL
                        && initial.filter(level -> level.largest().isZero()).isEmpty();
    }

    @Override
    public List<DeviceResult> results() {
        return List.of(
                DeviceResult.series("level", "MWh").shown(Shown.ALWAYS),
                DeviceResult.series("charge", "MW"),
                DeviceResult.series("discharge", "MW"),
                DeviceResult.single("initial", "MWh"));
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(new Contribution(Contribution.Account.RUNNING, cost, Measure.of("discharge")));
    }

    @Override
    public Optional<Amount> nominalCapacity() {
        return Optional.of(capacity);
    }

    @Override
    public List<String> reserveCarriers() {
        return List.of(carrier);
    }

    @Override
    public Optional<Commitment> commitment() {
        return Optional.empty();
    }

    @Override
    public boolean hasReactivePower() {
        return inverter.isPresent();
    }

    @Override
    public List<Size> sizes() {
        return Device.sizesIn(Stream.of(capacity, charge, discharge), inverter);
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return Optional.of(Profile.ZERO);
    }
}
