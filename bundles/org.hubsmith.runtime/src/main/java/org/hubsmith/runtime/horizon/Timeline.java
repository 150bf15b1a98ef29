package org.hubsmith.runtime.horizon;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hubsmith.runtime.data.StepSource;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;

/**
 * What the steps that generated code loops over stand for, in one scenario of one problem. By default they are the
 * horizon's own.
 *
 * <p>Another timeline puts <em>edge steps</em> around the steps that are solved. Their constraints are left out, and the
 * timeline says what their variables are. So whatever an equation reads from an earlier step is supplied in one way,
 * whichever device it belongs to, and what holds only in the horizon's first or last step falls into an edge.
 */
public interface Timeline {
    /** What {@link #stepOf} gives for an edge step. */
    int EDGE = -2;

    Timeline WHOLE = new Timeline() {};

    /** Where the data of each step come from; empty for the horizon's own steps. */
    default Optional<List<StepSource>> sources() {
        return Optional.empty();
    }

    /** The step that labels and plans know a step of the code by, or {@link #EDGE}. */
    default int stepOf(int step) {
        return step;
    }

    /** Notes a variable of a solved step, or of the whole horizon. */
    default void addColumn(Label label, int step, Column column) {}

    /** Gives the variable of an edge step. */
    default IloNumVar addEdgeColumn(Label label, int step) throws IloException {
        throw new IllegalStateException("The whole horizon has no edge steps");
    }

    /** Notes a row of a solved step, or of the whole horizon. */
    default void addRow(Row row, int step) {}

    /** Takes charge of a row that the code has put into the solver for an edge step. */
    default void addEdgeRow(Row row, int step) {}

    /** Notes a store's level in a step, and the share of the last level that is still there in it. */
    default void addLevel(String store, int step, Column level, Column initial, double retention) {}

    /** The sum over the whole horizon of something that has a value in each step. */
    default Linear overHorizon(Linear[] inStep) {
        Linear.Builder sum = new Linear.Builder();
        Arrays.stream(inStep).forEach(value -> sum.add(1, value));
        return sum.build();
    }

    /** To be called when the code has written the scenario. */
    default void finish() throws IloException {}

    /** The part of an objective that this problem cannot change. It would widen a relative gap. */
    default double settledPart(Linear objective) {
        return 0;
    }

    /** Hears the solution. */
    default void read(Point point) {}
}
