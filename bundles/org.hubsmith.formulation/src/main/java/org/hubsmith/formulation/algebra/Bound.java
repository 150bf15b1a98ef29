package org.hubsmith.formulation.algebra;

import java.util.Optional;

/** A bound of a variable as the runtime has it. A given plan narrows those of the variables that it fixes. */
public final class Bound extends Parameter {
    private final Variable variable;
    private final boolean upper;

    public Bound(Variable variable, boolean upper) {
        super(
                variable.name() + (upper ? "UpperBound" : "LowerBound"),
                variable.isPerStep() ? Kind.SERIES : Kind.NUMBER,
                variable.domain(),
                (row, situation) -> Optional.empty());
        this.variable = variable;
        this.upper = upper;
    }

    public Variable variable() {
        return variable;
    }

    public boolean isUpper() {
        return upper;
    }
}
