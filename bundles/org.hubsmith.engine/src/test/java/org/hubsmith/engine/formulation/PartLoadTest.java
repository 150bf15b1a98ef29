package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.engine.Exporter;
import org.hubsmith.engine.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves, further inputs and forgone heat, against answers that are worked out by hand or by search. */
class PartLoadTest {
    private static final String BOILER =
            "boiler B { capacity = 10 MW, efficiency = curve(20 % -> 50 %, 60 % -> 100 %, 100 % -> 80 %)";

    @TempDir
    Path folder;

    private Result solve(int steps, String text) {
        return Solved.of(
                folder,
                "horizon " + steps + " steps of 1 h\n" + text
                        + (text.contains("study") ? "" : "\nstudy Main { minimize cost }"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "-10"})
    void theInputIsLinearBetweenThePointsWhateverItsPrice(String price) {
        Result result = solve(
                5,
                """
        gas market { price = %s USD/MWh }
        heat load Rooms { demand = [0, 2, 4, 8, 10] MW }
        %s }
        """
                        .formatted(price, BOILER));

        // The points take 4, 6 and 12.5 MW.
        assertSeries(result, "B.input", 0, 4, 5, 9.25, 12.5);
    }

    @Test
    void aSimulationFollowsTheCurve() {
        Result result = solve(
                4,
                """
        gas market { price = 10 USD/MWh }
        heat market { price = 10 USD/MWh }
        %s, setpoint = [0, 2, 4, 8] MW }
        study Main { simulate }
        """
                        .formatted(BOILER));

        assertSeries(result, "B.input", 0, 4, 5, 9.25);
    }

    /** The best output is at a point of the curve, since profit is linear between them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aGeneratorRunsAtTheBestPointOfAnyCurve(int seed) {
        Random random = new Random(seed);
        int[] loads = {seed % 2, 2, 3, 5, 8};
        int[] costs = random.ints(loads.length, 10, 60).toArray();
        int[] prices = random.ints(4, 10, 70).toArray();
        String curve = IntStream.range(0, loads.length)
                .mapToObj(i -> loads[i] + " MW -> " + costs[i])
                .collect(Collectors.joining(", "));

        Result result = solve(
                prices.length,
                """
        electricity market { price = %s USD/MWh }
        generator G { capacity = 8 MW, cost = curve(%s) USD/MWh }
        """
                        .formatted(Arrays.toString(prices), curve));

        assertScalar(
                result,
                "cost",
                Arrays.stream(prices)
                        .map(price -> IntStream.range(0, loads.length)
                                .map(i -> loads[i] * (costs[i] - price))
                                .reduce(0, Math::min))
                        .sum());
    }

    @Test
    void aSizedCurveGrowsWithItsUnit() {
        Result result = solve(
                2,
                """
        gas market { price = 10 USD/MWh }
        heat load Rooms { demand = [6, 0] MW }
        %s }
        """
                        .formatted(BOILER.replace("10 MW", "size(0 MW .. unlimited, 1 USD/MW)")));

        // 6 MW is served best at 60 %: 4 MW more capacity save 1.5 MWh of gas, and still more would waste gas.
        assertScalar(result, "B.capacity", 10);
        assertScalar(result, "cost", 70);
    }

    @Test
    void curvesWithDifferentPointsAreJoined() {
        Result result = solve(
                3,
                """
        gas market { price = 10 USD/MWh }
        heat market { price = 0 USD/MWh }
        electricity load Town { demand = [2, 3, 4] MW }
        chp E {
          capacity = 4 MW, cost = curve(1 MW -> 9 USD/MWh, 3 MW -> 1 USD/MWh, 4 MW -> 2 USD/MWh)
          electricEfficiency = curve(25 % -> 20 %, 50 % -> 25 %, 100 % -> 40 %)
          heatEfficiency = curve(25 % -> 50 %, 100 % -> 50 %)
        }
        """);

        assertSeries(result, "E.input", 8, 9, 10);
        assertSeries(result, "E.heat", 4, 4.5, 5);
        assertScalar(result, "cost.running", 6 + 3 + 8);
    }

    @Test
    void aFollowerKeepsToConvexCurves() {
        Result result = solve(
                2,
                """
        gas market { price = 10 USD/MWh }
        heat market { price = [12, 20] USD/MWh }
        hub H {
          boiler B { capacity = 10 MW, efficiency = curve(0 % -> 0 %, 60 % -> 100 %, 100 % -> 80 %) }
          heat generator G { capacity = 2 MW, cost = curve(0 % -> 5, 50 % -> 5, 100 % -> 10) USD/MWh }
        }
        study Main { minimize cost, follower maximize profit }
        """);

        // Their second pieces cost 16.25 and 15 USD/MWh.
        assertSeries(result, "H.B.output", 6, 10);
        assertSeries(result, "H.G.output", 1, 2);
    }

    @Test
    void reserveStaysOnTheCurve() {
        Result result = solve(
                1,
                """
        gas market { price = 10 USD/MWh }
        heat reserve Less { kind = down, price = 1 USD/MWh }
        hub H {
          heat load Rooms { demand = 7 MW }
          %s }
        }
        """
                        .formatted(BOILER));

        assertSeries(result, "H.Less", 5);
    }

    @Test
    void aFurtherInputFollowsTheMainOne() {
        Result result = solve(
                1,
                """
        gas market { price = 10 USD/MWh }
        electricity market { price = 100 USD/MWh }
        heat load Rooms { demand = 4 MW }
        %s, takes electricity = 2 %% }
        """
                        .formatted(BOILER));

        assertSeries(result, "B.electricity", 0.1);
        assertScalar(result, "cost", 50 + 10);
    }

    @Test
    void aCarrierMayBeNamedTakes() {
        Result result = solve(
                1,
                """
        carrier takes
        takes market { price = 10 USD/MWh }
        gas market { price = 0 USD/MWh }
        heat load Rooms { demand = 4 MW }
        boiler B { capacity = 4 MW, efficiency = 1, takes takes = 50 % }
        """);

        assertScalar(result, "cost", 20);
    }

    @Test
    void anExtractionTurbineTradesHeatForElectricity() {
        Result result = solve(
                3,
                """
        gas market { price = 10 USD/MWh }
        electricity market { price = [100, 100, 0] USD/MWh }
        heat load Rooms { demand = [0, 5, 5] MW }
        chp T { capacity = 5 MW, electricEfficiency = 40 %, heatEfficiency = 50 %, powerLoss = 0.2 }
        """);

        assertSeries(result, "T.input", 10, 10, 10);
        assertSeries(result, "T.output", 5, 4, 4);
    }

    @Test
    void aBypassFreesHeatForReserve() {
        Result result = solve(
                2,
                """
        gas market { price = 10 USD/MWh }
        electricity market { price = [100, 0] USD/MWh }
        heat reserve More { kind = up, price = 1 USD/MWh }
        hub H {
          heat load Rooms { demand = 1 MW }
          chp E { capacity = 4 MW, electricEfficiency = 40 %, heatEfficiency = 50 %, powerLoss = 0 }
        }
        """);

        assertSeries(result, "H.E.output", 4, 0.8);
        assertSeries(result, "H.More", 4, 4);
    }

    @ParameterizedTest
    @CsvSource({"1, 1 MW below its 'curve'", "12, 2 MW above its 'capacity'"})
    void anImpossibleLoadBlamesOneAttribute(int demand, String blame) {
        Result result = Solved.load(
                        folder,
                        """
        horizon 1 steps of 1 h
        gas market { price = 10 USD/MWh }
        heat load Rooms { demand = %s MW }
        %s }
        study Main { minimize cost }
        """
                                .formatted(demand, BOILER))
                .run("Main", RunOptions.defaults());

        assertThat(result.problems())
                .filteredOn(problem -> problem.code().equals("infeasible"))
                .singleElement()
                .asString()
                .contains(blame);
    }

    @ParameterizedTest
    @CsvSource({"80, 10, false", "80, -10, true", "110, 10, true"})
    void aCurveGetsBinariesOnlyWhereCostWouldLeaveIt(int lastEfficiency, int price, boolean binaries)
            throws IOException {
        Path model = Files.writeString(
                folder.resolve("curve.hub"),
                """
        horizon 1 steps of 1 h
        gas market { price = %s USD/MWh }
        heat load Rooms { demand = 7 MW }
        boiler B { capacity = 10 MW, efficiency = curve(0 %% -> 90 %%, 60 %% -> 90 %%, 100 %% -> %s %%) }
        study Main { minimize cost }
        """
                        .formatted(price, lastEfficiency));

        Exporter.export(ModelFile.load(model, Map.of()), Optional.empty(), folder.resolve("curve.mps"));

        assertThat(Files.readString(folder.resolve("curve.mps")).contains("MARKER"))
                .isEqualTo(binaries);
    }
}
