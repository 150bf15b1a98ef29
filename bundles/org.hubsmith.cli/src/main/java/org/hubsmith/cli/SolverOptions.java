package org.hubsmith.cli;

import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.runtime.outcome.RunControl;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
    @Mixin
    private SolverChoice solver;

    @Option(
            names = "--method",
            paramLabel = "auto|extensive",
            description = "Split the scenarios where that helps (default), or solve them as one problem.")
    private Method method = Method.AUTO;

    @Mixin
    private SearchOptions search;

    private enum Method {
        AUTO,
        EXTENSIVE
    }

    SolverBackend solver() {
        return solver.solver();
    }

    void requireSuits(SparkOption spark) {
        solver.requireSuits(spark);
    }

    RunControl.Overrides overrides() {
        return search.overrides(method == Method.EXTENSIVE);
    }
}
