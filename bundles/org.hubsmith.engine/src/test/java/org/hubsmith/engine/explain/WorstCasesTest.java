package org.hubsmith.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.engine.Program;
import org.hubsmith.engine.Session;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Robustness;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;

/** What is reported of a worst case, and that the audit finds a false one. */
class WorstCasesTest {
    private final Study study = Fixtures.study(Fixtures.CASES.resolve("robust/adaptive-commitment.hub"), "Main");

    private List<String> faultsAfter(Consumer<Answer> tampering) {
        Outcome outcome = Fixtures.run(study, Fixtures.highs()).outcome();
        tampering.accept(outcome.answer());
        return Auditor.audit(
                        study, WorstCases.scenarios(study, Program.of(study).scenarios(), outcome), outcome)
                .faults()
                .stream()
                .map(Diagnostic::message)
                .toList();
    }

    @Test
    void aSampledCornerMayNotCostMore() {
        assertThat(faultsAfter(answer -> answer.values().scalars().put(Robustness.WORST_SAMPLED, 563.0)))
                .singleElement()
                .asString()
                .contains("worse than the worst case");
    }

    @Test
    void theWorstCaseMustLieInItsSetAndFitTheSchedule() {
        assertThat(faultsAfter(
                        answer -> answer.scenarios().get(0).values().series().get("need.worstCase")[3] = 1.8 * 1.3))
                .anyMatch(message -> message.contains("lies outside"))
                .anyMatch(message -> message.contains("Site.Machines"));
    }

    @Test
    void aStoppedRunGivesItsBestPlanWithItsTrueWorstCase() {
        Study buying = Fixtures.study(Fixtures.CASES.resolve("robust/stopped-early.hub"), "Main");
        List<String> lines = new ArrayList<>();
        Session[] session = new Session[1];
        session[0] = new Session(Fixtures.highs(), RunControl.Overrides.NONE, new Session.Listener() {
            @Override
            public void sized(Study sized, String size) {}

            @Override
            public void progress(String line) {
                lines.add(line);
                if (line.startsWith("round 2")) {
                    session[0].cancel();
                }
            }
        });

        StudyResult result = session[0].run(buying);

        // The plan for the forecast is 1 MW, so in its worst case it buys 0.5 MW.
        assertThat(result.answer().status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.answer().objective()).isCloseTo(30 + 10 + 50, within(1e-6));
        assertThat(result.answer().bound()).isCloseTo(30 + 10, within(1e-6));
        assertThat(result.audit().isClean()).isTrue();
        assertThat(lines).anyMatch(line -> line.contains("lower bound 40.0") && line.contains("upper bound 90.0"));
    }
}
