package org.hubsmith.lang.validation;

import java.util.List;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.Study;

/** A hub's own prices count only in its profit. A study of cost pays the market's, and is not steered by them. */
final class UnusedPriceCheck {
    private static final List<String> OWN_TERMS = List.of("price", "sellPrice", "demandCharge");

    private UnusedPriceCheck() {}

    static void check(Subject subject) {
        if (subject.resolution().cases().stream().anyMatch(problem -> usesProfit(problem.study()))) {
            return;
        }
        EnergySystem system = subject.resolution().whole();
        system.hubs().forEach(hub -> hub.connections()
                .forEach(connection -> OWN_TERMS.forEach(attribute -> warn(connection, attribute, subject))));
        system.markets().forEach(market -> warn(market, "reactiveShare", subject));
    }

    private static boolean usesProfit(Study study) {
        return study.follower().isPresent()
                || Mentioned.by(study).stream()
                        .anyMatch(name ->
                                name.equals("profit") || name.endsWith(".profit") || name.equals("leaderProfit"));
    }

    /** An imported file may hold prices for the studies of other models. */
    private static void warn(Element element, String attribute, Subject subject) {
        Position position = element.origin().positionOf(attribute);
        if (element.origin().states(attribute)
                && !subject.faults().has(Rule.NO_EFFECT, position)
                && subject.locator().at(position).element().eResource()
                        == subject.sources().root()) {
            subject.faults()
                    .add(
                            Rule.UNUSED_PRICE,
                            position,
                            "'" + attribute
                                    + "' counts only in a hub's profit, which no study optimises or constrains, so it steers nothing; "
                                    + "'cost' is at the prices of markets and supplies. Write 'maximize profit' to plan for the hub's owner");
        }
    }
}
