package org.hubsmith.audit;

import java.util.HashMap;
import java.util.Map;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;

/** The reported flows add up at each node. Heat that water carries is {@link WaterAudit}'s, where there is any. */
final class NodeBalanceAudit {
    private final NetworkState state;
    private final Dispatch dispatch;
    private final boolean linearGrid;
    private final Map<String, Balance> balances = new HashMap<>();

    /** What leaves a node, and how much of it linear physics is free to approximate. */
    private static final class Balance {
        private double active;
        private double reactive;
        private double activeError;
        private double reactiveError;
    }

    NodeBalanceAudit(NetworkState state) {
        this.state = state;
        this.dispatch = state.dispatch();
        this.linearGrid = state.network() instanceof ElectricityNetwork
                && !dispatch.study().physics().exact();
    }

    void check() {
        Network network = state.network();
        boolean water = network instanceof HeatNetwork heat && heat.control() == HeatNetwork.Control.FLOW;
        for (int step = 0; step < dispatch.steps(); step++) {
            network.nodes().forEach(node -> balances.put(node.name(), new Balance()));
            for (Branch branch : network.branches()) {
                if (!water && state.works(branch) && state.isLive(branch.from())) {
                    addBranch(branch, step);
                }
            }
            if (network instanceof ElectricityNetwork grid) {
                addShunts(grid, step);
            }
            for (Node node : network.nodes()) {
                if (!water || !state.isLive(node.name())) {
                    compare(node, step);
                }
            }
        }
    }

    private void compare(Node node, int step) {
        Balance balance = balances.get(node.name());
        Probe probe = dispatch.probe(node, step);
        probe.equal(
                "balance",
                "the surplus",
                beyond(state.active(node, step) - balance.active, linearGrid ? balance.activeError : 0),
                0,
                dispatch.power());
        // Under exact physics the power flow checks reactive power, whose loss is no result.
        if (linearGrid && state.isLive(node.name())) {
            probe.equal(
                    "reactive balance",
                    "the reactive surplus",
                    beyond(state.reactive(node, step) - balance.reactive, balance.reactiveError),
                    0,
                    dispatch.power().in("Mvar"));
        }
    }

    private static double beyond(double surplus, double error) {
        return Math.signum(surplus) * Math.max(0, Math.abs(surplus) - error);
    }

    private void addBranch(Branch branch, int step) {
        Balance from = balances.get(branch.from());
        Balance to = balances.get(branch.to());
        double flow = dispatch.value(branch, "flow", step);
        // Linear physics may estimate a line's loss for the objective, but its balances stay lossless.
        double loss = linearGrid && branch instanceof ElectricityNetwork.Line || branch instanceof GasNetwork.Pipe
                ? 0
                : dispatch.value(branch, "loss", step);
        double shareAtStart =
                branch instanceof GasNetwork.Compressor ? 1 : branch instanceof HeatNetwork.ConductancePipe ? 0.5 : 0;
        from.active += flow + shareAtStart * loss;
        to.active += (1 - shareAtStart) * loss - flow;
        if (branch instanceof ElectricityNetwork.Line line && state.network() instanceof ElectricityNetwork grid) {
            double charging = line.susceptance() * grid.voltage() * grid.voltage() / 2;
            double squares =
                    Math.pow(voltage(line.from(), step) / line.ratio(), 2) + Math.pow(voltage(line.to(), step), 2);
            from.reactive += dispatch.value(line, "reactive", step);
            to.reactive -= dispatch.value(line, "reactive", step) + charging * squares;
            to.reactiveError += Math.abs(charging)
                    * (linearisationError(voltage(line.from(), step) / line.ratio())
                            + linearisationError(voltage(line.to(), step)));
        }
    }

    private void addShunts(ElectricityNetwork grid, int step) {
        double base = grid.voltage() * grid.voltage();
        for (ElectricityNetwork.Shunt shunt : grid.shunts()) {
            if (state.isLive(shunt.node())) {
                Balance balance = balances.get(shunt.node());
                double voltage = voltage(shunt.node(), step);
                balance.active += shunt.conductance() * base * voltage * voltage;
                balance.reactive -= shunt.susceptance() * base * voltage * voltage;
                balance.activeError += Math.abs(shunt.conductance()) * base * linearisationError(voltage);
                balance.reactiveError += Math.abs(shunt.susceptance()) * base * linearisationError(voltage);
            }
        }
    }

    /** The most by which a linear model misses the square of a voltage: it may take it for 1. */
    private static double linearisationError(double voltage) {
        return Math.abs(voltage * voltage - 1);
    }

    private double voltage(String node, int step) {
        return dispatch.value(node + ".voltage", step);
    }
}
