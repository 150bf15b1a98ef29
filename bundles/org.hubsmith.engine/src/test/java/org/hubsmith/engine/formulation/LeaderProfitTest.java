package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A retailer buys at 40. Customer A needs 2 MW and can make 1.5 at 70; B needs 1 MW and can make it all at 90. */
class LeaderProfitTest {
    private static final String CUSTOMERS =
            """
            horizon 1 steps of 1 h
            decision retail in 0 EUR/MWh .. 100 EUR/MWh
            electricity market { price = wholesale }
            hub A {
              electricity connection { price = retail }
              electricity load L { demand = 2 MW }
              generator G { capacity = 1.5 MW, cost = 70 EUR/MWh }
            }
            hub B {
              electricity connection { price = forB }
              electricity load L { demand = 1 MW }
              generator G { capacity = 1 MW, cost = 90 EUR/MWh }
            }
            """;
    private static final String ONE_PRICE = CUSTOMERS + "let forB = retail\n";
    private static final String CERTAIN = ONE_PRICE + "let wholesale = 40 EUR/MWh\n";
    private static final String MAIN = "study Main { maximize leaderProfit, follower maximize profit }";

    @TempDir
    Path folder;

    /** 70 earns 3·30, 90 earns 1.5·50, and 100 earns 0.5·60. At 70, A is indifferent and buys. */
    @Test
    void onePriceForAll() {
        Result result = solve(CERTAIN + MAIN, 90);

        assertScalar(result, "retail", 70);
        assertScalar(result, "A.bill", 140);
        assertScalar(result, "B.bill", 70);
        assertThat(result.summary()).contains("leaderProfit", "A.bill", "the hubs earn 0 EUR more");
    }

    @Test
    void aPriceForEach() {
        Result result = solve(
                CUSTOMERS + "let wholesale = 40 EUR/MWh\ndecision forB in 0 EUR/MWh .. 100 EUR/MWh\n" + MAIN, 60 + 50);

        assertScalar(result, "B.bill", 90);
    }

    @Test
    void theLeadersOwnUnitLowersItsCost() {
        solve(
                CERTAIN + "generator Own { capacity = 1 MW, cost = 10 EUR/MWh, minimum = 0.5 MW, startCost = 5 EUR }\n"
                        + MAIN,
                90 + 30 - 5);
    }

    /** At 70, A buys on a usual day and generates on a scarce one: 0.75·3·30 − 0.25·1.5·30. At 90 it is 55. */
    @Test
    void onePriceForAllScenarios() {
        Result result = solve(
                ONE_PRICE
                        + """
                let wholesale = 40 EUR/MWh
                scenarios Days {
                  scenario Usual { probability = 0.75 }
                  scenario Scarce { probability = 0.25, let wholesale = 100 EUR/MWh }
                }
                study Main { maximize leaderProfit, follower maximize profit, scenarios = Days }
                """,
                56.25);

        assertScalar(result, "retail", 70);
    }

    /** The worst wholesale price is 55. The totals are at the nominal one. */
    @Test
    void theLeaderPlansForItsOwnWorstPrices() {
        Result result = Solved.of(folder, ONE_PRICE + "uncertain wholesale = within(40 EUR/MWh, 15 EUR/MWh)\n" + MAIN);

        assertThat(result.solution().objective()).isCloseTo(52.5, within(1e-4));
        assertScalar(result, "leaderProfit", 1.5 * 50);
        assertSeries(result, "wholesale.worstCase", 55);
    }

    /** In step 1 it sells 1 MW at 30, or buys 2 MW at 30 to sell at 100. In step 2 it sells at 30 what costs it 10. */
    @Test
    void buyingAndSellingPrices() {
        Result result = solve(
                """
                horizon 2 steps of 1 h
                decision retail in 20 EUR/MWh .. 60 EUR/MWh per step
                decision feedIn in 0 EUR/MWh .. 50 EUR/MWh per step
                constraint Order { feedIn <= retail }
                electricity market { price = [100, 10] EUR/MWh }
                hub A {
                  electricity connection { price = retail, sellPrice = feedIn, demandCharge = 4 EUR/MW }
                  electricity load L { demand = 1 MW }
                  generator G { capacity = 3 MW, cost = 30 EUR/MWh }
                }
                """
                        + MAIN,
                2 * 70 + 20);

        assertSeries(result, "A.electricity", 2, -1);
        assertScalar(result, "A.bill", -60 + 30);
    }

    /** The cable carries 1.5 MW, and at 70 the hub is content to make the rest itself. */
    @Test
    void theLeadersNetworkLimitsItsPrice() {
        Result result = solve(
                """
                horizon 1 steps of 1 h
                decision retail in 0 EUR/MWh .. 100 EUR/MWh
                electricity network Grid {
                  voltage = 10 kV
                  nodes a, b
                  line Cable a -> b { resistance = 0 ohm, reactance = 0.001 ohm, rating = 1.5 MVA }
                  supply S at a { voltage = 1 pu, price = 40 EUR/MWh }
                }
                hub A at Grid.b {
                  electricity connection { price = retail }
                  electricity load L { demand = 2 MW }
                  generator G { capacity = 1.5 MW, cost = 70 EUR/MWh }
                }
                """
                        + MAIN,
                1.5 * 30);

        assertScalar(result, "retail", 70);
    }

    /** Each 1 EUR of the hubs' profit counts a quarter: 70 gives 90 − 210/4, and 90 gives 75 − 240/4. */
    @Test
    void anExpressionMayWeighBothProfits() {
        Result result = Solved.of(
                folder, CERTAIN + "study Main { maximize leaderProfit + profit / 4, follower maximize profit }");

        assertThat(result.solution().objective()).isCloseTo(37.5, within(1e-4));
        assertScalar(result, "goal", 37.5);
    }

    @Test
    void aDecidedLimitAloneNeedsNoProduct() {
        solve(
                """
                horizon 1 steps of 1 h
                decision most in 0.5 MW .. 3 MW
                electricity market { price = 80 EUR/MWh }
                hub A {
                  electricity connection { price = 60 EUR/MWh, import = most }
                  electricity load L { demand = 2 MW }
                  generator G { capacity = 1.5 MW, cost = 70 EUR/MWh }
                }
                """
                        + MAIN,
                0.5 * -20);
    }

    @Test
    void aDecisionMayBeNamedLikeTheTotal() {
        Result result = Solved.of(
                folder,
                CERTAIN.replace("retail", "leaderProfit") + "study Main { maximize profit, follower maximize profit }");

        assertScalar(result, "leaderProfit", 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "study Main { maximize leaderProfit + A.profit, follower maximize profit } | sum over all hubs",
                "study Main { maximize min(leaderProfit, 50 EUR), follower maximize profit } | inside a function",
                "study Main { minimize leaderProfit, follower maximize profit } | write 'maximize leaderProfit'",
                "study Main { maximize leaderProfit, let retail = 60 EUR/MWh } | add 'follower maximize profit'",
                "constraint Cap { leaderProfit <= 50 EUR } | a constraint on it is not linear"
            })
    void whatCannotBeReplacedIsRefusedAtItsLine(String line, String message) throws IOException {
        String text = line + "\n" + CERTAIN + (line.startsWith("study") ? "" : MAIN);

        assertThat(Model.load(Files.writeString(folder.resolve("model.hub"), text))
                        .problems())
                .anyMatch(problem -> problem.toString().matches(".*:1:\\d+: error: .*")
                        && problem.toString().contains(message));
    }

    private Result solve(String model, double leaderProfit) {
        Result result = Solved.of(folder, model);
        assertThat(result.solution().objective()).isCloseTo(leaderProfit, within(1e-3));
        assertScalar(result, "leaderProfit", leaderProfit);
        return result;
    }
}
