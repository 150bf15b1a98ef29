package org.hubsmith.engine.evaluation;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubsmith.audit.Audit;
import org.hubsmith.audit.ScenarioResult;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.explain.Auditor;
import org.hubsmith.engine.explain.Explanations;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.report.evaluation.Trial;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.scenarios.FreshFutures;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Audits or explains a future's answer, and keeps only its totals. */
record TrialAuditor(Study study, int planIndex, Plan plan, List<ResultName> names) {
    private static final int MOST_REASONS = 3;
    private static final double[] NO_TOTALS = {};

    Entry entry(int index, FreshFutures.Drawn future, Answer answer) {
        Outcome outcome = new Outcome("", "", answer, List.of(), List.of(), -1, false);
        ScenarioSet alone = new ScenarioSet(List.of(new Scenario(future.name(), 1, future.system())), List.of());
        AuditSummary audit = Auditor.audit(study, List.of(alone), outcome);
        Trial.Verdict verdict = audit.faults().isEmpty() ? verdictOf(answer.status()) : Trial.Verdict.REJECTED;
        double[] totals = NO_TOTALS;
        List<Diagnostic> findings = audit.faults();
        if (!answer.status().hasSolution()) {
            findings = Explanations.of(study, outcome);
        } else if (findings.isEmpty()) {
            Plans.departure(plan, answer.values()).ifPresent(name -> {
                throw Failure.ours(future.name() + " was solved with another " + name + " than the plan's", null);
            });
            findings = audit.brokenLimits();
            ScenarioResult result = new ScenarioResult(
                    future.name(),
                    1,
                    future.system(),
                    answer.values().scalars(),
                    answer.values().series());
            Map<String, Double> settled = Audit.settle(study, result, future.moves());
            totals =
                    names.stream().mapToDouble(name -> settled.get(name.name())).toArray();
        }
        return new Entry(
                planIndex,
                index,
                future.name(),
                verdict,
                totals,
                findings.isEmpty() ? null : Entry.Finding.of(findings.get(0), reasons(findings, future.name())),
                audit.largestMismatch().map(Entry.Residual::of).orElse(null),
                audit.approximationErrors().stream().map(Entry.Residual::of).toList(),
                future.cutAttributes().stream().sorted().toList());
    }

    private static Trial.Verdict verdictOf(Status status) {
        return switch (status) {
            case OPTIMAL -> Trial.Verdict.OPTIMAL;
            case FEASIBLE -> Trial.Verdict.FEASIBLE;
            case INFEASIBLE -> Trial.Verdict.INFEASIBLE;
            case UNBOUNDED -> Trial.Verdict.UNBOUNDED;
            case STOPPED -> Trial.Verdict.UNSOLVED;
        };
    }

    /** Without the study and the future, which whoever shows the reasons names once. */
    private String reasons(List<Diagnostic> findings, String future) {
        String opening = "^study " + Pattern.quote(study.name()) + " ";
        return findings.stream()
                .limit(MOST_REASONS)
                .map(finding -> finding.message()
                        .replaceFirst(opening + "[^:]*: ", "")
                        .replaceFirst(opening, "it ")
                        .replaceFirst(",? (in|of) scenario " + Pattern.quote(future), ""))
                .collect(Collectors.joining("; "));
    }
}
