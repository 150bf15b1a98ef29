package org.hubsmith.formulation.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;

/** What the forecasts and setpoints of a simulation tell about the heat that each node draws, in MW. */
final class SimulatedDraws {
    private static final Range NOTHING = Range.of(0, 0);

    private final EnergySystem system;
    private final Map<String, Range> ofNodes = new HashMap<>();
    private final Set<String> withStandby = new HashSet<>();

    SimulatedDraws(EnergySystem system) {
        this.system = system;
        for (Device device : system.devices()) {
            device.ports().stream()
                    .filter(port -> Carriers.HEAT.equals(port.carrier()))
                    // A known feed is that of all its ports together.
                    .limit(device.simulatedFeed(Carriers.HEAT, system.horizon()).isPresent() ? 1 : Long.MAX_VALUE)
                    .forEach(port -> system.nodeOf(port.place())
                            .ifPresent(
                                    node -> ofNodes.merge(node, draw(device, node, port.isGiving()), MassFlows::sum)));
        }
    }

    /** It is negative where the node feeds. A unit that runs only for want of heat does not count. */
    Range of(String node) {
        return ofNodes.getOrDefault(node, NOTHING);
    }

    /** Whether a node has a unit without a setpoint, which gives heat if nothing else can. */
    boolean hasStandby(String node) {
        return withStandby.contains(node);
    }

    /** Above 0 in the steps in which a unit may have to run for another product, which it alone can provide. */
    private Profile otherDuty(Device device) {
        Profile duty = Profile.ZERO;
        for (Port port : device.ports()) {
            Place place = port.place();
            if (port.isGiving()
                    && system.nodeOf(place).isEmpty()
                    && system.market(place.carrier()).isEmpty()) {
                if (system.ports()
                        .anyMatch(other ->
                                other.place().equals(place) && !other.isGiving() && other.role() == Port.Role.NEEDED)) {
                    return Profile.ONE;
                }
                duty = system.devices().stream()
                        .filter(load -> load.ports().stream()
                                .anyMatch(other ->
                                        other.isDemand() && other.place().equals(place)))
                        .flatMap(load -> load.simulatedFeed(place.carrier(), system.horizon()).stream())
                        .map(feed -> feed.times(-1))
                        .reduce(duty, (one, other) -> one.combine(other, Math::max));
            }
        }
        return duty;
    }

    private Range draw(Device device, String node, boolean gives) {
        Optional<Profile> known =
                device.simulatedFeed(Carriers.HEAT, system.horizon()).map(feed -> feed.map(power -> 0 - power));
        if (known.isPresent()) {
            return new Range(known.get(), known.get());
        }
        if (gives) {
            withStandby.add(node);
        }
        Profile most = otherDuty(device).map(amount -> amount > 0 ? Double.POSITIVE_INFINITY : 0);
        return gives ? new Range(most.times(-1), Profile.ZERO) : new Range(Profile.ZERO, most);
    }
}
