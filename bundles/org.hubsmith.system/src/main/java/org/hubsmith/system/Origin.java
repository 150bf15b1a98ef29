package org.hubsmith.system;

import java.util.Map;
import java.util.Set;

/**
 * Where an element is declared, and how each of its attributes was written, by the attribute's keyword.
 *
 * @param known the keywords that may be asked for, so that a misspelt one does not pass for one that was left out
 */
public record Origin(Position position, Map<String, Written> attributes, Set<String> known) {
    /** An attribute as the user wrote it: one of its {@code unit} is {@code factor} base units. */
    public record Written(Position position, String unit, double factor) {}

    public Origin {
        attributes = Map.copyOf(attributes);
        known = Set.copyOf(known);
    }

    /** For an element that can have no further attributes. */
    public Origin(Position position, Map<String, Written> attributes) {
        this(position, attributes, attributes.keySet());
    }

    /** The element's own position if the attribute was left out. */
    public Position positionOf(String attribute) {
        return states(attribute) ? attributes.get(attribute).position() : position;
    }

    public boolean states(String attribute) {
        if (!attributes.containsKey(attribute) && !known.contains(attribute)) {
            throw new IllegalArgumentException("There is no attribute '" + attribute + "'");
        }
        return attributes.containsKey(attribute);
    }
}
