package org.hubsmith.lang.resolve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Tariff;

/** Resolves hubs and their connections. */
final class Hubs {
    private Hubs() {}

    static Hub resolve(HubPlan plan, Systems.Setting setting) {
        Evaluator evaluator = new Evaluator(setting.evaluator().environment(), plan.scope());
        Attributes site = new Attributes(plan.siteCostOwner(), plan.name(), evaluator);
        OptionalDouble siteCost = site.optionalSingle("siteCost");
        Position position = evaluator.environment().vocabulary().locator().position(plan.assembly());
        Origin origin = new Origin(position, site.origin().attributes(), AttributeSpec.NAMES);
        List<Connection> connections = exchanged(plan, setting).stream()
                .map(carrier -> connection(plan, carrier, position, evaluator, setting))
                .toList();
        return new Hub(plan.name(), origin, connections, siteCost);
    }

    /** Finds the faults of members that no exchange happens to use. */
    static void check(HubPlan plan, Systems.Setting setting) {
        Evaluator evaluator = new Evaluator(setting.evaluator().environment(), plan.scope());
        Position position = evaluator.environment().vocabulary().locator().position(plan.assembly());
        plan.scope().locals().values().forEach(evaluator::value);
        plan.connections().keySet().forEach(carrier -> connection(plan, carrier, position, evaluator, setting));
    }

    private static Set<String> exchanged(HubPlan plan, Systems.Setting setting) {
        Set<String> carriers = new LinkedHashSet<>(plan.nodes().keySet());
        Layout layout = setting.layout();
        layout.reaching(plan).stream()
                .filter(setting.removals()::keeps)
                .flatMap(device -> device.carriers().stream())
                .filter(carrier -> layout.markets().stream()
                        .anyMatch(market -> Markets.carrier(market.getCarrier()).equals(carrier)))
                .filter(carrier -> layout.networks().stream()
                        .noneMatch(network -> Topology.carrier(network).equals(carrier)))
                .forEach(carriers::add);
        return carriers;
    }

    private static Connection connection(
            HubPlan plan, String carrier, Position hub, Evaluator evaluator, Systems.Setting setting) {
        String name = plan.name() + "." + carrier;
        Optional<String> node = Optional.ofNullable(plan.nodes().get(carrier)).map(Topology::name);
        if (!plan.connections().containsKey(carrier)) {
            return new Connection(
                    name,
                    new Origin(hub, Map.of(), AttributeSpec.NAMES),
                    carrier,
                    node,
                    Affine.UNLIMITED,
                    Affine.UNLIMITED,
                    setting.marketTariff(carrier),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
        Attributes given = new Attributes(plan.connections().get(carrier), name, evaluator);
        Amounts.ExchangeLimit imports = new Amounts(given).exchangeLimit("import");
        Amounts.ExchangeLimit exports = new Amounts(given).exchangeLimit("export");
        Tariff tariff = Tariffs.resolve(plan.connections().get(carrier), given, true, setting.marketTariff(carrier));
        Optional<Profile> tolerance = given.optionalProfile("tolerance");
        Optional<Profile> penalty = given.optionalProfile("penalty");
        return new Connection(
                name,
                given.origin(),
                carrier,
                node,
                imports.largest(),
                exports.largest(),
                tariff,
                tolerance,
                penalty,
                imports.sized(),
                exports.sized());
    }
}
