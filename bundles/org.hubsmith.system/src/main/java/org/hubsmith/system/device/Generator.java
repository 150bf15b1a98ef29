package org.hubsmith.system.device;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Port.Role;

/**
 * A source whose fuel is not modelled. One with a {@code voltage} stands at an electricity node, has no commitment,
 * and holds that node at it with its reactive power: within its inverter's limits, or freely if it has none.
 */
public record Generator(
        String name,
        Origin origin,
        Site site,
        String carrier,
        Amount capacity,
        Operation operation,
        Inverter inverter,
        Optional<Profile> voltage)
        implements Unit {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.generator(this);
    }

    @Override
    public List<Port> ports() {
        return List.of(Port.gives(site.place(carrier), Role.NEEDED, Measure.of("output")));
    }

    @Override
    public Profile shareOf(String product) {
        return Profile.ONE;
    }

    @Override
    public List<String> flows() {
        return List.of();
    }

    @Override
    public List<String> products() {
        return List.of(carrier);
    }

    @Override
    public boolean hasReactivePower() {
        return inverter.isPresent() || voltage.isPresent();
    }

    @Override
    public List<Size> sizes() {
        return Device.sizesIn(Stream.of(capacity), inverter);
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return operation.setpoint();
    }
}
