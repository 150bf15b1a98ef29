package org.hubsmith.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Sweep;

/**
 * A study with all that its run found.
 *
 * @param scenarioSets the scenarios of each of the study's points; empty if it did not get as far
 * @param explanations why the study, or a point of its sweep, has no solution
 * @param cancelled whether the user stopped the run
 */
public record StudyResult(
        Study study,
        List<ScenarioSet> scenarioSets,
        Outcome outcome,
        AuditSummary audit,
        List<Diagnostic> explanations,
        List<String> notes,
        boolean cancelled) {
    public StudyResult {
        scenarioSets = List.copyOf(scenarioSets);
        explanations = List.copyOf(explanations);
        notes = List.copyOf(notes);
    }

    public Answer answer() {
        return outcome.answer();
    }

    /** The system that the answer's values describe. */
    public EnergySystem system() {
        return shownSweepPoint().map(point -> point.study().forecast()).orElse(study.forecast());
    }

    /** The point of a sweep whose values are the answer's: the first that has a solution. */
    public Optional<Sweep.Point> shownSweepPoint() {
        return study.sweep().flatMap(sweep -> IntStream.range(
                        0, outcome.points().size())
                .filter(index -> outcome.points().get(index).answer().status().hasSolution())
                .mapToObj(sweep.points()::get)
                .findFirst());
    }

    /** The scenarios that the answer's means are taken over. A study without scenarios has its forecast. */
    public List<SolvedScenario> scenarios() {
        int point = shownSweepPoint()
                .map(shown -> study.sweep().orElseThrow().points().indexOf(shown))
                .orElse(0);
        Map<String, EnergySystem> systems = new HashMap<>();
        scenarioSets.stream()
                .skip(point)
                .limit(1)
                .flatMap(set -> set.scenarios().stream())
                .forEach(scenario -> systems.put(scenario.name(), scenario.system()));
        EnergySystem forecast = system();
        return answer().scenarios().stream()
                .filter(scenario -> scenario.weight() != 0)
                .map(scenario -> new SolvedScenario(
                        scenario.name(),
                        scenario.weight(),
                        systems.getOrDefault(scenario.name(), forecast),
                        scenario.values()))
                .toList();
    }

    public Status status() {
        return statusOf(answer());
    }

    /** The status to report for the study's answer or a point's. Values that fail the audit are no solution. */
    public Status statusOf(Answer answer) {
        return answer.status().hasSolution() && !audit.faults().isEmpty() ? Status.STOPPED : answer.status();
    }

    /** Whether there are values to show, even if the audit rejects them. */
    public boolean hasValues() {
        return answer().status().hasSolution();
    }

    /** The names that have values, in the order of presentation. */
    public List<ResultName> namesIn(Values values) {
        return Stream.concat(ResultCatalogue.of(system()).stream(), RobustResults.names(this))
                .filter(name -> (name.perStep() ? values.series() : values.scalars()).containsKey(name.name()))
                .toList();
    }

    /** A single value of the answer, or NaN. */
    public double value(String name) {
        return answer().values().scalars().getOrDefault(name, Double.NaN);
    }

    /** A total's name, or an expression as the model writes it. */
    public String textOf(Goal goal) {
        return system().own()
                .objective(goal.resultName())
                .map(OwnObjective::text)
                .orElse(goal.resultName());
    }

    public String unitOf(Goal goal) {
        return goal.unit().replace("money", system().currency());
    }

    public List<Diagnostic> diagnostics() {
        return Stream.of(explanations, audit.faults(), audit.brokenLimits())
                .flatMap(List::stream)
                .toList();
    }
}
