package org.hubsmith.formulation.study;

import java.util.List;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.OwnCost;

/** The model's own costs. They are on no account of the ledger, so that one may depend on the investment. */
public final class OwnCosts {
    private OwnCosts() {}

    /** It comes after all that a cost may name. {@code systems} are those of every scenario of every point. */
    public static void write(Side side, List<EnergySystem> systems) {
        Layout.Level level = side.level();
        List<Expression> samples = systems.stream()
                .flatMap(system -> system.own().costs().stream())
                .filter(cost -> level.owns(cost.hub()))
                .map(OwnCost::amount)
                .toList();
        if (samples.isEmpty()) {
            return;
        }
        String name = level.named("ownCost");
        Domain<OwnCost> costs = level.accounts()
                .table(name, name + "s", situation -> situation.system().own().costs().stream()
                        .filter(cost -> level.owns(cost.hub()))
                        .toList());
        Sum amount = new Expressions(
                        new ResultIndex(side.algebra().parts()),
                        quantity -> quantity,
                        !side.study().isSimulation())
                .write(
                        new Expressions.Trees<>(costs, name, false, OwnCost::amount, samples),
                        "A cost of the model's own");
        side.totals().cost().total().add(costs, amount);
        costs.reportAs(OwnCost::resultName, amount);
        if (level.hasHubs()) {
            Domain<OwnCost> ofHubs =
                    costs.where("belongsToHub", cost -> cost.hub().isPresent());
            Sum earned = ofHubs.sum(name + "InProfit", "What a hub's own cost does to its profit")
                    .once()
                    .add(amount.negated());
            side.totals().profit().total().add(ofHubs, earned);
            side.ledger().addToHubProfit(ofHubs, cost -> cost.hub().orElseThrow(), earned);
            ofHubs.reportAs(cost -> "profit." + cost.name(), earned);
        }
    }
}
