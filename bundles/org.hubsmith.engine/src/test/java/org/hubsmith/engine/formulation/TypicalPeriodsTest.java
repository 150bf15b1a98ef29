package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.engine.formulation.Solved.assertScalar;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Typical periods, against figures worked out by hand and against the optimum of the whole horizon. */
class TypicalPeriodsTest {
    @TempDir
    Path folder;

    private static double estimate(Result result) {
        return JsonParser.parseString(result.toJson())
                .getAsJsonObject()
                .get("estimate")
                .getAsDouble();
    }

    private static String series(int steps, IntToDoubleFunction value) {
        return IntStream.range(0, steps)
                .mapToObj(step -> String.valueOf(Math.round(100 * value.applyAsDouble(step)) / 100.0))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Days of exactly two kinds, and a last part of one, lose nothing when no store joins them. */
    @ParameterizedTest
    @CsvSource({"1, 2, ''", "2, 2, ', scenarios = Two'", "3, 5, ''", "4, 7, ''", "5, 99, ''"})
    void totalsCapsAndPeaksAreWeighted(long seed, int count, String settings) {
        double[] kinds = new Random(seed).doubles(16).toArray();
        int[] days = {0, 1, 1, 0, 1, 1, 1, 0};
        IntToDoubleFunction shape = step -> kinds[4 * days[step / 4] + step % 4];
        Model model = Solved.load(
                folder,
                """
                horizon 30 steps of 6 h from "2024-01-29 00:00 UTC"
                let level = 1
                electricity market { price = %s EUR/MWh, demandCharge = 300 EUR/MW, billing = month }
                hub Site {
                  electricity load Machines { demand = level * %s MW, shiftable = 10 %% }
                  generator Diesel { capacity = size(0 MW .. 5 MW, 400 EUR/MW), cost = 50 EUR/MWh, emissions = 1 t/MWh }
                  cost Wear = 70 EUR/MW * peak(Diesel.output)
                }
                constraint Cap { emissions <= 90 t }
                scenarios Two { scenario Low { probability = 60 %%, let level = 0.7 }, scenario High { probability = 40 %%, let level = 1.2 } }
                study Whole { minimize cost %s }
                study Main extends Whole { periods = typical(%d, length = 1 d) }
                """
                        .formatted(
                                series(30, step -> 20 + 100 * kinds[8 + 4 * days[step / 4] + step % 4]),
                                series(30, step -> 1 + 2 * shape.applyAsDouble(step)),
                                settings,
                                count));
        double optimum = model.run("Whole", RunOptions.defaults()).solution().objective();

        Result result = Solved.of(model, RunOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(estimate(result)).isCloseTo(optimum, within(1e-5 * optimum));
        assertThat(result.solution().objective()).isCloseTo(optimum, within(1e-5 * optimum));
    }

    /** Half of the level is lost in each hour. To give 1 MW in both dark hours, 6 MWh must be there: 4·(1 + 1/2). */
    @Test
    void aLevelDecaysThroughTheRealOrderOfThePeriods() throws IOException {
        Result result = Solved.of(
                folder,
                """
                horizon 4 steps of 1 h
                hub Site {
                  electricity load Lamp { demand = [0, 0, 1, 1] MW }
                  renewable Sun { capacity = size(0 MW .. 20 MW, 10 EUR/MW), availability = [1, 1, 0, 0] }
                  electricity storage Store {
                    capacity = size(0 MWh .. 20 MWh, 1 EUR/MWh), initial = 0 MWh, charge = 20 MW, discharge = 20 MW, standingLoss = 50 %
                  }
                }
                study Main { minimize cost, periods = typical(2, length = 1 h) }
                """);
        result.writeTo(folder.resolve("results"));

        assertScalar(result, "Site.Store.capacity", 6);
        assertScalar(result, "Site.Sun.capacity", 4);
        assertThat(estimate(result)).isCloseTo(46, within(1e-5));
        assertThat(result.summary()).doesNotContain("whole horizon.");
        assertThat(Files.readString(folder.resolve("results/report.html")))
                .contains("What each typical period stands for", "from step 3 to step 4", "Demand of Site.Lamp");
    }

    /** The one typical day has a peak of 1.5 MW, and the real third day one of 3 MW. */
    @Test
    void aPeriodThatThePlanCannotServeBecomesATypicalOne() {
        Result result = Solved.of(
                folder,
                """
                horizon 8 steps of 12 h
                hub Site {
                  electricity load Machines { demand = [1, 1, 1, 1, 1, 3, 1, 1] MW }
                  generator Diesel { capacity = size(0 MW .. 5 MW, 100 EUR/MW), cost = 1 EUR/MWh }
                }
                study Main { minimize cost, periods = typical(1, length = 1 d) }
                """);

        assertScalar(result, "cost", 300 + 120);
        assertThat(estimate(result)).isCloseTo(420, within(1e-5));
        assertThat(result.summary()).contains("1 of its periods");
    }

    /** The mean price of 50 is below the unit's cost, so the estimate buys all. The real run uses the unit at 90. */
    @Test
    void theObjectiveIsThatOfTheRealRun() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                electricity market { price = [10, 90] EUR/MWh }
                hub Site {
                  electricity load Machines { demand = 1 MW }
                  generator Unit { capacity = 1 MW, cost = 60 EUR/MWh }
                }
                study Main { minimize cost, periods = typical(1, length = 1 h) }
                """);

        assertThat(estimate(result)).isCloseTo(100, within(1e-6));
        assertScalar(result, "cost", 70);
    }

    /** A typical period follows itself, so the unit that runs through its edge starts once in each. */
    @Test
    void onOffStatesWrapWithinAPeriod() {
        Result result = Solved.of(
                folder,
                """
                horizon 6 steps of 1 h
                electricity market { price = [100, -100, 100, 100, -100, 100] EUR/MWh }
                hub Site { generator Unit { capacity = 1 MW, minimum = 1 MW, startCost = 7 EUR } }
                study Main { maximize profit, periods = typical(1, length = 3 h) }
                """);

        assertThat(estimate(result)).isCloseTo(400 - 2 * 7, within(1e-6));
        assertScalar(result, "profit", 400 - 3 * 7);
    }

    /** Sun shines for 22 days and then not for 22. Short windows would see no reason to fill the store. */
    @Test
    void aRunWithManyStatesIsRolledAlongThePlannedLevels() {
        Result result = Solved.of(
                folder,
                """
                horizon 1056 steps of 1 h
                hub Site {
                  electricity load Lamp { demand = 1 MW }
                  renewable Sun { capacity = 2 MW, availability = %s }
                  generator Diesel { capacity = 1 MW, minimum = 0.5 MW, cost = 100 EUR/MWh }
                  electricity storage Store { capacity = size(0 MWh .. 900 MWh, 1 EUR/MWh), charge = 1 MW, discharge = 1 MW }
                }
                study Main { minimize cost, periods = typical(2, length = 1 d) }
                """
                        .formatted(series(1056, step -> step < 528 ? 1 : 0)));

        assertScalar(result, "cost", 528);
        assertThat(result.summary()).contains("in windows of 72 steps");
    }

    @Test
    void aModelThatNoPlanServesIsInfeasible() {
        Model model = Solved.load(
                folder,
                """
                horizon 4 steps of 1 h
                hub Site {
                  electricity load Machines { demand = [1, 1, 3, 1] MW }
                  generator Diesel { capacity = size(0 MW .. 2 MW, 100 EUR/MW) }
                }
                study Main { minimize cost, periods = typical(1, length = 1 h) }
                """);

        Result result = model.run("Main", RunOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("step 3");
    }
}
