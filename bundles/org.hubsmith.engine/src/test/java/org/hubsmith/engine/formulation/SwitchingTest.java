package org.hubsmith.engine.formulation;

import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts, stops, minimum times and ramps, in horizons that end and in those that repeat. */
class SwitchingTest {
    @TempDir
    Path folder;

    private Result solve(String horizon, String prices, String attributes, String more) {
        return Solved.of(
                folder,
                """
        horizon %s
        electricity market { price = %s USD/MWh }
        hub H { generator G { cost = 10 USD/MWh, %s } }
        study Main { maximize profit }
        %s
        """
                        .formatted(horizon, prices, attributes, more));
    }

    private record Plant(int[] margins, int minUp, int minDown, int startCost) {
        /** The profit of one period of a cycle, found by walking through three of them. */
        double profit(int states) {
            int steps = margins.length;
            double profit = 0;
            int lasted = 3 * steps;
            for (int step = 1; step < 3 * steps; step++) {
                boolean on = (states >> step % steps & 1) == 1;
                boolean switches = on != ((states >> (step - 1) % steps & 1) == 1);
                if (switches && lasted < (on ? minDown : minUp)) {
                    return Double.NEGATIVE_INFINITY;
                }
                lasted = switches ? 1 : lasted + 1;
                if (on && step >= 2 * steps) {
                    profit += margins[step % steps] - (switches ? startCost : 0);
                }
            }
            return profit;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aRepeatingHorizonGivesTheBestCycle(int steps) {
        Random random = new Random(steps);
        Plant plant = new Plant(
                random.ints(steps, -30, 40).toArray(), random.nextInt(1, 5), random.nextInt(1, 4), random.nextInt(10));
        double best =
                IntStream.range(0, 1 << steps).mapToDouble(plant::profit).max().orElseThrow();

        Result result = solve(
                steps + " steps of 1 h repeats 2",
                Arrays.toString(Arrays.stream(plant.margins())
                        .map(margin -> margin + 10)
                        .toArray()),
                "capacity = 1 MW, minimum = 1 MW, minUp = %s h, minDown = %s h, startCost = %s USD"
                        .formatted(plant.minUp(), plant.minDown(), plant.startCost()),
                "");

        assertScalar(result, "profit", 2 * best);
    }

    @Test
    void rampsWrapUnlessTheInitialStateIsGiven() {
        String unit = "capacity = 5 MW, rampUp = 1 MW/h, rampDown = 1 MW/h";
        String prices = "[-100, 20, 30]";
        assertSeries(solve("3 steps of 1 h repeats 2", prices, unit, ""), "H.G.output", 0, 1, 1);
        assertSeries(solve("3 steps of 1 h repeats 2", prices, unit + ", initially = 0 MW", ""), "H.G.output", 0, 1, 2);
        assertSeries(solve("3 steps of 1 h repeats 2", "[30, 20, -100]", unit, ""), "H.G.output", 1, 1, 0);
    }

    @Test
    void aStopInTheFirstStepLimitsTheLast() {
        Result result = solve(
                "3 steps of 1 h repeats 2",
                "[-900, 50, 50]",
                "capacity = size(0 MW .. 4 MW, 1 USD/MW), minimum = 1 MW, startRamp = 50 %, stopRamp = [25, 25, 75] %",
                "");
        assertSeries(result, "H.G.output", 0, 2, 3);
    }

    @Test
    void aSupplysRampWraps() {
        Result result = Solved.of(
                folder,
                """
        horizon 3 steps of 1 h repeats 2
        gas network Town {
          limits = 1 bar .. 9 bar
          nodes a
          supply Gate at a { price = 10 USD/MWh, rampDown = 1 MW/h }
          load Homes at a { demand = [1, 2, 3] MW, lostLoad = 100 USD/MWh }
        }
        study Main { minimize cost }
        """);
        assertSeries(result, "Town.Gate.flow", 1, 2, 2);
    }

    @Test
    void theTimeBeforeTheHorizonCountsTowardsTheMinimumTime() {
        String unit = "capacity = 2 MW, minimum = 1 MW, minUp = 2 h, initially = ";
        assertSeries(solve("4 steps of 30 min", "5", unit + "on for 45 min", ""), "H.G.output", 1, 1, 1, 0);
        assertSeries(solve("4 steps of 30 min", "5", unit + "2 MW for 90 min", ""), "H.G.output", 1, 0, 0, 0);
        assertSeries(solve("4 steps of 30 min", "5", unit + "on for 2 h", ""), "H.G.output", 0, 0, 0, 0);
    }

    @Test
    void downReserveSharesItsRampWithTheSchedule() {
        Result result = solve(
                "2 steps of 1 h",
                "[0, 9]",
                "capacity = 5 MW, rampDown = 1 MW/h, initially = 5 MW",
                "electricity reserve Less { kind = down, price = 3 USD/MWh }");

        // Falling saves 11 USD for each MW in step 1, and 1 USD in step 2, where reserve pays more.
        assertSeries(result, "H.G.output", 4, 4);
        assertSeries(result, "H.Less", 0, 1);
    }

    @Test
    void upReserveSharesTheStartRamp() {
        Result result = solve(
                "1 steps of 1 h",
                "11",
                "capacity = 5 MW, minimum = 1 MW, startRamp = 3 MW",
                "electricity reserve More { kind = up, price = 3 USD/MWh }");
        assertSeries(result, "H.G.output", 1);
        assertSeries(result, "H.More", 2);
    }
}
