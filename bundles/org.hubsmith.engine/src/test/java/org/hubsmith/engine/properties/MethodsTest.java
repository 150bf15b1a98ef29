package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Solution;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Splitting a study by scenario changes neither its answer nor what is proved, on any number of threads. */
class MethodsTest {
    private static final String SEEDS = "org.hubsmith.engine.properties.Seeds#few";
    private static final String SPLIT = "interior-point";
    private static final RunOptions EXTENSIVE = RunOptions.defaults().withExtensiveForm();
    private static final String UNCERTAIN =
            "uncertain need = normal(1, 0.1)\nuncertain sun = uniform(0.6, 1.4)\nlet doubt = 1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(SEEDS)
    void sizesAndSchedulesUnderLinearPhysics(long seed) throws IOException {
        Set<Feature> features = Set.of(Feature.SIZES, Feature.SCHEDULES, Feature.RESERVES, Feature.GRID, Feature.GAS);

        assertMethodsAgree(coupled(seed, features, "minimize cost, physics = linear"), SPLIT);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void sizesUnderExactPhysics(long seed) throws IOException {
        assertMethodsAgree(
                coupled(seed, Set.of(Feature.SIZES, Feature.GRID, Feature.CONDUCTANCE), "minimize cost"), SPLIT);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void schedulesOfAFollower(long seed) throws IOException {
        Set<Feature> features = Set.of(Feature.SCHEDULES, Feature.GRID);

        assertMethodsAgree(coupled(seed, features, "minimize cost, follower maximize profit, physics = linear"), SPLIT);
    }

    /** The forecast has no weight here, but its multipliers still count in the stationarity of the schedule. */
    @Test
    void kktConditionsSplitByScenarioGiveTheDefaultMethodsOptimum() throws IOException {
        Models models = new Models(
                folder,
                """
      horizon 24 steps of 1 h
      uncertain use = normal(1, 0.15)
      electricity market { price = [20 for 6, 50 for 6, 30 for 6, 70 for 6] EUR/MWh, emissions = [0.2 for 9, 0.8 for 15] t/MWh }
      hub Works {
        electricity connection { tolerance = 0.1 MW, penalty = 15 EUR/MWh }
        electricity load Machines { demand = use * 2 MW, shiftable = 20 % }
        generator Turbine { capacity = 1 MW, cost = 50 EUR/MWh, emissions = 0.4 t/MWh }
      }
      study Main { minimize emissions, follower maximize profit, scenarios = sample(20, seed = 1) }
      study Kkt extends Main { reformulation = kkt }
      """);

        Result kkt = models.solve("Kkt");

        assertThat(kkt.summary()).contains("split by scenario", "follower by KKT conditions");
        models.assertSame(
                kkt.solution().objective(),
                models.run("Main", EXTENSIVE).solution().objective());
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void scenariosThatShareNothing(long seed) throws IOException {
        String study = "study Main { minimize cost, physics = linear, commitment = perScenario, "
                + "scenarios = sample(6, seed = 1) }\n";
        RandomModel model = new RandomModel(seed, Set.of(Feature.COMMITMENT, Feature.RESERVES, Feature.GRID));

        assertMethodsAgree(new Models(folder, model.text() + UNCERTAIN + study), "each scenario alone");
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aSplitFrontHasTheSameEnds(long seed) throws IOException {
        Models models = coupled(
                seed,
                Set.of(Feature.SIZES, Feature.GRID),
                "minimize cost, minimize unserved, front = weightedSum(divisions = 2), physics = linear");

        List<Solution> split = models.run("Main").points();
        List<Solution> whole = models.run("Main", EXTENSIVE).points();

        assertThat(split.isEmpty()).as("%s", models).isEqualTo(whole.isEmpty());
        for (String goal : whole.isEmpty() ? List.<String>of() : List.of("cost", "unserved")) {
            models.assertSame(least(split, goal), least(whole, goal));
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void oneSeedGivesOneResultOnAnyNumberOfThreads(long seed) throws IOException {
        Models models = coupled(
                seed, Set.of(Feature.SIZES, Feature.SCHEDULES, Feature.GRID), "minimize cost, physics = linear");

        assertThat(models.run("Main", RunOptions.defaults().withThreads(3)).toJson())
                .isEqualTo(models.run("Main").toJson());
    }

    /** The first model from a seed on that shares something between enough scenarios to be split. */
    private Models coupled(long seed, Set<Feature> features, String settings) throws IOException {
        for (long next = 100 * seed; ; next++) {
            String system = new RandomModel(next, features).text().replaceAll("siteCost = .*\n", "");
            if (settings.contains("follower")) {
                // What the forecast sheds of the leader's loads would be a part of the plan, which is then not split.
                system = system.replaceAll("(?m)^(.* load \\w+ at .*), lostLoad = [^,}]*", "$1");
            }
            if (system.contains("size(") || system.contains("penalty")) {
                return new Models(
                        folder,
                        system + UNCERTAIN + "study Main { " + settings + ", scenarios = sample(60, seed = 1) }");
            }
        }
    }

    private static void assertMethodsAgree(Models models, String method) {
        Result auto = models.run("Main");
        Result extensive = models.run("Main", EXTENSIVE);

        assertThat(extensive.summary()).contains("one problem");
        assertThat(auto.status().hasSolution())
                .as("%s against %s:%n%s", auto.status(), extensive.status(), models)
                .isEqualTo(extensive.status().hasSolution());
        if (auto.status().hasSolution()) {
            assertThat(auto.summary()).as("%s", models).contains(method);
            assertNoBoundIsPassed(models, auto.solution(), extensive.solution());
            assertNoBoundIsPassed(models, extensive.solution(), auto.solution());
        }
    }

    private static void assertNoBoundIsPassed(Models models, Solution one, Solution other) {
        models.assertNoWorse(one.bound(), other.objective());
        if (one.status() == Status.OPTIMAL) {
            models.assertNoWorse(one.objective(), other.objective());
        }
    }

    private static double least(List<Solution> points, String goal) {
        return points.stream()
                .mapToDouble(point -> point.values().scalar(goal))
                .min()
                .orElseThrow();
    }
}
