package org.hubsmith.lang.source;

import java.util.List;
import org.hubsmith.model.Device;
import org.hubsmith.model.Hub;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.system.Carriers;

/** Reads the parts of a network, whatever its carrier. */
public final class Topology {
    private Topology() {}

    public static String carrier(Network network) {
        if (network instanceof org.hubsmith.model.ElectricityNetwork) {
            return Carriers.ELECTRICITY;
        }
        return network instanceof org.hubsmith.model.GasNetwork ? Carriers.GAS : Carriers.HEAT;
    }

    public static <T> List<T> parts(Network network, Class<T> kind) {
        return network.eContents().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public static Network network(Node node) {
        return (Network) node.eContainer();
    }

    /** Such as {@code Grid.b1}, or the empty text for a node that is unknown. */
    public static String name(Node node) {
        return node.eIsProxy() ? "" : network(node).getName() + "." + node.getName();
    }

    /** The hubs that a device refers to, as a link does to its two ends. Most devices have none. */
    public static List<Hub> ends(Device device) {
        return device.eClass().getEAllReferences().stream()
                .filter(reference -> reference.getEReferenceType() == Literals.HUB)
                .map(reference -> (Hub) device.eGet(reference))
                .toList();
    }
}
