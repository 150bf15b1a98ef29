package org.hubsmith.lang.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** What holds a node agrees with whatever else holds it, and with its limits. */
final class HeldValueCheck {
    private record Holder(Element element, String attribute, String node, Profile value) {}

    private static final double ROUNDING = 1e-9;

    private HeldValueCheck() {}

    /** Limits are {@code enforced} by an optimisation; a simulation only reports on them. */
    static void check(EnergySystem system, boolean enforced, Faults faults) {
        Map<String, Node> nodes = new HashMap<>();
        system.networks().forEach(network -> network.nodes().forEach(node -> nodes.put(node.name(), node)));
        Map<String, Holder> first = new HashMap<>();
        for (Holder holder : holders(system)) {
            Position position = holder.element().origin().positionOf(holder.attribute());
            Holder other = first.putIfAbsent(holder.node(), holder);
            if (other != null && (holder.element() instanceof Supply || differ(holder.value(), other.value()))) {
                faults.add(
                        Rule.CONFLICT,
                        position,
                        other.element().name() + " already holds the " + holder.attribute() + " of " + holder.node()
                                + "; only one of them can");
            } else if (enforced
                    && isOutside(holder.value(), nodes.get(holder.node()).limits())) {
                faults.add(
                        Rule.OUTSIDE_LIMITS,
                        position,
                        "this " + holder.attribute() + " is outside the limits of " + holder.node()
                                + ", so no dispatch can keep them");
            }
        }
        for (Node node : nodes.values()) {
            if (node.outlet()
                            .filter(outlet ->
                                    isOutside(outlet, node.returnLimits().orElseThrow()))
                            .isPresent()
                    && !faults.has(Rule.OUTSIDE_LIMITS, node.origin().positionOf("outlet"))) {
                faults.add(
                        Rule.OUTSIDE_LIMITS, node.origin().positionOf("outlet"), "'outlet' is outside 'returnLimits'");
            }
        }
    }

    private static List<Holder> holders(EnergySystem system) {
        List<Holder> holders = new ArrayList<>();
        for (Network network : system.networks()) {
            for (Supply supply : network.supplies()) {
                supply.held()
                        .ifPresent(
                                value -> holders.add(new Holder(supply, heldAttribute(network), supply.node(), value)));
            }
        }
        for (Device device : system.devices()) {
            device.voltage().ifPresent(value -> system.nodeOf(device.site().place(Carriers.ELECTRICITY))
                    .ifPresent(node -> holders.add(new Holder(device, "voltage", node, value))));
        }
        return holders;
    }

    static String heldAttribute(Network network) {
        return network instanceof ElectricityNetwork
                ? "voltage"
                : network instanceof GasNetwork ? "pressure" : "temperature";
    }

    private static boolean differ(Profile a, Profile b) {
        return a.combine(b, (x, y) -> Math.abs(x - y)).max() > ROUNDING;
    }

    private static boolean isOutside(Profile value, Range limits) {
        return value.combine(limits.high(), (a, b) -> a - b).max() > ROUNDING
                || limits.low().combine(value, (a, b) -> a - b).max() > ROUNDING;
    }
}
