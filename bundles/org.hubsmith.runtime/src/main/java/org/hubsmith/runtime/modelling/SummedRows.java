package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.runtime.level.FollowerConditions;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Level;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/** The rows that hold for all scenarios together. Each scenario writes its share, and the shares are added up. */
final class SummedRows {
    private final SolverProblem problem;
    private final Map<List<Object>, List<Row>> shares = new LinkedHashMap<>();

    SummedRows(SolverProblem problem) {
        this.problem = problem;
    }

    void add(Row share) {
        Label label = share.label();
        List<Object> key = List.of(
                label.family().name(), label.element().name(), label.element().label(), label.step());
        shares.computeIfAbsent(key, any -> new ArrayList<>()).add(share);
    }

    void addToProblem(FollowerConditions conditions) throws IloException {
        for (Map.Entry<List<Object>, List<Row>> entry : shares.entrySet()) {
            List<Row> parts = entry.getValue();
            Linear.Builder sum = new Linear.Builder();
            double lower = 0;
            double upper = 0;
            for (Row share : parts) {
                sum.add(1, problem.linear(share.range().getExpr()));
                lower += share.lower();
                upper += share.upper();
            }
            Label label = parts.get(0).label();
            Linear row = sum.build().merged();
            double scale = label.family().level() == Level.CONDITIONS ? largestCost(row) : 1;
            Row summed = new Row(problem.addRange(lower / scale, row.times(1 / scale), upper / scale), label);
            problem.rows().add(summed);
            conditions.summed(summed, entry.getKey());
        }
        problem.cplex()
                .remove(shares.values().stream()
                        .flatMap(List::stream)
                        .map(Row::range)
                        .toArray(IloRange[]::new));
    }

    /** The row of equal objectives holds a whole study's money, for which the solver's absolute tolerance is too fine. */
    private static double largestCost(Linear row) {
        Linear.Builder costs = new Linear.Builder();
        IntStream.range(0, row.size())
                .filter(term -> row.column(term).label().family().isFollower())
                .forEach(term -> costs.add(row.coefficient(term), row.column(term)));
        return Math.max(1, costs.build().largestOrdinaryCoefficient());
    }
}
