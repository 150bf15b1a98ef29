package org.hubsmith.runtime.outcome;

/**
 * What loosening a limit that binds is worth in one scenario, by the duals of a linear problem.
 *
 * @param element the name of an element of the model
 * @param attribute its keyword, "constraint" for a user's constraint, or one of the words below
 * @param unit the limit's base unit; empty where it is the element's own
 * @param worth by how much the objective improves for each unit: in each step up to the last in which it binds, or once for the
 *     whole horizon
 */
public record LimitValue(String element, String attribute, Side side, String unit, double[] worth) {
    /** The upper end of a size's range. */
    public static final String SIZE = "size";

    /** The output that is available: a capacity times an availability. */
    public static final String AVAILABLE = "available";

    /** Which way the limit moves. */
    public enum Side {
        /** Whichever way loosens it. */
        ONLY,
        /** The upper end of a range moves up. */
        UPPER,
        /** The lower end of a range moves down. */
        LOWER,
        /** The right side of an equation moves up, which may make the objective worse. */
        EQUAL
    }
}
