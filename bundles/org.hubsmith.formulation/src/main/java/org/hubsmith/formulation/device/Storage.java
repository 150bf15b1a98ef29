package org.hubsmith.formulation.device;

import java.util.Optional;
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
import org.hubsmith.formulation.frame.Mentions;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.formulation.market.Reserves;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.device.Store;

/** Stores of any carrier, and fleets of vehicles. */
public final class Storage {
    private final Side side;
    private final Domain<Store> stores;
    private final Domain<Store.Traffic> fleets;
    private final Sizing.Capacity capacity;
    private final Sizing.Capacity minimum;
    private final Sizing.Capacity mostCharge;
    private final Sizing.Capacity mostDischarge;
    private final Parameter stepHours;
    private final Parameter chargeEfficiency;
    private final Parameter dischargeEfficiency;
    private final Parameter departures;
    private final Variable level;
    private final Variable charge;
    private final Variable discharge;
    private final Variable initialLevel;

    private Storage(Side side) {
        this.side = side;
        stores = side.devices("store", "stores", Store.class);
        fleets = stores.having("isFleet", Store::traffic);
        capacity = side.sizing().ceiling(stores, "capacity", Store::capacity);
        minimum = side.sizing().floor(stores, "minimum", Store::minimum);
        mostCharge = side.sizing().ceiling(stores, "mostCharge", Store::charge);
        mostDischarge = side.sizing().ceiling(stores, "mostDischarge", Store::discharge);
        stepHours = side.algebra().stepHours();
        chargeEfficiency = stores.series("chargeEfficiency", Store::chargeEfficiency);
        dischargeEfficiency = stores.series("dischargeEfficiency", Store::dischargeEfficiency);
        departures = fleets.series("departures", Store.Traffic::departures);
        level = stores.variable("level", "The energy in a store at the end of a step, in MWh");
        charge = stores.variable("charge", "The power that a store takes, in MW");
        discharge = stores.variable("discharge", "The power that a store gives, in MW");
        initialLevel = stores.variable("initialLevel", "The energy in a store before the first step, in MWh")
                .nonNegative()
                .once();
    }

    public static void write(Side side, Reserves reserves) {
        Storage storage = new Storage(side);
        storage.balance();
        storage.start();
        Reserves.Offers<Store> offers = reserves.offersOf(side, storage.stores, "store", offer -> Profile.ONE);
        if (side.study().isSimulation()) {
            storage.charge.upTo(Expr.ZERO);
            storage.discharge.upTo(Expr.ZERO);
        } else {
            storage.limits();
            storage.end();
            storage.reserve(offers);
        }
        storage.connect();
        storage.costs();
    }

    private void balance() {
        Parameter retention = stores.seriesIn("retention", (store, situation) -> store.standingLoss()
                .map(loss -> Math.pow(1 - loss, situation.horizon().stepHours())));
        Expr stored = stepHours.times(chargeEfficiency.times(charge).minus(discharge.over(dischargeEfficiency)));
        Expr traffic = fleets.series("arrivals", Store.Traffic::arrivals).minus(departures);
        stores.require(
                "storageBalance",
                "The level is what is left of the last one, plus what goes in, less what comes out.",
                level.equalTo(
                        retention.times(level.before(initialLevel)).plus(stored).plus(traffic)));
        if (side.study().timing().periods().isPresent()) {
            stores.relate(
                    "levelAcrossPeriods",
                    "The level is followed through the real order of the periods.",
                    Relation.STORED,
                    level,
                    initialLevel,
                    retention);
        }
        stores.report("level", level);
        stores.report("charge", charge);
        stores.report("discharge", discharge);
        stores.report("initial", initialLevel);
    }

    private void costs() {
        Domain<Store> charged = stores.where("hasCost", store -> !store.cost().isZero());
        side.ledger()
                .spend(
                        charged,
                        side.ledger().account(charged, "running", Operator::ownerOf),
                        side.algebra().total(charged.series("cost", Store::cost).times(discharge)));
    }

    private void limits() {
        Limit full = Limit.device("capacity", "MWh");
        Limit charging = Limit.device("charge", "MW").upperOnly();
        Limit discharging = Limit.device("discharge", "MW").upperOnly();
        level.between(minimum.bound(), capacity.bound()).limitedBy(full.withLower("minimum"));
        initialLevel.upTo(stores.numberIn("mostEver", Storage::mostEver));
        charge.upTo(mostCharge.bound()).limitedBy(charging);
        discharge.upTo(mostDischarge.bound()).limitedBy(discharging);
        stores.where(
                        "sharesCapacity",
                        store -> store.capacity().size().isPresent()
                                || store.traffic().isPresent())
                .require(
                        "withinCapacity",
                        "The level, with any vehicles that are about to leave, fits the capacity.",
                        level.plus(departures).atMost(capacity.value()))
                .limitedBy(full);
        stores.and(minimum.sized())
                .require(
                        "aboveMinimum",
                        "The level is at least a minimum that follows a size.",
                        level.atLeast(minimum.value()))
                .limitedBy(Limit.device("minimum", "MWh"));
        stores.and(mostCharge.sized())
                .require(
                        "chargeLimit",
                        "Charging is within a power that follows a size.",
                        charge.atMost(mostCharge.value()))
                .limitedBy(charging);
        stores.and(mostDischarge.sized())
                .require(
                        "dischargeLimit",
                        "Discharging is within a power that follows a size.",
                        discharge.atMost(mostDischarge.value()))
                .limitedBy(discharging);
        stores.where("oneWay", store -> !store.simultaneous())
                .relate(
                        "chargeOrDischarge",
                        "A store does not charge and discharge at once.",
                        Relation.EXCLUSIVE,
                        charge,
                        discharge,
                        stores.flag("onlyNetMatters", Storage::onlyNetMatters));
    }

    /** Other rows imply this bound, so it is left out where a set may move the capacity. */
    private static double mostEver(Store store, Situation situation) {
        return situation.study().adaptsToSets()
                ? Double.POSITIVE_INFINITY
                : store.capacity().largest().max();
    }

    private static boolean onlyNetMatters(Store store, Situation situation) {
        Mentions mentions = Mentions.of(situation);
        return Profile.ONE.equals(store.chargeEfficiency())
                && Profile.ONE.equals(store.dischargeEfficiency())
                && store.cost().min() >= 0
                && !mentions.has(store, "charge")
                && !mentions.has(store, "discharge");
    }

    private void start() {
        boolean simulated = side.study().isSimulation();
        Domain<Amount> given = stores.having(
                "hasInitial",
                store -> simulated ? store.initial().or(() -> Optional.of(store.minimum())) : store.initial());
        given.firstStep()
                .require(
                        "givenStart",
                        "A store starts at its initial level.",
                        initialLevel.equalTo(side.sizing()
                                .floor(given, "initial", amount -> amount)
                                .value()))
                .limitedBy(Limit.device("initial", "MWh"));
        Domain<Store> chosen = stores.except(given)
                .where("endsElsewhere", store -> store.end() != Store.End.AS_INITIAL)
                .firstStep();
        chosen.require(
                "startWithinCapacity",
                "A starting level of a store's own choice fits its capacity.",
                initialLevel.atMost(capacity.value()));
        chosen.require(
                "startAboveMinimum",
                "A starting level of a store's own choice is at least its minimum.",
                initialLevel.atLeast(minimum.value()));
    }

    private void end() {
        Limit limit = Limit.device("final", "MWh");
        stores.where("cyclic", store -> store.end() == Store.End.AS_INITIAL)
                .lastStep()
                .require("endAsBegun", "A store ends where it began.", level.equalTo(initialLevel))
                .limitedBy(limit);
        Domain<Store> fixed = stores.where("hasFinal", store -> store.end() == Store.End.FIXED);
        fixed.lastStep()
                .require(
                        "givenEnd",
                        "A store ends at its final level.",
                        level.equalTo(side.sizing()
                                .floor(fixed, "finalLevel", Store::finalLevel)
                                .value()))
                .limitedBy(limit);
    }

    private void reserve(Reserves.Offers<Store> offers) {
        Domain<Store> offering = stores.whereIn("offersReserve", Reserves::isOffering);
        Sum up = offers.sum("storeUp", "All of a store's up reserve, in MW", Reserve.Kind.UP, Expr.of(1));
        Sum down = offers.sum("storeDown", "All of a store's down reserve, in MW", Reserve.Kind.DOWN, Expr.of(1));
        offering.require(
                "storeUpPower",
                "Up reserve is spare discharging power, and a charge that could stop.",
                up.atMost(mostDischarge.value().minus(discharge).plus(charge)));
        offering.require(
                "storeDownPower",
                "Down reserve is spare charging power, and a discharge that could stop.",
                down.atMost(mostCharge.value().minus(charge).plus(discharge)));
        offering.require(
                "storeUpEnergy",
                "The level backs up reserve for one step.",
                stepHours.times(up).over(dischargeEfficiency).atMost(level.minus(minimum.value())));
        offering.require(
                "storeDownEnergy",
                "The free room backs down reserve for one step.",
                stepHours
                        .times(chargeEfficiency)
                        .times(down)
                        .atMost(capacity.value().minus(level)));
    }

    private void connect() {
        Link place = side.balances().link("place", stores, store -> Balances.keyOf(store.site(), store.carrier()));
        side.balances().give(stores, place, discharge.minus(charge));
        Inverters<Store> inverters = new Inverters<>(side, stores, "store");
        inverters.rate(discharge.minus(charge));

        Domain<Store> lossy = inverters.devices().where("hasReactiveLoss", store -> store.traffic()
                .flatMap(Store.Traffic::reactiveLoss)
                .isPresent());
        Variable fed = lossy.variable("reactiveFed", "The reactive power that a fleet feeds, in Mvar")
                .upTo(lossy.series(
                        "mostFed", store -> inverters.bounds(store).high().map(most -> Math.max(0, most))));
        Variable drawn = lossy.variable("reactiveDrawn", "The reactive power that a fleet draws, in Mvar")
                .upTo(lossy.series(
                        "mostDrawn", store -> inverters.bounds(store).low().map(least -> Math.max(0, -least))));
        lossy.require(
                "reactiveDirection",
                "A fleet's reactive power is fed or drawn.",
                inverters.reactive().equalTo(fed.minus(drawn)));
        lossy.relate("reactiveOneWay", "It is not both at once.", Relation.EXCLUSIVE, fed, drawn, new Word("false"));
        side.balances()
                .take(
                        lossy,
                        place,
                        lossy.series("reactiveLoss", store -> store.traffic()
                                        .flatMap(Store.Traffic::reactiveLoss)
                                        .orElseThrow())
                                .times(fed.plus(drawn)));
    }
}
