package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.model.DcLine;
import org.hubsmith.model.Line;
import org.hubsmith.model.Shunt;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Node;

/** Resolves electricity networks. */
final class ElectricityNetworks {
    private static final Range DEFAULT_LIMITS = Range.of(0.9, 1.1);

    private record Bus(Node node, OptionalDouble angle) {}

    private ElectricityNetworks() {}

    static ElectricityNetwork resolve(org.hubsmith.model.ElectricityNetwork network, NetworkParts parts) {
        Attributes own = parts.attributes();
        double voltage = own.single("voltage");
        Range limits = inPerUnit(own, "limits", voltage).range("limits").orElse(DEFAULT_LIMITS);
        List<Bus> buses = parts.each(network.getNodes(), (node, given) -> {
            Range range = inPerUnit(given, "limits", voltage).range("limits").orElse(limits);
            OptionalDouble angle = given.optionalSingle("angle");
            return new Bus(
                    new Node(given.name(), parts.origin(given), range, Optional.empty(), Optional.empty()), angle);
        });
        Map<String, Double> angles = new HashMap<>();
        buses.forEach(
                bus -> bus.angle().ifPresent(angle -> angles.put(bus.node().name(), angle)));
        return new ElectricityNetwork(
                own.name(),
                own.origin(),
                voltage,
                buses.stream().map(Bus::node).toList(),
                angles,
                parts.each(network.getLines(), ElectricityNetworks::line),
                parts.each(network.getDcLines(), ElectricityNetworks::dcLine),
                parts.each(network.getShunts(), ElectricityNetworks::shunt),
                parts.each(
                        network.getSupplies(),
                        (supply, given) -> parts.supply(supply, inPerUnit(given, "voltage", voltage), "voltage")));
    }

    static double nominalVoltage(org.hubsmith.model.Network network, Environment environment) {
        return new Attributes(network, network.getName(), new Evaluator(environment, Scope.TOP)).single("voltage");
    }

    private static Attributes inPerUnit(Attributes attributes, String attribute, double nominal) {
        attributes.conversion().accept(attribute, Dimension.VOLTAGE, 1 / nominal);
        return attributes;
    }

    private static ElectricityNetwork.Line line(Line line, Attributes given) {
        double resistance = given.single("resistance");
        double reactance = given.single("reactance");
        double susceptance = given.single("susceptance");
        double ratio = given.single("ratio");
        double shift = given.single("shift");
        Optional<Range> angleLimits = given.range("angleLimits");
        Optional<Amount> rating = new Amounts(given).optionalCapacity("rating");
        double outage = given.single("outage");
        return new ElectricityNetwork.Line(
                given.name(),
                given.origin(),
                NetworkParts.from(line),
                NetworkParts.to(line),
                resistance,
                reactance,
                susceptance,
                ratio,
                shift,
                angleLimits,
                rating,
                outage);
    }

    private static ElectricityNetwork.DcLine dcLine(DcLine line, Attributes given) {
        Range flow = given.range("flow").orElse(new Range(Attributes.FAULTY, Attributes.FAULTY));
        double efficiency = given.single("efficiency");
        double fixedLoss = given.single("fixedLoss");
        Profile setpoint = given.optionalProfile("setpoint")
                .orElse(flow.low().combine(flow.high(), (low, high) -> Math.max(low, Math.min(high, 0))));
        double outage = given.single("outage");
        return new ElectricityNetwork.DcLine(
                given.name(),
                given.origin(),
                NetworkParts.from(line),
                NetworkParts.to(line),
                flow,
                efficiency,
                fixedLoss,
                setpoint,
                outage);
    }

    private static ElectricityNetwork.Shunt shunt(Shunt shunt, Attributes given) {
        if (!given.has("conductance")) {
            given.require("susceptance", ", or 'conductance'");
        }
        double conductance = given.single("conductance");
        double susceptance = given.single("susceptance");
        return new ElectricityNetwork.Shunt(
                given.name(), given.origin(), Topology.name(shunt.getNode()), conductance, susceptance);
    }
}
