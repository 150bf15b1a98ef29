package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.model.Compressor;
import org.hubsmith.model.GasPipe;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.Node;

/** Resolves gas networks. */
final class GasNetworks {
    /** 5 bar, with room for the rounding of other units. */
    private static final double HIGHEST_LOW_PRESSURE = 5 + 1e-9;

    private GasNetworks() {}

    static GasNetwork resolve(org.hubsmith.model.GasNetwork network, NetworkParts parts) {
        Attributes own = parts.attributes();
        NetworkParts.Shared limits = parts.sharedRange("limits");
        double heatingValue = own.optionalSingle("heatingValue").orElse(Double.NaN);
        if (network.getPipes().stream().anyMatch(pipe -> pipe.getWeymouth() == null && pipe.getDiameter() != null)) {
            own.require("heatingValue", ", for its pipes that are given by length and diameter");
        } else {
            own.refuse(Rule.NO_EFFECT, "has no effect unless a pipe is given by length and diameter", "heatingValue");
        }
        List<Node> nodes = parts.each(network.getNodes(), (node, given) -> {
            Range range = parts.required(limits, given);
            return new Node(given.name(), parts.origin(given), range, Optional.empty(), Optional.empty());
        });
        boolean lowPressure =
                nodes.stream().allMatch(node -> node.limits().high().max() <= HIGHEST_LOW_PRESSURE);
        return new GasNetwork(
                own.name(),
                own.origin(),
                nodes,
                parts.each(network.getPipes(), (pipe, given) -> pipe(pipe, given, heatingValue, lowPressure)),
                parts.each(network.getCompressors(), GasNetworks::compressor),
                parts.each(network.getSupplies(), (supply, given) -> parts.supply(supply, given, "pressure")));
    }

    private static GasNetwork.Pipe pipe(GasPipe pipe, Attributes given, double heatingValue, boolean lowPressure) {
        double weymouth = weymouth(given, heatingValue, lowPressure);
        Optional<GasNetwork.Friction> friction = lowPressure && given.has("diameter") && !given.has("weymouth")
                ? Optional.of(Weymouth.friction(given.single("diameter"), heatingValue))
                : Optional.empty();
        Optional<Amount> rating = new Amounts(given).optionalCapacity("rating");
        double outage = given.single("outage");
        return new GasNetwork.Pipe(
                given.name(),
                given.origin(),
                NetworkParts.from(pipe),
                NetworkParts.to(pipe),
                weymouth,
                friction,
                rating,
                outage);
    }

    private static double weymouth(Attributes given, double heatingValue, boolean lowPressure) {
        if (given.has("weymouth") || !given.has("length") && !given.has("diameter")) {
            given.require("weymouth", ", or 'length' and 'diameter'");
            given.refuse(
                    Rule.CONFLICT,
                    "and 'weymouth' both settle the pipe's resistance; give one or the other",
                    "length",
                    "diameter");
            return given.optionalSingle("weymouth").orElse(Double.NaN);
        }
        given.require("length", "");
        given.require("diameter", "");
        return Weymouth.constant(
                given.optionalSingle("length").orElse(Double.NaN),
                given.optionalSingle("diameter").orElse(Double.NaN),
                heatingValue,
                lowPressure);
    }

    private static GasNetwork.Compressor compressor(Compressor compressor, Attributes given) {
        Range ratio = given.range("ratio").orElse(new Range(Attributes.FAULTY, Attributes.FAULTY));
        double fuel = given.single("fuel");
        Optional<Amount> rating = new Amounts(given).optionalCapacity("rating");
        double outage = given.single("outage");
        return new GasNetwork.Compressor(
                given.name(),
                given.origin(),
                NetworkParts.from(compressor),
                NetworkParts.to(compressor),
                ratio,
                fuel,
                rating,
                outage);
    }
}
