package org.hubsmith.engine.work;

import java.util.Optional;
import org.hubsmith.runtime.outcome.RunControl;

/** Works in this process, on the thread that asks. */
public record Threads(int slots) implements Workers {
    /** Takes 0 for every core. */
    public static Threads atMost(int count) {
        return new Threads(count > 0 ? count : Runtime.getRuntime().availableProcessors());
    }

    @Override
    public Optional<String> work(WorkUnit workUnit, RunControl run) {
        RunControl control = workUnit.newControl();
        Runnable stop = control::stop;
        run.addStopListener(stop);
        try {
            return Optional.of(workUnit.work(control)).filter(reply -> !run.isStopRequested());
        } finally {
            run.removeStopListener(stop);
        }
    }

    @Override
    public void close() {
        // The threads are the caller's.
    }
}
