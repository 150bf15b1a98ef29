package org.hubsmith.formulation.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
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
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.HeatNetwork.FlowPipe;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * Heat networks with supply and return pipes. Mixing is written as a balance of the heat that each stream carries above
 * the ground's temperature, so that the relaxation still conserves energy.
 */
public final class HeatTransport {
    private final Grids grids;
    private final Grid<HeatNetwork> grid;
    private final Domain<Node> nodes;
    private final Parameter heatCapacity;
    private final Parameter ground;
    private final Variable supplyTemperature;
    private final Variable returnTemperature;
    private final Sum netInflow;
    private final Sum supplySide;
    private final Sum returnSide;

    private HeatTransport(Part part, Grids grids) {
        this.grids = grids;
        grid = new Grid<>(
                part,
                grids,
                "water",
                situation -> HeatConduction.networks(situation, HeatNetwork.Control.FLOW),
                Potential.TEMPERATURE);
        grid.rate(grid.allSupplies(), Supply::rating, grid.supplied());
        nodes = grid.nodes();
        heatCapacity = part.whole().number("heatCapacity", situation -> HeatNetwork.HEAT_CAPACITY);
        ground = nodes.seriesIn("ground", HeatConduction::ground);
        supplyTemperature = grid.atNode();
        returnTemperature = nodes.variable(
                        "returnTemperature", "The temperature of the return water at a node, in degC")
                .between(
                        nodes.series("leastReturn", node -> returnRange(node).low()),
                        nodes.series("mostReturn", node -> returnRange(node).high()))
                .limitedBy(Limit.system("returnLimits", "degC"));
        nodes.report("returnTemperature", returnTemperature);
        grid.undefinedIfDead("returnTemperature");
        netInflow = nodes.sum("netInflow", "The supply water that reaches a node less what leaves it, in kg/s");
        supplySide = nodes.sum("supplySide", "The heat that enters a node's supply water less what leaves it, in MW");
        returnSide = nodes.sum("returnSide", "The heat that enters a node's return water less what leaves it, in MW");
    }

    public static void write(Part part, Grids grids) {
        HeatTransport transport = new HeatTransport(part, grids);
        transport.pipes();
        transport.exchangers();
        transport.nodes.require(
                "supplyMixing", "The supply streams mix at a node.", transport.supplySide.equalTo(Expr.ZERO));
        transport.nodes.require(
                "returnMixing", "The return streams mix at a node.", transport.returnSide.equalTo(Expr.ZERO));
    }

    private void pipes() {
        Grid.Branches<FlowPipe> pipes = grid.branches("waterPipe", FlowPipe.class);
        Domain<FlowPipe> live = pipes.live();
        Parameter least = live.seriesIn(
                "leastFlow",
                (pipe, situation) -> MassFlows.of(situation).through(pipe).low());
        Parameter most = live.seriesIn(
                "mostFlow",
                (pipe, situation) -> MassFlows.of(situation).through(pipe).high());
        Variable flow = live.variable("massFlow", "The water in a supply pipe, and in its return pipe, in kg/s")
                .between(least, most)
                .limitedBy(Limit.system("flow", "kg/s"));
        netInflow.add(live, pipes.to(), flow).add(live, pipes.from(), flow.negated());
        pipes.all()
                .report(
                        "flow",
                        pipes.all()
                                .sum("pipedWater", "The water in every pipe, working or not, in kg/s")
                                .add(live, flow));

        Parameter soil = live.seriesIn("ground", HeatConduction::ground);
        Parameter leakage = live.number("leakage", FlowPipe::leakage);
        Sum loss = pipes.all().sum("pipeLoss", "The heat that a pair of pipes loses, in MW");
        List<Expr> atStart = new ArrayList<>();
        for (boolean supply : List.of(true, false)) {
            String stream = supply ? "supply" : "return";
            Link inlet = supply ? pipes.from() : pipes.to();
            Expr temperature = (supply ? supplyTemperature : returnTemperature).at(inlet);
            Variable carried = live.variable(stream + "Heat", "The heat that enters a " + stream + " pipe, in MW");
            Variable lost = live.variable(stream + "Loss", "The heat that a " + stream + " pipe loses, in MW");
            live.relate(
                    stream + "Stream",
                    "Water leaves a node at the node's " + stream + " temperature.",
                    Relation.CARRIED_HEAT,
                    carried,
                    heatCapacity,
                    flow,
                    temperature,
                    soil);
            live.relate(
                    stream + "Cooling",
                    "It cools towards the ground's temperature on its way.",
                    Relation.LOST_HEAT,
                    lost,
                    heatCapacity,
                    flow,
                    temperature,
                    soil,
                    leakage);
            (supply ? supplySide : returnSide)
                    .add(live, inlet, carried.negated())
                    .add(live, supply ? pipes.to() : pipes.from(), carried.minus(lost));
            loss.add(live, lost);
            atStart.add(carried);
        }
        grids.lose(pipes.all(), loss);

        Domain<Amount> rated = grid.enforced(live, "hasRating", FlowPipe::rating);
        Variable atReturn =
                rated.variable("returnHeatAtStart", "A pipe's water at the return temperature where it starts, in MW");
        rated.relate(
                "returnAtStart",
                "A rating counts the heat between the two temperatures at the pipe's start.",
                Relation.CARRIED_HEAT,
                atReturn,
                heatCapacity,
                flow,
                returnTemperature.at(pipes.from()),
                soil);
        grid.rate(live, FlowPipe::rating, atStart.get(0).minus(atReturn));
    }

    /** Consumers pass water from the supply side to the return side, and producers the other way. */
    private void exchangers() {
        Domain<Node> consumers = nodes.whereIn(
                "consumes",
                (node, situation) ->
                        MassFlows.of(situation).netInflow(node).high().max() > 0);
        Domain<Node> producers = nodes.whereIn(
                "produces",
                (node, situation) ->
                        MassFlows.of(situation).netInflow(node).low().min() < 0);
        Link place = grids.balances().link("place", nodes, Node::name);
        Variable drawn = exchanger(
                new Exchanger("consumer", consumers, 1, supplyTemperature, supplySide, returnSide),
                place,
                this::outletRange);
        Variable fed = exchanger(
                new Exchanger("producer", producers, -1, returnTemperature, returnSide, supplySide),
                place,
                this::feedRange);
        nodes.require(
                "massBalance",
                "What the pipes leave at a node passes through its consumers or producers.",
                netInflow.equalTo(drawn.minus(fed)));

        Domain<Node> both = consumers.and(producers);
        Variable net = both.variable("netDraw", "The net inflow of a node that may consume or produce, in kg/s")
                .between(
                        both.seriesIn("leastNet", (node, situation) -> MassFlows.of(situation)
                                .netInflow(node)
                                .low()),
                        both.seriesIn("mostNet", (node, situation) -> MassFlows.of(situation)
                                .netInflow(node)
                                .high()))
                .limitedBy(Limit.IMPLIED);
        both.require("netDrawIsInflow", "That is the pipes' net inflow.", net.equalTo(netInflow));
        both.relate(
                "consumeOrProduce",
                "In one step such a node does only one of the two.",
                Relation.POSITIVE_PART,
                drawn,
                net);
    }

    /** Takes water from one side at that side's temperature, and gives it to the other; {@code sign} is its inflow's. */
    private record Exchanger(
            String name, Domain<Node> nodes, double sign, Variable temperature, Sum source, Sum target) {}

    private Variable exchanger(Exchanger exchanger, Link place, BiFunction<Node, Situation, Range> outlet) {
        String name = exchanger.name();
        Domain<Node> rows = exchanger.nodes();
        BiFunction<Node, Situation, Range> flows =
                (node, situation) -> MassFlows.of(situation).passed(node, exchanger.sign());
        Variable flow = rows.variable(name + "Flow", "The water that passes through a node's " + name + "s, in kg/s")
                .between(
                        rows.seriesIn(name + "LeastFlow", flows.andThen(Range::low)),
                        rows.seriesIn(name + "MostFlow", flows.andThen(Range::high)))
                .limitedBy(Limit.IMPLIED);
        Variable taken = rows.variable(name + "Intake", "The heat in the water that they take, in MW");
        Variable given = rows.variable(name + "Outlet", "The heat in the water that they give back, in MW");
        rows.relate(
                name + "Stream",
                "They take water at the node's temperature.",
                Relation.CARRIED_HEAT,
                taken,
                heatCapacity,
                flow,
                exchanger.temperature(),
                ground);

        Expr perKelvin = heatCapacity.times(flow);
        rows.require(
                name + "Coldest",
                "They give it back no colder than they may.",
                given.atLeast(perKelvin.times(rows.seriesIn(
                        name + "LeastAboveGround",
                        (node, situation) ->
                                aboveGround(outlet.apply(node, situation).low(), node, situation)))));
        rows.require(
                name + "Hottest",
                "They give it back no hotter than they may.",
                given.atMost(perKelvin.times(rows.seriesIn(
                        name + "MostAboveGround",
                        (node, situation) ->
                                aboveGround(outlet.apply(node, situation).high(), node, situation)))));
        exchanger.source().add(rows, taken.negated());
        exchanger.target().add(rows, given);
        grids.balances().give(rows, place, taken.minus(given));
        return flow;
    }

    private static Profile aboveGround(Profile temperature, Node node, Situation situation) {
        return temperature.combine(HeatConduction.ground(node, situation), (water, soil) -> water - soil);
    }

    private Range returnRange(Node node) {
        return grid.rangeOf(node.returnLimits().orElseThrow());
    }

    /** In a simulation the outlet temperature settles a consumer's flow. Where the pipes settle that, it is a result. */
    private Range outletRange(Node node, Situation situation) {
        Range stated = node.outlet().map(outlet -> new Range(outlet, outlet)).orElse(returnRange(node));
        if (grids.enforcesLimits()) {
            return stated;
        }
        Range flow = MassFlows.of(situation).passed(node, 1);
        return unlessDry(
                flow,
                choose(flow.high().combine(flow.low(), (most, least) -> most - least), stated, returnRange(node)));
    }

    /** In a simulation a producer feeds at the first temperature that a supply holds, unless its own node is held. */
    private Range feedRange(Node node, Situation situation) {
        Range limits = grid.rangeOf(node.limits());
        if (grids.enforcesLimits()) {
            return limits;
        }
        Topology topology = Topology.of(situation);
        List<Supply> holding = topology.networkOf(node).supplies().stream()
                .filter(supply -> supply.held().isPresent())
                .toList();
        boolean isHeld =
                holding.stream().anyMatch(supply -> supply.node().equals(node.name()) && topology.works(supply));
        Range feed = holding.stream()
                .findFirst()
                .flatMap(Supply::held)
                .filter(held -> !isHeld)
                .map(held -> new Range(held, held))
                .orElse(limits);
        return unlessDry(MassFlows.of(situation).passed(node, -1), feed);
    }

    /** Without water any temperature gives no heat, and a single one makes that an equation. */
    private static Range unlessDry(Range flow, Range temperature) {
        return choose(flow.high(), temperature, Range.of(0, 0));
    }

    /** Step by step, the first range where the condition is above 0, and else the second. */
    private static Range choose(Profile condition, Range first, Range second) {
        BinaryOperator<Profile> pick = (one, other) -> one.combine(condition, (value, holds) -> holds > 0 ? value : 0)
                .combine(other.combine(condition, (value, holds) -> holds > 0 ? 0 : value), Double::sum);
        return new Range(pick.apply(first.low(), second.low()), pick.apply(first.high(), second.high()));
    }
}
