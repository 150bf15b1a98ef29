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

/** A scenario's objectives, in the order of the study's goals, and the money that is not linear in its variables. */
public final class Goals {
    private final SolverProblem problem;
    private final List<Objective> objectives = new ArrayList<>();
    private final Map<String, Map<String, Exposure>> exposures = new HashMap<>();
    private final List<Payment> payments = new ArrayList<>();
    private final Map<String, Double> paymentFactors = new HashMap<>(Map.of(Settings.PROFIT, 1.0));
    private Linear followerCost = Linear.ZERO;

    /**
     * An objective, turned into something to minimise.
     *
     * @param sign −1 if the generated code maximises it, and else 1
     * @param share what this scenario adds to it
     * @param outcome its value in this scenario alone, without weight or risk
     */
    public record Objective(double sign, Linear share, Linear outcome) {}

    /** Money that a hub earns through a price that the leader decides: price·quantity. */
    public record Payment(String hubProfit, String part, Linear price, Linear quantity, String bill) {}

    Goals(SolverProblem problem) {
        this.problem = problem;
    }

    void add(double sign, Linear minimisedShare) {
        objectives.add(new Objective(sign, minimisedShare, Linear.ZERO));
    }

    void setFollowerCost(Linear share) {
        followerCost = share;
    }

    /** The last objective's value in this scenario alone. It only breaks ties. */
    public void outcome(IloNumExpr value) throws IloException {
        Objective last = objectives.remove(objectives.size() - 1);
        objectives.add(
                new Objective(last.sign(), last.share(), problem.linear(value).times(last.sign())));
    }

    /** A total changes by {@code money} in a step when an uncertain value moves from nominal by its deviation. */
    public void exposure(
            Element set, int step, String total, IloNumExpr money, double budget, double nominal, double deviation)
            throws IloException {
        exposures
                .computeIfAbsent(total, key -> new LinkedHashMap<>())
                .computeIfAbsent(set.name(), key -> new Exposure(budget, Settings.COST.equals(total) ? 1 : -1))
                .add(step, problem.linear(money), nominal, deviation);
    }

    /** Adds price·quantity to the profit, and to a hub's and an item's share of it. A bill with no name is not reported. */
    public void payment(String hubProfit, String part, IloNumExpr price, IloNumExpr quantity, String bill)
            throws IloException {
        payments.add(new Payment(hubProfit, part, problem.linear(price), problem.linear(quantity), bill));
    }

    /** A result also holds a multiple of all the payments. */
    public void holdsPayments(String result, double factor) {
        paymentFactors.put(result, factor);
    }

    public List<Objective> objectives() {
        return objectives;
    }

    /** This scenario's share of what the follower minimises, without the payments. */
    public Linear followerCost() {
        return followerCost;
    }

    public List<Payment> payments() {
        return payments;
    }

    /** Adds the payments to a scenario's results, and the case that is worst for a total. */
    public void complete(Values values, Point point, String total) {
        for (Payment payment : payments) {
            double paid = payment.price().at(point) * payment.quantity().at(point);
            values.scalars().merge(payment.hubProfit(), paid, Double::sum);
            values.scalars().merge(payment.part(), paid, Double::sum);
            values.scalars().computeIfPresent(payment.bill(), (name, bill) -> bill - paid);
            paymentFactors.forEach((name, factor) -> values.scalars().merge(name, factor * paid, Double::sum));
        }
        exposures.getOrDefault(total, Map.of()).forEach((set, exposure) -> values.series()
                .put(set + ".worstCase", exposure.worstCase(point)));
    }
}
