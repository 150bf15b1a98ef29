package org.hubsmith.system.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Port.Role;

/**
 * Turns one carrier into others in fixed shares: a CHP unit, a boiler, a heat pump or a general converter. The input
 * and the yields are all different carriers, and the first yield's efficiency is above 0.
 *
 * @param kind the keyword that declared it
 */
public record Converter(
        String name,
        Origin origin,
        Site site,
        String kind,
        String input,
        List<Yield> yields,
        Amount capacity,
        Operation operation,
        Inverter inverter)
        implements Unit {
    /** What one MW of input gives. Only a CHP unit's heat has a capacity of its own, {@code heatCapacity}. */
    public record Yield(String carrier, Profile efficiency, Optional<Amount> capacity) {}

    public Converter {
        yields = List.copyOf(yields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.converter(this);
    }

    @Override
    public List<Port> ports() {
        List<Port> ports = new ArrayList<>();
        ports.add(Port.takes(site.place(input), Role.NEEDED, Measure.of("input")));
        for (Yield product : yields) {
            Role role = product.efficiency().isZero() ? Role.OPTIONAL : Role.NEEDED;
            ports.add(Port.gives(site.place(product.carrier()), role, Measure.of(product.carrier())));
        }
        return ports;
    }

    /** Every product follows the output. */
    @Override
    public Profile shareOf(String product) {
        return yields.get(products().indexOf(product))
                .efficiency()
                .combine(yields.get(0).efficiency(), (own, first) -> own / first);
    }

    @Override
    public List<String> flows() {
        return Stream.concat(Stream.of("input"), products().stream()).toList();
    }

    @Override
    public List<String> products() {
        return yields.stream().map(Yield::carrier).toList();
    }

    @Override
    public List<Size> sizes() {
        return Device.sizesIn(
                Stream.concat(Stream.of(capacity), yields.stream().flatMap(y -> y.capacity().stream())), inverter);
    }
}
