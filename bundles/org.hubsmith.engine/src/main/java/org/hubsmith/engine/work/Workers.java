package org.hubsmith.engine.work;

import java.util.Optional;
import org.hubsmith.runtime.outcome.RunControl;

/** Where work units are worked on. Safe to use from several threads. */
public interface Workers extends AutoCloseable {
    /** How many work units can be worked on at once just now; at least 1. */
    int slots();

    /** How many more are worth having under way, so that no slot idles while the caller packs and unpacks. */
    default int backlog() {
        return 0;
    }

    /** Waits for a work unit's reply. There is none if {@code run} is stopped first. */
    Optional<String> work(WorkUnit workUnit, RunControl run);

    @Override
    void close();

    /** The service that an optional bundle offers. */
    interface Cluster {
        Workers connect(String master);
    }
}
