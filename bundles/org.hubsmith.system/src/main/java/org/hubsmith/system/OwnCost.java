package org.hubsmith.system;

import java.util.Optional;

/** A single sum of money that adds to the cost, and counts against the profit of its hub. */
public record OwnCost(String name, Origin origin, Optional<String> hub, Expression amount) implements Element {
    public String resultName() {
        return "cost." + name;
    }
}
