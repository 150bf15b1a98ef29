package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Selling prices and demand charges, against bills worked out by hand. */
class MeterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"minimize cost", "minimize emissions", "maximize profit", "simulate"})
    void eachHubIsAMeterAndTheTopLevelIsOneMore(String aim) {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                electricity market { price = 100 EUR/MWh, sellPrice = 40 EUR/MWh, demandCharge = 7 EUR/MW }
                hub A { electricity load L { demand = [2, -1] MW } }
                hub B { electricity load L { demand = [-2, 3] MW } }
                electricity load C { demand = [5, 1] MW }
                electricity load D { demand = [-1, -3] MW }
                study Main { %s }
                """
                        .formatted(aim));
        assertScalar(result, "cost.energy.electricity", 160 + 220 + 320);
        assertScalar(result, "cost.demand", 7 * (2 + 3 + 4));
        assertScalar(result, "A.profit", -160 - 14);
        assertScalar(result, "profit.demand", -35);
    }

    /** The hub takes 2 MW on the last day of March and 1 MW on the first of April, and then gives 1 MW. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            export = 9 MW; 6240; 30
            price = 50 EUR/MWh; 2400; 30
            sellPrice = 10 EUR/MWh; 6960; 30
            sellPrice = 500 EUR/MWh; -4800; 30
            demandCharge = 4 EUR/MW; 6240; 8
            demandCharge = 4 EUR/MW, billing = month; 6240; 12
            demandCharge = 0 EUR/MW; 6240; 0
            """)
    void aConnectionTakesTheMarketsTermsForWhatItLeavesOut(String terms, double energy, double demand) {
        Result result = Solved.of(
                folder,
                """
                horizon 3 steps of 24 h from "2023-03-31 00:00 Europe/Berlin"
                electricity market { price = 100 EUR/MWh, sellPrice = 40 EUR/MWh, demandCharge = 10 EUR/MW, billing = month }
                hub A { electricity connection { %s }, electricity load L { demand = [2, 1, -1] MW } }
                study Main { maximize profit }
                """
                        .formatted(terms));
        assertScalar(result, "profit.energy.electricity", -energy);
        assertScalar(result, "profit.demand", -demand);
        assertScalar(result, "cost", 6240 + 30);
    }

    /** The clocks go back on 29 October, so the fourth day begins at 23:00 on the 31st in Berlin. */
    @ParameterizedTest
    @CsvSource({"Europe/Berlin, 5", "UTC, 8"})
    void aStepBelongsToTheLocalMonthInWhichItBegins(String zone, double peaks) {
        Result result = Solved.of(
                folder,
                """
                horizon 5 steps of 24 h from "2023-10-29 00:00 %s"
                electricity market { price = 0 EUR/MWh, demandCharge = 1 EUR/MW, billing = month }
                electricity load L { demand = [4, 1, 1, 4, 1] MW }
                study Main { minimize cost }
                """
                        .formatted(zone));
        assertScalar(result, "cost", peaks);
    }

    @ParameterizedTest
    @CsvSource({"39, 1, 100", "61, -2, 58"})
    void aSupplyThatPaysMoreThanItAsksStillRunsOneWay(int sellPrice, double flow, double cost) {
        // Buying costs 100 in all. Running the well costs 180, and sells 2 MWh.
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                gas network Town {
                  limits = 1 bar .. 9 bar
                  nodes a
                  supply Gate at a { price = 20 EUR/MWh, demandCharge = 80 EUR/MW, sellPrice = %s EUR/MWh, export = unlimited }
                  load Homes at a { demand = 1 MW }
                  generator Well at a { capacity = 3 MW, minimum = 3 MW, cost = 60 EUR/MWh }
                }
                study Main { minimize cost }
                """
                        .formatted(sellPrice));
        assertSeries(result, "Town.Gate.flow", flow);
        assertScalar(result, "cost", cost);
    }

    @Test
    void aSimulatedSupplyIsBilledOnItsTrueFlow() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                electricity network Grid {
                  voltage = 20 kV
                  nodes a, b
                  line a -> b { resistance = 0 ohm, reactance = 1 ohm }
                  supply at a { voltage = 1 pu, price = 50 EUR/MWh, sellPrice = 70 EUR/MWh, demandCharge = 9 EUR/MW }
                  load Town at b { demand = [2, -1] MW }
                }
                study Main { simulate }
                """);
        assertScalar(result, "cost", 100 - 70 + 18);
    }

    @Test
    void aMeterThatSellsHigherDoesNotHideWhichLimitIsTooLow() {
        Result result = Solved.load(
                        folder,
                        """
                horizon 2 steps of 1 h
                electricity market { price = 10 EUR/MWh, sellPrice = 20 EUR/MWh, demandCharge = 1 EUR/MW }
                hub A { electricity connection { import = 1 MW }, electricity load L { demand = [-1, 9] MW } }
                study Main { minimize cost }
                """)
                .run("Main", RunOptions.defaults());
        assertThat(result.problems().toString()).contains("8 MW above its 'import'");
    }

    @Test
    void buyingAtOneMeterToSellAtAnotherIsUnbounded() {
        Result result = Solved.load(
                        folder,
                        """
                horizon 24 steps of 1 h
                electricity market { price = 10 EUR/MWh, sellPrice = 20 EUR/MWh }
                hub A { electricity load L { demand = 1 MW } }
                hub B { electricity load L { demand = 1 MW } }
                electricity link Wire A -> B
                study Main { minimize cost }
                """)
                .run("Main", RunOptions.defaults());
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void eachScenarioPaysForItsOwnPeak() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                let cold = 1
                electricity market { price = 0 EUR/MWh, demandCharge = 10 EUR/MW }
                hub A { electricity load L { demand = [1, 2] MW * cold } }
                scenarios Years { scenario Mild { probability = 75 % }, scenario Hard { probability = 25 %, let cold = 3 } }
                study Main { minimize cost, scenarios = Years }
                """);
        assertScalar(result, "cost", 0.75 * 20 + 0.25 * 60);
    }

    @Test
    void anUncertainPriceIsAtStakeOnlyInItsOwnDirection() {
        Result result = Solved.of(
                folder,
                """
                horizon 3 steps of 1 h
                uncertain spot = within(100 EUR/MWh, 30 EUR/MWh, budget = 1)
                electricity market { price = spot, sellPrice = 40 EUR/MWh }
                hub A { electricity load L { demand = [2, -5, 1] MW } }
                study Main { minimize cost }
                """);
        assertThat(result.solution().objective()).isCloseTo(300 - 200 + 2 * 30, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", reformulation = kkt", ", reformulation = duality"})
    void aFollowerShavesItsOwnPeakWhileTheLeaderPaysTheMarket(String reformulation) {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                electricity market { price = 10 EUR/MWh, sellPrice = 20 EUR/MWh, demandCharge = 1 EUR/MW }
                hub A {
                  electricity connection { price = 50 EUR/MWh, sellPrice = 30 EUR/MWh, demandCharge = 40 EUR/MW }
                  electricity load L { demand = [3, -1] MW }
                  generator G { capacity = 1 MW, cost = 70 EUR/MWh }
                }
                study Main { minimize cost, follower maximize profit%s }
                """
                        .formatted(reformulation));
        assertSeries(result, "A.G.output", 1, 0);
        assertScalar(result, "profit", -100 + 30 - 80 - 70);
        assertScalar(result, "cost", 20 - 20 + 2 + 70);
    }

    @Test
    void aLeaderDecidesTheSellingPrice() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                decision feedIn in 0 EUR/MWh .. 50 EUR/MWh per step
                electricity market { price = [100, 10] EUR/MWh }
                hub A {
                  electricity connection { price = 50 EUR/MWh, sellPrice = feedIn }
                  electricity load L { demand = 1 MW }
                  generator G { capacity = 3 MW, cost = 30 EUR/MWh }
                }
                study Main { minimize cost, follower maximize profit }
                """);
        assertSeries(result, "A.G.output", 3, 1);
        assertScalar(result, "cost", 90 - 200 + 30);
    }
}
