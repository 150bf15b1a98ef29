package org.hubsmith.report.evaluation;

import java.util.List;
import java.util.Map;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Study;

/**
 * How one plan did. Statistics are of the futures in which it was kept.
 *
 * @param study the study, or the point of its sweep, that the plan is tried in
 * @param label the study's name, with the swept value
 * @param samples how many futures were asked for
 * @param names of each trial's totals
 * @param trials the first futures, without a gap
 * @param objective the study's measure of its first goal, taken over the futures
 * @param failure the probability that the plan cannot be kept
 * @param lostLoad the probability that load is shed or the plan cannot be kept
 */
public record PlanResult(
        Study study,
        String label,
        Plan plan,
        int samples,
        List<ResultName> names,
        List<Trial> trials,
        Map<String, Spread> spreads,
        double objective,
        Estimate failure,
        Estimate lostLoad,
        AuditSummary audit,
        List<Diagnostic> diagnostics) {

    public Status status() {
        if (!plan.status().hasSolution()) {
            return plan.status();
        }
        if (!isComplete() || count(Trial.Verdict.REJECTED) > 0) {
            return Status.STOPPED;
        }
        if (kept() > 0) {
            return count(Trial.Verdict.OPTIMAL) == samples && plan.status() == Status.OPTIMAL
                    ? Status.OPTIMAL
                    : Status.FEASIBLE;
        }
        if (count(Trial.Verdict.INFEASIBLE) > 0) {
            return Status.INFEASIBLE;
        }
        return count(Trial.Verdict.UNBOUNDED) > 0 ? Status.UNBOUNDED : Status.STOPPED;
    }

    public boolean isComplete() {
        return trials.size() == samples;
    }

    public long count(Trial.Verdict verdict) {
        return trials.stream().filter(trial -> trial.verdict() == verdict).count();
    }

    public long kept() {
        return trials.stream().filter(Trial::kept).count();
    }

    public long failed() {
        return trials.size() - kept();
    }

    /** The name of the first goal; a simulation is known by its loss. */
    public String goal() {
        return study.isSimulation() ? "loss" : study.goals().get(0).resultName();
    }

    /** An expression as the model writes it, or else the goal's name. */
    public String goalText() {
        return study.forecast().own().objective(goal()).map(OwnObjective::text).orElse(goal());
    }

    /** The goals by which some plans are compared. The cost stands in for an expression that they do not all have. */
    public static List<String> comparedGoals(List<PlanResult> plans) {
        return plans.stream()
                .map(plan -> plan.goalText().equals(plan.goal())
                                || plans.stream()
                                        .allMatch(other -> other.goal().equals(plan.goal())
                                                && other.goalText().equals(plan.goalText()))
                        ? plan.goal()
                        : "cost")
                .distinct()
                .toList();
    }

    public String unitOf(String name) {
        return names.get(columnOf(name)).unit();
    }

    public int columnOf(String name) {
        return names.stream().map(ResultName::name).toList().indexOf(name);
    }

    /** A total in each future in which the plan was kept. */
    public double[] values(String name) {
        int column = columnOf(name);
        return trials.stream()
                .filter(Trial::kept)
                .mapToDouble(trial -> trial.totals()[column])
                .toArray();
    }

    /** The objective in the futures less that in the study's own scenarios. A front's compromise is no like of it. */
    public double distance() {
        return study.front().isPresent() ? Double.NaN : objective - plan.objective();
    }
}
