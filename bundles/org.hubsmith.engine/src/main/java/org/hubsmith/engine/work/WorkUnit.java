package org.hubsmith.engine.work;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import ilog.concert.IloException;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.runtime.Runner;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Values;

/**
 * A piece of work with all that it needs but the runtime and the solver. Doing it again gives the same reply.
 *
 * @param request a plan's values as JSON, or the runtime's job for a point
 * @param gap NaN for the study's own
 */
public record WorkUnit(Kind kind, Code code, String data, String request, double gap, boolean extensive)
        implements Serializable {
    /** Writes numbers so that they are read back exactly. */
    public static final Gson JSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private static final int MOST_LOADED = 64;
    private static final Map<String, Runner<?>> LOADED = new HashMap<>();

    /** What is asked. */
    public enum Kind {
        /** Each scenario alone under a plan; the reply is a list of answers. */
        FUTURES,
        /** A point of a sweep or a front. */
        POINT
    }

    /** A hold on the work, with which it runs on one thread. */
    public RunControl newControl() {
        return new RunControl(
                new RunControl.Overrides(
                        Double.isNaN(gap) ? OptionalDouble.empty() : OptionalDouble.of(gap),
                        OptionalDouble.empty(),
                        1,
                        extensive,
                        Optional.empty()),
                line -> {});
    }

    public String work(RunControl control) {
        try {
            Reader reader = new StringReader(data);
            return kind == Kind.POINT
                    ? runnerOf(code).serve(reader, request, control)
                    : JSON.toJson(runnerOf(code).evaluate(reader, JSON.fromJson(request, Values.class), control));
        } catch (IloException | ReflectiveOperationException problem) {
            throw new IllegalStateException("the solve failed: " + problem, problem);
        }
    }

    /** Classes that stay loaded stay compiled. */
    private static synchronized Runner<?> runnerOf(Code code) throws ReflectiveOperationException {
        if (!LOADED.containsKey(code.key())) {
            if (LOADED.size() >= MOST_LOADED) {
                LOADED.clear();
            }
            LOADED.put(
                    code.key(), (Runner<?>) code.loadMain().getField("RUNNER").get(null));
        }
        return LOADED.get(code.key());
    }
}
