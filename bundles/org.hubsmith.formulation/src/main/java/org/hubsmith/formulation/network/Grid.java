package org.hubsmith.formulation.network;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Mentions;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.formulation.market.Markets;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** What every kind of network has: nodes with a potential, supplies that trade with the outside, and branches. */
final class Grid<N extends Network> {
    private final Part part;
    private final Grids grids;
    private final String kind;
    private final Function<Situation, List<N>> networks;
    private final Potential potential;
    private final Domain<Node> nodes;
    private final Domain<Node> deadNodes;
    private final Variable atNode;
    private final Domain<Supply> supplies;
    private final Domain<Supply> holding;
    private final Link supplyNode;
    private final Link supplyPlace;
    private final Variable supplied;

    /** A kind of branch, with its links to the nodes and to the balances at its two ends. */
    record Branches<B extends Branch>(
            Domain<B> all, Domain<B> live, Link from, Link to, Link fromPlace, Link toPlace) {}

    Grid(Part part, Grids grids, String kind, Function<Situation, List<N>> networks, Potential potential) {
        this.part = part;
        this.grids = grids;
        this.kind = kind;
        this.networks = networks;
        this.potential = potential;
        nodes = parts(kind + "Node", kind + "Nodes", Network::nodes);
        deadNodes = nodes.whereIn(
                "dead", (node, situation) -> !Topology.of(situation).isLive(node.name()));
        atNode = potentials();
        undefinedIfDead(potential.name());
        supplies = parts(kind + "Supply", kind + "Supplies", Network::supplies);
        holding = supplies.whereIn(
                "holds",
                (supply, situation) ->
                        supply.held().isPresent() && Topology.of(situation).works(supply));
        supplyNode = supplies.link("node", nodes, Supply::node);
        supplyPlace = grids.balances().link("place", supplies, Supply::node);
        supplied = supplies.variable("supplied", "What a supply imports, in MW");
        supplies();
    }

    <T extends Element> Domain<T> parts(String singular, String plural, Function<N, List<T>> parts) {
        return part.table(singular, plural, situation -> networks.apply(situation).stream()
                .flatMap(network -> parts.apply(network).stream())
                .toList());
    }

    <B extends Branch> Branches<B> branches(String singular, Class<B> type) {
        Domain<B> all = parts(singular, singular + "s", network -> network.branches().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList());
        Domain<B> live = all.whereIn(
                "live", (branch, situation) -> Topology.of(situation).isLive(branch));
        Balances balances = grids.balances();
        return new Branches<>(
                all,
                live,
                all.link("from", nodes, Branch::from),
                all.link("to", nodes, Branch::to),
                balances.link("fromPlace", all, Branch::from),
                balances.link("toPlace", all, Branch::to));
    }

    /** The range of a node's potential in the problem. */
    Range rangeOf(Range limits) {
        return grids.enforcesLimits() ? limits : potential.unenforced().apply(limits);
    }

    private Variable potentials() {
        String name = potential.squared() ? "squared" + Layout.capitalised(potential.name()) : potential.name();
        String meaning = "The " + (potential.squared() ? "square of the " : "") + potential.name() + " at a node, in "
                + potential.unit() + (potential.squared() ? "²" : "");
        Parameter least = nodes.series(
                "least", node -> potential.asVariable(rangeOf(node.limits()).low()));
        Parameter most = nodes.series(
                "most", node -> potential.asVariable(rangeOf(node.limits()).high()));
        Variable variable = nodes.variable(name, meaning).between(least, most);
        Limit limit = Limit.system("limits", potential.unit());
        if (grids.enforcesLimits()) {
            variable.limitedBy(potential.squared() ? limit.ofSquare() : limit);
        }
        if (!potential.squared()) {
            nodes.report(potential.name(), variable);
            return variable;
        }
        Domain<Node> mentioned = nodes.whereIn(
                "inConstraint", (node, situation) -> Mentions.of(situation).has(node, potential.name()));
        Variable plain = mentioned
                .variable(
                        potential.name(),
                        "The " + potential.name() + " at a node that a constraint names, in " + potential.unit())
                .between(
                        mentioned.series(
                                "leastRoot", node -> rangeOf(node.limits()).low()),
                        mentioned.series(
                                "mostRoot", node -> rangeOf(node.limits()).high()))
                .limitedBy(Limit.IMPLIED);
        mentioned.relate(
                potential.name() + "Square",
                "That is the root of the square.",
                Relation.SQUARE,
                variable,
                Expr.of(1),
                plain);
        mentioned.report(potential.name(), plain);
        nodes.except(mentioned).reportRoot(potential.name(), variable);
        return variable;
    }

    /** Nothing settles the state of a node in a dead island, so it must not pass for a result. */
    void undefinedIfDead(String quantity) {
        deadNodes.relate(
                "no" + Layout.capitalised(quantity) + "IfDead",
                "A node that no source reaches has none.",
                Relation.UNDEFINED,
                deadNodes.text(quantity + "Name", node -> node.name() + "." + quantity));
    }

    private void supplies() {
        hold(holding, supplyNode, "supply", supply -> supply.held().orElseThrow());
        grids.balances().give(supplies, supplyPlace, supplied);
        supplies.report("flow", supplied);
        Parameter mostExport = supplies.seriesIn(
                "mostExport",
                (supply, situation) -> limitOf(supply, supply.exportLimit().largest(), situation));
        Parameter mostImport = supplies.seriesIn(
                "mostImport",
                (supply, situation) -> limitOf(supply, supply.importLimit().largest(), situation));
        supplied.between(mostExport.negated(), mostImport)
                .limitedBy(Limit.system("import", "MW").withLower("export").ofSize());
        sizedLimit("import", Supply::importLimit, supplied);
        sizedLimit("export", Supply::exportLimit, supplied.negated());
        supplies.whereIn("isOut", (supply, situation) -> !Topology.of(situation).works(supply))
                .require(
                        "supplyIsOut",
                        "A supply that is out carries nothing, whatever its limits.",
                        supplied.equalTo(Expr.ZERO));
        Markets.book(
                grids.operator(),
                new Markets.Trade<>(supplies, supply -> "water".equals(kind) ? Carriers.HEAT : kind, supplied, 1),
                (supply, situation) -> supply.tariff());
        Expr before = supplied.before(supplied.last());
        Domain<Supply> wrapping = supplies.whereIn(
                "wraps", (supply, situation) -> situation.horizon().wraps());
        if (!grids.enforcesLimits()) {
            standBy(supplies.except(holding));
        }
        ramp("rampUp", Supply::rampUp, supplied.minus(before), wrapping);
        ramp("rampDown", Supply::rampDown, before.minus(supplied), wrapping);
    }

    private void sizedLimit(String direction, Function<Supply, Amount> limit, Expr power) {
        Domain<Amount> sized = supplies.having(direction + "FollowsSize", supply -> Optional.of(limit.apply(supply))
                .filter(amount -> amount.size().isPresent()));
        sized.require(
                        "supply" + Layout.capitalised(direction) + "WithinSize",
                        "A supply's " + direction + " is within its size.",
                        power.atMost(valueOf(sized, direction + "Limit")))
                .limitedBy(Limit.system(direction, "MW"));
    }

    /** Each row's limit, at the size that is chosen. */
    Expr valueOf(Domain<Amount> limits, String name) {
        return grids.operator().sizing().ceiling(limits, name, amount -> amount).value();
    }

    /** In a simulation a supply that holds nothing is like a unit without a setpoint. */
    private void standBy(Domain<Supply> idle) {
        Variable imported = idle.variable("standbyImport", "What a supply that holds nothing must import, in MW")
                .nonNegative();
        Variable exported = idle.variable("standbyExport", "What a supply that holds nothing must export, in MW")
                .nonNegative();
        idle.require(
                "standbyFlow",
                "Such a supply trades as little as the balances allow.",
                supplied.equalTo(imported.minus(exported)));
        grids.operator().totals().idleOutput().add(idle, part.algebra().total(imported.plus(exported)));
    }

    private Profile limitOf(Supply supply, Profile limit, Situation situation) {
        if (!Topology.of(situation).works(supply)) {
            return Profile.ZERO;
        }
        return grids.enforcesLimits() ? limit : Profile.UNLIMITED;
    }

    private void ramp(
            String attribute, Function<Supply, Optional<Profile>> rate, Expr change, Domain<Supply> wrapping) {
        Domain<Profile> ramped = enforced(supplies, "has" + Layout.capitalised(attribute), rate);
        Expr perStep = part.algebra().stepHours().times(ramped.series(attribute, profile -> profile));
        String name = "supply" + Layout.capitalised(attribute);
        Limit limit = Limit.system(attribute, "MW").ofSize();
        ramped.laterSteps()
                .require(name, "A supply's flow changes within its ramp.", change.atMost(perStep))
                .limitedBy(limit);
        ramped.and(wrapping)
                .firstStep()
                .require(
                        name + "Wraps",
                        "In a horizon that repeats, it does so from the last step to the first too.",
                        change.atMost(perStep))
                .limitedBy(limit);
    }

    /** Holds the potential of the nodes that some rows stand at. */
    <T> void hold(Domain<T> holders, Link node, String holder, Function<T, Profile> value) {
        Parameter held = holders.series("held", row -> potential.asVariable(value.apply(row)));
        holders.require(
                holder + "Holds" + Layout.capitalised(potential.name()),
                "A " + holder + " holds its node's " + potential.name() + ".",
                atNode.at(node).equalTo(held));
    }

    /** Nothing else settles an island's pressure or temperature in a simulation. */
    void holdIslands() {
        if (!grids.enforcesLimits()) {
            Domain<Node> first = nodes.whereIn(
                    "firstOfIsland", (node, situation) -> Topology.of(situation).isFirstOfIsland(node));
            first.require(
                    "island" + Layout.capitalised(potential.name()),
                    "The first node of an island is at the middle of its limits.",
                    atNode.equalTo(first.series(
                            "middle",
                            node -> potential.asVariable(node.limits()
                                    .low()
                                    .combine(node.limits().high(), (low, high) -> (low + high) / 2)))));
        }
    }

    /** The rows that have a limit, seen as that limit; none in a simulation. */
    <T, L> Domain<L> enforced(Domain<T> rows, String flag, Function<T, Optional<L>> limit) {
        return rows.having(flag, row -> limit.apply(row).filter(any -> grids.enforcesLimits()));
    }

    /** Keeps a power within a rating in MW, in either direction. */
    <T> void rate(Domain<T> rows, Function<T, Optional<Amount>> rating, Expr power) {
        Domain<Amount> rated = enforced(rows, "rated", rating);
        Sizing.Capacity capacity = grids.operator().sizing().ceiling(rated, "rating", amount -> amount);
        String name = rows.table().singular() + "Rating";
        Limit limit = Limit.system("rating", "MW").ofSize();
        rated.except(capacity.sized())
                .require(name, "The flow is within the rating.", power.withinPlusMinus(capacity.bound()))
                .limitedBy(limit);
        capacity.sized()
                .require(
                        name + "Forward",
                        "The flow is within a rating that follows a size.",
                        power.atMost(capacity.value()))
                .limitedBy(limit);
        capacity.sized()
                .require(
                        name + "Backward",
                        "So is a flow in the other direction.",
                        power.negated().atMost(capacity.value()))
                .limitedBy(limit);
    }

    Domain<Node> nodes() {
        return nodes;
    }

    /** The potential at each node, or its square. */
    Variable atNode() {
        return atNode;
    }

    Domain<Supply> allSupplies() {
        return supplies;
    }

    Domain<Supply> holdingSupplies() {
        return holding;
    }

    Link supplyNode() {
        return supplyNode;
    }

    Link supplyPlace() {
        return supplyPlace;
    }

    Variable supplied() {
        return supplied;
    }
}
