package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.List;
import org.hubsmith.runtime.data.DataFile;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.modelling.Block;
import org.hubsmith.runtime.modelling.Model;
import org.hubsmith.runtime.robust.Corners;

/** Generated code, bound to a scenario in which sets move. As a plain writer it writes their forecast. */
public record MovingScenario<D>(Model<D> model, Class<D> type, DataFile file, DataFile.Scenario scenario)
        implements Future.Writer {

    @Override
    public void write(Block block) throws IloException {
        at(List.of()).write(block);
    }

    Future.Writer at(List<Move> moves) {
        return block -> model.build(block, file.tables(scenario, moves, type));
    }

    void writeDual(Block block, List<Move> moves) throws IloException {
        model.buildSubproblem(block, file.tables(scenario, moves, type));
    }

    Corners corners() {
        return new Corners(scenario.sets());
    }
}
