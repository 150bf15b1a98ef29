package org.hubsmith.runtime.explain;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hubsmith.runtime.bounds.BigMs;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.LimitScope;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;
import org.hubsmith.runtime.solve.Optimiser;

/**
 * Lets a problem's limits give way at a price, so that the cheapest breach names those at fault. A limit gives way only
 * as far as a change of its attribute could take it, so a solution of this problem proves that the changes are a cure.
 */
public final class Elasticity {
    private static final double TIER_PRICE = 100;

    /** A hundredth of a per-unit voltage weighs about as much as a MW. */
    private static final double SQUARED_PRICE = 30;

    /** A law's argument may shrink only to this share of a positive lower bound, where its curve still has a slope. */
    private static final double SMALLEST_SHARE = 0.05;

    /** A least power or energy cannot be set below zero. */
    private static final Set<String> NON_NEGATIVE_UNITS = Set.of("MW", "MWh");

    private final SolverProblem problem;
    private final Predicate<Family> yields;
    private final List<Breach> breaches = new ArrayList<>();
    private final Map<List<Object>, List<Column>> columnsByMeaning;

    /** Makes the limits of the chosen families elastic. */
    public Elasticity(SolverProblem problem, Predicate<Family> yields) throws IloException {
        this.problem = problem;
        this.yields = yields.and(family -> family.limit().isPresent());
        columnsByMeaning = problem.columns().stream()
                .filter(column -> column.lower() >= 0 && column.upper() <= 1)
                .collect(Collectors.groupingBy(
                        column -> meaning(column.label().family().name(), column.label())));
        List<Row> rows = List.copyOf(problem.rows());
        Set<Column> arguments = problem.laws().stream()
                .flatMap(law -> Arrays.stream(law.arguments()))
                .collect(Collectors.toSet());
        for (Column column : List.copyOf(problem.columns())) {
            loosen(column, arguments.contains(column));
        }
        for (Row row : rows) {
            if (this.yields.test(row.label().family())) {
                loosen(row);
            }
        }
        for (int i = 0; i < problem.circles().size(); i++) {
            Circle circle = problem.circles().get(i);
            if (this.yields.test(circle.label().family())) {
                problem.circles().set(i, circle.widenedBy(breach(circle.label(), 0, 1)));
            }
        }
    }

    /** The breaches of a cheapest cure, largest first; empty if these limits cannot cure the problem. */
    public Optional<List<Shortfall>> cure(Optimiser optimiser) throws IloException {
        return new CureSearch(problem, optimiser, breaches).run();
    }

    private static List<Object> meaning(String variable, Label place) {
        return List.of(variable, place.element().name(), place.step());
    }

    private void loosen(Column column, boolean isArgument) throws IloException {
        Family family = column.label().family();
        if (!yields.test(family)) {
            return;
        }
        Family.Limit limit = family.limit().orElseThrow();
        boolean upperYields = limit.upper() != null && (limit.kind() != LimitKind.FACTOR || column.upper() > 0);
        double lower = limit.lower() == null ? Double.NEGATIVE_INFINITY : column.lower();
        double upper = upperYields ? column.upper() : Double.POSITIVE_INFINITY;
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return;
        }
        // Bounds stay finite where they were, since relaxations and binaries are built on them.
        boolean curved = isArgument || limit.kind() == LimitKind.SQUARE;
        double room =
                (curved ? 3 : 1e3) * Math.max(1, Math.max(finiteSize(column.lower()), finiteSize(column.upper())));
        double widerLower = column.lower() - room;
        if (curved && column.lower() >= 0) {
            widerLower = SMALLEST_SHARE * column.lower();
        } else if (column.lower() >= 0 && limit.tier() == Tier.DEVICE && NON_NEGATIVE_UNITS.contains(limit.unit())) {
            widerLower = 0;
        }
        column.setBounds(
                limit.lower() == null ? column.lower() : widerLower,
                upperYields ? column.upper() + room : column.upper());
        if (!"".equals(limit.upper())) {
            loosen(new Row(problem.addRange(lower, Linear.of(column), upper), column.label()));
        }
    }

    private static double finiteSize(double bound) {
        return Double.isFinite(bound) ? Math.abs(bound) : 0;
    }

    private void loosen(Row row) throws IloException {
        Family family = row.label().family();
        if ("".equals(family.limit().orElseThrow().upper())) {
            // It only tightens the problem, and follows from limits that may now give way.
            row.range().setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            return;
        }
        if (family.limit().orElseThrow().kind() == LimitKind.DURATION) {
            keepWithinItsStep(row);
        }
        for (int sign : new int[] {1, -1}) {
            double bound = sign > 0 ? row.upper() : row.lower();
            if (Double.isFinite(bound)) {
                Column slack = breach(row.label(), bound, sign);
                problem.cplex().setLinearCoef(row.range(), -sign, slack.variable());
                if (family.scope().isPresent()) {
                    confine(row, slack, sign, family.scope().get());
                }
            }
        }
    }

    /** However short a minimum time is, a unit is on in the step in which it starts. */
    private void keepWithinItsStep(Row row) throws IloException {
        Linear whole = problem.linear(row.range().getExpr());
        Linear.Builder now = new Linear.Builder();
        int binaries = 0;
        for (int term = 0; term < whole.size(); term++) {
            if (whole.column(term).label().step() == row.label().step()) {
                now.add(whole.coefficient(term), whole.column(term));
                binaries += whole.column(term).isInteger() && whole.coefficient(term) > 0 ? 1 : 0;
            }
        }
        // The row's own bound may count a switch before the horizon: start ≤ on, and stop + on ≤ 1.
        problem.rows().add(new Row(problem.addAtMost(now.build(), binaries), Label.AUXILIARY));
    }

    private void confine(Row row, Column slack, int sign, Family.Scope scope) throws IloException {
        Linear state = stateOf(scope.variable(), row.label());
        Linear opposite = state.times(-1).plus(1);
        if (scope.when() == LimitScope.WHILE_ELSE_LAW) {
            problem.addIndicator(Linear.of(slack), state, BigMs.UNLIMITED);
        } else {
            Column unpriced = problem.addNonNegative();
            problem.cplex().setLinearCoef(row.range(), -sign, unpriced.variable());
            problem.addIndicator(
                    Linear.of(unpriced), scope.when() == LimitScope.WHILE ? opposite : state, BigMs.UNLIMITED);
        }
    }

    /** An element that lacks the variable, such as a unit without on/off states, has it at 0. */
    private Linear stateOf(String variable, Label row) {
        // A variable that all scenarios share carries the first one's name.
        return columnsByMeaning.getOrDefault(meaning(variable, row), List.of()).stream()
                .max(Comparator.comparing(column ->
                        column.label().family().scenario().equals(row.family().scenario())))
                .map(Linear::of)
                .orElse(Linear.ZERO);
    }

    private Column breach(Label label, double bound, int sign) throws IloException {
        Family.Limit limit = label.family().limit().orElseThrow();
        double weight = Math.pow(TIER_PRICE, limit.tier().ordinal()) * ("pu".equals(limit.unit()) ? SQUARED_PRICE : 1);
        Column slack = problem.addNonNegative();
        breaches.add(new Breach(label, slack, bound, sign, weight));
        return slack;
    }
}
