package org.hubsmith.formulation.network;

import java.util.List;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.Profile;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.HeatNetwork.ConductancePipe;
import org.hubsmith.system.network.Supply;

/** Heat networks in which heat flows in proportion to the difference in temperature. */
public final class HeatConduction {
    private HeatConduction() {}

    public static void write(Part part, Grids grids) {
        Grid<HeatNetwork> grid = new Grid<>(
                part,
                grids,
                Carriers.HEAT,
                situation -> networks(situation, HeatNetwork.Control.CONDUCTANCE),
                Potential.TEMPERATURE);
        grid.holdIslands();
        grid.rate(grid.allSupplies(), Supply::rating, grid.supplied());
        Grid.Branches<ConductancePipe> pipes = grid.branches("heatPipe", ConductancePipe.class);
        Domain<ConductancePipe> live = pipes.live();
        Expr atStart = grid.atNode().at(pipes.from());
        Expr atEnd = grid.atNode().at(pipes.to());

        Sum flow = pipes.all()
                .sum("heatFlow", "The heat that a pipe carries, in MW")
                .add(
                        live,
                        live.number("conductance", ConductancePipe::conductance).times(atStart.minus(atEnd)));
        Expr aboveGround = atStart.plus(atEnd).times(0.5).minus(live.seriesIn("ground", HeatConduction::ground));
        Sum loss = pipes.all()
                .sum("heatLoss", "The heat that a pipe loses, half at each end, in MW")
                .add(live, live.number("leakage", ConductancePipe::leakage).times(aboveGround));
        grids.balances().take(live, pipes.fromPlace(), flow.plus(loss.times(0.5)));
        grids.balances().give(live, pipes.toPlace(), flow.minus(loss.times(0.5)));
        grids.lose(pipes.all(), loss);
        grid.rate(live, ConductancePipe::rating, flow);
        pipes.all().report("flow", flow);
    }

    static List<HeatNetwork> networks(Situation situation, HeatNetwork.Control control) {
        return situation.system().networks(HeatNetwork.class).stream()
                .filter(network -> network.control() == control)
                .toList();
    }

    static Profile ground(Element part, Situation situation) {
        return ((HeatNetwork) Topology.of(situation).networkOf(part)).ground();
    }
}
