package org.hubsmith.engine.solver;

import java.util.Map;
import org.hubsmith.engine.work.Threads;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;

/** Compiles a study's generated sources and runs them on its data. */
public interface SolverBackend {
    Outcome solve(Map<String, String> sources, String data, RunControl control);

    /** Tries futures with the same solver on this machine; 0 threads are every core. */
    default Workers workers(int threads) {
        return Threads.atMost(threads);
    }
}
