package org.hubsmith.audit;

import org.hubsmith.system.device.HubLink;

/** A link's capacity, direction and loss. What it takes and gives is in the hubs' balances. */
record LinkAudit(Dispatch dispatch, HubLink link) {
    void check(int step) {
        Probe probe = dispatch.probe(link, step);
        double flow = dispatch.value(link, "flow", step);
        double sent = Math.abs(flow);
        probe.atMost("capacity", "what is sent", sent, dispatch.amount(link.capacity(), step), dispatch.power());
        if (!link.reversible()) {
            probe.atLeast("reversible", "flow", flow, 0, dispatch.power());
        }
        probe.equal(
                "loss",
                dispatch.value(link, "loss", step),
                sent - link.efficiency().at(step) * sent,
                dispatch.power());
    }
}
