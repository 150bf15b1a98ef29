package org.hubsmith.audit;

import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.OwnVariable;

/** The user's own variables and objectives. Their costs are booked with the other money. */
record OwnAlgebraAudit(Dispatch dispatch) {
    void check() {
        dispatch.system().own().variables().forEach(this::check);
        for (OwnObjective objective : dispatch.system().own().objectives()) {
            Sum sum = ExpressionValue.orReported(dispatch, objective.expression(), objective.name());
            dispatch.probe(objective, Probe.HORIZON)
                    .equal(
                            "objective",
                            "its value",
                            dispatch.scalar(objective.name()),
                            sum.value(),
                            sum.tolerance(objective.unit()));
        }
    }

    private void check(OwnVariable variable) {
        for (int step = 0; step < (variable.perStep() ? dispatch.steps() : 1); step++) {
            double value = dispatch.value(variable.name(), step);
            Probe probe = dispatch.probe(variable, variable.perStep() ? step : Probe.HORIZON);
            probe.inRange("range", "the variable", value, variable.range(), Tolerance.of(value, variable.unit()));
            if (variable.integer()) {
                probe.equal("integer", "the variable", value, Math.rint(value), Tolerance.of(1, ""));
            }
        }
    }
}
