package org.hubsmith.audit;

import java.util.IdentityHashMap;
import java.util.Map;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Expression;

/** A user's constraint. */
record ConstraintAudit(Dispatch dispatch, Constraint constraint) {
    void check() {
        boolean perStep = constraint.left().isPerStep();
        Map<Expression, Sum> totals = new IdentityHashMap<>();
        for (int step = 0; step < (perStep ? dispatch.steps() : 1); step++) {
            Sum sum = constraint.left().accept(new ExpressionValue(dispatch, step, totals));
            if (Double.isNaN(sum.value())) {
                // It names the state of a dead node, which has none. Every other result is known to be a number.
                continue;
            }
            double bound = constraint.bound().at(step);
            dispatch.probe(constraint, perStep ? step : Probe.HORIZON)
                    .between(
                            "constraint",
                            "the sum of its terms",
                            sum.value(),
                            constraint.sense() == Constraint.Sense.AT_MOST ? Double.NEGATIVE_INFINITY : bound,
                            constraint.sense() == Constraint.Sense.AT_LEAST ? Double.POSITIVE_INFINITY : bound,
                            sum.tolerance(constraint.unit()));
        }
    }
}
