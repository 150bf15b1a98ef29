package org.hubsmith.scenarios;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/**
 * A scenario whose system is not built yet, so that a reduction pays only for those that it keeps.
 *
 * @param values of the quantities in which the scenarios differ
 * @param moved gives the scenario with uncertainty sets at the given symbols
 */
record Draft(
        String name,
        double weight,
        Map<String, Profile> values,
        Set<String> failed,
        Supplier<Futures.Realisation> realiser,
        Function<Map<String, Profile>, Futures.Realisation> moved) {
    static Draft forecast(Study study, String name, double weight) {
        return new Draft(
                name,
                weight,
                Map.of(),
                Set.of(),
                () -> new Futures.Realisation(study.forecast(), Set.of()),
                moves -> study.futures().drawn(moves));
    }

    static Draft listed(Study study, ScenarioPlan.Listed list, ScenarioPlan.Entry entry) {
        String name = entry.name().equals(ScenarioSet.FORECAST) ? list.name() + "." + entry.name() : entry.name();
        return new Draft(
                name,
                entry.probability(),
                entry.values(),
                Set.of(),
                () -> new Futures.Realisation(study.futures().listed(list.name(), entry.name()), Set.of()),
                moves -> study.futures().drawn(list.name(), entry.name(), moves));
    }

    static Draft drawn(Study study, String name, double weight, Map<String, Profile> draws, Set<String> failed) {
        return new Draft(name, weight, draws, failed, () -> study.futures().drawn(draws), moves -> {
            Map<String, Profile> both = new HashMap<>(draws);
            both.putAll(moves);
            return study.futures().drawn(both);
        });
    }

    Draft withWeight(double newWeight) {
        return new Draft(name, newWeight, values, failed, realiser, moved);
    }

    /** The scenario with the study's moving sets at their forecast, and a way to move them. */
    Scenario withMovingSets(Study study) {
        Function<Map<String, Profile>, Futures.Realisation> at = moved.andThen(found ->
                new Futures.Realisation(found.system().withFailed(failed), found.cutAttributes(), found.sets()));
        Map<String, Profile> unmoved = new HashMap<>();
        study.movingSets().forEach(set -> unmoved.put(set.name(), Profile.ZERO));
        return new Scenario(
                name.equals(ScenarioSet.FORECAST) ? ScenarioSet.WORST_CASE : name,
                weight,
                at.apply(unmoved).system(),
                Optional.of(at));
    }
}
