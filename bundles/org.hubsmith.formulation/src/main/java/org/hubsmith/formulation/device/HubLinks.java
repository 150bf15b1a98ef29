package org.hubsmith.formulation.device;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.HubLink;

/** Links, which carry a carrier between two hubs behind their meters. */
public final class HubLinks {
    private final Side side;
    private final Domain<HubLink> links;
    private final Domain<HubLink> reversible;
    private final Variable forward;
    private final Variable backward;
    private final Expr sent;

    private HubLinks(Side side) {
        this.side = side;
        links = side.devices("link", "links", HubLink.class);
        reversible = links.where("reversible", HubLink::reversible);
        forward = links.variable("sentForward", "What a link's first hub sends, in MW")
                .nonNegative();
        backward = reversible
                .variable("sentBackward", "What a link's second hub sends, in MW")
                .nonNegative();
        sent = forward.plus(backward);
    }

    public static void write(Side side) {
        HubLinks links = new HubLinks(side);
        links.carry();
        if (side.study().isSimulation()) {
            side.totals().idleOutput().add(links.links, side.algebra().total(links.sent));
        } else {
            links.limits();
        }
        links.costs();
    }

    private void carry() {
        Parameter efficiency = links.series("efficiency", HubLink::efficiency);
        Link from = side.balances().link("from", links, link -> Balances.inHub(link.from(), link.carrier()));
        Link to = side.balances().link("to", links, link -> Balances.inHub(link.to(), link.carrier()));
        side.balances().give(links, from, efficiency.times(backward).minus(forward));
        side.balances().give(links, to, efficiency.times(forward).minus(backward));
        reversible.relate(
                "linkRunsOneWay",
                "A link runs one way at a time.",
                Relation.EXCLUSIVE,
                forward,
                backward,
                reversible.flag(
                        "onlyNetMatters",
                        (link, situation) -> Profile.ONE.equals(link.efficiency())
                                && link.cost().min() >= 0));

        Sum loss = links.sum("linkLoss", "What a link loses, in MW")
                .add(links.series("lostShare", link -> link.efficiency().map(share -> 1 - share))
                        .times(sent));
        side.totals().loss().add(links, side.algebra().total(loss));
        links.report(
                "flow",
                links.sum("linkFlow", "What a link carries from its first hub, in MW")
                        .add(forward.minus(backward)));
        links.report("loss", loss);
    }

    private void limits() {
        Sizing.Capacity capacity = side.sizing().ceiling(links, "capacity", HubLink::capacity);
        Limit limit = Limit.device("capacity", "MW").upperOnly();
        forward.upTo(capacity.bound()).limitedBy(limit);
        backward.upTo(capacity.bound()).limitedBy(limit);
        links.and(capacity.sized())
                .require("linkCapacity", "What a link sends is within its size.", sent.atMost(capacity.value()))
                .limitedBy(limit);
    }

    private void costs() {
        Domain<HubLink> charged = links.where("hasCost", link -> !link.cost().isZero());
        side.ledger()
                .spend(
                        charged,
                        side.ledger().account(charged, "running", Operator::ownerOf),
                        side.algebra()
                                .total(charged.series("cost", HubLink::cost).times(sent)));
    }
}
