package org.hubsmith.audit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.audit.flow.Island;
import org.hubsmith.audit.flow.WaterFlow;
import org.hubsmith.audit.flow.WaterFlow.Temperatures;
import org.hubsmith.system.Profile;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.HeatNetwork.FlowPipe;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * Follows the water through one island under flow control. Linear physics only fixes the mass flows, so the equations hold
 * under it too. A temperature matters as far as water has it: its tolerance is one of heat, divided by the water's rate.
 */
final class WaterAudit {
    /** In MW/K: less than a millilitre a second. */
    private static final double TRICKLE = 1e-6;

    private final NetworkState state;
    private final Dispatch dispatch;
    private final HeatNetwork network;
    private final Island island;
    private final TrueFlow truth;

    WaterAudit(NetworkState state, HeatNetwork network, Island island) {
        this.state = state;
        this.dispatch = state.dispatch();
        this.network = network;
        this.island = island;
        this.truth = new TrueFlow(state, island, true);
    }

    void check() {
        IntStream.range(0, dispatch.steps()).forEach(this::check);
    }

    private void check(int step) {
        WaterFlow water = new WaterFlow(
                island,
                pipe -> dispatch.value(pipe, "flow", step),
                network.ground().at(step));
        Temperatures reported = new Temperatures(
                island.byNode(node -> dispatch.value(node, "temperature", step)),
                island.byNode(node -> dispatch.value(node, "returnTemperature", step)));
        double[] injections = island.byNode(node -> state.active(node, step));
        Temperatures calculated = water.solve(injections, reported);
        for (int i = 0; i < island.size(); i++) {
            Node node = island.nodes().get(i);
            double toSupply = water.addedToSupply(i, reported);
            double toReturn = water.addedToReturn(i, reported);
            dispatch.probe(node, step)
                    .equal("balance", "the surplus", injections[i] - toSupply - toReturn, 0, truth.power());
            if (water.passing(i) > TRICKLE) {
                checkTemperatures(node, step, calculated.supply()[i], calculated.back()[i], kelvin(water.passing(i)));
                checkOwnWater(node, step, water.taken(i), water.taken(i) < 0 ? toSupply : toReturn);
            }
        }
        checkPipes(water, calculated, step);
    }

    private void checkTemperatures(Node node, int step, double supply, double back, Tolerance tolerance) {
        truth.checkReported(node, "temperature", "degC", step);
        truth.compare(node, "temperature", step, supply, tolerance);
        truth.compare(node, "returnTemperature", step, back, tolerance);
        double reported = dispatch.value(node, "returnTemperature", step);
        dispatch.probe(node, step)
                .inRange(
                        "returnLimits",
                        "returnTemperature",
                        reported,
                        node.returnLimits().orElseThrow(),
                        Tolerance.of(reported, "degC"));
    }

    /** The water that a producer feeds, or that a consumer returns, before it mixes. It holds {@code heat}. */
    private void checkOwnWater(Node node, int step, double taken, double heat) {
        Probe probe = dispatch.probe(node, step);
        double rate = Math.abs(taken);
        if (rate <= TRICKLE) {
            probe.equal(
                    "balance",
                    "the heat exchanged without water",
                    heat,
                    rate * node.limits().low().at(step),
                    truth.power().plus(rate * node.limits().high().at(step)));
            return;
        }
        double temperature = heat / rate;
        if (taken < 0) {
            probe.inRange("limits", "the feed temperature", temperature, node.limits(), kelvin(rate));
            simulatedFeed(node)
                    .ifPresent(held -> probe.equal(
                            "temperature", "the feed temperature", temperature, held.at(step), kelvin(rate)));
        } else if (node.outlet().isPresent()) {
            double outlet = node.outlet().get().at(step);
            probe.between("outlet", "the outlet temperature", temperature, outlet, outlet, kelvin(rate));
        } else {
            probe.inRange(
                    "returnLimits",
                    "the outlet temperature",
                    temperature,
                    node.returnLimits().orElseThrow(),
                    kelvin(rate));
        }
    }

    /** A node that a supply holds is checked against that supply instead. */
    private Optional<Profile> simulatedFeed(Node node) {
        return network.supplies().stream()
                .findFirst()
                .flatMap(Supply::held)
                .filter(held ->
                        dispatch.study().isSimulation() && state.held(node).isEmpty());
    }

    private void checkPipes(WaterFlow water, Temperatures calculated, int step) {
        // After a failure the water may have nowhere to come from or to go, so no least flow applies.
        boolean intact = network.parts().allMatch(state::works)
                && island.nodes().stream().anyMatch(state::hasSupply);
        List<FlowPipe> pipes = island.branches(FlowPipe.class);
        for (int i = 0; i < pipes.size(); i++) {
            FlowPipe pipe = pipes.get(i);
            Probe probe = dispatch.probe(pipe, step);
            double flow = dispatch.value(pipe, "flow", step);
            probe.between(
                    "flow",
                    "flow",
                    flow,
                    intact ? pipe.flow().low().at(step) : 0,
                    pipe.flow().high().at(step),
                    Tolerance.of(flow, "kg/s"));
            truth.compare(pipe, "loss", step, water.loss(i, calculated), truth.power());
            truth.addLoss(water.loss(i, calculated));
            if (pipe.rating().isPresent()) {
                probe.atMost(
                        "rating",
                        "the heat carried",
                        water.carried(i, calculated),
                        state.dispatch().amount(pipe.rating().get(), step),
                        truth.power());
            }
        }
    }

    private Tolerance kelvin(double rate) {
        return truth.power().times(1 / rate).plus(Tolerance.RELATIVE * 100).in("degC");
    }
}
