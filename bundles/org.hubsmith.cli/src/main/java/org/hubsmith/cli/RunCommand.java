package org.hubsmith.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.Session;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.SharedPoints;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.ResultJson;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.Summary;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.ResultFolder;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hubsmith run}. */
@Command(
        name = "run",
        description = "Solve a study, or solve all of a model's studies and compare them.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
    private final Consumer<Runnable> interrupts;

    @Spec
    private CommandSpec spec;

    @Option(names = "--study", paramLabel = "S", description = "The study to solve. Default: all.")
    private Optional<String> studyName = Optional.empty();

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private OutputOptions output;

    @Mixin
    private SolverOptions solverOptions;

    @Mixin
    private SparkOption spark;

    @Mixin
    private StopOption stopOption;

    private Progress progress;
    private int exitCode = ExitCode.DONE;

    RunCommand(Consumer<Runnable> interrupts) {
        this.interrupts = interrupts;
    }

    @Override
    public Integer call() {
        solverOptions.requireSuits(spark);
        ModelFile model = modelOptions.load(err());
        List<Study> studies = model.studies(studyName);
        Path folder = output.folderOr(() -> defaultFolder(model));
        try {
            OutputFolder.requireWritable(folder);
            List<StudyResult> results = runAll(studies);
            if (output.isJson()) {
                output.print(ResultJson.of(results));
            } else if (results.size() > 1) {
                output.print(Summary.comparison(results) + "\n");
            }
            output.announce(ResultFiles.write(model.inputs(), results, new ResultFolder(folder, model.inputFiles())));
        } catch (IOException problem) {
            throw Failure.cannotWrite(folder, problem);
        }
        return exitCode;
    }

    private List<StudyResult> runAll(List<Study> studies) {
        if (!spark.isGiven()) {
            return runAll(studies, solverOptions.solver());
        }
        studies.stream()
                .filter(study -> study.sweep().isEmpty() && study.front().isEmpty())
                .forEach(study -> err().println("hubsmith: note: study " + study.name()
                        + " has no sweep or front to share out, so it is solved here and not on Spark"));
        try (Workers workers = spark.connect()) {
            return runAll(studies, new SharedPoints(new EmbeddedHighs(ClassCache.ofUser()), workers));
        }
    }

    private List<StudyResult> runAll(List<Study> studies, SolverBackend solver) {
        progress = new Progress(err());
        Session session = new Session(solver, solverOptions.overrides(), progress);
        Runnable stop = () -> {
            err().println("Stopping with the best solution so far.");
            session.cancel();
        };
        stopOption.listen(interrupts, stop);
        List<StudyResult> results = new ArrayList<>();
        for (Study study : studies) {
            StudyResult result = studies.size() == 1 ? run(session, study) : runOrGoOn(session, study);
            results.add(result);
            if (!output.isJson()) {
                output.print(Summary.of(result) + "\n");
            }
        }
        return results;
    }

    private StudyResult run(Session session, Study study) {
        StudyResult result = progress.during(() -> session.run(study));
        result.diagnostics().forEach(err()::println);
        exitCode = Math.max(exitCode, ExitCode.of(result));
        return result;
    }

    /** One study's failure must not cost the others their results. */
    private StudyResult runOrGoOn(Session session, Study study) {
        try {
            return run(session, study);
        } catch (RuntimeException problem) {
            exitCode = Math.max(exitCode, ErrorMessages.report(problem, err()));
            Failure failure = ErrorMessages.asFailure(problem);
            Diagnostic reason = new Diagnostic(
                    Diagnostic.Severity.ERROR, study.origin().position(), 0, failure.getMessage(), "stopped");
            return session.unsolved(study, failure.diagnostics().isEmpty() ? List.of(reason) : failure.diagnostics());
        }
    }

    private Path defaultFolder(ModelFile model) {
        Path folder = Path.of("results", ResultFiles.folderName(model.name()));
        boolean oneOfSeveral = studyName.isPresent() && model.studyNames().size() > 1;
        return oneOfSeveral
                ? folder.resolveSibling(folder.getFileName() + "." + ResultFiles.folderName(studyName.get()))
                : folder;
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
