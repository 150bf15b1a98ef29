package org.hubsmith.formulation.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Totals;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/**
 * The worst case of a total of money when prices move within their sets, by Bertsimas and Sim: the dual of spending the
 * budget Γ on the steps where most is at stake.
 */
public final class RobustCounterpart {
    private RobustCounterpart() {}

    /** Gives what stands for each quantity in an objective: its worst case if it has one, and else itself. */
    public static Function<Quantity, Expr> write(Layout layout, Totals totals) {
        Map<Quantity, Expr> worstCases = new HashMap<>();
        Study study = layout.study();
        Domain<UncertaintySet> sets = totals.cost().sets();
        List<Parameter> shape = List.of(
                sets.number("budget", UncertaintySet::budget),
                sets.series("nominal", UncertaintySet::nominal),
                sets.series("deviation", UncertaintySet::deviation));
        List<Totals.Money> accounts =
                new ArrayList<>(List.of(totals.cost().money(), totals.profit().money()));
        if (study.goals().stream().anyMatch(goal -> goal.uses(Goal.Total.LEADER_PROFIT))) {
            accounts.add(totals.leaderProfit());
        }
        for (Totals.Money account : accounts) {
            boolean ofHubs = account.total() == totals.profit().total();
            String name = account.total().name();
            Part part = ofHubs ? layout.profitCounterpart() : layout.costCounterpart();
            account.sets()
                    .in(part)
                    .relate(
                            name + "AtStake",
                            "What the worst case is found from.",
                            Relation.EXPOSURE,
                            new Word(name),
                            account.exposure(),
                            shape.get(0),
                            shape.get(1),
                            shape.get(2));
            boolean optimised = study.goals().stream()
                            .anyMatch(goal -> goal.expression().results().contains(name))
                    || ofHubs && study.follower().isPresent();
            if (optimised && !study.forecast().uncertaintySets().isEmpty()) {
                worstCases.put(
                        account.total(),
                        protect(
                                account,
                                part,
                                shape.get(0),
                                account.total() == totals.cost().total() ? 1 : -1));
            }
        }
        return quantity -> worstCases.getOrDefault(quantity, quantity);
    }

    private static Sum protect(Totals.Money account, Part part, Parameter budget, double sign) {
        String name = account.total().name();
        Domain<UncertaintySet> sets = account.sets().in(part);
        Variable threshold = sets.variable(
                        name + "Threshold", "What one more unit of the budget would do to the " + name)
                .nonNegative()
                .once();
        Variable excess = sets.variable(name + "Excess", "What is at stake in a step beyond that threshold")
                .nonNegative();
        sets.require(
                name + "AtRisingPrice",
                "Threshold and excess cover a rise of the price.",
                threshold.plus(excess).atLeast(account.exposure()));
        sets.require(
                name + "AtFallingPrice",
                "Threshold and excess cover a fall of the price.",
                threshold.plus(excess).atLeast(account.exposure().negated()));
        for (double direction : new double[] {1, -1}) {
            sets.relate(
                    name + (direction > 0 ? "LeastExcessRising" : "LeastExcessFalling"),
                    "An answer has no more excess than it needs.",
                    Relation.EXCESS,
                    threshold,
                    excess,
                    account.exposure().times(direction),
                    Expr.of(1),
                    budget);
        }
        Sum harm = part.whole()
                .sum(name + "Harm", "The most that the prices can do to the " + name)
                .once()
                .add(sets, budget.times(threshold).plus(excess.overHorizon()));
        return part.whole()
                .sum("worst" + Layout.capitalised(name), "The " + name + " at the worst prices")
                .once()
                .add(account.total().plus(harm.times(sign)));
    }
}
