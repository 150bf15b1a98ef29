package org.hubsmith.audit;

import org.hubsmith.audit.flow.Island;
import org.hubsmith.system.network.ElectricityNetwork;

/** The range and the loss of a working DC line. */
record DcLineAudit(NetworkState state, Island island, ElectricityNetwork.DcLine line) {
    void check() {
        Dispatch dispatch = state.dispatch();
        TrueFlow truth = new TrueFlow(state, island, true);
        for (int step = 0; step < dispatch.steps(); step++) {
            Probe probe = dispatch.probe(line, step);
            double flow = dispatch.value(line, "flow", step);
            double loss = line.fixedLoss() + (1 - line.efficiency()) * flow;
            probe.inRange("flow", "flow", flow, line.flow(), dispatch.power());
            probe.equal("loss", dispatch.value(line, "loss", step), loss, dispatch.power());
            if (dispatch.study().isSimulation()) {
                probe.equal("setpoint", "flow", flow, line.setpoint().at(step), dispatch.power());
            }
            truth.addLoss(loss);
        }
    }
}
