package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubsmith.api.Result;
import org.hubsmith.engine.GeneratedCode;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated dual of a follower, solved alone, is worth the follower's best profit. */
class GeneratedDualTest {
    private static final String SEEDS = "org.hubsmith.engine.properties.Seeds#few";
    private static final String STUDIES =
            """
            study Primal { maximize profit, follower maximize profit, physics = linear, gap = 0.000001%s }
            study Dual extends Primal { reformulation = duality }
            """;
    private static final String DAYS =
            """
            let need = 1
            let sun = 1
            uncertain doubt = within(1, 20 %, budget = 1.5)
            scenarios Days {
              scenario Dull { probability = 30 %, let need = 1.1, let sun = 0.8 }
              scenario Fair { probability = 70 %, let need = 0.9, let sun = 1.2 }
            }
            """;

    @TempDir
    Path folder;

    /** Nothing ties the multipliers to the primal any more, and the objective is the dual one. */
    private double profitByDual(String model) {
        Answer answer = GeneratedCode.of(folder, model, "Dual")
                .without("LowerLevelEqualObjectives")
                .replacing(
                        "Main",
                        "new Objective\\([^;]*;",
                        "block.optimise(block.cplex().addMaximize(lowerLevelDual.dualObjective));")
                .run();
        assertThat(answer.status()).as(model).isEqualTo(Status.OPTIMAL);
        return -answer.objective();
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void withReservesAndRatings(long seed) throws IOException {
        assertSameOptimum(seed, Set.of(Feature.RESERVES, Feature.GRID), RandomModel.CERTAIN + STUDIES.formatted(""));
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void withSizesSchedulesAndUncertainPrices(long seed) throws IOException {
        assertSameOptimum(
                seed, Set.of(Feature.SIZES, Feature.SCHEDULES), DAYS + STUDIES.formatted(", scenarios = Days"));
    }

    /** Takes the first model, from a seed on, that has a solution. */
    private void assertSameOptimum(long seed, Set<Feature> features, String studies) throws IOException {
        for (long tried = 100 * seed; tried < 100 * (seed + 1); tried++) {
            String text = new RandomModel(tried, features).text().replaceAll("siteCost = .*\n", "") + studies;
            Models models = new Models(folder, text);
            Result primal = models.run("Primal");
            if (primal.status().hasSolution()) {
                models.assertSame(profitByDual(text), primal.solution().objective());
                return;
            }
        }
        throw new AssertionError("None of the models has a solution");
    }

    /** With whole numbers of MWh a store's best schedule is whole too, so trying every level finds it. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
    void agreesWithDynamicProgramming(long seed) {
        Dice dice = new Dice(seed, Set.of());
        double[] prices = dice.numbers(-10, 70);
        int capacity = dice.whole(2, 6);
        int power = dice.whole(1, 3);
        int initial = dice.whole(0, capacity);
        double cost = dice.number(10, 60);
        String model =
                """
                horizon %d steps of 1 h
                electricity market { price = %s EUR/MWh }
                hub Works {
                  electricity load Machines { demand = 1 MW }
                  generator Engine { capacity = 2 MW, cost = %s EUR/MWh }
                  electricity storage Battery { capacity = %d MWh, charge = %d MW, discharge = %5$d MW, initial = %d MWh }
                }
                """
                        .formatted(dice.steps, Arrays.toString(prices), cost, capacity, power, initial);

        double[] best = new double[capacity + 1];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        best[initial] = 0;
        for (double price : prices) {
            double[] before = best;
            best = IntStream.rangeClosed(0, capacity)
                    .mapToDouble(level -> IntStream.rangeClosed(
                                    Math.max(0, level - power), Math.min(capacity, level + power))
                            .mapToDouble(
                                    last -> before[last] + price * (last - level - 1) + 2 * Math.max(0, price - cost))
                            .max()
                            .orElseThrow())
                    .toArray();
        }

        assertThat(profitByDual(model + STUDIES.formatted(""))).as(model).isCloseTo(best[initial], within(1e-6));
    }
}
