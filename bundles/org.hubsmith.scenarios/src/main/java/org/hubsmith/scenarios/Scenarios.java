package org.hubsmith.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** The futures that a study is solved on. */
public final class Scenarios {
    private Scenarios() {}

    public static ScenarioSet of(Study study) {
        ScenarioSet actual = withActualValues(study);
        return study.asExpected()
                .map(Scenarios::withActualValues)
                .map(expected -> paired(actual, expected))
                .orElse(actual);
    }

    private static ScenarioSet paired(ScenarioSet actual, ScenarioSet expected) {
        List<Scenario> scenarios = new ArrayList<>();
        for (Scenario one : actual.scenarios()) {
            scenarios.add(one.expecting(Optional.of(expected.scenarios()
                    .get(scenarios.size())
                    .system()
                    .withFailed(one.system().failed()))));
        }
        return new ScenarioSet(scenarios, actual.notes());
    }

    private static ScenarioSet withActualValues(Study study) {
        if (study.scenarios().isEmpty()) {
            Scenario only = study.adaptsToSets()
                    ? Draft.forecast(study, ScenarioSet.FORECAST, 1).withMovingSets(study)
                    : new Scenario(ScenarioSet.FORECAST, 1, study.forecast());
            return new ScenarioSet(List.of(only), List.of());
        }
        ScenarioPlan plan = study.scenarios().get();
        List<String> notes = new ArrayList<>();
        List<Scenario> scenarios = new ArrayList<>();
        Map<String, Integer> cuts = new TreeMap<>();
        for (Draft draft : drafts(study, plan, notes)) {
            Futures.Realisation realisation = draft.realiser().get();
            scenarios.add(
                    study.adaptsToSets()
                            ? draft.withMovingSets(study)
                            : new Scenario(
                                    draft.name(),
                                    draft.weight(),
                                    realisation.system().withFailed(draft.failed())));
            realisation.cutAttributes().forEach(attribute -> cuts.merge(attribute, 1, Integer::sum));
        }
        notes.addAll(Notes.onCuts(cuts, scenarios.size()));
        notes.addAll(Notes.onUnusedUncertainty(study, plan));
        return new ScenarioSet(scenarios, notes);
    }

    /** An upper bound on the number of scenarios, found without drawing any input. */
    public static long count(Study study) {
        return study.scenarios().map(plan -> count(study, plan)).orElse(1L);
    }

    private static List<Draft> drafts(Study study, ScenarioPlan plan, List<String> notes) {
        if (plan instanceof ScenarioPlan.Listed listed) {
            return listed.entries().stream()
                    .map(entry -> Draft.listed(study, listed, entry))
                    .toList();
        }
        if (plan instanceof ScenarioPlan.Sampled sampled) {
            return new Sampler(study, sampled).drafts();
        }
        if (plan instanceof ScenarioPlan.Outages outages) {
            return SingleOutages.drafts(study, outages);
        }
        if (plan instanceof ScenarioPlan.Reduced reduced) {
            if (reduced.source() instanceof ScenarioPlan.PointEstimate) {
                throw new IllegalArgumentException("Point estimates have no probabilities, so they cannot be reduced");
            }
            List<Draft> source = drafts(study, reduced.source(), notes);
            return new Reduction(reduced, study.forecast().horizon().steps()).reduce(source, notes);
        }
        return PointEstimates.drafts(study, notes);
    }

    private static long count(Study study, ScenarioPlan plan) {
        if (plan instanceof ScenarioPlan.Listed listed) {
            return listed.entries().size();
        }
        if (plan instanceof ScenarioPlan.Sampled sampled) {
            return sampled.count();
        }
        if (plan instanceof ScenarioPlan.Outages outages) {
            return outages.base().map(base -> count(study, base)).orElse(1L) * SingleOutages.states(study, outages);
        }
        if (plan instanceof ScenarioPlan.Reduced reduced) {
            // Even keep = 1 leaves a failure beside the intact system.
            return Math.min(Math.max(2, reduced.keep()), count(study, reduced.source()));
        }
        long steps = study.forecast().horizon().steps();
        return 1
                + 2
                        * study.randomInputs().stream()
                                .mapToLong(input -> input.perStep() ? steps : 1)
                                .sum();
    }
}
