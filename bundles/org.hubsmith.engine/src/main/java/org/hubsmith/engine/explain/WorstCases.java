package org.hubsmith.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.report.Numbers;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Robustness;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/**
 * The worst cases that a two-stage robust study reports. The system in each is resolved from the model again, so the
 * audit does not rely on the slopes from which the runtime built it.
 */
public final class WorstCases {

    private static final double ROUNDING = 1e-6;

    /** As a share of the objective. */
    private static final double TOLERANCE = 1e-5;

    private WorstCases() {}

    /** The scenarios of each point of a study, with their sets where its answer has them. */
    public static List<ScenarioSet> scenarios(Study study, List<ScenarioSet> atForecast, Outcome outcome) {
        List<ScenarioSet> solved = new ArrayList<>();
        for (int index = 0; index < atForecast.size(); index++) {
            Study point = study.points().get(index);
            Answer answer =
                    study.sweep().isPresent() && index < outcome.points().size()
                            ? outcome.points().get(index).answer()
                            : outcome.answer();
            ScenarioSet set = atForecast.get(index);
            solved.add(new ScenarioSet(
                    set.scenarios().stream()
                            .map(scenario -> valuesOf(scenario, answer)
                                    .map(values -> moved(point, scenario, values))
                                    .orElse(scenario))
                            .toList(),
                    set.notes()));
        }
        return solved;
    }

    private static Optional<Values> valuesOf(Scenario scenario, Answer answer) {
        return scenario.moved().flatMap(any -> answer.scenarios().stream()
                .filter(one -> one.name().equals(scenario.name()))
                .map(ScenarioValues::values)
                .findFirst());
    }

    private static Scenario moved(Study study, Scenario scenario, Values values) {
        Map<String, Profile> symbols = new HashMap<>();
        setsIn(study, scenario).forEach(set -> symbols.put(set.name(), Profile.of(symbolOf(set, values))));
        return new Scenario(
                scenario.name(),
                scenario.weight(),
                scenario.moved().orElseThrow().apply(symbols).system(),
                scenario.moved());
    }

    /** A scenario may give a set another nominal value, deviation or budget. */
    private static List<UncertaintySet> setsIn(Study study, Scenario scenario) {
        Map<String, Profile> unmoved = new HashMap<>();
        study.movingSets().forEach(set -> unmoved.put(set.name(), Profile.ZERO));
        Map<String, UncertaintySet> own =
                scenario.moved().orElseThrow().apply(unmoved).sets();
        return study.movingSets().stream()
                .map(MovingSet::set)
                .map(set -> own.getOrDefault(set.name(), set))
                .toList();
    }

    private static double[] symbolOf(UncertaintySet set, Values values) {
        double[] worst = values.series().get(set.name() + ".worstCase");
        return IntStream.range(0, worst.length)
                .mapToDouble(step -> worst[step] == set.nominal().at(step)
                        ? 0
                        : (worst[step] - set.nominal().at(step))
                                / set.deviation().at(step))
                .toArray();
    }

    /** A worst case lies within its sets, and no corner at which operation was solved again is worse. */
    static List<String> faults(Study study, ScenarioSet scenarios, Answer answer) {
        List<String> faults = new ArrayList<>();
        for (Scenario scenario : scenarios.scenarios()) {
            valuesOf(scenario, answer).ifPresent(values -> setsIn(study, scenario).stream()
                    .filter(set -> !isWithin(set, symbolOf(set, values)))
                    .forEach(set -> faults.add("the worst case of " + set.name() + " lies outside that set")));
        }
        if (scenarios.scenarios().stream().anyMatch(scenario -> scenario.moved().isPresent())) {
            double sampled = answer.values().scalars().getOrDefault(Robustness.WORST_SAMPLED, Double.NaN);
            double excess = (study.goals().get(0).maximized() ? -1 : 1) * (sampled - answer.objective());
            if (!Double.isFinite(sampled)) {
                faults.add("the plan has no operation at a sampled corner of the sets");
            } else if (excess > TOLERANCE * Math.abs(answer.objective()) + ROUNDING) {
                faults.add("a sampled corner of the sets is worse than the worst case, by " + Numbers.total(excess));
            }
        }
        return faults;
    }

    private static boolean isWithin(UncertaintySet set, double[] symbol) {
        double spent = 0;
        for (double share : symbol) {
            if (Math.abs(share) > 1 + ROUNDING) {
                return false;
            }
            spent += Math.abs(share);
        }
        return spent <= set.budget() + ROUNDING * symbol.length;
    }
}
