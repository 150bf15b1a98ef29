package org.hubsmith.engine.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.audit.Audit;
import org.hubsmith.audit.AuditReport;
import org.hubsmith.audit.Finding;
import org.hubsmith.audit.ScenarioResult;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.table.Headline;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Has every scenario of every point audited, and sums up what was found. */
public final class Auditor {
    private static final int MOST_FINDINGS = 10;
    private static final double FOLLOWER_TOLERANCE = 1e-4;

    private final Study study;
    private final List<Diagnostic> faults = new ArrayList<>();
    private final List<Diagnostic> brokenLimits = new ArrayList<>();
    private final List<AuditSummary.Mismatch> residuals = new ArrayList<>();
    private final Map<String, AuditSummary.Mismatch> approximationErrors = new LinkedHashMap<>();
    private int solutions;

    private Auditor(Study study) {
        this.study = study;
    }

    /** Takes the scenarios of each of the study's points. */
    public static AuditSummary audit(Study study, List<ScenarioSet> scenarios, Outcome outcome) {
        Auditor auditor = new Auditor(study);
        if (outcome.points().isEmpty()) {
            auditor.check(study.points().get(0), scenarios.get(0), outcome.answer(), "");
        }
        for (int index = 0; index < outcome.points().size(); index++) {
            int swept = study.sweep().isPresent() ? index : 0;
            auditor.check(
                    study.points().get(swept),
                    scenarios.get(swept),
                    outcome.points().get(index).answer(),
                    Headline.pointName(study, index));
        }
        return new AuditSummary(
                auditor.solutions,
                auditor.residuals.stream().reduce(Auditor::larger),
                List.copyOf(auditor.approximationErrors.values()),
                auditor.shortened(auditor.faults),
                auditor.shortened(auditor.brokenLimits));
    }

    private void check(Study solved, ScenarioSet set, Answer answer, String point) {
        if (!answer.status().hasSolution()) {
            return;
        }
        String prefix = point.isEmpty() ? "" : "at " + point + ": ";
        Map<String, EnergySystem> unanswered = new LinkedHashMap<>();
        set.scenarios().forEach(scenario -> unanswered.put(scenario.name(), scenario.system()));
        List<ScenarioResult> results = new ArrayList<>();
        for (ScenarioValues scenario : answer.scenarios()) {
            EnergySystem system = Objects.requireNonNullElse(unanswered.remove(scenario.name()), solved.forecast());
            results.add(new ScenarioResult(
                    scenario.name(),
                    scenario.weight(),
                    system,
                    scenario.values().scalars(),
                    scenario.values().series()));
        }
        if (!unanswered.isEmpty()) {
            fault(
                    study.origin().position(),
                    prefix + "there are no values for scenario "
                            + unanswered.keySet().iterator().next());
            return;
        }
        solutions += results.size();
        collect(
                Audit.checkAll(
                        solved,
                        results,
                        answer.values().scalars(),
                        answer.values().series()),
                new Places(solved),
                prefix,
                point);
        WorstCases.faults(solved, set, answer)
                .forEach(message -> fault(study.origin().position(), prefix + message));
        double profit = Math.abs(answer.values().scalars().getOrDefault("profit", 0.0));
        if (Math.abs(answer.followerGap()) > FOLLOWER_TOLERANCE * Math.max(1, profit)) {
            fault(
                    study.origin().position(),
                    prefix + "the hubs' own optimum differs from this answer by " + Numbers.total(answer.followerGap())
                            + " " + solved.forecast().currency());
        }
    }

    private void collect(AuditReport report, Places places, String prefix, String point) {
        for (Finding finding : report.findings()) {
            Position position = places.of(finding.element(), finding.limit());
            if (finding.enforced()) {
                fault(position, prefix + finding.message());
            } else {
                brokenLimits.add(new Diagnostic(
                        Diagnostic.Severity.WARNING, position, 0, prefix + finding.message(), "limit-broken"));
            }
        }
        report.largestMismatch().ifPresent(finding -> residuals.add(mismatch(finding, point)));
        report.approximation().ifPresent(approximation -> {
            approximation
                    .errors()
                    .forEach(error -> approximationErrors.merge(
                            error.limit() + error.unit(), mismatch(error, point), Auditor::larger));
            if (Double.isFinite(approximation.trueLoss())) {
                String place = "the true loss is " + Numbers.total(approximation.trueLoss()) + " MWh"
                        + (point.isEmpty() ? "" : " at " + point);
                double error = Math.abs(approximation.trueLoss() - approximation.reportedLoss());
                approximationErrors.merge(
                        "total loss", new AuditSummary.Mismatch("total loss", error, "MWh", place), Auditor::larger);
            }
        });
    }

    private void fault(Position position, String message) {
        faults.add(new Diagnostic(
                Diagnostic.Severity.ERROR,
                position,
                0,
                "the audit rejects the answer, which is a fault in Hubsmith: " + message,
                "audit-failed"));
    }

    private AuditSummary.Mismatch mismatch(Finding finding, String point) {
        String place = finding.element()
                + Phrases.steps(IntStream.of(finding.step()))
                + Phrases.scenarios(study, finding.scenario().orElse(""), Stream.empty())
                + (point.isEmpty() ? "" : " at " + point);
        return new AuditSummary.Mismatch(finding.limit(), Math.abs(finding.amount()), finding.unit(), place.strip());
    }

    private static AuditSummary.Mismatch larger(AuditSummary.Mismatch first, AuditSummary.Mismatch second) {
        return Double.compare(first.amount(), second.amount()) >= 0 ? first : second;
    }

    private List<Diagnostic> shortened(List<Diagnostic> findings) {
        if (findings.size() <= MOST_FINDINGS) {
            return findings;
        }
        String message = "at least " + Numbers.count(findings.size() - MOST_FINDINGS, "more finding")
                + " of the audit not shown";
        Diagnostic rest = new Diagnostic(
                Diagnostic.Severity.NOTE,
                study.origin().position(),
                0,
                message,
                findings.get(0).code());
        return Stream.concat(findings.stream().limit(MOST_FINDINGS), Stream.of(rest))
                .toList();
    }
}
