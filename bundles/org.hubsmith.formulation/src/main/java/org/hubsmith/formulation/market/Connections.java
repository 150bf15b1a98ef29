package org.hubsmith.formulation.market;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Ledger;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.study.ScenarioSet;

/** What hubs exchange with networks and markets, what they are paid for it, and the schedules that they keep to. */
public final class Connections {
    private final Side hubs;
    private final Side operator;
    private final Decisions decisions;
    private final Domain<Port> ports;
    private final Variable exchange;

    private record Port(Hub hub, Connection connection) {
        String carrier() {
            return connection.carrier();
        }

        String owner() {
            return hub.name();
        }
    }

    private Connections(Side hubs, Side operator, Decisions decisions) {
        this.hubs = hubs;
        this.operator = operator;
        this.decisions = decisions;
        ports = hubs.level()
                .trade()
                .table(
                        "connection",
                        "connections",
                        situation -> ports(situation.system()),
                        port -> port.connection().name(),
                        Port::connection);
        exchange = ports.variable("exchange", "What a hub feeds to a network or sells to a market, in MW");
        ports.report("", exchange);
    }

    public static void write(Side hubs, Side operator, Decisions decisions) {
        Connections connections = new Connections(hubs, operator, decisions);
        if (!hubs.study().isSimulation()) {
            connections.limits();
        }
        connections.trade();
        connections.schedules();
    }

    private void limits() {
        Parameter mostImport = ports.series(
                "mostImport", port -> unlessDecided(port.connection().importLimit()));
        Parameter mostExport = ports.series(
                "mostExport", port -> unlessDecided(port.connection().exportLimit()));
        exchange.between(mostImport.negated(), mostExport)
                .limitedBy(Limit.system("export", "MW").withLower("import").ofSize());
        decidedLimit("import", Connection::importLimit, exchange.negated());
        decidedLimit("export", Connection::exportLimit, exchange);
        sizedLimit("import", Connection::sizedImport, exchange.negated());
        sizedLimit("export", Connection::sizedExport, exchange);
    }

    private void sizedLimit(String direction, Function<Connection, Optional<Amount>> limit, Expr power) {
        Domain<Amount> sized = ports.having(direction + "FollowsSize", port -> limit.apply(port.connection()));
        sized.require(
                        direction + "WithinSize",
                        "A hub's " + direction + " is within the size of its connection.",
                        power.atMost(hubs.sizing()
                                .ceiling(sized, direction + "Limit", amount -> amount)
                                .value()))
                .limitedBy(Limit.system(direction, "MW"));
    }

    private static Profile unlessDecided(Affine limit) {
        return limit.decisions().isEmpty() ? limit.nominal() : Profile.UNLIMITED;
    }

    private void decidedLimit(String direction, Function<Connection, Affine> limit, Expr power) {
        Domain<Affine> decided =
                ports.having(direction + "IsDecided", port -> Optional.of(limit.apply(port.connection()))
                        .filter(value -> !value.decisions().isEmpty()));
        Domain.Children<Decisions.Dependence<Affine>> terms =
                decisions.dependences(decided, direction + "Decision", (value, situation) -> value);
        Sum allowed = decided.sum(direction + "Allowed", "The " + direction + " that the leader allows, in MW")
                .add(decided.series(direction + "Base", Affine::nominal))
                .add(terms.rows(), terms.parent(), decisions.valueIn(terms.rows()));
        decided.require(
                        direction + "WithinDecision",
                        "A hub keeps to the " + direction + " limit that the leader sets.",
                        power.atMost(allowed))
                .limitedBy(Limit.system(direction, "MW"));
    }

    private void trade() {
        Link inside = hubs.balances().link("inside", ports, port -> Balances.inHub(port.owner(), port.carrier()));
        Domain<Port> attached =
                ports.where("attached", port -> port.connection().node().isPresent());
        Link node = operator.balances()
                .link("node", attached, port -> port.connection().node().orElseThrow());
        hubs.balances().take(ports, inside, exchange);
        operator.balances().give(attached, node, exchange);
        bill(ports.except(attached));

        Domain<Port> electrical = ports.whereIn(
                "exchangesReactive",
                (port, situation) -> Carriers.ELECTRICITY.equals(port.carrier())
                        && situation.system().devicesOf(port.hub()).stream().anyMatch(Device::hasReactivePower));
        Variable reactive = electrical.variable("reactiveExchange", "The reactive power that a hub feeds, in Mvar");
        hubs.balances().feedReactive(electrical, inside, reactive.negated());
        operator.balances().feedReactive(electrical.and(attached), node, reactive);
        pay("reactivePrice", electrical, reactive, -1, port -> Ledger.REACTIVE, Connections::reactivePrice);
        Domain<Port> reported = ports.where("isElectricity", port -> Carriers.ELECTRICITY.equals(port.carrier()));
        reported.reportAs(
                port -> port.owner() + ".reactive",
                reported.sum("hubReactive", "The reactive power of every hub, in Mvar")
                        .add(electrical, reactive));
    }

    /** A hub's profit is at its connection's terms. Its trade with a market costs the system the market's terms. */
    private void bill(Domain<Port> atMarket) {
        BiFunction<Port, Situation, Tariff> own =
                (port, situation) -> port.connection().tariff();
        BiFunction<Port, Situation, Tariff> market = (port, situation) ->
                situation.system().market(port.carrier()).orElseThrow().tariff();
        Meters<Port> meters = new Meters<>(
                hubs,
                "hubMeter",
                ports,
                exchange,
                -1,
                (port, situation) ->
                        hubs == operator && port.connection().node().isEmpty()
                                ? List.of(own.apply(port, situation), market.apply(port, situation))
                                : List.of(own.apply(port, situation)));
        Function<Port, String> energy = port -> Ledger.energy(port.carrier());
        pay("price", ports, exchange, -1, energy, own.andThen(Tariff::price));
        pay(
                "priceSpread",
                ports.where("hasSpread", port -> port.connection().tariff().hasSpread()),
                meters.exported(),
                1,
                energy,
                own.andThen(Tariff::spread));
        meters.chargeDemand("hub", "as it counts in a hub's profit", ports, Port::owner, own);

        // A leader reads the meters itself, since its own bill must not enter the follower's problem.
        Domain<Port> traders = atMarket.in(operator.level().trade());
        Markets.book(
                operator,
                new Markets.Trade<>(traders, Port::carrier, exchange, -1),
                "marketPrice",
                market,
                hubs == operator
                        ? meters
                        : new Meters<>(operator, "leaderMeter", traders, exchange, -1, market.andThen(List::of)));
    }

    /** The hubs pay a price for sign·power. */
    private void pay(
            String priceName,
            Domain<Port> payers,
            Variable power,
            double sign,
            Function<Port, String> item,
            BiFunction<Port, Situation, Affine> price) {
        Link account = hubs.ledger().account(priceName + "Account", payers, Port::owner, item);
        hubs.ledger()
                .buy(priceName, new Ledger.Purchase<>(payers, account, power, sign, Ledger.Counts.IN_PROFIT), price);

        Domain.Children<Decisions.Dependence<Port>> terms =
                decisions.dependences(payers, priceName + "Decision", price);
        Domain<Decisions.Dependence<Port>> rows = terms.rows();
        rows.relate(
                "decided" + Layout.capitalised(priceName),
                "The part of a hub's price that the leader decides. To the hub it is a constant.",
                Relation.PAYMENT,
                rows.text("hubProfit", term -> term.row().owner() + ".profit"),
                rows.text("item", term -> "profit." + item.apply(term.row())),
                decisions.valueIn(rows),
                hubs.algebra().hours().times(power.at(terms.parent())).times(-sign),
                rows.textIn(
                        "bill",
                        (term, situation) -> Ledger.hasBill(term.row().hub(), situation)
                                ? term.row().owner() + ".bill"
                                : ""));
    }

    private static Affine reactivePrice(Port port, Situation situation) {
        return port.connection()
                .price()
                .times(situation
                        .system()
                        .market(Carriers.ELECTRICITY)
                        .map(Market::reactiveShare)
                        .orElse(Profile.ZERO));
    }

    private void schedules() {
        Domain<Port> scheduled = ports.where(
                "scheduled",
                port -> port.connection().isScheduled()
                        && (hubs.study().scenarios().isPresent() || hubs.study().adaptsToSets()));
        Variable schedule = scheduled
                .variable("schedule", "A hub's day-ahead schedule, in MW")
                .shared(true);
        scheduled.report("schedule", schedule);
        // The schedule is the forecast's exchange, so the forecast has no tolerance.
        Parameter tolerance = scheduled.seriesIn(
                "tolerance",
                (port, situation) ->
                        ScenarioSet.FORECAST.equals(situation.scenario().name())
                                ? Profile.ZERO
                                : port.connection().tolerance().orElse(Profile.UNLIMITED));
        Limit limit = Limit.system("tolerance", "MW").upperOnly();
        Variable above = scheduled
                .variable("aboveSchedule", "How far the exchange is above the schedule, in MW")
                .upTo(tolerance)
                .limitedBy(limit);
        Variable below = scheduled
                .variable("belowSchedule", "How far the exchange is below the schedule, in MW")
                .upTo(tolerance)
                .limitedBy(limit);
        scheduled.require(
                "scheduleDeviation",
                "The exchange is the schedule, but for a deviation.",
                exchange.equalTo(schedule.plus(above).minus(below)));
        scheduled.relate(
                "deviateOneWay",
                "It deviates upwards or downwards.",
                Relation.EXCLUSIVE,
                above,
                below,
                new Word("true"));
        Parameter penalty =
                scheduled.series("penalty", port -> port.connection().penalty().orElse(Profile.ZERO));
        hubs.ledger()
                .spend(
                        scheduled,
                        hubs.ledger().account(scheduled, "flexibility", Port::owner),
                        hubs.algebra().total(penalty.times(above.plus(below))));
    }

    private static List<Port> ports(EnergySystem system) {
        return system.hubs().stream()
                .flatMap(hub -> hub.connections().stream().map(connection -> new Port(hub, connection)))
                .toList();
    }
}
