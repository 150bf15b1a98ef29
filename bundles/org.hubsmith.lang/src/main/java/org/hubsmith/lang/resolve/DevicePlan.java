package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.model.Device;
import org.hubsmith.model.Node;
import org.hubsmith.system.device.Site;

/** A device in its place. A template's device has one plan for each hub that takes it. */
public record DevicePlan(String name, Device device, Optional<HubPlan> hub) {
    /** The nodes through which it reaches networks, by carrier: its own, or its hub's. */
    public Map<String, Node> nodes() {
        return hub.map(HubPlan::nodes).orElseGet(() -> byCarrier(device.getNodes()));
    }

    /** What it takes, what it gives, and then its further inputs. A carrier that is not stated and cannot be inferred is left out. */
    public List<String> carriers() {
        return DeviceKind.of(device.eClass()).carriers().apply(this);
    }

    /** The hubs at the two ends of a link, with the empty name for an unknown one. Other devices have none. */
    public List<String> linkedHubs() {
        return Topology.ends(device).stream()
                .map(end -> Objects.toString(end.getName(), ""))
                .toList();
    }

    /** The carrier of a device that has just one. */
    String carrier() {
        return carriers().stream().findFirst().orElse("");
    }

    Site site() {
        Map<String, String> names = new HashMap<>();
        if (hub.isEmpty()) {
            nodes().forEach((carrier, node) -> names.put(carrier, Topology.name(node)));
        }
        return new Site(hub.map(HubPlan::name), names);
    }

    Scope scope() {
        return hub.map(HubPlan::scope).orElse(Scope.TOP);
    }

    static Map<String, Node> byCarrier(List<Node> nodes) {
        Map<String, Node> byCarrier = new LinkedHashMap<>();
        nodes.stream()
                .filter(node -> !node.eIsProxy())
                .forEach(node -> byCarrier.putIfAbsent(Topology.carrier(Topology.network(node)), node));
        return byCarrier;
    }
}
