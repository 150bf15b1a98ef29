package org.hubsmith.runtime.horizon;

import ilog.concert.IloException;
import java.util.Arrays;
import java.util.Map;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * A store's level through the real order of the periods, after Kotzur, Markewitz, Robinius and Stolten (Applied Energy
 * 213, 2018).
 *
 * <p>A typical period's level is the lowest that any of its real periods has. A real period that begins higher stays
 * higher, by what the standing loss leaves of the difference. So limits that hold for the lowest and for the highest
 * start hold in every real step.
 */
final class StoreChain {
    private final SolverProblem problem;
    private final PeriodLayout layout;
    private final Column[] levels;
    private final double[] retention;
    private final Column[] starts;

    /** The highest real level is above the typical one by factor·spread. */
    record Rise(Column spread, double factor) {}

    StoreChain(SolverProblem problem, PeriodLayout layout, Column initial) {
        this.problem = problem;
        this.layout = layout;
        levels = new Column[layout.steps()];
        retention = new double[layout.steps()];
        starts = new Column[layout.realPeriods() + 1];
        starts[0] = initial;
    }

    void add(int step, Column level, double share) {
        levels[step] = level;
        retention[step] = share;
    }

    /** The level at the horizon's end. */
    Column last() {
        return levels[levels.length - 1];
    }

    /** Adds the rows, and notes the rise of each level that they determine. */
    void link(Map<Column, Rise> rises) throws IloException {
        double most = starts[0].upper();
        for (int period = 1; period < layout.realPeriods(); period++) {
            starts[period] = problem.addColumn(0, most);
        }
        starts[layout.realPeriods()] = last();
        rises.put(last(), new Rise(last(), 0));
        for (PeriodLayout.Typical typical : layout.typical()) {
            Column lowest = levels[typical.first() - 1];
            lowest.setBounds(0, most);
            boolean alone = typical.members().length == 1;
            Column spread = problem.addColumn(0, alone ? 0 : most);
            double left = alone ? 0 : 1;
            double retained = 1;
            rises.put(lowest, new Rise(spread, left));
            for (int step = typical.first(); step < typical.end(); step++) {
                retained *= retention[step];
                rises.put(levels[step], new Rise(spread, left * retained));
                if (!alone && Double.isFinite(levels[step].upper())) {
                    atMost(Linear.of(levels[step]).plus(retained, Linear.of(spread)), levels[step].upper());
                }
            }
            for (int period : typical.members()) {
                Linear above = Linear.of(starts[period]).plus(-1, Linear.of(lowest));
                atMost(above.times(-1), 0);
                atMost(above.plus(-1, Linear.of(spread)), 0);
                Linear end = Linear.of(levels[typical.end() - 1]).plus(retained, above);
                problem.rows()
                        .add(new Row(problem.addZero(end.plus(-1, Linear.of(starts[period + 1]))), Label.AUXILIARY));
            }
        }
    }

    private void atMost(Linear expression, double upper) throws IloException {
        problem.rows().add(new Row(problem.addAtMost(expression, upper), Label.AUXILIARY));
    }

    /** The level before each real period, and after the last. */
    double[] at(Point point) {
        return Arrays.stream(starts).mapToDouble(point::value).toArray();
    }
}
