package org.hubsmith.lang.values;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.model.Call;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Expression;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.UncertaintySet;

/** Something that a quantity may be linear in, and whose value only the solver knows. */
public sealed interface Unknown {
    /** A leader's decision, in its result's unit. */
    record Chosen(Decision decision) implements Unknown {
        public ResultName asResult() {
            return new ResultName(
                    decision.name(), decision.unit(), decision.perStep(), decision.name(), Optional.empty(), true);
        }
    }

    /** An uncertainty set's symbol, which lies in −1..1. */
    record Deviation(UncertaintySet set, boolean box) implements Unknown {}

    /** A {@code size(…)}; it has no name until an attribute takes it. */
    record Sized(
            Call call,
            Dimension dimension,
            double min,
            double max,
            double unitCost,
            OptionalDouble step,
            double fixedCost,
            OptionalDouble annuity)
            implements Unknown {}

    /** A variable of the user's own, in its result's unit. */
    record Own(OwnVariable variable) implements Unknown {}

    /** A result, or a function of results. In a formula, decisions and variables are results too. */
    record Result(Expression expression) implements Unknown {}
}
