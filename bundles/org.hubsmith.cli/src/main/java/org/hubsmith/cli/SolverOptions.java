package org.hubsmith.cli;

import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.InstalledCplex;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.runtime.outcome.RunControl;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private SearchOptions search;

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
        return search.overrides(method == Method.EXTENSIVE);
    }
}
