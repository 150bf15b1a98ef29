package org.hubsmith.runtime.horizon;

import org.hubsmith.runtime.problem.Label;

/** A variable of one row of a table, whichever problem and step it is in. */
record VariableKey(String family, Class<?> table, int row, String element) {
    static VariableKey of(Label label) {
        return new VariableKey(
                label.family().name(),
                label.element().getClass(),
                label.element().index(),
                label.element().name());
    }
}
