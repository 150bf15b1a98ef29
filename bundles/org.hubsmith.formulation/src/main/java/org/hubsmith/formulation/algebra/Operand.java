package org.hubsmith.formulation.algebra;

import java.util.Optional;

/** The unknown in a term: a variable or a sum, in this row or in the one that a link points to. */
public record Operand(Quantity quantity, Optional<Link> via, When when) {
    /** Which step of a quantity is meant. */
    public enum When {
        NOW,
        BEFORE,
        LAST
    }
}
