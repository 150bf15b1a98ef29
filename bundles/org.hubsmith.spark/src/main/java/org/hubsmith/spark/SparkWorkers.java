package org.hubsmith.spark;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.runtime.outcome.RunControl;

/** Makes each work unit a job of one task, so that its reply can be kept as soon as it comes. Spark retries lost tasks. */
final class SparkWorkers implements Workers {
    private static final String PATIENCE = "spark.hubsmith.executorTimeout";
    private static final long MILLISECONDS_BETWEEN_LOOKS = 200;

    private final Master master;
    private final JavaSparkContext context;
    private final long patienceSeconds;

    private SparkWorkers(Master master, SparkConf settings) {
        this.master = master;
        patienceSeconds = settings.getTimeAsSeconds(PATIENCE, "120s");
        context = new JavaSparkContext(settings);
        // Spark gives up on a silent master in another thread, and meanwhile hands out a context with a made-up id.
        if (master.isStandalone() && context.sc().applicationId().startsWith("spark-application-")) {
            context.close();
            throw noAnswer();
        }
        if (!master.isLocal()) {
            ExecutorJars.jars().forEach(jar -> context.addJar(jar.toUri().toString()));
        }
    }

    static Workers start(Master master) {
        Optional<InetAddress> ownAddress = master.ownAddress();
        try {
            return new SparkWorkers(master, settings(master, ownAddress));
        } catch (Failure failure) {
            throw failure;
        } catch (Exception | ExceptionInInitializerError problem) {
            // Scala throws checked exceptions without declaring them.
            throw Failure.inRequest("Spark cannot start on " + master.url() + " (" + reason(problem) + ")"
                    + (master.isLocal()
                            ? ""
                            : "; check that this is a master of Spark "
                                    + org.apache.spark.package$.MODULE$.SPARK_VERSION())
                    + ". HUBSMITH_DEBUG=1 shows Spark's log");
        }
    }

    /** The user's own settings come as system properties. */
    private static SparkConf settings(Master master, Optional<InetAddress> ownAddress) {
        SparkConf settings = new SparkConf()
                .setMaster(master.url())
                // Many clusters default to Kryo, which can write neither records nor immutable collections.
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "Hubsmith")
                .setIfMissing("spark.ui.enabled", "false");
        if (master.isLocal()) {
            String loopback = ownAddress.orElseThrow().getHostAddress();
            // With authentication, other users of this machine cannot talk to Spark's ports either.
            return settings.set("spark.driver.host", loopback)
                    .set("spark.driver.bindAddress", loopback)
                    .set("spark.ui.enabled", "false")
                    .set("spark.authenticate", "true");
        }
        if (System.getenv("SPARK_LOCAL_IP") == null) {
            ownAddress.ifPresent(address -> settings.setIfMissing("spark.driver.host", address.getHostAddress()));
        }
        return settings;
    }

    @Override
    public int slots() {
        requireRunning();
        return context.defaultParallelism();
    }

    @Override
    public int backlog() {
        return slots();
    }

    @Override
    public Optional<String> work(WorkUnit workUnit, RunControl run) {
        try {
            return await(
                    context.parallelize(List.of(workUnit), 1).map(new Solve()).collectAsync(), run);
        } catch (ExecutionException | IllegalStateException problem) {
            requireRunning();
            throw Failure.ours("a task failed on Spark: " + reason(problem), problem);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            run.stop();
            return Optional.empty();
        }
    }

    private Optional<String> await(Future<List<String>> job, RunControl run)
            throws ExecutionException, InterruptedException {
        long lastServed = System.nanoTime();
        try {
            while (!run.isStopRequested()) {
                try {
                    return Optional.of(job.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)
                            .get(0));
                } catch (TimeoutException stillRunning) {
                    requireRunning();
                    lastServed = hasExecutor() ? System.nanoTime() : lastServed;
                }
                // Spark itself would wait for ever.
                if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastServed) >= patienceSeconds) {
                    throw Failure.inRequest(
                            "the Spark master " + master.url() + " has had no executor for us in " + patienceSeconds
                                    + " s; check that it has workers with free cores and memory that can reach this machine, or wait longer with "
                                    + PATIENCE);
                }
            }
            return Optional.empty();
        } finally {
            if (!job.isDone()) {
                job.cancel(true);
            }
        }
    }

    /** The list always holds this process. */
    private boolean hasExecutor() {
        return master.isLocal() || context.sc().getExecutorMemoryStatus().size() > 1;
    }

    private void requireRunning() {
        if (context.sc().isStopped()) {
            throw noAnswer();
        }
    }

    private Failure noAnswer() {
        return Failure.inRequest("the Spark master " + master.url()
                + " does not answer, or has ended the job. HUBSMITH_DEBUG=1 shows Spark's log");
    }

    private static String reason(Throwable problem) {
        Throwable root = problem;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return String.valueOf(root.getMessage() == null ? root : root.getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }

    @Override
    public void close() {
        context.close();
    }
}
