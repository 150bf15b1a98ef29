package org.hubsmith.formulation.frame;

import java.util.HashMap;
import java.util.Map;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** The sums over the whole system that a study can optimise. */
public final class Totals {
    private final Layout layout;
    private final Account cost;
    private final Account profit;
    private final Money leaderProfit;
    private final Sum investment;
    private final Sum loss;
    private final Sum unserved;
    private final Sum emissions;
    private final Sum idleOutput;
    private final Map<Quantity, Sum> surcharges = new HashMap<>();

    /**
     * A total of money.
     *
     * @param parts its breakdown, by the result name's ending
     * @param exposure what it changes by in a step, when an uncertain price moves by its whole deviation
     */
    public record Account(Sum total, Domain<String> parts, Sum byPart, Domain<UncertaintySet> sets, Sum exposure) {
        public Money money() {
            return new Money(total, sets, exposure);
        }
    }

    /** A total of money without its breakdown. */
    public record Money(Sum total, Domain<UncertaintySet> sets, Sum exposure) {}

    public Totals(Layout layout) {
        this.layout = layout;
        Part last = layout.operator().accounts();
        Domain<UncertaintySet> sets = last.table("uncertainPrice", "uncertainPrices", situation -> situation
                .system()
                .uncertaintySets());
        cost = account("cost", "The whole system's cost", last, sets);
        profit = account("profit", "The hubs' profit", layout.hubs().accounts(), sets);
        leaderProfit = leaderProfit(last);
        investment = total("investment", "Money spent on sizes and sites");
        loss = total("loss", "Energy lost in networks and links, in MWh");
        unserved = total("unserved", "Load that is shed, in MWh");
        emissions = total("emissions", "Emissions, in t");
        idleOutput = last.whole()
                .sum("idleOutput", "The output of the units that have no setpoint, in MWh")
                .once();
    }

    /** The hubs' own costs are in both totals and cancel. What they pay at their connections is in the profit alone. */
    private Money leaderProfit(Part part) {
        String name = Goal.Total.LEADER_PROFIT.resultName();
        Sum total = part.whole()
                .sum(name, "What the hubs pay at their connections, less the leader's own costs")
                .once()
                .add(cost.total().plus(profit.total()).negated());
        part.whole()
                .where("reportsLeaderProfit", situation -> ResultCatalogue.hasLeaderProfit(situation.system()))
                .report(name, total);
        Sum exposure = cost.sets()
                .sum(name + "Exposure", "The change in " + name + " when a price moves up by its whole deviation")
                .add(cost.exposure().plus(profit.exposure()).negated());
        return new Money(total, cost.sets(), exposure);
    }

    private Sum total(String name, String meaning) {
        Domain<Situation> whole = layout.operator().accounts().whole();
        Sum total = whole.sum(name, meaning).once();
        whole.report(name, total);
        return total;
    }

    private static Account account(String name, String meaning, Part part, Domain<UncertaintySet> sets) {
        Domain<String> parts = part.whole()
                .children(
                        name + "Item",
                        name + "Items",
                        (whole, situation) -> Ledger.items(situation.system(), "profit".equals(name)))
                .rows();
        Sum byPart = parts.sum(name + "ByItem", meaning + ", item by item").once();
        Sum total = part.whole().sum(name, meaning).once().add(parts, byPart);
        part.whole().report(name, total);
        parts.reportAs(item -> name + "." + item, byPart);
        Sum exposure = sets.in(part)
                .sum(name + "Exposure", "The change in " + name + " when a price moves up by its whole deviation");
        return new Account(total, parts, byPart, sets.in(part), exposure);
    }

    /** What an objective counts on top of a total. It is no part of the result of that name. */
    public Sum surcharge(Sum total) {
        return surcharges.computeIfAbsent(total, any -> total.domain()
                .sum(total.name() + "Surcharge", "What an objective counts on top of the " + total.name())
                .once());
    }

    /** Zero for a quantity that has no surcharge. */
    public Expr surchargeOn(Quantity quantity) {
        return surcharges.containsKey(quantity) ? surcharges.get(quantity) : Expr.ZERO;
    }

    public Study study() {
        return layout.study();
    }

    public Account cost() {
        return cost;
    }

    public Account profit() {
        return profit;
    }

    public Money leaderProfit() {
        return leaderProfit;
    }

    public Sum investment() {
        return investment;
    }

    public Sum loss() {
        return loss;
    }

    public Sum unserved() {
        return unserved;
    }

    public Sum emissions() {
        return emissions;
    }

    public Sum idleOutput() {
        return idleOutput;
    }
}
