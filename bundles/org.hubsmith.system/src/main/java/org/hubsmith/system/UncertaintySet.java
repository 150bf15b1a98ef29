package org.hubsmith.system;

/**
 * A {@code within}. Its symbol z lies in −1..1 in each step, with Σ|z| ≤ budget; a box has the
 * number of steps as its budget. The uncertain value is nominal + deviation·z, in the base unit {@code unit}.
 */
public record UncertaintySet(String name, Origin origin, Profile nominal, Profile deviation, double budget, String unit)
        implements Element {}
