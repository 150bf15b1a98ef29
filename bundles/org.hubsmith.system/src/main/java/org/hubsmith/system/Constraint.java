package org.hubsmith.system;

/**
 * A user's constraint: {@code left} ≤, = or ≥ {@code bound}, in base units. It holds in every step if its left side
 * has steps, and otherwise once, with a constant bound. A term on an element that {@code without} removed is left out.
 */
public record Constraint(String name, Origin origin, Expression left, Sense sense, Profile bound, String unit)
        implements Element {
    /** Whether it is declared in a hub or its template, and so has the hub's name before its own. */
    public boolean isInHub() {
        return name.contains(".");
    }

    public enum Sense {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }
}
