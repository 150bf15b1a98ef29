package org.hubsmith.report.evaluation;

import java.util.Locale;
import org.hubsmith.report.Notation;
import org.hubsmith.report.Summary;

/** Evaluations as text for a terminal. */
public final class EvaluationSummary {
    private EvaluationSummary() {}

    public static String of(Evaluation evaluation) {
        StringBuilder text = new StringBuilder();
        for (PlanResult plan : evaluation.plans()) {
            text.append("Evaluation of " + plan.label() + ": " + plan.status().word() + "\n");
            EvaluationTables.facts(evaluation, plan, Notation.TERMINAL)
                    .forEach((label, fact) -> text.append(String.format(Locale.ROOT, "  %-11s%s\n", label, fact)));
            Summary.append(text, EvaluationTables.totals(plan, Notation.TERMINAL));
            text.append('\n');
        }
        if (!evaluation.notes().isEmpty()) {
            text.append("Notes\n");
            evaluation.notes().forEach(note -> text.append("  ").append(note).append('\n'));
            text.append('\n');
        }
        return text.toString();
    }

    public static String sideBySide(Comparison comparison) {
        StringBuilder text = new StringBuilder();
        EvaluationTables.sideBySide(comparison, Notation.TERMINAL).forEach(table -> Summary.append(text, table));
        return text.isEmpty() ? "" : text.substring(1) + "\n";
    }
}
