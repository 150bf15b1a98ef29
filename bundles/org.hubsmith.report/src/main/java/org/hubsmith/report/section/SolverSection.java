package org.hubsmith.report.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.report.Notation;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.html.Section;
import org.hubsmith.report.table.Headline;

/** The status, the bound, the audit and the method of each study. */
final class SolverSection {
    private SolverSection() {}

    static void write(List<StudyResult> results, Section section) {
        for (StudyResult result : results) {
            Map<String, String> facts = new LinkedHashMap<>();
            facts.put("Status", result.status().word());
            facts.putAll(Headline.of(result, Notation.PAGE));
            result.audit().approximationErrors().stream()
                    .filter(error -> Scale.isNoticeable(error.amount()))
                    .forEach(error -> facts.merge(
                            "Largest errors of the linear physics",
                            error.what() + ": " + Scale.text(error.amount(), error.unit()) + ", " + error.place(),
                            (earlier, next) -> earlier + "\n" + next));
            section.facts("Study " + result.study().name(), facts);
        }
    }
}
