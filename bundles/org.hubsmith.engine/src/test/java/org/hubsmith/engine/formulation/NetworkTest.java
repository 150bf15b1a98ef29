package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import java.util.Locale;
import org.hubsmith.api.Problem;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A resistive line of 0.05 pu on 1 MVA, on which power flow has a closed form: V₂ = (1 + √(1 − 4·r·P))/2. */
class NetworkTest {
    private static final String LINE =
            """
        horizon 1 steps of 1 h
        electricity market { price = spot }
        electricity network Grid {
          voltage = 10 kV
          limits = 0.9 pu .. 1.05 pu
          nodes a, b
          line a -> b { resistance = 5 ohm, reactance = 0 ohm }
          supply S at a { voltage = 1 pu }
          load L at b { demand = need }
        }
        study Main { minimize cost }
        """;

    @TempDir
    Path folder;

    private static String line(double price, double demand, String more) {
        return LINE + "let spot = " + price + " USD/MWh\nlet need = " + demand + " MW\n" + more;
    }

    private static double voltage(double demand) {
        return (1 + Math.sqrt(1 - 4 * 0.05 * demand)) / 2;
    }

    @Test
    void anIslandWhoseHubOnlyTakesIsDead() {
        Result result = Solved.of(
                folder,
                """
        horizon 1 steps of 1 h
        heat market { price = 30 USD/MWh }
        heat network Heat {
          control = conductance, limits = 80 degC .. 110 degC, ground = 10 degC
          nodes a, b, c
          supply at a { temperature = 100 degC }
          pipe a -> b { conductance = 1 MW/K, outage = 10 % }
          pipe b -> c { conductance = 1 MW/K, length = 300 m, heatLoss = 0.3 W/m/K }
        }
        hub Homes at Heat.c { heat load Rooms { demand = 2 MW, lostLoad = 100 USD/MWh } }
        study Main { minimize cost, scenarios = outages() }
        """);

        assertScalar(result, "unserved", 0.1 * 2);
    }

    @Test
    void theSummaryGivesLossAndDeviationForEachPointOfASweep() {
        String sweep = "study Loads extends Main { sweep need = [1, 1.5] MW }";

        String summary = Solved.load(folder, line(30, 1, sweep)).run("Loads").summary();

        for (double demand : new double[] {1, 1.5}) {
            double loss = 0.05 * Math.pow(demand / voltage(demand), 2);
            assertThat(summary.substring(summary.indexOf("Networks compared")))
                    .containsPattern(String.format(Locale.ROOT, "%.5f +%.6f", loss, 1 - voltage(demand)));
        }
    }

    @Test
    void aNodesPriceIncludesItsMarginalLoss() {
        Result result = Solved.of(folder, line(30, 1, ""));
        assertSeries(result, "Grid.b.voltage", voltage(1));
        assertSeries(result, "Grid.a.price", 30);
        assertThat(result.values().series("Grid.b.price")[0]).isCloseTo(30 / Math.sqrt(1 - 4 * 0.05), within(2e-3));
    }

    @Test
    void aNegativePriceInventsNoLoss() {
        Result result = Solved.of(folder, line(-30, 1, ""));
        assertScalar(result, "loss", 1 / voltage(1) - 1);
    }

    @Test
    void aConstraintMayNameAVoltage() {
        Result result = Solved.of(
                folder,
                line(
                        30,
                        1,
                        """
            generator G at Grid.b { capacity = 1 MW, cost = 90 USD/MWh }
            constraint Quality { Grid.b.voltage >= 0.98 pu }
            """));
        assertSeries(result, "G.output", 1 - 0.98 * 0.02 / 0.05);
    }

    @Test
    void aVoltageThatCannotBeKeptIsNamedWithItsShortfall() {
        Result result = Solved.load(folder, line(30, 2.55, "")).run("Main");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).extracting(Problem::message).anySatisfy(message -> assertThat(message)
                .contains("Grid.b", "step 1", "0.05 pu"));
    }

    @Test
    void aVoltageThatOnlyInventedLossesCouldHoldIsInfeasible() {
        // Feeding 2 MW raises the far end to voltage(-2) = 1.092 pu, above its limit.
        String solar = "renewable Sun at Grid.b { capacity = 2 MW, availability = 1, curtailable = false }";
        Result result = Solved.load(folder, line(30, 0, solar)).run("Main");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems()).anyMatch(problem -> problem.message().contains("limits"));
    }

    @Test
    void aDeadIslandDoesNotEnterTheMeanOfAState() {
        Result result = Solved.of(
                folder,
                """
        horizon 1 steps of 1 h
        electricity network Grid {
          voltage = 1 kV
          nodes a, b, c
          supply at a { voltage = 1.05 pu, price = 10 USD/MWh }
          line a -> b { resistance = 0.01 ohm, reactance = 0.01 ohm, outage = 40 % }
          line b -> c { resistance = 0.01 ohm, reactance = 0.01 ohm, outage = 60 % }
        }
        constraint Level { Grid.b.voltage >= 0.95 pu }
        study Main { minimize cost, scenarios = outages() }
        """);

        // Nothing flows. Node b is live only while its own line works, and c never is.
        assertSeries(result, "Grid.b.voltage", 1.05);
        assertThat(result.values().series("Grid.c.voltage")[0]).isNaN();
    }
}
