package org.hubsmith.runtime.level;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The hubs' problem, read from the rows and variables that are marked as the follower's: minimise cost + Σ price·
 * quantity, where the leader's decisions are parameters.
 *
 * @param cost the negated profit at the prices that the leader does not decide
 */
public record FollowerProgram(List<Choice> choices, List<Restriction> rows, Linear cost, List<Charge> charges) {
    /** A variable with its own bounds. Those of the column are narrowed when the follower is held at its optimum. */
    public record Choice(Column column, double lower, double upper) {}

    /** lower ≤ expression ≤ upper. */
    public record Restriction(IloRange range, double lower, Linear expression, double upper) {}

    /** A cost of price·quantity, where the price is the leader's and the quantity the follower's. */
    public record Charge(Linear price, Linear quantity) {}

    public static FollowerProgram of(SolverProblem problem, Linear cost, List<Charge> charges) throws IloException {
        List<Restriction> rows = new ArrayList<>();
        for (Row row : problem.rows()) {
            if (row.label().family().isFollower()) {
                rows.add(new Restriction(
                        row.range(),
                        row.lower(),
                        problem.linear(row.range().getExpr()).merged(),
                        row.upper()));
            }
        }
        List<Choice> choices = problem.columns().stream()
                .filter(FollowerProgram::owns)
                .map(column -> new Choice(column, column.lower(), column.upper()))
                .toList();
        return new FollowerProgram(choices, rows, cost.merged(), charges);
    }

    /** The programme of scenarios that are in problems of their own, with the first one's shared columns for all. */
    public static FollowerProgram across(List<SolverProblem> problems, List<Linear> costs) throws IloException {
        List<Choice> choices = new ArrayList<>();
        List<Restriction> rows = new ArrayList<>();
        Linear.Builder cost = new Linear.Builder();
        for (int i = 0; i < problems.size(); i++) {
            Map<Column, Column> firsts = new HashMap<>();
            problems.get(i)
                    .shared()
                    .forEach((key, column) ->
                            firsts.put(column, problems.get(0).shared().get(key)));
            UnaryOperator<Column> joined = column -> firsts.getOrDefault(column, column);
            FollowerProgram own = of(problems.get(i), costs.get(i), List.of());
            own.choices().stream()
                    .filter(choice -> joined.apply(choice.column()) == choice.column())
                    .forEach(choices::add);
            own.rows()
                    .forEach(row -> rows.add(new Restriction(
                            row.range(), row.lower(), row.expression().substituted(joined), row.upper())));
            cost.add(1, own.cost().substituted(joined));
        }
        return new FollowerProgram(choices, rows, cost.build().merged(), List.of());
    }

    static boolean owns(Column column) {
        return column.label().family().isFollower();
    }

    /** The same programme, with each price that the leader has no choice about as part of the cost. */
    FollowerProgram withSettledPrices() {
        Linear.Builder settled = new Linear.Builder().add(1, cost);
        List<Charge> open = new ArrayList<>();
        for (Charge charge : charges) {
            if (charge.price().least() == charge.price().most()) {
                settled.add(charge.price().least(), charge.quantity());
            } else {
                open.add(charge);
            }
        }
        return new FollowerProgram(choices, rows, settled.build().merged(), open);
    }

    /** Whether the follower's problem depends on something that the leader has still to decide. */
    boolean isSteered() {
        return !charges.isEmpty() || decisionsInRows().anyMatch(column -> column.lower() < column.upper());
    }

    /** Whether a decision enters it, be it fixed or not. */
    boolean hasDecisions() {
        return !charges.isEmpty() || decisionsInRows().findAny().isPresent();
    }

    private Stream<Column> decisionsInRows() {
        return rows.stream().flatMap(row -> row.expression().columns()).filter(column -> !owns(column));
    }

    /** What the follower minimises when the leader decides as in a point. */
    Linear costAt(Point point) {
        Linear.Builder total = new Linear.Builder().add(1, cost);
        charges.forEach(charge -> total.add(charge.price().at(point), charge.quantity()));
        return total.build();
    }

    /** How much more the follower could earn, with the leader's decisions fixed; NaN if that could not be solved. */
    public double regret(Point point, Budget budget) throws IloException {
        try (FollowerCopy copy = new FollowerCopy(this, budget)) {
            copy.fixLeader(point);
            Linear steered = costAt(point);
            Attempt best = copy.finish(steered);
            return best.status() == Status.OPTIMAL ? steered.at(point) - best.objective() : Double.NaN;
        }
    }
}
