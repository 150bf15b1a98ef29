package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hubsmith.api.Cancellation;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Solution;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods for long horizons and for risk prove what one plain problem does, and have an answer when stopped. */
class StructureTest {
    private static final RunOptions DEFAULT = RunOptions.defaults().withThreads(1);
    private static final int HOURS_TO_SIZE = 1056;
    private static final int HOURS_TO_ROUND = 528;
    private static final double TO_NEGATIVE_PRICES = 190;
    private static final String MAIN = "study Main { minimize cost, gap = 0.5 % }\n";

    @TempDir
    Path folder;

    private final List<String> progress = new CopyOnWriteArrayList<>();

    static long[] seeds() {
        return Seeds.first(1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sizesOverManyHoursHaveTheExactOptimum(long seed) throws IOException {
        Models models = new Models(folder, new LongSite(seed, HOURS_TO_SIZE).sized(50) + MAIN);

        Result found = models.run("Main");

        assertThat(found.summary()).contains("started from the sizes");
        models.assertSame(
                found.solution().objective(), assertAgrees(models, found).objective());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sizesAtNegativePrices(long seed) throws IOException {
        Models models = new Models(folder, new LongSite(seed, HOURS_TO_SIZE).sized(TO_NEGATIVE_PRICES) + MAIN);

        assertAgrees(models, models.run("Main", DEFAULT.withProgress(progress::add)));
        assertThat(progress).anyMatch(line -> line.contains("rounding"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void statesAtNegativePrices(long seed) throws IOException {
        Models models = new Models(folder, new LongSite(seed, HOURS_TO_ROUND).committed(TO_NEGATIVE_PRICES) + MAIN);

        assertAgrees(models, models.run("Main", DEFAULT.withProgress(progress::add)));
        assertThat(progress).anyMatch(line -> line.contains("rounding"));
    }

    @Test
    void theSolverSearchesWhereRoundingMissesTheGap() throws IOException {
        Models models =
                new Models(folder, new LongSite(0, HOURS_TO_ROUND).committed(50) + "study Main { minimize cost }\n");

        assertAgrees(models, models.run("Main", DEFAULT.withProgress(progress::add)));
        assertThat(progress).anyMatch(line -> line.contains("rounding")).anyMatch(line -> line.contains("searching"));
    }

    @Test
    void theSolverTakesOverWhereTheInteriorPointMethodFails() throws IOException {
        String impossible = "constraint Giving { Site.Engine.capacity + Site.Solar.capacity >= 7 MW }\n";
        Result result = new Models(folder, new LongSite(0, HOURS_TO_SIZE).sized(50) + impossible + MAIN).run("Main");

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.summary()).contains("after the interior-point method gave up");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minimize cost, risk = cvar(90 %, weight = 50 %)", "maximize profit, risk = cvar(77 %)"})
    void riskIsSplit(String settings) throws IOException {
        for (long seed : Seeds.first(2)) {
            Models models = underScenarios(seed, settings);

            Result found = models.run("Main");

            assertThat(found.summary()).as("%s", models).contains("split by scenario");
            models.assertSame(
                    found.solution().objective(),
                    models.run("Main", DEFAULT.withExtensiveForm()).solution().objective());
            assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"iteration 2,", "iteration 12,", "scenario 3 of 40: solving"})
    void aStoppedSplitRunHasAPlanAndABound(String moment) throws IOException {
        assertHasAnswerWhenStopped(underScenarios(0, "minimize cost"), moment);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iteration 15,", "letting the sizes go"})
    void aStoppedLongRunHasAPlanAndABound(String moment) throws IOException {
        assertHasAnswerWhenStopped(new Models(folder, new LongSite(0, HOURS_TO_SIZE).sized(50) + MAIN), moment);
    }

    private Models underScenarios(long seed, String settings) throws IOException {
        String site = new LongSite(seed, 24).sized(50).replace("EUR/MWh }\ngas", "EUR/MWh * dear }\ngas");
        return new Models(
                folder,
                site + "uncertain dear = uniform(0.5, 1.5)\nstudy Main { " + settings
                        + ", scenarios = sample(40, seed = 1) }\n");
    }

    private static void assertHasAnswerWhenStopped(Models models, String moment) {
        Cancellation cancellation = new Cancellation();
        Result stopped =
                models.run("Main", DEFAULT.withCancellation(cancellation).withProgress(line -> {
                    if (line.contains(moment)) {
                        cancellation.cancel();
                    }
                }));
        double optimum = models.optimum("Main");

        assertThat(stopped.wasInterrupted()).isTrue();
        assertThat(stopped.status().hasSolution()).isTrue();
        assertThat(stopped.isAuditClean()).isTrue();
        assertThat(stopped.solution().bound()).isFinite();
        models.assertNoWorse(stopped.solution().bound(), optimum);
        models.assertNoWorse(optimum, stopped.solution().objective());
    }

    /** Both are proved, and neither passes the other's bound. Gives the solution of the plain problem. */
    private static Solution assertAgrees(Models models, Result found) {
        Solution plain = models.run("Main", DEFAULT.withExtensiveForm()).solution();

        assertThat(List.of(found.status(), plain.status())).containsOnly(Status.OPTIMAL);
        assertThat(found.isAuditClean()).isTrue();
        models.assertNoWorse(found.solution().bound(), plain.objective());
        models.assertNoWorse(plain.bound(), found.solution().objective());
        return plain;
    }
}
