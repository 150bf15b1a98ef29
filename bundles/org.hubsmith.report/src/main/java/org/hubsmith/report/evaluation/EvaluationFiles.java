package org.hubsmith.report.evaluation;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.report.CsvWriter;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.ResultFolder;
import org.hubsmith.report.section.EvaluationReport;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.ResultName;

/** The files that an evaluation writes. */
public final class EvaluationFiles {
    private EvaluationFiles() {}

    public static OutputFolder.Written write(String title, Comparison comparison, ResultFolder folder)
            throws IOException {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("statistics.csv", Content.written(out -> statistics(new CsvWriter(out), comparison.plans())));
        files.put("futures.csv", Content.written(out -> futures(new CsvWriter(out), comparison.plans())));
        files.put(ResultFiles.REPORT, Content.of(EvaluationReport.of(title, comparison)));
        files.put("result.json", Content.of(EvaluationJson.of(comparison)));
        boolean finished = comparison.evaluations().stream()
                .allMatch(evaluation ->
                        !evaluation.cancelled() && !evaluation.shown().trials().isEmpty());
        return folder.write(files, finished, "evaluation");
    }

    private static void statistics(CsvWriter csv, List<PlanResult> plans) throws IOException {
        for (String heading : List.of("plan", "name", "unit", "futures", "failed", "inSample", "mean", "low", "high")) {
            csv.text(heading);
        }
        csv.text("deviation").text("min");
        for (double level : Spread.LEVELS) {
            csv.text("quantile " + level);
        }
        csv.text("max").text("cvar").endRow();
        for (PlanResult plan : plans) {
            for (ResultName name : plan.kept() > 0 ? plan.names() : List.<ResultName>of()) {
                Spread spread = plan.spreads().get(name.name());
                csv.text(plan.label()).text(name.name()).text(name.unit());
                csv.integer((int) plan.kept()).integer((int) plan.failed());
                csv.number(plan.plan().expected(name.name()))
                        .number(spread.mean().value());
                csv.number(spread.mean().low()).number(spread.mean().high());
                csv.number(spread.deviation()).number(spread.min());
                for (double quantile : spread.quantiles()) {
                    csv.number(quantile);
                }
                csv.number(spread.max()).number(spread.cvar()).endRow();
            }
        }
    }

    private static void futures(CsvWriter csv, List<PlanResult> plans) throws IOException {
        Map<String, String> units = new LinkedHashMap<>();
        plans.forEach(plan -> plan.names().forEach(name -> units.put(name.name(), name.unit())));
        csv.text("plan").text("future").text("name").text("verdict").text("finding");
        for (Map.Entry<String, String> name : units.entrySet()) {
            csv.text(Numbers.heading(name.getKey(), name.getValue()));
        }
        csv.endRow();
        for (PlanResult plan : plans) {
            int[] columns = units.keySet().stream().mapToInt(plan::columnOf).toArray();
            for (Trial trial : plan.trials()) {
                csv.text(plan.label()).integer(trial.index() + 1).text(trial.name());
                csv.text(trial.verdict().word())
                        .text(trial.finding().map(Diagnostic::message).orElse(""));
                for (int column : columns) {
                    csv.number(trial.kept() && column >= 0 ? trial.totals()[column] : Double.NaN);
                }
                csv.endRow();
            }
        }
    }
}
