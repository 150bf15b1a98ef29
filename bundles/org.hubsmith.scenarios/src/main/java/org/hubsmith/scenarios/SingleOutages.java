package org.hubsmith.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Each component failing alone, and the intact system with the rest of the probability. */
final class SingleOutages {
    private static final double ROUNDING = 1e-9;

    private SingleOutages() {}

    /** Of the branches and supplies that may fail, in the model's order. */
    static Map<String, Double> probabilities(EnergySystem system) {
        Map<String, Double> probabilities = new LinkedHashMap<>();
        for (Network network : system.networks()) {
            network.branches().forEach(branch -> probabilities.put(branch.name(), branch.outage()));
            network.supplies().forEach(supply -> probabilities.put(supply.name(), supply.outage()));
        }
        probabilities.values().removeIf(probability -> probability <= 0);
        return probabilities;
    }

    static List<Draft> drafts(Study study, ScenarioPlan.Outages plan) {
        List<Draft> drafts = new ArrayList<>();
        for (Draft base : bases(study, plan)) {
            Futures.Realisation realisation = base.realiser().get();
            Map<String, Double> outages = probabilities(realisation.system());
            double intact = 1
                    - outages.values().stream().mapToDouble(Double::doubleValue).sum();
            if (intact < -ROUNDING) {
                throw new IllegalArgumentException(
                        "The outage probabilities of " + study.name() + " sum to more than 1");
            }
            String prefix = plan.base().isPresent() ? base.name() + ", " : "";
            if (intact > ROUNDING) {
                drafts.add(new Draft(
                        prefix + "intact",
                        base.weight() * intact,
                        base.values(),
                        Set.of(),
                        () -> realisation,
                        base.moved()));
            }
            outages.forEach((component, probability) -> drafts.add(new Draft(
                    prefix + component + " out",
                    base.weight() * probability,
                    base.values(),
                    Set.of(component),
                    () -> realisation,
                    base.moved())));
        }
        return drafts;
    }

    static long states(Study study, ScenarioPlan.Outages plan) {
        return 1
                + bases(study, plan).stream()
                        .flatMap(base -> probabilities(base.realiser().get().system()).keySet().stream())
                        .distinct()
                        .count();
    }

    private static List<Draft> bases(Study study, ScenarioPlan.Outages plan) {
        return plan.base()
                .map(list -> list.entries().stream()
                        .map(entry -> Draft.listed(study, list, entry))
                        .toList())
                .orElse(List.of(Draft.forecast(study, ScenarioSet.FORECAST, 1)));
    }
}
