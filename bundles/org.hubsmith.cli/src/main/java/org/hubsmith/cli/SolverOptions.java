package org.hubsmith.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.InstalledCplex;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.runtime.outcome.RunControl;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "highs|cplex",
            description = "The built-in HiGHS (default), or an installed CPLEX Studio.")
    private SolverName solver = SolverName.HIGHS;

    @Option(
            names = "--method",
            paramLabel = "auto|extensive",
            description = "Split the scenarios where that helps (default), or solve them as one problem.")
    private Method method = Method.AUTO;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Threads.class,
            description = "Use at most N threads. Default: every core.")
    private int threads;

    @Option(
            names = "--gap",
            paramLabel = "G",
            converter = Converters.Gap.class,
            description = "Accept a solution this close to the bound: 0.001 or 0.1%%.")
    private Double gap;

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            converter = Converters.Seconds.class,
            description = "End each study after 90s, 5min or 2h, with its best solution.")
    private Double timeLimit;

    private enum SolverName {
        HIGHS,
        CPLEX
    }

    private enum Method {
        AUTO,
        EXTENSIVE
    }

    SolverBackend solver() {
        return solver == SolverName.CPLEX
                ? new InstalledCplex(CplexInstallation.find(), ClassCache.ofUser())
                : new EmbeddedHighs(ClassCache.ofUser());
    }

    boolean isEmbedded() {
        return solver == SolverName.HIGHS;
    }

    RunControl.Overrides overrides() {
        return new RunControl.Overrides(
                optional(gap), optional(timeLimit), threads, method == Method.EXTENSIVE, Optional.empty());
    }

    static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
