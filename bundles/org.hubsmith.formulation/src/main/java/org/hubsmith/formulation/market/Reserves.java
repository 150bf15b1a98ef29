package org.hubsmith.formulation.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Ledger;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Device;

/** Reserve products: what each hub offers, what it earns, and what all must offer together. */
public final class Reserves {
    private final Domain<Bid> bids;
    private final Sum offered;

    /** One hub's offer of one product. */
    private record Bid(Hub hub, Reserve reserve) {
        static String key(String hub, Reserve reserve) {
            return hub + "." + reserve.name();
        }
    }

    /** One device's share in its hub's offer of up or down reserve. */
    public record Offer<D extends Device>(D device, Reserve reserve) {
        /** Empty if the device is of another kind. */
        public <K extends Device> Optional<Offer<K>> of(Class<K> kind) {
            return Optional.of(device).filter(kind::isInstance).map(own -> new Offer<>(kind.cast(own), reserve));
        }
    }

    /** The offers of one kind of device. */
    public record Offers<D extends Device>(
            Domain<D> devices, Domain<Offer<D>> rows, Domain<Offer<D>> upward, Link device, Variable amount) {
        /** For each device, its offers in one direction, each times a factor. */
        public Sum sum(String name, String meaning, Reserve.Kind direction, Expr factor) {
            return devices.sum(name, meaning)
                    .add(direction == Reserve.Kind.UP ? upward : rows.except(upward), device, factor.times(amount));
        }
    }

    public Reserves(Side hubs) {
        Part part = hubs.level().trade();
        boolean free = !hubs.study().isSimulation();
        Domain<Reserve> reserves = part.table(
                "reserve", "reserves", situation -> situation.system().reserves());
        bids = part.table(
                "bid",
                "bids",
                situation -> bids(situation.system()),
                bid -> Bid.key(bid.hub().name(), bid.reserve()),
                Bid::reserve);
        offered = bids.sum("offered", "The reserve that a hub offers, in MW");
        bids.reportAs(bid -> Bid.key(bid.hub().name(), bid.reserve()), offered);

        Domain<Bid> withholding = bids.where(
                "withholds",
                bid -> free
                        && bid.reserve().kind() == Reserve.Kind.WITHHELD
                        && bid.hub().connection(bid.reserve().carrier()).isPresent());
        Variable withheld = withholding
                .variable("withheld", "Output that a hub keeps back as reserve, in MW")
                .nonNegative();
        offered.add(withholding, withheld);
        hubs.balances()
                .take(
                        withholding,
                        hubs.balances()
                                .link(
                                        "place",
                                        withholding,
                                        bid -> Balances.inHub(
                                                bid.hub().name(), bid.reserve().carrier())),
                        withheld);

        Domain<Bid> limited = bids.where(
                "hasLimit", bid -> Double.isFinite(bid.reserve().limit().min()));
        limited.require(
                        "reserveLimit",
                        "A hub offers no more than the product's limit.",
                        offered.atMost(
                                limited.series("limit", bid -> bid.reserve().limit())))
                .limitedBy(Limit.system("limit", "MW"));
        Sum together = reserves.sum("offeredTogether", "The reserve that all hubs offer, in MW")
                .add(bids, bids.link("reserve", reserves, bid -> bid.reserve().name()), offered);
        if (free) {
            reserves.require(
                            "reserveRequirement",
                            "The hubs together offer at least what is required.",
                            together.atLeast(reserves.series("requirement", Reserve::requirement)))
                    .limitedBy(Limit.system("requirement", "MW"));
        }
        Link account = hubs.ledger().account(bids, "reserve", bid -> bid.hub().name());
        hubs.ledger()
                .buy(
                        "price",
                        new Ledger.Purchase<>(bids, account, offered, -1, Ledger.Counts.IN_BOTH),
                        (bid, situation) -> bid.reserve().price());
    }

    public static boolean isOffering(Device device, Situation situation) {
        return !ResultCatalogue.reservesOf(device, situation.system()).isEmpty();
    }

    /**
     * Lets a kind of device offer reserve; the caller says what backs it.
     *
     * @param share zero in a step in which the device cannot give the reserve's carrier at all
     */
    public <D extends Device> Offers<D> offersOf(
            Side side, Domain<D> devices, String kind, Function<Offer<D>, Profile> share) {
        String name = side.level().named(kind + "Offer");
        Domain.Children<Offer<D>> children = devices.children(
                name, name + "s", (device, situation) -> ResultCatalogue.reservesOf(device, situation.system()).stream()
                        .map(reserve -> new Offer<>(device, reserve))
                        .toList());
        Domain<Offer<D>> offers = children.rows();
        Parameter most = offers.series(
                "most",
                offer -> side.study().isSimulation()
                        ? Profile.ZERO
                        : share.apply(offer).map(given -> given > 0 ? Double.POSITIVE_INFINITY : 0));
        Variable amount = offers.variable(kind + "Reserve", "The reserve that a " + kind + " holds, in MW")
                .upTo(most);
        offered.add(
                offers,
                offers.link(
                        "bid",
                        bids,
                        offer -> Bid.key(offer.device().site().hub().orElseThrow(), offer.reserve())),
                amount);
        offers.reportAs(offer -> offer.device().name() + "." + offer.reserve().name(), amount);
        return new Offers<>(
                devices,
                offers,
                offers.where("upward", offer -> offer.reserve().kind() == Reserve.Kind.UP),
                children.parent(),
                amount);
    }

    private static List<Bid> bids(EnergySystem system) {
        return system.hubs().stream()
                .flatMap(hub -> system.reserves().stream().map(reserve -> new Bid(hub, reserve)))
                .toList();
    }
}
