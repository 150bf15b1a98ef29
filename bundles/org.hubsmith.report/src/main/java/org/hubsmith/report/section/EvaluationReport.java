package org.hubsmith.report.section;

import java.util.List;
import org.hubsmith.report.Notation;
import org.hubsmith.report.Scale;
import org.hubsmith.report.evaluation.Comparison;
import org.hubsmith.report.evaluation.Evaluation;
import org.hubsmith.report.evaluation.EvaluationTables;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.html.Page;
import org.hubsmith.report.html.Section;

/** The page of an evaluation. */
public final class EvaluationReport {
    private EvaluationReport() {}

    public static String of(String title, Comparison comparison) {
        Page page = new Page(title + " in fresh futures", "");
        if (comparison.plans().size() > 1) {
            sideBySide(page.chapter().section("Which plan does better?"), comparison);
        }
        for (Evaluation evaluation : comparison.evaluations()) {
            for (PlanResult plan : evaluation.plans()) {
                plan(page.chapter(plan.label(), plan.status().word(), true).section(""), evaluation, plan);
            }
        }
        return page.html();
    }

    private static void sideBySide(Section section, Comparison comparison) {
        EvaluationTables.sideBySide(comparison, Notation.PAGE).forEach(section::table);
        List<PlanResult> kept =
                comparison.plans().stream().filter(plan -> plan.kept() > 0).toList();
        for (String total : EvaluationTables.comparedTotals(comparison)) {
            section.figure("Histogram of " + total, Histograms.of(kept, total), "");
            section.figure("Quantiles of " + total, Histograms.quantiles(kept, total), "");
        }
    }

    private static void plan(Section section, Evaluation evaluation, PlanResult plan) {
        if (!plan.plan().status().hasSolution()) {
            section.alert("Why there is no plan", evaluation.explanations());
        } else if (plan.failed() > 0) {
            section.alert("The plan is not kept in " + Scale.count(plan.failed(), "future"), plan.diagnostics());
        } else {
            section.alert("Audit: " + plan.audit().verdict(), plan.diagnostics());
        }
        section.facts(EvaluationTables.facts(evaluation, plan, Notation.PAGE));
        evaluation.notes().forEach(section::note);
        if (plan.kept() > 0) {
            section.table(EvaluationTables.totals(plan, Notation.PAGE));
            EvaluationTables.shownTotals(plan)
                    .forEach(total -> section.figure("Histogram of " + total, Histograms.of(List.of(plan), total), ""));
        }
    }
}
