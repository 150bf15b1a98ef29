package org.hubsmith.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.evaluation.Evaluator;
import org.hubsmith.engine.evaluation.PlanFile;
import org.hubsmith.engine.evaluation.Request;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.SharedPoints;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.evaluation.Comparison;
import org.hubsmith.report.evaluation.Evaluation;
import org.hubsmith.report.evaluation.EvaluationFiles;
import org.hubsmith.report.evaluation.EvaluationJson;
import org.hubsmith.report.evaluation.EvaluationSummary;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.ResultFolder;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hubsmith evaluate}. */
@Command(
        name = "evaluate",
        description = "Fix a study's plan, and try it in futures that it has not seen.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class EvaluateCommand implements Callable<Integer> {

    private final Consumer<Runnable> interrupts;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--study",
            paramLabel = "S",
            split = ",",
            description = "A study to evaluate. Several are set side by side. Default: all, or those of --plan.")
    private List<String> studyNames = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "The number of futures. Default: 1000.")
    private int samples = 1000;

    @Option(names = "--seed", paramLabel = "K", description = "Another seed gives other futures. Default: 1.")
    private long seed = 1;

    @Option(names = "--plan", paramLabel = "result.json", description = "Take the plan from an earlier run.")
    private Optional<Path> planFile = Optional.empty();

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private OutputOptions output;

    @Option(names = "--restart", description = "Discard what an earlier evaluation in that folder has done.")
    private boolean restart;

    @Mixin
    private SolverChoice solverChoice;

    @Mixin
    private SearchOptions search;

    @Mixin
    private SparkOption spark;

    @Mixin
    private StopOption stopOption;

    EvaluateCommand(Consumer<Runnable> interrupts) {
        this.interrupts = interrupts;
    }

    @Override
    public Integer call() {
        if (samples < 1 || samples > Request.MOST_SAMPLES) {
            throw Failure.inRequest(
                    String.format(Locale.ROOT, "--samples takes a number from 1 to %,d", Request.MOST_SAMPLES));
        }
        solverChoice.requireSuits(spark);
        ModelFile model = modelOptions.load(err());
        Optional<PlanFile> plans = planFile.map(PlanFile::read);
        List<String> names =
                studyNames.isEmpty() ? plans.map(PlanFile::studyNames).orElse(List.of()) : studyNames;
        List<Study> studies = names.isEmpty()
                ? model.studies(Optional.empty())
                : names.stream().distinct().map(model::study).toList();
        Path folder = output.folderOr(() -> defaultFolder(model, studies));
        RunControl.Overrides overrides = search.overrides(false);
        try {
            requireRoom(folder);
            Comparison comparison =
                    evaluate(new Request(model, samples, seed, plans, folder, restart, overrides), studies);
            if (output.isJson()) {
                output.print(EvaluationJson.of(comparison));
            } else if (comparison.plans().size() > 1) {
                output.print(EvaluationSummary.sideBySide(comparison));
            }
            announce(
                    EvaluationFiles.write(model.name(), comparison, new ResultFolder(folder, model.inputFiles())),
                    comparison);
            return comparison.evaluations().stream()
                    .mapToInt(ExitCode::of)
                    .max()
                    .orElseThrow();
        } catch (IOException problem) {
            throw Failure.cannotWrite(folder, problem);
        }
    }

    private Comparison evaluate(Request request, List<Study> studies) {
        Progress progress = new Progress(err());
        SolverBackend solver = solverChoice.solver();
        try (Workers workers = spark.isGiven() ? spark.connect() : solver.workers(search.threads())) {
            SolverBackend planner =
                    spark.isGiven() ? new SharedPoints(new EmbeddedHighs(ClassCache.ofUser()), workers) : solver;
            Evaluator evaluator = new Evaluator(request, planner, workers, progress);
            for (Study study : studies) {
                evaluator.check(study);
            }
            Runnable stop = () -> {
                err().println("Stopping.");
                evaluator.cancel();
            };
            stopOption.listen(interrupts, stop);
            List<Evaluation> evaluations = new ArrayList<>();
            for (Study study : studies) {
                Evaluation evaluation = progress.during(() -> evaluator.evaluate(study));
                evaluation.diagnostics().forEach(err()::println);
                evaluations.add(evaluation);
                if (!output.isJson()) {
                    output.print(EvaluationSummary.of(evaluation));
                }
            }
            return evaluator.compare(evaluations);
        }
    }

    private void requireRoom(Path folder) throws IOException {
        OutputFolder.requireWritable(folder);
        Path result = folder.resolve("result.json");
        if (planFile.isPresent() && Files.exists(result) && Files.isSameFile(result, planFile.get())) {
            throw Failure.inRequest(
                    "the results would take the place of the plan " + result + "; choose another --out");
        }
    }

    private static Path defaultFolder(ModelFile model, List<Study> studies) {
        boolean oneOfSeveral = studies.size() == 1 && model.studyNames().size() > 1;
        String study =
                oneOfSeveral ? "." + ResultFiles.folderName(studies.get(0).name()) : "";
        return Path.of("results", "evaluation", ResultFiles.folderName(model.name()) + study);
    }

    private void announce(OutputFolder.Written written, Comparison comparison) {
        output.announce(written);
        if (comparison.evaluations().stream().anyMatch(Evaluation::cancelled)) {
            err().println("hubsmith: note: the evaluation is unfinished, and the same command"
                    + (restart ? " without --restart" : "") + " goes on with it");
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
