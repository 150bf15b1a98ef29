package org.hubsmith.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hubsmith.engine.Session;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.evaluation.Evaluator;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.InstalledCplex;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.study.Study;

/** Settings for a run, which override the study's own. Each {@code with} method gives a changed copy. */
public final class RunOptions {
    private OptionalDouble gap = OptionalDouble.empty();
    private OptionalDouble timeLimit = OptionalDouble.empty();
    private int threads;
    private boolean extensive;
    private Supplier<SolverBackend> solver = () -> new EmbeddedHighs(ClassCache.ofUser());
    private Consumer<String> progress = line -> {};
    private Cancellation cancellation = new Cancellation();

    private RunOptions() {}

    /** HiGHS on every core, with the study's gap and time limit. */
    public static RunOptions defaults() {
        return new RunOptions();
    }

    /** The relative distance from the bound at which a solution counts as optimal: at least 0, and below 1. */
    public RunOptions withGap(double relative) {
        require(relative >= 0 && relative < 1, "The gap must be at least 0 and below 1");
        return with(copy -> copy.gap = OptionalDouble.of(relative));
    }

    public RunOptions withTimeLimit(Duration limit) {
        require(limit.toMillis() > 0, "The time limit must be at least a millisecond");
        return with(copy -> copy.timeLimit = OptionalDouble.of(limit.toMillis() / 1000.0));
    }

    public RunOptions withThreads(int count) {
        require(count > 0, "A run needs at least one thread");
        return with(copy -> copy.threads = count);
    }

    /** Solves all scenarios as one problem, even where they could be split. */
    public RunOptions withExtensiveForm() {
        return with(copy -> copy.extensive = true);
    }

    /** Solves on an installed CPLEX Studio, found as the command line finds it. */
    public RunOptions withCplex() {
        return with(copy -> copy.solver = () -> new InstalledCplex(CplexInstallation.find(), ClassCache.ofUser()));
    }

    /** Solves on the CPLEX Studio in this folder. */
    public RunOptions withCplex(Path studio) {
        Objects.requireNonNull(studio);
        return with(copy -> copy.solver = () -> new InstalledCplex(CplexInstallation.at(studio), ClassCache.ofUser()));
    }

    /** Receives short lines for people, often and from any thread. The first gives the problem's size. */
    public RunOptions withProgress(Consumer<String> receiver) {
        return with(copy -> copy.progress = Objects.requireNonNull(receiver));
    }

    public RunOptions withCancellation(Cancellation handle) {
        return with(copy -> copy.cancellation = Objects.requireNonNull(handle));
    }

    Cancellation cancellation() {
        return cancellation;
    }

    SolverBackend newSolver() {
        return solver.get();
    }

    RunControl.Overrides overrides() {
        return new RunControl.Overrides(gap, timeLimit, threads, extensive, Optional.empty());
    }

    Session newSession() {
        return new Session(newSolver(), overrides(), listener());
    }

    Evaluator.Listener listener() {
        return new Evaluator.Listener() {
            @Override
            public void sized(Study study, String size) {
                progress.accept(size);
            }

            @Override
            public void trying(Study study, long futures, long done) {
                progress.accept("trying the plan of " + study.name());
            }

            @Override
            public void progress(String line) {
                progress.accept(line);
            }
        };
    }

    private RunOptions with(Consumer<RunOptions> change) {
        RunOptions copy = new RunOptions();
        copy.gap = gap;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.extensive = extensive;
        copy.solver = solver;
        copy.progress = progress;
        copy.cancellation = cancellation;
        change.accept(copy);
        return copy;
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
