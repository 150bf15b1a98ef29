package org.hubsmith.cli;

import org.hubsmith.engine.Failure;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.InstalledCplex;
import org.hubsmith.engine.solver.SolverBackend;
import picocli.CommandLine.Option;

/** The flag that chooses the solver. */
final class SolverChoice {
    @Option(
            names = "--solver",
            paramLabel = "highs|cplex",
            description = "The built-in HiGHS (default), or an installed CPLEX Studio.")
    private SolverName solver = SolverName.HIGHS;

    private enum SolverName {
        HIGHS,
        CPLEX
    }

    SolverBackend solver() {
        return solver == SolverName.CPLEX
                ? new InstalledCplex(CplexInstallation.find(), ClassCache.ofUser())
                : new EmbeddedHighs(ClassCache.ofUser());
    }

    void requireSuits(SparkOption spark) {
        if (spark.isGiven() && solver != SolverName.HIGHS) {
            throw Failure.inRequest("--spark solves with HiGHS, so it cannot go with --solver cplex");
        }
    }
}
