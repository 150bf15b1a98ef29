package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.network.Supply;

/** Resolves what the networks of all carriers share: nodes, the ends of branches, and supplies. */
final class NetworkParts {
    /** A node's attribute that its network may give instead. */
    record Shared(String attribute, Optional<Range> value) {}

    private final org.hubsmith.model.Network network;
    private final Systems.Setting setting;
    private final Attributes attributes;

    NetworkParts(org.hubsmith.model.Network network, Systems.Setting setting) {
        this.network = network;
        this.setting = setting;
        this.attributes = new Attributes(network, network.getName(), setting.evaluator());
    }

    /** Those of the network itself. */
    Attributes attributes() {
        return attributes;
    }

    /** Resolves each part that the study keeps. */
    <P extends EObject, R> List<R> each(List<P> parts, BiFunction<P, Attributes, R> resolver) {
        Map<EObject, String> names = setting.layout().partNames();
        return parts.stream()
                .filter(part -> setting.removals().keeps(names.get(part)))
                .map(part -> once(
                        part, () -> resolver.apply(part, new Attributes(part, names.get(part), setting.evaluator()))))
                .toList();
    }

    /** Spares lines and pipes when only a supply's price differs. A part may use all that was read before it. */
    @SuppressWarnings("unchecked") // A part always resolves to one type.
    private <R> R once(EObject part, Supplier<R> resolver) {
        Environment environment = setting.evaluator().environment();
        Set<String> readBefore = environment.trace().symbols();
        return (R) environment.once(part, Object.class, () -> {
            environment.trace().symbols().addAll(readBefore);
            return resolver.get();
        });
    }

    Shared sharedRange(String attribute) {
        return new Shared(attribute, attributes.range(attribute));
    }

    /** The node's own range, else its network's. One of them must give it. */
    Range required(Shared shared, Attributes node) {
        return node.range(shared.attribute()).or(shared::value).orElseGet(() -> {
            attributes.require(shared.attribute(), ", as low .. high, unless every node has its own");
            return new Range(Attributes.FAULTY, Attributes.FAULTY);
        });
    }

    /** A node's origin, with the attributes that it takes from its network. */
    Origin origin(Attributes node) {
        Origin own = node.origin();
        Map<String, Origin.Written> written = new HashMap<>(attributes.origin().attributes());
        written.keySet().retainAll(Set.of("limits", "returnLimits", "outlet"));
        written.putAll(own.attributes());
        return new Origin(own.position(), written, AttributeSpec.NAMES);
    }

    /** {@code held} names the attribute with which it holds its node. */
    Supply supply(org.hubsmith.model.Supply supply, Attributes given, String held) {
        String carrier = Topology.carrier(network);
        Optional<Profile> level = given.optionalProfile(held);
        Tariff tariff = Tariffs.resolve(supply, given, false, setting.marketTariff(carrier));
        Amounts amounts = new Amounts(given);
        Amount imports = amounts.optionalCapacity("import").orElse(Amount.UNLIMITED);
        Amount exports = amounts.optionalCapacity("export")
                .orElse(carrier.equals(Carriers.ELECTRICITY) ? Amount.UNLIMITED : Amount.ZERO);
        Optional<Amount> rating = amounts.optionalCapacity("rating");
        Optional<Profile> rampUp = given.optionalProfile("rampUp");
        Optional<Profile> rampDown = given.optionalProfile("rampDown");
        double outage = given.single("outage");
        return new Supply(
                given.name(),
                given.origin(),
                Topology.name(supply.getNode()),
                level,
                tariff,
                imports,
                exports,
                rating,
                rampUp,
                rampDown,
                outage);
    }

    static String from(org.hubsmith.model.Branch branch) {
        return Topology.name(branch.getFrom());
    }

    static String to(org.hubsmith.model.Branch branch) {
        return Topology.name(branch.getTo());
    }
}
