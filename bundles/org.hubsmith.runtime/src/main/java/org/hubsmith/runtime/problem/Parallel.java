package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Runs independent solves side by side. Each has one thread of its own, so results do not depend on their number. */
public final class Parallel {
    private Parallel() {}

    /** One of the solves, by its index. */
    @FunctionalInterface
    public interface Job<R> {
        R run(int index) throws IloException;
    }

    public static <R> List<R> map(int count, int threads, Job<R> job) throws IloException {
        List<R> results = new ArrayList<>();
        if (threads == 1 || count <= 1) {
            for (int i = 0; i < count; i++) {
                results.add(job.run(i));
            }
            return results;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(count, threads));
        try {
            List<Callable<R>> jobs = IntStream.range(0, count)
                    .<Callable<R>>mapToObj(i -> () -> job.run(i))
                    .toList();
            for (java.util.concurrent.Future<R> result : pool.invokeAll(jobs)) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while solving", interrupted);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof IloException cause) {
                throw cause;
            }
            if (failure.getCause() instanceof Error cause) {
                throw cause;
            }
            throw (RuntimeException) failure.getCause();
        } finally {
            pool.shutdownNow();
        }
    }
}
