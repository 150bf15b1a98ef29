package org.hubsmith.audit;

import org.hubsmith.system.device.Renewable;

/** What is available is given or curtailed. */
record RenewableAudit(Dispatch dispatch, Renewable source) {
    void check() {
        for (int step = 0; step < dispatch.steps(); step++) {
            Probe probe = dispatch.probe(source, step);
            double available = dispatch.amount(source.capacity(), step)
                    * source.availability().at(step);
            double output = dispatch.value(source, "output", step);
            probe.atMost("capacity", "output", output, available, dispatch.power());
            probe.atLeast(
                    source.curtailable() ? "sign" : "curtailable",
                    "output",
                    output,
                    source.curtailable() ? 0 : available,
                    dispatch.power());
            probe.equal(
                    "curtailed",
                    dispatch.value(source, "curtailed", step),
                    available - output,
                    dispatch.power().plus(Tolerance.RELATIVE * available));
        }
    }
}
