package org.hubsmith.runtime.explain;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** Lets a problem's limits give way at a price, so that the cheapest breach names those at fault. */
public final class Elasticity {
    private static final double NOTICEABLE = 1e-6;
    private static final double TIER_PRICE = 100;

    /** A hundredth of a per-unit voltage weighs about as much as a MW. */
    private static final double SQUARED_PRICE = 30;

    /** A law's argument may shrink only to this share of a positive lower bound, where its curve still has a slope. */
    private static final double SMALLEST_SHARE = 0.05;

    private static final int MOST_SHORTFALLS = 500;

    private final SolverProblem problem;
    private final Predicate<Family> yields;
    private final List<Breach> breaches = new ArrayList<>();
    private final Linear.Builder price = new Linear.Builder();

    /** The distance beyond a bound: upwards if {@code sign} is 1, downwards if it is −1. */
    private record Breach(Label label, Column slack, double bound, int sign) {}

    /** Makes the limits of the chosen families elastic. */
    public Elasticity(SolverProblem problem, Predicate<Family> yields) throws IloException {
        this.problem = problem;
        this.yields = yields.and(family -> family.limit().isPresent());
        Set<Column> arguments = problem.laws().stream()
                .flatMap(law -> Arrays.stream(law.arguments()))
                .collect(Collectors.toSet());
        for (Column column : List.copyOf(problem.columns())) {
            loosen(column, arguments.contains(column));
        }
        for (Row row : problem.rows()) {
            if (this.yields.test(row.label().family())) {
                loosen(row.range(), row.label(), row.lower(), row.upper());
            }
        }
        for (int i = 0; i < problem.circles().size(); i++) {
            Circle circle = problem.circles().get(i);
            if (this.yields.test(circle.label().family())) {
                problem.circles().set(i, circle.widenedBy(breach(circle.label(), 0, 1)));
            }
        }
    }

    /** What to minimise. */
    public Linear price() {
        return price.build();
    }

    /** The limits that a point breaks, largest first. */
    public List<Shortfall> shortfalls(Point point) {
        Map<List<Object>, Shortfall> largest = new LinkedHashMap<>();
        breaches.stream()
                .filter(breach -> point.value(breach.slack()) > NOTICEABLE)
                .sorted(Comparator.comparingDouble(
                        breach -> -weight(breach.label().family()) * point.value(breach.slack())))
                .map(breach -> shortfall(breach, point.value(breach.slack())))
                .forEach(found -> largest.putIfAbsent(
                        List.of(found.element(), found.limit(), found.step(), found.scenario()), found));
        return largest.values().stream().limit(MOST_SHORTFALLS).toList();
    }

    private void loosen(Column column, boolean isArgument) throws IloException {
        Family family = column.label().family();
        if (!yields.test(family)) {
            return;
        }
        Family.Limit limit = family.limit().orElseThrow();
        double lower = limit.lower() == null ? Double.NEGATIVE_INFINITY : column.lower();
        double upper = limit.upper() == null ? Double.POSITIVE_INFINITY : column.upper();
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return;
        }
        // Bounds stay finite where they were, since relaxations and binaries are built on them.
        double size = Math.max(finiteSize(column.lower()), finiteSize(column.upper()));
        double room = isArgument || limit.squared() ? 3 * Math.max(size, 1) : 1e3 * Math.max(size, 1);
        boolean staysPositive = (isArgument || limit.squared()) && column.lower() >= 0;
        double widerLower = staysPositive ? SMALLEST_SHARE * column.lower() : column.lower() - room;
        column.setBounds(
                limit.lower() == null ? column.lower() : widerLower,
                limit.upper() == null ? column.upper() : column.upper() + room);
        if (!"".equals(limit.upper())) {
            loosen(problem.addRange(lower, Linear.of(column), upper), column.label(), lower, upper);
        }
    }

    private static double finiteSize(double bound) {
        return Double.isFinite(bound) ? Math.abs(bound) : 0;
    }

    private void loosen(IloRange range, Label label, double lower, double upper) throws IloException {
        if (Double.isFinite(upper)) {
            problem.cplex().setLinearCoef(range, -1, breach(label, upper, 1).variable());
        }
        if (Double.isFinite(lower)) {
            problem.cplex().setLinearCoef(range, 1, breach(label, lower, -1).variable());
        }
    }

    private Column breach(Label label, double bound, int sign) throws IloException {
        Column slack = problem.addNonNegative();
        breaches.add(new Breach(label, slack, bound, sign));
        price.add(weight(label.family()), slack);
        return slack;
    }

    private static double weight(Family family) {
        Family.Limit limit = family.limit().orElseThrow();
        return Math.pow(TIER_PRICE, limit.tier().ordinal()) * ("pu".equals(limit.unit()) ? SQUARED_PRICE : 1);
    }

    private static Shortfall shortfall(Breach breach, double slack) {
        Label label = breach.label();
        Family.Limit limit = label.family().limit().orElseThrow();
        double amount = breach.sign() * slack;
        if (limit.squared()) {
            amount = Math.sqrt(Math.max(0, breach.bound() + amount)) - Math.sqrt(Math.max(0, breach.bound()));
        }
        if (limit.tier() == Tier.BALANCE) {
            // A balance is supply less demand, which falls below its bound when energy is missing.
            amount = -amount;
        }
        String attribute =
                (label.element().label() + " " + (breach.sign() > 0 ? limit.upper() : limit.lower())).strip();
        return new Shortfall(
                label.element().name(),
                attribute,
                label.step() + 1,
                label.family().scenario(),
                amount,
                limit.unit());
    }
}
