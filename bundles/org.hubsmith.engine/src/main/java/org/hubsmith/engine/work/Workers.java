package org.hubsmith.engine.work;

import java.util.Map;
import java.util.Optional;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.runtime.outcome.RunControl;

/** Where work units are worked on. Safe to use from several threads. */
public interface Workers extends AutoCloseable {
    /** How many work units can be worked on at once just now; at least 1. */
    int slots();

    /** How many more are worth having under way, so that no slot idles while the caller packs and unpacks. */
    default int backlog() {
        return 0;
    }

    /** The solver that does the work, with its version. */
    default String solver() {
        return EmbeddedHighs.name();
    }

    /** The classes of generated sources, for that solver. */
    default Code compile(Map<String, String> sources) {
        return new EmbeddedHighs(ClassCache.ofUser()).compile(sources);
    }

    /** Whether each work unit takes so long to start that it should be as large as it can be. */
    default boolean startsSlowly() {
        return false;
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
