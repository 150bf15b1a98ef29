package org.hubsmith.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.engine.Exporter;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.Session;
import org.hubsmith.engine.StandaloneProject;
import org.hubsmith.engine.evaluation.Evaluator;
import org.hubsmith.engine.evaluation.Request;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.system.study.Study;

/** A {@code .hub} or {@code .xmi} file, read and checked. Its methods throw {@link HubsmithException}. */
public final class Model {
    private final ModelFile file;

    private Model(ModelFile file) {
        this.file = file;
    }

    /** Reads a model. What is wrong with it, a missing file included, is in {@link #problems()}. */
    public static Model load(Path path) {
        return load(path, Map.of());
    }

    /** Reads a model with other values for some of its {@code let}s, written as in the language: "30 USD/MWh". */
    public static Model load(Path path, Map<String, String> overrides) {
        return HubsmithException.around(() -> new Model(ModelFile.load(path, overrides)));
    }

    public List<Problem> problems() {
        return Problem.of(file.diagnostics());
    }

    public boolean hasErrors() {
        return file.hasErrors();
    }

    /** The names of its studies. */
    public List<String> studies() {
        return List.copyOf(file.studyNames());
    }

    public Result run(String study) {
        return run(study, RunOptions.defaults());
    }

    /** Solves and audits a study. One without a solution gives a result too, whose problems say why. */
    public Result run(String study, RunOptions options) {
        return HubsmithException.around(() -> {
            Session session = options.newSession();
            Runnable cancel = session::cancel;
            options.cancellation().add(cancel);
            try {
                return new Result(file.inputs(), file.inputFiles(), session.run(file.study(study)));
            } finally {
                options.cancellation().remove(cancel);
            }
        });
    }

    /**
     * Solves a study, fixes its plan, and tries that in futures that the study has not seen.
     *
     * @param futures how many, from 1 to 10 million
     * @param seed the same one gives the same futures, also to another study of the model
     */
    public Evaluation evaluate(String study, int futures, long seed, RunOptions options) {
        RunOptions.require(
                futures >= 1 && futures <= Request.MOST_SAMPLES, "An evaluation takes from 1 to 10 million futures");
        return HubsmithException.around(() -> {
            Study chosen = file.study(study);
            SolverBackend solver = options.newSolver();
            try (Scratch checkpoints = Scratch.anywhere();
                    Workers workers = solver.workers(options.overrides().threads())) {
                Request request = new Request(
                        file,
                        futures,
                        seed,
                        Optional.empty(),
                        checkpoints.resolve("evaluation"),
                        true,
                        options.overrides());
                Evaluator evaluator = new Evaluator(request, solver, workers, options.listener());
                Runnable cancel = evaluator::cancel;
                options.cancellation().add(cancel);
                try {
                    return new Evaluation(
                            file.name(), file.inputFiles(), evaluator.compare(List.of(evaluator.evaluate(chosen))));
                } finally {
                    options.cancellation().remove(cancel);
                }
            } catch (IOException problem) {
                throw Failure.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), problem);
            }
        });
    }

    /** Writes a study as a standalone Java/CPLEX project. */
    public void generate(String study, Path folder) {
        HubsmithException.around(() -> StandaloneProject.write(file.study(study), folder));
    }

    /** Writes a study as .lp, .mps, .md or .tex, or the model as .xmi, and gives what to know about the file. */
    public List<String> export(String study, Path target) {
        return HubsmithException.around(() -> List.copyOf(Exporter.export(file, Optional.of(study), target)));
    }
}
