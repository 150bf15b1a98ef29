package org.hubsmith.system.device;

import java.util.Map;
import java.util.Optional;

/**
 * Where a device stands: in a hub, or else at a qualified node for each of its carriers that has a network.
 *
 * @param nodes by carrier; empty in a hub
 */
public record Site(Optional<String> hub, Map<String, String> nodes) {
    public Site {
        nodes = Map.copyOf(nodes);
    }

    public Place place(String carrier) {
        return new Place(carrier, hub, Optional.ofNullable(nodes.get(carrier)));
    }
}
