package org.hubsmith.formulation.network;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.GasNetwork.Compressor;
import org.hubsmith.system.network.GasNetwork.Friction;
import org.hubsmith.system.network.GasNetwork.Pipe;
import org.hubsmith.system.network.Supply;

/** Weymouth's flow in pipes, in either direction, and compressors that burn some of what they move. */
public final class GasFlows {
    private GasFlows() {}

    public static void write(Part part, Grids grids) {
        Potential pressure =
                new Potential("pressure", "bar", true, limits -> new Range(Profile.ZERO, Profile.UNLIMITED));
        Grid<GasNetwork> grid = new Grid<>(
                part, grids, Carriers.GAS, situation -> situation.system().networks(GasNetwork.class), pressure);
        grid.holdIslands();
        grid.rate(grid.allSupplies(), Supply::rating, grid.supplied());
        pipes(grid, grids);
        compressors(grid, grids);
    }

    private static void pipes(Grid<GasNetwork> grid, Grids grids) {
        Grid.Branches<Pipe> pipes = grid.branches("gasPipe", Pipe.class);
        Domain<Pipe> live = pipes.live();
        Variable flow = live.variable("pipeFlow", "The gas that a pipe carries, in MW");
        Parameter constant = live.number("weymouth", Pipe::weymouth);
        Expr drop = grid.atNode().at(pipes.from()).minus(grid.atNode().at(pipes.to()));
        Domain<Friction> town = live.having("lowPressure", Pipe::friction);
        Domain<Pipe> rough = live.except(town);
        Parameter reynolds = town.number("reynolds", Friction::reynolds);
        Parameter roughness = town.number("roughness", Friction::roughness);
        String weymouth = "The flow follows from the squared pressures at the two ends";
        String colebrook =
                "At low pressure the friction factor λ depends on the Reynolds number and the roughness, by Colebrook";
        if (grids.isExact()) {
            rough.relate("weymouth", weymouth + ".", Relation.WEYMOUTH, drop, flow, constant);
            town.relate("colebrook", colebrook + ".", Relation.COLEBROOK, drop, flow, constant, reynolds, roughness);
        } else {
            String pieces = ", piece by linear piece.";
            Parameter width = live.numberIn("segmentWidth", GasFlows::segmentWidth);
            rough.relate("weymouth", weymouth + pieces, Relation.WEYMOUTH_CHORDS, drop, flow, constant, width);
            town.relate(
                    "colebrook",
                    colebrook + pieces,
                    Relation.COLEBROOK_CHORDS,
                    drop,
                    flow,
                    constant,
                    reynolds,
                    roughness,
                    width);
        }
        grids.balances().take(live, pipes.fromPlace(), flow);
        grids.balances().give(live, pipes.toPlace(), flow);
        grid.rate(live, Pipe::rating, flow);
        pipes.all()
                .report(
                        "flow",
                        pipes.all()
                                .sum("piped", "The gas in every pipe, working or not, in MW")
                                .add(live, flow));
    }

    /** The segments span the largest flow that the pressure limits and the rating allow. */
    private static double segmentWidth(Pipe pipe, Situation situation) {
        Range from = Topology.of(situation).node(pipe.from()).limits();
        Range to = Topology.of(situation).node(pipe.to()).limits();
        double high = Math.max(from.high().max(), to.high().max());
        double low = Math.min(from.low().min(), to.low().min());
        double byPressure = pipe.weymouth() * Math.sqrt(high > low ? high * high - low * low : 1);
        return Math.min(
                        byPressure,
                        pipe.rating()
                                .map(rating -> rating.largest().max())
                                .filter(rating -> rating > 0)
                                .orElse(byPressure))
                / situation.study().physics().segments();
    }

    private static void compressors(Grid<GasNetwork> grid, Grids grids) {
        Grid.Branches<Compressor> compressors = grid.branches("compressor", Compressor.class);
        Domain<Compressor> live = compressors.live();
        Variable flow = live.variable("compressorFlow", "The gas that a compressor delivers, in MW")
                .nonNegative();
        Expr inlet = grid.atNode().at(compressors.from());
        Expr outlet = grid.atNode().at(compressors.to());
        Expr least = live.series(
                        "leastRatioSquared",
                        compressor -> compressor.ratio().low().map(ratio -> ratio * ratio))
                .times(inlet);
        if (grids.enforcesLimits()) {
            Expr most = live.series(
                            "mostRatioSquared",
                            compressor -> compressor.ratio().high().map(ratio -> ratio * ratio))
                    .times(inlet);
            live.require(
                    "leastCompression",
                    "A compressor raises the pressure by at least its least ratio.",
                    outlet.atLeast(least));
            live.require(
                    "mostCompression",
                    "A compressor raises the pressure by at most its largest ratio.",
                    outlet.atMost(most));
        } else {
            live.require("compression", "A compressor runs at its least ratio.", outlet.equalTo(least));
        }
        Sum fuel = compressors
                .all()
                .sum("compressorFuel", "The gas that a compressor burns, in MW")
                .add(live, live.number("fuel", Compressor::fuel).times(flow));
        grids.balances().take(live, compressors.fromPlace(), flow.plus(fuel));
        grids.balances().give(live, compressors.toPlace(), flow);
        grids.lose(compressors.all(), fuel);
        grid.rate(live, Compressor::rating, flow);
        compressors
                .all()
                .report(
                        "flow",
                        compressors
                                .all()
                                .sum("compressed", "The gas in every compressor, working or not, in MW")
                                .add(live, flow));
    }
}
