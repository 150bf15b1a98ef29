package org.hubsmith.engine.solver;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubsmith.engine.work.Code;
import org.hubsmith.engine.work.Dispatcher;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;

/** Has workers solve the points of sweeps and fronts. All else is solved in this process. */
public final class SharedPoints implements SolverBackend {
    private static final String SECONDS = "seconds";

    private final EmbeddedHighs highs;
    private final Workers workers;

    public SharedPoints(EmbeddedHighs highs, Workers workers) {
        this.highs = highs;
        this.workers = workers;
    }

    @Override
    public Outcome solve(Map<String, String> sources, String data, RunControl control) {
        Code code = highs.compile(sources);
        RunControl.Overrides overrides = control.overrides();
        Function<String, WorkUnit> workUnit = job -> new WorkUnit(
                WorkUnit.Kind.POINT, code, data, job, overrides.gap().orElse(Double.NaN), overrides.extensive());
        control.solvePointsWith(jobs -> serve(jobs, workUnit, control));
        return highs.solve(code, data, control);
    }

    private List<String> serve(List<String> jobs, Function<String, WorkUnit> workUnit, RunControl control) {
        String[] replies = new String[jobs.size()];
        long start = System.nanoTime();
        AtomicInteger done = new AtomicInteger();
        Iterator<Runnable> tasks = IntStream.range(0, jobs.size())
                .<Runnable>mapToObj(index -> () -> {
                    replies[index] = afterWaiting(jobs.get(index), (System.nanoTime() - start) / 1e9)
                            .flatMap(job -> workers.work(workUnit.apply(job), control))
                            .orElse(null);
                    control.report(done.incrementAndGet() + " of " + jobs.size() + " points");
                })
                .iterator();
        Dispatcher.run(workers::slots, () -> tasks.hasNext() ? Optional.of(tasks.next()) : Optional.empty(), control);
        return Arrays.asList(replies);
    }

    /** The time limit is the whole study's, so a job has that much less of it; empty if none is left. */
    private static Optional<String> afterWaiting(String job, double seconds) {
        JsonObject fields = JsonParser.parseString(job).getAsJsonObject();
        double left = fields.get(SECONDS).getAsDouble() - seconds;
        fields.addProperty(SECONDS, left);
        return left > 0 ? Optional.of(WorkUnit.JSON.toJson(fields)) : Optional.empty();
    }
}
