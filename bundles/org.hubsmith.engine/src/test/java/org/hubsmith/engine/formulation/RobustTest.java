package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.hubsmith.api.HubsmithException;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that must hold everywhere in their sets, while operation adapts. */
class RobustTest {
    private static final int STEPS = 3;

    @TempDir
    Path folder;

    /**
     * The reference lists every corner as a scenario of equal probability, and minimises the tail that holds just one
     * of them. That is the least worst case, with no dual and no search.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void equalsTheOptimumOverAListOfEveryCorner(int seed) {
        Random random = new Random(seed);
        double[] need = random.doubles(STEPS, 0.6, 1.6).toArray();
        double[] sun = random.doubles(STEPS, 0.1, 0.6).toArray();
        double needBudget = new double[] {0.5, 1, 1.5, 2}[seed % 4];
        double sunBudget = seed % 2 == 0 ? 1 : 0.7;
        String site = String.format(
                Locale.ROOT,
                """
                electricity market { price = %s EUR/MWh }
                hub Site {
                  electricity connection { import = 0.7 MW, export = %.2f MW }
                  electricity load Machines { demand = need%s }
                  renewable Solar { capacity = %s, availability = sun, curtailable = %s }
                  generator Unit { capacity = 0.6 MW, minimum = 0.3 MW, cost = 50 EUR/MWh, startCost = 9 EUR, minUp = 2 h }
                  generator Spare { capacity = size(0 MW .. 2 MW, 40 EUR/MW), cost = 170 EUR/MWh, rampUp = 1 MW/h }
                  electricity storage Cell {
                    capacity = size(0 MWh .. 3 MWh, 25 EUR/MWh), charge = 2 h, discharge = 2 h
                    chargeEfficiency = 90 %%, simultaneous = true
                  }
                }
                """,
                list(random.doubles(STEPS, -20, 140).toArray()),
                0.2 * random.nextDouble(),
                seed % 3 == 0 ? ", lostLoad = 400 EUR/MWh, shiftable = 20 %" : "",
                seed % 2 == 0 ? "size(0 MW .. 2 MW, 30 EUR/MW)" : "1 MW",
                seed > 4);
        Result robust = Solved.of(
                folder,
                String.format(
                                Locale.ROOT,
                                """
                                horizon 3 steps of 1 h
                                uncertain need = within(%s MW, 30 %%, budget = %s)
                                uncertain sun = within(%s, 50 %%, budget = %s)
                                study Main { minimize cost, gap = 0.0001 %% }
                                """,
                                list(need),
                                needBudget,
                                list(sun),
                                sunBudget)
                        + site);

        List<double[]> needs = corners(need, 0.3, needBudget);
        List<double[]> suns = corners(sun, 0.5, sunBudget);
        int count = needs.size() * suns.size();
        StringBuilder listed = new StringBuilder("horizon 3 steps of 1 h\nlet need = " + list(need) + " MW\nlet sun = "
                + list(sun) + "\nscenarios Corners {\n");
        for (int i = 0; i < count; i++) {
            listed.append("scenario C" + i + " { probability = 1 / " + count + ", let need = "
                    + list(needs.get(i % needs.size())) + " MW, let sun = " + list(suns.get(i / needs.size()))
                    + " }\n");
        }
        listed.append("}\nstudy Main { minimize cost, scenarios = Corners, risk = cvar(1 - 1 / " + count
                + "), gap = 0.0001 % }\n");
        double expected = Solved.of(folder, listed + site).solution().objective();

        assertThat(robust.status()).isEqualTo(Status.OPTIMAL);
        assertThat(robust.solution().objective()).isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-4));
    }

    private static List<double[]> corners(double[] nominal, double deviation, double budget) {
        double rest = budget - Math.floor(budget);
        double[] shares = Arrays.stream(new double[] {0, 1, -1, rest, -rest + 0.0})
                .distinct()
                .toArray();
        List<double[]> corners = new ArrayList<>();
        for (int code = 0; code < Math.pow(shares.length, STEPS); code++) {
            double[] values = new double[STEPS];
            double spent = 0;
            for (int step = 0, left = code; step < STEPS; step++, left /= shares.length) {
                values[step] = nominal[step] * (1 + deviation * shares[left % shares.length]);
                spent += Math.abs(shares[left % shares.length]);
            }
            if (Math.abs(spent - budget) < 1e-9) {
                corners.add(values);
            }
        }
        return corners;
    }

    private static String list(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.9f", value))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Test
    void showsTheWorstCaseAndThePriceOfRobustness() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                uncertain need = within([1, 2] MW, 25 %, budget = 1.5)
                electricity load Town { demand = need }
                generator Coal { capacity = size(0 MW .. 5 MW, 100 EUR/MW), cost = 10 EUR/MWh }
                study Main { minimize cost }
                """);

        Solved.assertSeries(result, "need.worstCase", 1.125, 2.5);
        Solved.assertScalar(result, "cost", 250 + 36.25);
        Solved.assertScalar(result, "robust.atForecast", 250 + 30);
        Solved.assertScalar(result, "robust.ignoringSets", 200 + 30);
    }

    @Test
    void eachScenarioHasItsOwnSetAndWorstCase() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                let usual = [1, 2] MW
                uncertain need = within(usual, 10 %, budget = 1)
                uncertain spot = within(30 EUR/MWh, 10 %, budget = 1)
                scenarios Days {
                  scenario Late { probability = 25 % }
                  scenario Early { probability = 75 %, let usual = [4, 1] MW }
                }
                electricity market { price = spot }
                electricity load Town { demand = need }
                study Main { minimize cost, scenarios = Days }
                """);

        assertThat(result.solution().objective())
                .isCloseTo(0.25 * (30 * 3.2 + 3 * 2.2) + 0.75 * (30 * 5.4 + 3 * 4.4), within(1e-5));
    }

    @Test
    void theForecastSetsTheScheduleAndAHubPaysForLeavingIt() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                uncertain wind = within(0.5, 20 %, budget = 1)
                electricity market { price = 30 EUR/MWh }
                hub Farm {
                  electricity connection { penalty = 50 EUR/MWh }
                  renewable Mill { capacity = 1 MW, availability = wind, curtailable = false }
                }
                study Main { maximize profit }
                """);

        assertThat(result.solution().objective()).isCloseTo(30 * 0.4 - 50 * 0.1, within(1e-6));
    }

    @Test
    void aLinearNetworkLimitsWhatCanBeBought() {
        Result result = Solved.load(
                        folder,
                        """
                horizon 2 steps of 1 h
                uncertain need = within([1, 0.8] MW, 20 %, budget = 1)
                electricity market { price = 30 EUR/MWh }
                electricity network Grid {
                  voltage = 10 kV, limits = 0.9 pu .. 1.1 pu
                  nodes a, b
                  supply Substation at a { voltage = 1 pu }
                  line a -> b { resistance = 0.1 ohm, reactance = 0.1 ohm, rating = 0.9 MVA }
                  load Town at b { demand = need }
                }
                hub Works at Grid.b { generator Diesel { capacity = size(0 MW .. 1 MW, 100 EUR/MW), cost = 80 EUR/MWh } }
                study Main { minimize cost, physics = linear }
                """)
                .run("Main", RunOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().objective()).isCloseTo(100 * 0.3 + 80 * 0.3 + 30 * 1.7, within(1e-4));
    }

    @Test
    void aBoxMayReachBeyondWhatAnAttributeAllows() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                uncertain wind = within(0.9, 20 %)
                electricity market { price = [-50, 10] EUR/MWh }
                renewable Mill { capacity = 1 MW, availability = wind, curtailable = false }
                study Main { minimize cost }
                """);

        assertThat(result.solution().objective()).isCloseTo(50 * 1 - 10 * 0.72, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false"})
    void aStoreChargesWhileItDischargesOnlyIfThePlanNeedsThat(boolean curtailable, boolean clean) {
        Result result = Solved.load(
                        folder,
                        """
        horizon 2 steps of 1 h
        uncertain need = within(0.5 MW, 10 %%, budget = 1)
        electricity load Town { demand = need }
        renewable Mill { capacity = 1 MW, availability = 0.6, curtailable = %s }
        electricity storage Cell { capacity = 0.01 MWh, charge = 1 MW, discharge = 1 MW, chargeEfficiency = 70 %% }
        study Main { minimize cost }
        """
                                .formatted(curtailable))
                .run("Main", RunOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.isAuditClean()).isEqualTo(clean);
    }

    @Test
    void aCapacityMovesWithTheSharesOfIt() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                uncertain most = within(1 MWh, 20 %)
                electricity market { price = 10 EUR/MWh }
                electricity storage Cell { capacity = most, charge = 2 MW, discharge = 2 MW, initial = 0 %, final = 100 % }
                study Main { minimize cost }
                """);

        assertThat(result.solution().objective()).isCloseTo(12, within(1e-6));
    }

    @Test
    void namesTheHubTheStepAndTheDeviationThatNoPlanSurvives() {
        Result result = Solved.load(
                        folder,
                        """
                        horizon 3 steps of 1 h
                        uncertain need = within([0.5, 1, 0.5] MW, 20 %, budget = 2)
                        electricity market { price = 30 EUR/MWh }
                        hub Farm {
                          electricity connection { import = 1.1 MW }
                          electricity load Pumps { demand = need }
                        }
                        study Main { minimize cost }
                        """)
                .run("Main", RunOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().get(0).message())
                .contains("Farm", "0.1 MW above its 'import' in step 2")
                .endsWith("when need rises from 1 to 1.2 MW in step 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "generator Coal { capacity = 1 MW, quadraticCost = 1 EUR/MW/MW/h }|is not linear",
                "generator Coal { capacity = 1 MW, cost = curve(0 MW -> 90, 0.5 MW -> 90, 1 MW -> 50) EUR/MWh }|either/or",
                "renewable Mill { capacity = 1 MW, availability = 1.9 * doubt, curtailable = false }|in proportion"
            })
    void saysWhereOperationIsNotLinear(String device, String reason) {
        Model model = Solved.load(
                folder,
                """
                horizon 2 steps of 1 h
                uncertain doubt = within(0.5, 20 %%, budget = 1)
                electricity market { price = 30 EUR/MWh }
                electricity load Town { demand = 1 MW * doubt }
                %s
                study Main { minimize cost }
                """
                        .formatted(device));

        assertThatThrownBy(() -> model.run("Main", RunOptions.defaults()))
                .isInstanceOf(HubsmithException.class)
                .hasMessageContaining("model.hub:5:")
                .hasMessageContaining(reason);
    }
}
