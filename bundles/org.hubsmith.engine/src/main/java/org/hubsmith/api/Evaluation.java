package org.hubsmith.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.report.evaluation.Comparison;
import org.hubsmith.report.evaluation.EvaluationFiles;
import org.hubsmith.report.evaluation.EvaluationJson;
import org.hubsmith.report.evaluation.EvaluationSummary;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.folder.ResultFolder;

/** How a study's plan did in fresh futures. Of a sweep, the numbers are those of the first plan that was kept in any. */
public final class Evaluation {
    private final String title;
    private final List<Path> inputFiles;
    private final Comparison comparison;
    private final org.hubsmith.report.evaluation.Evaluation evaluation;

    Evaluation(String title, List<Path> inputFiles, Comparison comparison) {
        this.title = title;
        this.inputFiles = inputFiles;
        this.comparison = comparison;
        evaluation = comparison.evaluations().get(0);
    }

    /** It has a solution if the plan is kept in at least one future; {@link #failed()} counts the others. */
    public Status status() {
        return Status.valueOf(evaluation.status().name());
    }

    /** The solver that ran in the futures, with its version. */
    public String solver() {
        return evaluation.solver();
    }

    /** The study's measure of its first goal, with its risk, over the futures in which the plan is kept. */
    public double objective() {
        return evaluation.shown().objective();
    }

    /** The number of futures in which the plan is not kept. */
    public long failed() {
        return evaluation.shown().failed();
    }

    /** A total, such as "cost", in each future in which the plan is kept. */
    public double[] values(String total) {
        PlanResult plan = evaluation.shown();
        RunOptions.require(plan.columnOf(total) >= 0, "An evaluation has no total named " + total);
        return plan.values(total);
    }

    /** Why there is no plan, or why it is not kept, and what the audit found. */
    public List<Problem> problems() {
        return Problem.of(evaluation.diagnostics());
    }

    /** The text that the command line prints. Its layout may change. */
    public String summary() {
        return EvaluationSummary.of(evaluation);
    }

    /** The content of result.json. */
    public String toJson() {
        return EvaluationJson.of(comparison);
    }

    /** Writes the result files as the command line does, and gives their folder. */
    public Path writeTo(Path folder) throws IOException {
        return EvaluationFiles.write(title, comparison, new ResultFolder(folder, inputFiles))
                .folder();
    }
}
