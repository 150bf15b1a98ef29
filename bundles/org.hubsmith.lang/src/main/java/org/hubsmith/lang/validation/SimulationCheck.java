package org.hubsmith.lang.validation;

import java.util.List;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Decision;
import org.hubsmith.system.EnergySystem;

/** {@code simulate} chooses nothing, so it comes with nothing that needs choosing. */
final class SimulationCheck {
    private static final String REASON = "'simulate' calculates flows from forecasts and setpoints, so it cannot ";

    private SimulationCheck() {}

    static void check(Case problem) {
        if (!problem.plan().simulates()) {
            return;
        }
        Faults faults = problem.faults();
        EnergySystem system = problem.study().forecast();
        problem.plan()
                .objectives()
                .forEach(objective -> faults.add(Rule.SIMULATION, objective, REASON + "have an objective"));
        problem.plan()
                .follower()
                .ifPresent(follower -> faults.add(Rule.SIMULATION, follower, REASON + "have a follower"));
        for (String attribute : List.of("scenarios", "front", "risk")) {
            if (problem.states(attribute)) {
                faults.add(Rule.SIMULATION, problem.positionOf(attribute), REASON + "have '" + attribute + "'");
            }
        }
        system.sizes()
                .map(size -> size.origin().position())
                .distinct()
                .forEach(size -> faults.add(
                        Rule.SIMULATION,
                        size,
                        REASON + "choose a size; name it with 'let', and override that in the study"));
        for (Decision decision : system.decisions()) {
            faults.add(
                    Rule.SIMULATION,
                    decision.origin().position(),
                    REASON + "take a decision; fix it in the study with 'let " + decision.name() + " = …'");
        }
    }
}
