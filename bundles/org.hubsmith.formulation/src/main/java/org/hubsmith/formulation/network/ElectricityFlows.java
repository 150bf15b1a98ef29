package org.hubsmith.formulation.network;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Mentions;
import org.hubsmith.formulation.frame.RatingPolygon;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.ElectricityNetwork.Line;
import org.hubsmith.system.network.ElectricityNetwork.Shunt;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;
import org.hubsmith.system.study.Goal;

/**
 * AC power flow in Baran and Wu's branch-flow form, with angles around loops, which is exact for any grid. Linear
 * physics drops the losses and takes voltages near 1 pu.
 */
public final class ElectricityFlows {
    private final Grids grids;
    private final Grid<ElectricityNetwork> grid;
    private final Grid.Branches<Line> lines;
    private final Domain<Line> live;
    private final Parameter resistance;
    private final Parameter reactance;
    private final Parameter impedance;
    private final Parameter tap;
    private final Variable active;
    private final Variable reactive;

    private ElectricityFlows(Part part, Grids grids) {
        this.grids = grids;
        grid = new Grid<>(
                part,
                grids,
                Carriers.ELECTRICITY,
                situation -> situation.system().networks(ElectricityNetwork.class),
                new Potential(
                        "voltage", "pu", grids.isExact(), limits -> Range.of(grids.isExact() ? 0.01 : -100, 100)));
        lines = grid.branches("line", Line.class);
        live = lines.live();
        resistance =
                live.numberIn("resistance", (line, situation) -> line.resistance() / baseImpedance(line, situation));
        reactance = live.numberIn("reactance", (line, situation) -> line.reactance() / baseImpedance(line, situation));
        impedance = live.numberIn("impedance", ElectricityFlows::impedance);
        tap = live.number("tap", line -> Math.pow(line.ratio(), grids.isExact() ? -2 : -1));
        active = live.variable("active", "The active power that enters a line's impedance, in MW");
        reactive = live.variable("reactive", "The reactive power that enters a line's impedance, in Mvar");
    }

    public static void write(Part part, Grids grids) {
        ElectricityFlows flows = new ElectricityFlows(part, grids);
        if (grids.isExact()) {
            flows.exact();
        } else {
            flows.linear();
        }
        flows.supplies();
        flows.shunts();
        flows.regulators(part);
        DcLines.write(flows.grid, grids);
    }

    private Expr linearDrop() {
        return resistance.times(active).plus(reactance.times(reactive));
    }

    private void exact() {
        Variable voltage = grid.atNode();
        // No current exceeds the one that opposite voltages at the two ends would drive; the relaxation needs to know.
        Parameter most = live.numberIn("mostPower", this::mostPower);
        active.between(most.negated(), most);
        reactive.between(most.negated(), most);
        Variable apparentLoss = live.variable("apparentLoss", "Impedance times squared current, in MVA")
                .upTo(most);
        Parameter scale = live.numberIn(
                "lossScale", (line, situation) -> impedance(line, situation) * line.ratio() * line.ratio());
        live.relate(
                "branchCurrent",
                "The current follows from power and voltage.",
                Relation.LINE_LOSS,
                apparentLoss,
                scale,
                active,
                reactive,
                voltage.at(lines.from()));
        live.require(
                "voltageDrop",
                "The voltage drops along a line.",
                voltage.at(lines.to())
                        .equalTo(tap.times(voltage.at(lines.from()))
                                .minus(linearDrop().times(2))
                                .plus(impedance.times(apparentLoss))));

        Sum loss = lines.all()
                .sum("lineLoss", "A line's loss, in MW")
                .add(live, resistance.times(apparentLoss).over(impedance));
        grids.lose(lines.all(), loss);
        ends(loss, reactance.times(apparentLoss).over(impedance));
        angles((looped, difference) -> looped.relate(
                "angleDifference",
                "Around a loop the angles add up.",
                Relation.PHASE_ANGLE,
                difference.over(impedance),
                resistance,
                reactance,
                tap,
                active,
                reactive,
                voltage.at(lines.from())));
        exactAngleLimit("least", Range::low, -1);
        exactAngleLimit("most", Range::high, 1);
    }

    /**
     * With δ the angle across a line's impedance and U the voltages at its two sides, U₁·U₂·sin δ and U₁·U₂·cos δ are
     * linear in the variables. So is U₁·U₂·sin(δ − limit), whose sign tells whether the limit is kept.
     */
    private void exactAngleLimit(String end, Function<Range, Profile> ofRange, double sign) {
        Domain<Profile> limited = angleLimited(end, ofRange, sign);
        Expr sine = reactance.times(active).minus(resistance.times(reactive));
        Expr cosine = tap.times(grid.atNode().at(lines.from())).minus(linearDrop());
        Expr beyond = limited.series(end + "AngleCosine", limit -> limit.map(Math::cos))
                .times(sine)
                .minus(limited.series(end + "AngleSine", limit -> limit.map(Math::sin))
                        .times(cosine));
        keepAngle(limited, end, beyond, sign);
    }

    private void linearAngleLimit(String end, Function<Range, Profile> ofRange, double sign) {
        Domain<Profile> limited = angleLimited(end, ofRange, sign);
        keepAngle(
                limited,
                end,
                reactance
                        .times(active)
                        .minus(resistance.times(reactive))
                        .minus(limited.series(end + "Angle", limit -> limit)),
                sign);
    }

    /**
     * The lines with a limit on the angle across their impedance, seen as that limit in radians. No line is stable
     * beyond a right angle, so a limit goes no further, and one of half a turn or more is none.
     */
    private Domain<Profile> angleLimited(String end, Function<Range, Profile> ofRange, double sign) {
        return grid.enforced(live, end + "AngleIsLimited", line -> line.angleLimits()
                .map(ofRange)
                .map(limit -> limit.map(Math::toRadians).map(angle -> angle - shift(line)))
                .filter(limit -> limit.times(sign).min() < Math.PI)
                .map(limit -> limit.map(angle -> Math.max(-Math.PI / 2, Math.min(Math.PI / 2, angle)))));
    }

    private static void keepAngle(Domain<Profile> limited, String end, Expr beyond, double sign) {
        Expr degrees = beyond.times(Math.toDegrees(1));
        limited.require(
                        end + "AngleDifference",
                        "The angle across a line keeps its " + (sign > 0 ? "upper" : "lower") + " limit.",
                        sign > 0 ? degrees.atMost(Expr.ZERO) : degrees.atLeast(Expr.ZERO))
                .limitedBy(Limit.system("angleLimits", "deg"));
    }

    /** In radians, within half a turn. */
    private static double shift(Line line) {
        return Math.toRadians(Math.IEEEremainder(line.shift(), 360));
    }

    private void linear() {
        Variable voltage = grid.atNode();
        live.require(
                "voltageDrop",
                "The voltage drops along a line.",
                voltage.at(lines.to())
                        .equalTo(tap.times(voltage.at(lines.from())).minus(linearDrop())));
        Domain<Line> lossy = live.whereIn(
                "lossCounts",
                (line, situation) -> situation.study().hasGoal(Goal.Total.LOSS)
                        || Mentions.of(situation).names().stream().anyMatch(name -> ("." + name).endsWith(".loss")));
        Variable byActive = lossy.variable("activeLoss", "The loss that active power would cause, in MW")
                .nonNegative();
        Variable byReactive = lossy.variable("reactiveLoss", "The loss that reactive power would cause, in MW")
                .nonNegative();
        // A negative resistance would make the estimate concave.
        Parameter lossResistance = lossy.numberIn(
                "lossResistance", (line, situation) -> Math.max(0, line.resistance()) / baseImpedance(line, situation));
        lossy.relate(
                "lossOfActive",
                "Loss is estimated at 1 pu, and no balance bears it.",
                Relation.SQUARE,
                byActive,
                lossResistance,
                active);
        lossy.relate(
                "lossOfReactive",
                "The same for reactive power.",
                Relation.SQUARE,
                byReactive,
                lossResistance,
                reactive);
        grids.lose(
                lines.all(), lines.all().sum("lineLoss", "A line's loss, in MW").add(lossy, byActive.plus(byReactive)));
        ends(Expr.ZERO, Expr.ZERO);
        angles((looped, difference) -> looped.require(
                "angleDifference",
                "Around a loop the angles add up.",
                difference.equalTo(reactance.times(active).minus(resistance.times(reactive)))));
        linearAngleLimit("least", Range::low, -1);
        linearAngleLimit("most", Range::high, 1);
    }

    /** The square of a voltage; under linear physics its tangent at 1 pu. */
    private Expr squared(Expr potential) {
        return grids.isExact() ? potential : potential.times(2).minus(Expr.of(1));
    }

    private void ends(Expr activeLoss, Expr reactiveLoss) {
        Domain<Line> charged = live.where("charged", line -> line.susceptance() != 0);
        Parameter charging = charged.numberIn(
                "halfCharging", (line, situation) -> line.susceptance() * baseImpedance(line, situation) / 2);
        Sum sent = lines.all()
                .sum("activeSent", "The active power that enters a line, in MW")
                .add(live, active);
        Sum reactiveSent = lines.all()
                .sum("reactiveSent", "The reactive power that enters a line, in Mvar")
                .add(
                        live,
                        reactive.minus(
                                charging.times(squared(tap.times(grid.atNode().at(lines.from()))))));
        Sum received = live.sum("activeReceived", "The active power that leaves a line, in MW")
                .add(active.minus(activeLoss));
        Sum reactiveReceived = live.sum("reactiveReceived", "The reactive power that leaves a line, in Mvar")
                .add(reactive.minus(reactiveLoss)
                        .plus(charging.times(squared(grid.atNode().at(lines.to())))));
        Balances balances = grids.balances();
        balances.take(live, lines.fromPlace(), sent);
        balances.give(live, lines.toPlace(), received);
        balances.feedReactive(live, lines.fromPlace(), reactiveSent.negated());
        balances.feedReactive(live, lines.toPlace(), reactiveReceived);
        lines.all().report("flow", sent);
        lines.all().report("reactive", reactiveSent);

        Domain<Amount> rated = grid.enforced(live, "rated", Line::rating);
        Expr rating = grid.valueOf(rated, "rating");
        rate(rated, "sendingRating", "What enters a line is within its rating.", sent, reactiveSent, rating);
        rate(rated, "receivingRating", "What leaves a line is within its rating.", received, reactiveReceived, rating);
    }

    private void angles(BiConsumer<Domain<Line>, Expr> relate) {
        Domain<Node> onLoop = grid.nodes()
                .whereIn("onLoop", (node, situation) -> Loops.of(situation).contains(node.name()));
        Variable angle = onLoop.variable("angle", "The voltage's angle at a node on a loop, in radians");
        Domain<Line> looped = live.whereIn(
                "onLoop",
                (line, situation) -> Loops.of(situation).contains(line.from())
                        && Loops.of(situation).contains(line.to()));
        Parameter shift = looped.where("shifts", line -> line.shift() != 0).number("shift", ElectricityFlows::shift);
        relate.accept(looped, angle.at(lines.from()).minus(angle.at(lines.to())).minus(shift));
        Domain<Node> references = onLoop.whereIn(
                "holdsAngle",
                (node, situation) -> Loops.of(situation).heldAngle(node.name()).isPresent());
        references.require(
                "referenceAngle",
                "Angles are counted from the nodes at which they are held.",
                angle.equalTo(references.numberIn(
                        "heldAngle",
                        (node, situation) -> Math.toRadians(
                                Loops.of(situation).heldAngle(node.name()).orElseThrow()))));
    }

    private void supplies() {
        Domain<Supply> supplies = grid.allSupplies();
        Parameter most = supplies.numberIn(
                "mostReactive",
                (supply, situation) -> Topology.of(situation).works(supply)
                                && (grids.enforcesLimits() || supply.held().isPresent())
                        ? Double.POSITIVE_INFINITY
                        : 0);
        Variable fed = supplies.variable("suppliedReactive", "The reactive power that a supply feeds, in Mvar")
                .between(most.negated(), most);
        grids.balances().feedReactive(supplies, grid.supplyPlace(), fed);
        supplies.report("reactive", fed);
        Domain<Amount> rated = grid.enforced(supplies, "rated", Supply::rating);
        rate(
                rated,
                "supplyRating",
                "A supply's power is within its rating.",
                grid.supplied(),
                fed,
                grid.valueOf(rated, "rating"));
    }

    /** The dual of operation needs a rating as ordinary rows. */
    private void rate(Domain<?> rated, String name, String meaning, Expr active, Expr reactive, Expr rating) {
        if (grids.operator().study().adaptsToSets()) {
            RatingPolygon.require(rated, name, active, reactive, rating);
        } else {
            rated.relate(name, meaning, Relation.NETWORK_RATING, active, reactive, rating);
        }
    }

    private void shunts() {
        Domain<Shunt> shunts = grid.parts("shunt", "shunts", ElectricityNetwork::shunts)
                .whereIn("live", (shunt, situation) -> Topology.of(situation).isLive(shunt.node()));
        Expr square = squared(grid.atNode().at(shunts.link("node", grid.nodes(), Shunt::node)));
        Link place = grids.balances().link("place", shunts, Shunt::node);
        grids.balances()
                .take(
                        shunts,
                        place,
                        shunts.numberIn(
                                        "conductance",
                                        (shunt, situation) -> shunt.conductance() * baseImpedance(shunt, situation))
                                .times(square));
        grids.balances()
                .feedReactive(
                        shunts,
                        place,
                        shunts.numberIn(
                                        "susceptance",
                                        (shunt, situation) -> shunt.susceptance() * baseImpedance(shunt, situation))
                                .times(square));
    }

    private void regulators(Part part) {
        Domain<Device> regulators =
                part.table("regulator", "regulators", situation -> situation.system().devices().stream()
                        .filter(generator -> generator.voltage().isPresent())
                        .toList());
        grid.hold(
                regulators,
                regulators.linkIn("node", grid.nodes(), ElectricityFlows::nodeOf),
                "generator",
                generator -> generator.voltage().orElseThrow());
    }

    private static String nodeOf(Device generator, Situation situation) {
        return situation
                .system()
                .nodeOf(generator.site().place(Carriers.ELECTRICITY))
                .orElseThrow();
    }

    private double mostPower(Line line, Situation situation) {
        Topology topology = Topology.of(situation);
        double across = grid.rangeOf(topology.node(line.from()).limits()).high().max() / line.ratio()
                + grid.rangeOf(topology.node(line.to()).limits()).high().max();
        return across * across / impedance(line, situation);
    }

    private static double impedance(Line line, Situation situation) {
        return Math.hypot(line.resistance(), line.reactance()) / baseImpedance(line, situation);
    }

    /** In ohm, on a base of 1 MVA. */
    private static double baseImpedance(Element part, Situation situation) {
        return Math.pow(((ElectricityNetwork) Topology.of(situation).networkOf(part)).voltage(), 2);
    }
}
