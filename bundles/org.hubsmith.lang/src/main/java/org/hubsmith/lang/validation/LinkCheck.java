package org.hubsmith.lang.validation;

import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.device.HubLink;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** A link joins two different hubs that are run together, and something weighs its costs. */
final class LinkCheck {
    private LinkCheck() {}

    static void checkEnds(EnergySystem system, Faults faults) {
        for (HubLink link : system.devices(HubLink.class)) {
            if (link.from().equals(link.to())) {
                faults.add(
                        Rule.BRANCH,
                        link.origin().position(),
                        "this joins " + link.from() + " to itself; name two hubs");
            }
        }
    }

    static void check(Case problem) {
        Study study = problem.study();
        for (HubLink link : study.forecast().devices(HubLink.class)) {
            if (study.follower().isPresent()) {
                problem.faults()
                        .add(
                                Rule.FOLLOWER,
                                link.origin().position(),
                                "each hub follows for its own profit, and a link sets no price between them, so none would send; write 'without "
                                        + link.name() + "' in the study, or attach both hubs to a network");
            } else if (costsMoney(link) && study.hasGoal(Goal.Total.PROFIT) && !study.hasGoal(Goal.Total.COST)) {
                problem.faults()
                        .add(
                                Rule.NO_EFFECT,
                                link.origin().position(),
                                "a link's costs are the system's and no hub's, so 'maximize profit' takes "
                                        + link.name() + " for free; write 'minimize cost' to weigh them");
            }
        }
    }

    private static boolean costsMoney(HubLink link) {
        return !link.cost().isZero() || link.sizes().stream().anyMatch(size -> size.unitCost() + size.fixedCost() > 0);
    }
}
