package org.hubsmith.system.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Port.Role;

/**
 * A CCHP unit: electricity + heat + cooling = efficiency·gas, and cooling = coolingRatio·heat. {@code capacity} limits
 * the electricity and {@code fuelCapacity} the gas. A unit that is off gives nothing.
 */
public record Trigenerator(
        String name,
        Origin origin,
        Site site,
        Amount capacity,
        Amount fuelCapacity,
        Profile efficiency,
        Profile coolingRatio,
        Operation operation,
        Inverter inverter)
        implements Unit {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.trigenerator(this);
    }

    @Override
    public List<Port> ports() {
        List<Port> ports = new ArrayList<>();
        ports.add(Port.takes(site.place(Carriers.GAS), Role.NEEDED, Measure.of("input")));
        products().forEach(product -> ports.add(Port.gives(site.place(product), Role.OPTIONAL, Measure.of(product))));
        return ports;
    }

    /** Cooling follows the heat, which is as free as the electricity. */
    @Override
    public Profile shareOf(String product) {
        return Carriers.COOLING.equals(product) ? coolingRatio : Profile.ONE;
    }

    @Override
    public Profile outputPer(String product) {
        return Carriers.ELECTRICITY.equals(product) ? Profile.ONE : Profile.ZERO;
    }

    @Override
    public List<String> flows() {
        return Stream.concat(Stream.of("input"), products().stream()).toList();
    }

    @Override
    public List<String> products() {
        return List.of(Carriers.ELECTRICITY, Carriers.HEAT, Carriers.COOLING);
    }

    @Override
    public List<Size> sizes() {
        return Device.sizesIn(Stream.of(capacity, fuelCapacity), inverter);
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return operation.setpoint().filter(output -> Carriers.ELECTRICITY.equals(flow));
    }
}
