package org.hubsmith.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line as a process of its own, with threads and with Spark. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 8, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkTest {
    private static final String MAIN = "org.hubsmith.cli.Main";
    private static final String KRYO = "--conf spark.serializer=org.apache.spark.serializer.KryoSerializer";
    private static final int MANY = 1000;
    private static final String TOWN =
            """
    horizon 2 steps of 1 h
    let fuel = 30 USD/MWh
    uncertain need = uniform(1 MW, 3 MW) per step
    electricity load Town { demand = need }
    generator Coal { capacity = size(0 MW .. 5 MW, 60 USD/MW), cost = fuel, emissions = 0.9 t/MWh }
    generator Gas { capacity = 1.2 MW, cost = 45 USD/MWh, emissions = 0.4 t/MWh }
    study Main { minimize cost, scenarios = sample(4, seed = 1) }
    study Fuels extends Main { sweep fuel = [10, 30, 60] USD/MWh }
    study Clean extends Main { minimize cost, minimize emissions, front = epsilon(points = 4) }
    """;

    @TempDir
    private Path folder;

    private Processes processes;

    @BeforeEach
    void writeModel() throws IOException {
        processes = new Processes(folder);
        Files.writeString(folder.resolve("town.hub"), TOWN);
    }

    @AfterEach
    void endProcesses() {
        processes.close();
    }

    /** Words are separated by spaces. */
    private Processes.Running java(String line) throws IOException {
        return processes.start(System.getProperty("java.class.path"), Map.of(), List.of(line.split(" ")));
    }

    private static String ended(Processes.Running running, int exitCode) throws IOException, InterruptedException {
        int code = running.process().waitFor();
        assertThat(code).as(running.output()).isEqualTo(exitCode);
        return running.output();
    }

    private void assertSameAsThreads(int samples) throws IOException, InterruptedException {
        ended(java(MAIN + " evaluate town.hub --study Main --out threads --samples " + samples), 0);
        assertThat(Files.readAllLines(folder.resolve("threads/futures.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",")[3])
                        .distinct())
                .as("verdicts")
                .containsExactlyInAnyOrder("optimal", "infeasible");
        for (String name : List.of("result.json", "futures.csv")) {
            assertThat(folder.resolve("out").resolve(name))
                    .hasSameTextualContentAs(folder.resolve("threads").resolve(name));
        }
    }

    @Test
    void localSparkGivesWhatThreadsGiveAndPrintsNoLog() throws IOException, InterruptedException {
        String output =
                ended(java(MAIN + " evaluate town.hub --study Main --samples 60 --out out --spark local[2]"), 0);

        assertThat(output).doesNotContain("INFO", "WARN", "log4j", "SLF4J");
        assertSameAsThreads(60);
    }

    @Test
    void sparkSubmitSharesOutThePointsOfSweepsAndFrontsEvenUnderKryo() throws IOException, InterruptedException {
        String log = ended(
                java("org.apache.spark.deploy.SparkSubmit --master local[2] " + KRYO + " --class " + MAIN
                        + " spark-internal run town.hub --out out --spark submit"),
                0);
        ended(java(MAIN + " run town.hub --out threads"), 0);

        // Three points of the sweep, two rows of the payoff table, and the front's own.
        assertThat(log.split("Finished task 0.0 in stage \\d+.0 \\(TID \\d+\\) in "))
                .hasSizeGreaterThan(6);
        assertThat(log).contains("study Main has no sweep or front").doesNotContain("SparkUI");
        for (String study : List.of("Fuels", "Clean")) {
            assertThat(totalsOfPoints("out/" + study))
                    .hasSizeGreaterThanOrEqualTo(6)
                    .containsExactly(totalsOfPoints("threads/" + study), within(1e-6));
        }
    }

    private double[] totalsOfPoints(String results) throws IOException {
        JsonObject json = JsonParser.parseString(
                        Files.readString(folder.resolve(results).resolve("result.json")))
                .getAsJsonObject();
        return json.getAsJsonArray("points").asList().stream()
                .map(point -> point.getAsJsonObject().getAsJsonObject("values"))
                .flatMap(values -> Stream.of(values.get("cost"), values.get("emissions")))
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheSameResult() throws IOException, InterruptedException {
        StandaloneCluster cluster = new StandaloneCluster(processes, folder);
        String command = MAIN + " evaluate town.hub --study Main --out out --spark " + cluster.url();
        assertThat(ended(java("-Dspark.hubsmith.executorTimeout=1s " + command), 2))
                .contains("has had no executor for us in 1 s");

        Processes.Running doomed = cluster.addWorker(folder.resolve("doomed"));
        Processes.Running other = cluster.addWorker(folder.resolve("other"));
        doomed.await("Successfully registered");
        other.await("Successfully registered");
        Processes.Running driver =
                java("-Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 " + command + " --samples " + MANY);
        Path executorLog = folder.resolve("doomed")
                .resolve(
                        doomed.await("Asked to launch executor (app-\\S+/\\d+)").group(1))
                .resolve("stderr");
        while (!Files.exists(executorLog)) {
            Thread.sleep(50);
        }
        new Processes.Running(driver.process(), executorLog).await("Finished task");
        doomed.kill();

        assertThat(folder.resolve("out/result.json"))
                .as("results before the worker ended")
                .doesNotExist();
        ended(driver, 0);
        assertThat(cluster.master().output()).contains("Removing worker");
        assertSameAsThreads(MANY);
    }

    @Test
    void aMasterThatDoesNotAnswerIsAClearError() throws IOException, InterruptedException {
        int closed;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            closed = socket.getLocalPort();
        }
        String output = ended(java(MAIN + " evaluate town.hub --spark spark://127.0.0.1:" + closed), 2);

        assertThat(output.lines().filter(line -> !line.endsWith("[short-horizon]")))
                .singleElement()
                .asString()
                .startsWith("hubsmith: error: the Spark master spark://127.0.0.1:" + closed + " does not answer");
    }
}
