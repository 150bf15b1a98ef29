package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** What a scenario's objectives are made of, beyond the results of the same names. */
public final class Goals {
    /** The objective that makes a simulation's equations have one solution. */
    public static final String SIMULATION = "simulation";

    private final SolverProblem problem;
    private final Results results;
    private final Map<String, Linear> replaced = new HashMap<>();
    private final Map<String, Map<String, Exposure>> exposures = new HashMap<>();
    private final List<Payment> payments = new ArrayList<>();

    /** Money that a hub earns through a price that the leader decides: price·quantity. */
    public record Payment(String hubProfit, String part, Linear price, Linear quantity) {}

    Goals(SolverProblem problem, Results results) {
        this.problem = problem;
        this.results = results;
    }

    /** Optimises this expression for the goal, such as the worst case of a cost. */
    public void optimiseAs(String goal, IloNumExpr expression) throws IloException {
        replaced.put(goal, problem.linear(expression));
    }

    /** A goal changes by {@code money} in a step when an uncertain value moves from nominal by its deviation. */
    public void exposure(
            Element set, int step, String goal, IloNumExpr money, double budget, double nominal, double deviation)
            throws IloException {
        exposures
                .computeIfAbsent(goal, key -> new LinkedHashMap<>())
                .computeIfAbsent(set.name(), key -> new Exposure(budget, Settings.sign(goal)))
                .add(step, problem.linear(money), nominal, deviation);
    }

    /** Adds price·quantity to the total profit, and to the results that hold a hub's and an item's share of it. */
    public void payment(String hubProfit, String part, IloNumExpr price, IloNumExpr quantity) throws IloException {
        payments.add(new Payment(hubProfit, part, problem.linear(price), problem.linear(quantity)));
    }

    public List<Payment> payments() {
        return payments;
    }

    /** The goal as something to minimise, without the payments. */
    public Linear toMinimise(String goal) throws IloException {
        Linear expression = replaced.containsKey(goal) ? replaced.get(goal) : problem.linear(results.get(goal, 0));
        return expression.times(Settings.sign(goal));
    }

    /** The true value of what {@link #toMinimise} stands for, also at a point that did not minimise it. */
    public double minimisedAt(String goal, Point point) throws IloException {
        if (SIMULATION.equals(goal)) {
            return toMinimise(goal).at(point);
        }
        double nominal = problem.linear(results.get(goal, 0)).at(point);
        if (Settings.PROFIT.equals(goal)) {
            nominal += payments.stream()
                    .mapToDouble(payment -> paid(payment, point))
                    .sum();
        }
        double harm = exposures.getOrDefault(goal, Map.of()).values().stream()
                .mapToDouble(exposure -> exposure.harm(point))
                .sum();
        return Settings.sign(goal) * nominal + harm;
    }

    /** Adds the payments to a scenario's results, and the case that is worst for a goal. */
    public void complete(Values values, Point point, String goal) {
        for (Payment payment : payments) {
            for (String name : List.of(payment.hubProfit(), payment.part(), Settings.PROFIT)) {
                values.scalars().merge(name, paid(payment, point), Double::sum);
            }
        }
        exposures.getOrDefault(goal, Map.of()).forEach((set, exposure) -> values.series()
                .put(set + ".worstCase", exposure.worstCase(point)));
    }

    private static double paid(Payment payment, Point point) {
        return payment.price().at(point) * payment.quantity().at(point);
    }
}
