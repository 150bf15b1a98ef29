package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.model.HeatControl;
import org.hubsmith.model.HeatPipe;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Node;

/** Resolves heat networks. */
final class HeatNetworks {
    private static final double MW_PER_W = 1e-6;
    private static final String FLOW_ONLY = "needs control = flow";

    private HeatNetworks() {}

    static HeatNetwork resolve(org.hubsmith.model.HeatNetwork network, NetworkParts parts) {
        Attributes own = parts.attributes();
        boolean flow = network.isSetControl()
                ? network.getControl() == HeatControl.FLOW
                : network.getPipes().stream().anyMatch(pipe -> pipe.getFlow() != null);
        if (network.getPipes().stream().allMatch(pipe -> pipe.getHeatLoss() == null)) {
            own.refuse(Rule.NO_EFFECT, "has no effect unless a pipe has 'heatLoss'", "ground");
        }
        Profile ground = own.profile("ground");
        List<Node> nodes = flow ? flowNodes(network, parts) : conductanceNodes(network, parts);
        return new HeatNetwork(
                own.name(),
                own.origin(),
                flow ? HeatNetwork.Control.FLOW : HeatNetwork.Control.CONDUCTANCE,
                ground,
                nodes,
                parts.each(network.getPipes(), flow ? HeatNetworks::flowPipe : HeatNetworks::conductancePipe),
                parts.each(network.getSupplies(), (supply, given) -> parts.supply(supply, given, "temperature")));
    }

    private static List<Node> conductanceNodes(org.hubsmith.model.HeatNetwork network, NetworkParts parts) {
        NetworkParts.Shared limits = parts.sharedRange("limits");
        parts.attributes().refuse(Rule.INAPPLICABLE, FLOW_ONLY, "returnLimits", "outlet");
        return parts.each(network.getNodes(), (node, given) -> {
            given.refuse(Rule.INAPPLICABLE, FLOW_ONLY, "returnLimits", "outlet");
            Range range = parts.required(limits, given);
            return new Node(given.name(), parts.origin(given), range, Optional.empty(), Optional.empty());
        });
    }

    private static List<Node> flowNodes(org.hubsmith.model.HeatNetwork network, NetworkParts parts) {
        NetworkParts.Shared limits = parts.sharedRange("limits");
        NetworkParts.Shared returnLimits = parts.sharedRange("returnLimits");
        Optional<Profile> sharedOutlet = parts.attributes().optionalProfile("outlet");
        return parts.each(network.getNodes(), (node, given) -> {
            Range supply = parts.required(limits, given);
            Range back = parts.required(returnLimits, given);
            Optional<Profile> outlet = given.optionalProfile("outlet").or(() -> sharedOutlet);
            return new Node(given.name(), parts.origin(given), supply, Optional.of(back), outlet);
        });
    }

    private static Branch conductancePipe(HeatPipe pipe, Attributes given) {
        given.refuse(Rule.INAPPLICABLE, FLOW_ONLY, "flow");
        if (!given.has("flow")) {
            given.require("conductance", "");
        }
        double conductance = given.optionalSingle("conductance").orElse(Double.NaN);
        double leakage = leakage(given);
        Optional<Amount> rating = new Amounts(given).optionalCapacity("rating");
        double outage = given.single("outage");
        return new HeatNetwork.ConductancePipe(
                given.name(),
                given.origin(),
                NetworkParts.from(pipe),
                NetworkParts.to(pipe),
                conductance,
                leakage,
                rating,
                outage);
    }

    private static Branch flowPipe(HeatPipe pipe, Attributes given) {
        given.refuse(Rule.INAPPLICABLE, "needs control = conductance; under flow control give 'flow'", "conductance");
        if (!given.has("conductance")) {
            given.require("flow", "");
        }
        Range flow = given.range("flow").orElse(new Range(Attributes.FAULTY, Attributes.FAULTY));
        double leakage = leakage(given);
        Optional<Amount> rating = new Amounts(given).optionalCapacity("rating");
        double outage = given.single("outage");
        return new HeatNetwork.FlowPipe(
                given.name(),
                given.origin(),
                NetworkParts.from(pipe),
                NetworkParts.to(pipe),
                flow,
                leakage,
                rating,
                outage);
    }

    private static double leakage(Attributes given) {
        if (given.has("heatLoss")) {
            given.require("length", ", for its 'heatLoss'");
        } else {
            given.refuse(Rule.NO_EFFECT, "has no effect without 'heatLoss'", "length");
        }
        return given.single("heatLoss") * given.optionalSingle("length").orElse(0) * MW_PER_W;
    }
}
