package org.hubsmith.system.device;

import java.util.Optional;

/** Where a carrier balances: inside a hub, at a qualified node, or at the top level if it is neither. */
public record Place(String carrier, Optional<String> hub, Optional<String> node) {
    public static Place inHub(String hub, String carrier) {
        return new Place(carrier, Optional.of(hub), Optional.empty());
    }

    public static Place atNode(String node, String carrier) {
        return new Place(carrier, Optional.empty(), Optional.of(node));
    }

    public static Place atTopLevel(String carrier) {
        return new Place(carrier, Optional.empty(), Optional.empty());
    }

    public boolean isTopLevel() {
        return hub.isEmpty() && node.isEmpty();
    }
}
