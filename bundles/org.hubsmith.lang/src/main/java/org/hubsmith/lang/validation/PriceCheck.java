package org.hubsmith.lang.validation;

import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** Energy that an objective pays for has a price. Without one it would be free, and nobody would be told. */
final class PriceCheck {
    private PriceCheck() {}

    static void check(Case problem) {
        Study study = problem.study();
        EnergySystem system = study.forecast();
        if (study.hasGoal(Goal.Total.COST) || study.hasGoal(Goal.Total.LEADER_PROFIT)) {
            for (Network network : system.networks()) {
                network.supplies()
                        .forEach(supply -> require(
                                supply,
                                network.carrier(),
                                study.hasGoal(Goal.Total.COST) ? "cost" : "leaderProfit",
                                "give this supply a 'price'",
                                problem));
            }
        }
        if (study.hasGoal(Goal.Total.PROFIT) || study.follower().isPresent()) {
            for (Hub hub : system.hubs()) {
                hub.connections()
                        .forEach(connection -> require(
                                connection,
                                connection.carrier(),
                                "profit",
                                "give the hub '" + connection.carrier() + " connection { price = … }'",
                                problem));
            }
        }
    }

    private static void require(Element trader, String carrier, String objective, String cure, Case problem) {
        if (!trader.origin().states("price")
                && problem.study().forecast().market(carrier).isEmpty()) {
            problem.faults()
                    .add(
                            Rule.MISSING_PRICE,
                            trader.origin().position(),
                            "'" + objective + "' needs the price of " + carrier + "; " + cure
                                    + ", or declare a market for " + carrier);
        }
    }
}
