package org.hubsmith.formulation.network;

import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.ElectricityNetwork.DcLine;

/** Direct-current lines, which move active power between two nodes whatever their voltages. */
final class DcLines {
    private DcLines() {}

    static void write(Grid<ElectricityNetwork> grid, Grids grids) {
        Grid.Branches<DcLine> lines = grid.branches("dcLine", DcLine.class);
        Domain<DcLine> live = lines.live();
        Function<DcLine, Range> range =
                line -> grids.enforcesLimits() ? line.flow() : new Range(line.setpoint(), line.setpoint());
        Variable flow = live.variable("dcFlow", "The power that a DC line takes at its first node, in MW")
                .between(
                        live.series("leastFlow", range.andThen(Range::low)),
                        live.series("mostFlow", range.andThen(Range::high)))
                .limitedBy(Limit.system("flow", "MW"));
        Sum loss = lines.all()
                .sum("dcLoss", "A DC line's loss, in MW")
                .add(
                        live,
                        live.number("lossShare", line -> 1 - line.efficiency())
                                .times(flow)
                                .plus(live.number("fixedLoss", DcLine::fixedLoss)));
        grids.balances().take(live, lines.fromPlace(), flow);
        grids.balances().give(live, lines.toPlace(), flow.minus(loss));
        grids.lose(lines.all(), loss);
        lines.all()
                .report(
                        "flow",
                        lines.all()
                                .sum("dcSent", "The power in every DC line, working or not, in MW")
                                .add(live, flow));
        lines.all().report("reactive", lines.all().sum("dcReactive", "A DC line carries no reactive power"));
    }
}
