package org.hubsmith.formulation.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.device.Site;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Network;

/** The places where a carrier balances: a node, the inside of a hub, or the top level. */
public final class Balances {
    private final Domain<Balance> places;
    private final Sum netSupply;
    private final Sum netReactive;

    /** {@code owner} is a node, a hub, or the system. */
    public record Balance(String key, Element owner, String carrier, boolean isNode, boolean balancesReactive) {}

    Balances(Layout.Level level) {
        places = level.balances()
                .table(
                        level.named("place"),
                        level.named("places"),
                        situation -> places(level, situation),
                        Balance::key,
                        Balance::owner);
        places.label(Balance::carrier);
        netSupply = places.sum("netSupply", "All that is given less all that is taken, in MW");
        netReactive = places.sum("netReactive", "Reactive power fed less reactive power drawn, in Mvar");
        Limit balance = Limit.balance("balance", "MW");

        Domain<Balance> nodes = places.where("isNode", Balance::isNode);
        nodes.require("nodeBalance", "Energy balances at each node.", netSupply.equalTo(Expr.ZERO))
                .limitedBy(balance)
                .priced(places.part().algebra().hours());

        Domain<Balance> local = places.except(nodes);
        Domain<Balance> discarding = local.whereIn(
                "mayDiscard",
                (place, situation) -> Carriers.COOLING.equals(place.carrier())
                        && situation.system().market(Carriers.COOLING).isEmpty());
        local.except(discarding)
                .require(
                        "localBalance",
                        "Each carrier balances within a hub, and among the devices outside hubs and networks.",
                        netSupply.equalTo(Expr.ZERO))
                .limitedBy(balance);
        discarding
                .require("coolingBalance", "Surplus cooling may be discarded.", netSupply.atLeast(Expr.ZERO))
                .limitedBy(balance);
        places.where("balancesReactive", Balance::balancesReactive)
                .require("reactiveBalance", "Reactive power balances too.", netReactive.equalTo(Expr.ZERO))
                .limitedBy(Limit.balance("reactive balance", "Mvar"));
    }

    public static String keyOf(Site site, String carrier) {
        return keyOf(site.place(carrier));
    }

    public static String keyOf(Place place) {
        return place.hub()
                .map(hub -> inHub(hub, place.carrier()))
                .or(place::node)
                .orElse(atTopLevel(place.carrier()));
    }

    public static String inHub(String hub, String carrier) {
        return hub + " " + carrier;
    }

    public static String atTopLevel(String carrier) {
        return " " + carrier;
    }

    /** The carriers that devices outside hubs take or give without a network. */
    public static List<String> topLevelCarriers(EnergySystem system) {
        return system.ports()
                .filter(port -> port.place().isTopLevel())
                .map(Port::carrier)
                .distinct()
                .toList();
    }

    /** A link from each row to a balance, by its key; a node's key is its name. */
    public <T> Link link(String name, Domain<T> rows, Function<T, String> key) {
        return rows.link(name, places, key);
    }

    public void give(Domain<?> rows, Link place, Expr power) {
        netSupply.add(rows, place, power);
    }

    public void take(Domain<?> rows, Link place, Expr power) {
        give(rows, place, power.negated());
    }

    public void feedReactive(Domain<?> rows, Link place, Expr reactivePower) {
        netReactive.add(rows, place, reactivePower);
    }

    private static List<Balance> places(Layout.Level level, Situation situation) {
        EnergySystem system = situation.system();
        List<Port> ports = system.ports().toList();
        List<Balance> places = new ArrayList<>();
        for (Hub hub : level.hasHubs() ? system.hubs() : List.<Hub>of()) {
            Stream.concat(
                            ports.stream()
                                    .filter(port -> port.place()
                                            .hub()
                                            .filter(hub.name()::equals)
                                            .isPresent())
                                    .map(Port::carrier),
                            hub.connections().stream().map(Connection::carrier))
                    .distinct()
                    .forEach(carrier -> places.add(new Balance(
                            inHub(hub.name(), carrier),
                            hub,
                            carrier,
                            false,
                            Carriers.ELECTRICITY.equals(carrier)
                                    && hub.connection(carrier).isPresent()
                                    && system.devicesOf(hub).stream().anyMatch(Device::hasReactivePower))));
        }
        if (level.hasOperator()) {
            for (Network network : system.networks()) {
                network.nodes()
                        .forEach(node -> places.add(new Balance(
                                node.name(), node, network.carrier(), true, network instanceof ElectricityNetwork)));
            }
            topLevelCarriers(system)
                    .forEach(carrier -> places.add(
                            new Balance(atTopLevel(carrier), Operator.of(situation), carrier, false, false)));
        }
        return places;
    }
}
