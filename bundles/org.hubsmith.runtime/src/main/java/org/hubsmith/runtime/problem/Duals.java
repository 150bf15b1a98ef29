package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.util.Arrays;
import java.util.List;

/**
 * How the minimised objective changes with the right side of each row and cut, and with the bound of each column.
 *
 * @param rows the model's rows that state a limit, in the order of {@code ofRows}
 * @param ofCuts in the order of the problem's rating cuts
 * @param ofColumns the reduced costs, by a column's index
 */
public record Duals(List<Row> rows, double[] ofRows, double[] ofCuts, double[] ofColumns) {
    /** Of the linear problem that was solved last, with an objective that was divided by {@code scale}. */
    static Duals read(SolverProblem problem, IloNumVar[] variables, double scale) throws IloException {
        List<Row> rows = problem.rows().stream()
                .filter(row -> row.label()
                        .family()
                        .limit()
                        .filter(limit -> limit.tier() != Tier.BALANCE)
                        .isPresent())
                .toList();
        return new Duals(
                rows,
                times(scale, of(problem, rows.stream().map(Row::range).toList())),
                times(scale, of(problem, problem.ratingCuts())),
                times(
                        scale,
                        variables.length == 0 ? new double[0] : problem.cplex().getReducedCosts(variables)));
    }

    private static double[] of(SolverProblem problem, List<IloRange> ranges) throws IloException {
        return ranges.isEmpty() ? new double[0] : problem.cplex().getDuals(ranges.toArray(IloRange[]::new));
    }

    private static double[] times(double scale, double[] values) {
        return Arrays.stream(values).map(value -> scale * value).toArray();
    }
}
