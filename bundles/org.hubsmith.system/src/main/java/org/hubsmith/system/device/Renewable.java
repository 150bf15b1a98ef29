package org.hubsmith.system.device;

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

/** A source of up to capacity·availability, or exactly that if it is not curtailable. */
public record Renewable(
        String name,
        Origin origin,
        Site site,
        String carrier,
        Amount capacity,
        Profile availability,
        boolean curtailable,
        Inverter inverter,
        Profile curtailCost)
        implements Device {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.renewable(this);
    }

    @Override
    public List<Port> ports() {
        return List.of(Port.gives(site.place(carrier), Role.NEEDED, Measure.of("output")));
    }

    @Override
    public List<DeviceResult> results() {
        return List.of(DeviceResult.series("output", "MW").shown(Shown.ALWAYS), DeviceResult.series("curtailed", "MW"));
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(new Contribution(Contribution.Account.RUNNING, curtailCost, Measure.of("curtailed")));
    }

    @Override
    public Optional<Amount> nominalCapacity() {
        return Optional.of(capacity);
    }

    @Override
    public List<String> reserveCarriers() {
        return List.of();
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
        return Device.sizesIn(Stream.of(capacity), inverter);
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return Optional.of(capacity.times(availability).fixed());
    }
}
