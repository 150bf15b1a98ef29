package org.hubsmith.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.study.Study;

/** What a user should know about what was fixed, and what was not. */
final class PlanNotes {
    private static final int MOST_NAMED = 6;

    private PlanNotes() {}

    static List<String> of(Study study, List<PlanResult> results) {
        List<String> fixed = results.stream()
                .map(result -> result.plan().decided())
                .flatMap(decided ->
                        Stream.concat(decided.scalars().keySet().stream(), decided.series().keySet().stream()))
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>();
        if (fixed.isEmpty()) {
            notes.add(
                    "The study has no size, decision, shared on/off state or schedule to fix, so each future is solved freely.");
        } else {
            notes.add("Fixed in advance: " + String.join(", ", fixed.subList(0, Math.min(MOST_NAMED, fixed.size())))
                    + (fixed.size() > MOST_NAMED ? " and " + (fixed.size() - MOST_NAMED) + " more" : "")
                    + ". The rest adapts to each future, knowing its whole horizon.");
        }
        if (study.scenarios().isEmpty()
                && !study.adaptsToSets()
                && fixed.stream().anyMatch(name -> name.endsWith(".schedule"))) {
            notes.add("The study has no scenarios, so a hub's exchange in its solution is taken as its schedule.");
        }
        if (study.front().isPresent()) {
            notes.add("The plan is the front's compromise, but each future optimises "
                    + study.goals().get(0).resultName()
                    + " alone. Its other goals will look worse for that.");
        }
        if (study.adaptsToSets()) {
            notes.add("The objective is a worst case in the study, but not in the futures.");
        } else if (!study.forecast().uncertaintySets().isEmpty() && !study.isSimulation()) {
            notes.add("An objective of money is a worst case in the study, but not in the futures.");
        }
        if (results.stream().anyMatch(result -> result.plan().status() == Status.FEASIBLE) && !study.isSimulation()) {
            notes.add("The plan was not proved optimal in the study's own scenarios.");
        }
        if (results.stream().anyMatch(result -> result.failed() > 0 && result.kept() > 0)) {
            notes.add("A future in which the plan is not kept has no totals. The statistics are of the others, and so"
                    + " flatter the plan; a 'lostLoad' or a 'penalty' would put a price on such futures.");
        }
        return notes;
    }
}
