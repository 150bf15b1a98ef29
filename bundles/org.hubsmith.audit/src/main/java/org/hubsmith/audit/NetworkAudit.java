package org.hubsmith.audit;

import java.util.Map;
import java.util.TreeMap;
import org.hubsmith.audit.flow.Island;
import org.hubsmith.system.Element;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.ElectricityNetwork.DcLine;
import org.hubsmith.system.network.ElectricityNetwork.Line;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;

/** What all networks have in common, and then each one's own physics. */
record NetworkAudit(NetworkState state) {
    void check() {
        Network network = state.network();
        for (int step = 0; step < state.dispatch().steps(); step++) {
            checkIdleParts(step);
            for (Supply supply : network.supplies()) {
                if (state.works(supply)) {
                    new SupplyAudit(state.dispatch(), network, supply).check(step);
                }
            }
        }
        new NodeBalanceAudit(state).check();
        for (Island island : state.liveIslands()) {
            if (network instanceof ElectricityNetwork grid) {
                Island.of(island.nodes(), island.branches(Line.class))
                        .forEach(inPhase -> new ElectricityAudit(state, grid, inPhase).check());
                island.branches(DcLine.class).forEach(line -> new DcLineAudit(state, island, line).check());
            } else if (network instanceof HeatNetwork heat && heat.control() == HeatNetwork.Control.FLOW) {
                new WaterAudit(state, heat, island).check();
            } else if (network instanceof HeatNetwork heat) {
                new ConductanceAudit(state, heat, island).check();
            } else {
                new GasAudit(state, island).check();
            }
        }
    }

    private void checkIdleParts(int step) {
        state.network().supplies().stream()
                .filter(supply -> !state.works(supply))
                .forEach(supply -> checkIdle(supply, step));
        state.network().branches().stream()
                .filter(branch -> !state.works(branch) || !state.isLive(branch.from()))
                .forEach(branch -> checkIdle(branch, step));
    }

    private void checkIdle(Element part, int step) {
        Dispatch dispatch = state.dispatch();
        Map<String, String> units = new TreeMap<>(Map.of("flow", part instanceof HeatNetwork.FlowPipe ? "kg/s" : "MW"));
        if (part instanceof Branch && !(part instanceof GasNetwork.Pipe)) {
            units.put("loss", "MW");
        }
        if (state.network() instanceof ElectricityNetwork) {
            units.put("reactive", "Mvar");
        }
        units.forEach((quantity, unit) -> dispatch.probe(part, step)
                .equal(
                        "outage",
                        quantity + " while out of service",
                        dispatch.value(part, quantity, step),
                        0,
                        dispatch.power().in(unit)));
    }
}
