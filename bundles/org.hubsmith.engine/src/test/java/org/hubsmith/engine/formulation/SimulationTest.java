package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    /** Without loss, 4182 J/kg/K · (80 − 40) K makes 1 kg/s carry this much. */
    private static final String LOAD = "167.28 kW";

    @TempDir
    Path folder;

    private Result run(int steps, String text) {
        return Solved.load(folder, "horizon " + steps + " steps of 1 h\n" + text + "\nstudy Main { simulate }")
                .run("Main");
    }

    private Result solved(int steps, String text) {
        Result result = run(steps, text);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.FEASIBLE);
        assertThat(result.summary()).doesNotContain("and the audit finds", "finds no state");
        return result;
    }

    private static String water(String parts) {
        return "let unit = " + LOAD
                + """

        heat network Net {
          limits = 30 degC .. 90 degC, returnLimits = 10 degC .. 60 degC, outlet = 40 degC
          node a
          supply Plant at a { temperature = 80 degC }
        """
                + parts + "}\n";
    }

    @Test
    void aVoltageCollapseNamesItsNetworkItsStepAndWhatCouldBeServed() {
        // A resistance of 0.05 pu carries at most 1/(4·0.05) = 5 MW, which is 62.5 % of 8 MW.
        Result result = run(
                3,
                """
        electricity network Feeder {
          voltage = 10 kV
          nodes a, b
          line a -> b { resistance = 5 ohm, reactance = 0 ohm }
          supply at a { voltage = 1 pu }
          load L at b { demand = [4.99, 8, 1] MW }
        }
        """);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("Feeder has no solution in step 2", "about 62 %");
    }

    @Test
    void soDoesAGasNetworkThatRunsOutOfPressure() {
        // The pipe carries at most 2 MW/bar · 10 bar, which is 44.4 % of 45 MW.
        Result result = run(
                2,
                """
        gas market { price = 20 EUR/MWh }
        gas network Town {
          limits = 8 bar .. 12 bar
          nodes a, b
          pipe a -> b { weymouth = 2 MW/bar }
          supply at a { pressure = 10 bar }
        }
        hub Works at Town.b {
          heat load Process { demand = [9, 40.5] MW }
          boiler Boiler { capacity = 50 MW, efficiency = 90 % }
        }
        """);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("Town has no solution in step 2", "about 44 %");
    }

    @Test
    void aBrokenLimitOfAnAngleOrADcLineIsReported() {
        // The line must carry 60 − 10 MW, and 100 MW · sin 30° is that.
        Result result = solved(
                1,
                """
        electricity network Grid {
          voltage = 10 kV
          nodes a, b
          line Tie a -> b { resistance = 0 ohm, reactance = 1 ohm, shift = 4 deg, angleLimits = -20 deg .. 20 deg }
          dcLine Cable a -> b { flow = 0 MW .. 8 MW, setpoint = 10 MW }
          supply at a { voltage = 1 pu }
          generator G at b { capacity = 0 MW, voltage = 1 pu }
          load L at b { demand = 60 MW }
        }
        """);

        assertThat(result.problems().toString())
                .contains("Grid.Tie: the angle difference is 34 deg", "Grid.Cable: flow is 10 MW");
    }

    @Test
    void aLoadJustBelowTheCollapseIsServed() {
        Result result = solved(
                1,
                """
        electricity network Grid {
          voltage = 10 kV
          nodes a, b
          line a -> b { resistance = 5 ohm, reactance = 0 ohm }
          supply at a { voltage = 1 pu }
          load L at b { demand = 4.9995 MW }
        }
        """);

        assertSeries(result, "Grid.b.voltage", 0.505);
    }

    @Test
    void aPressureFarAboveItsLimitIsReported() {
        Result result = solved(
                1,
                """
        gas network Town {
          limits = 1 bar .. 6 bar
          nodes a, b
          pipe b -> a { weymouth = 1 MW/bar }
          supply at a { pressure = 5 bar, export = 200 MW }
          generator Well at b { capacity = 100 MW, setpoint = 100 MW }
        }
        """);

        assertSeries(result, "Town.b.pressure", Math.hypot(5, 100));
        assertThat(result.problems().toString()).contains("Town.b: pressure is 100.1249 bar");
    }

    @Test
    void aHubThatCannotServeItsLoadIsExplainedByItsDevice() {
        Result result = run(
                1,
                """
        electricity network Grid {
          voltage = 10 kV
          nodes a, b
          line a -> b { resistance = 1 ohm, reactance = 1 ohm }
          supply at a { voltage = 1 pu }
        }
        hub Works at Grid.b {
          heat load Process { demand = 2 MW }
          heatPump Pump { capacity = 1.5 MW, cop = 3 }
        }
        """);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("Works.Pump", "'capacity'");
    }

    @Test
    void unitsAndSuppliesWithoutASetpointRunOnlyAsFarAsTheyMust() {
        Result result = solved(
                2,
                """
        electricity network Grid {
          voltage = 10 kV
          nodes a, b
          line a -> b { resistance = 5 ohm, reactance = 0 ohm }
          supply Main at a { voltage = 1 pu }
          supply Backup at b
          generator Diesel at b { capacity = 5 MW, minimum = 1 MW }
        }
        hub Works at Grid.b {
          heat load Process { demand = [2.85, 0] MW }
          heatPump First { capacity = 1.5 MW, cop = 3 }
          heatPump Second { capacity = 1.5 MW, cop = 3 }
        }
        """);

        assertSeries(result, "Grid.Main.flow", 1, 0);
        assertSeries(result, "Grid.Backup.flow", 0, 0);
        assertSeries(result, "Grid.Diesel.output", 0, 0);
    }

    @Test
    void pipesThatServeNothingCarryTheirLeastFlowsThroughABypass() {
        Result result = solved(
                2,
                water(
                        """
          nodes b, c, d
          pipe Trunk a -> b { flow = 0.1 kg/s .. 5 kg/s }
          pipe Left b -> c { flow = 0.2 kg/s .. 5 kg/s }
          pipe Right b -> d { flow = 0.3 kg/s .. 5 kg/s }
          load C at c { demand = [1, 0] * unit }
          load D at d { demand = 0 kW }
        """));

        assertSeries(result, "Net.Trunk.flow", 1.3, 0.5);
        assertSeries(result, "Net.Left.flow", 1, 0.2);
        assertSeries(result, "Net.c.returnTemperature", 40, 80);
    }

    @Test
    void waterInABypassCoolsOnItsWayThereAndBack() {
        Result result = solved(
                1,
                water(
                        """
          node b
          pipe Street a -> b { length = 1 km, heatLoss = 0.3 W/m/K, flow = 0.05 kg/s .. 5 kg/s }
          load B at b { demand = 0 kW }
        """));

        assertSeries(result, "Net.Street.loss", 4182e-6 * 0.05 * 70 * (1 - Math.exp(-2 * 300 / (4182 * 0.05))));
    }

    @Test
    void aHubThatCoversItsOwnLoadDrawsNoWater() {
        Result result = solved(
                2,
                water(
                                """
          node b
          pipe Street a -> b { length = 1 km, heatLoss = 0.3 W/m/K, flow = 0 kg/s .. 5 kg/s }
        """)
                        + """
        gas market { price = 20 EUR/MWh }
        hub Works at Net.b {
          heat load Process { demand = [300, 0] kW }
          boiler Boiler { capacity = 1 MW, efficiency = 90 %, setpoint = [300, 0] kW }
        }
        """);

        assertSeries(result, "Net.Street.flow", 0, 0);
    }

    @Test
    void aLoadThatWantsWaterHotterThanTheSupplyHasNoSolution() {
        Result result = run(
                1,
                water(
                        """
          node b { outlet = 85 degC, returnLimits = 10 degC .. 90 degC }
          pipe Street a -> b { flow = 0 kg/s .. 5 kg/s }
          load B at b { demand = unit }
        """));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("Net has no solution in step 1", "almost no load");
    }

    @Test
    void aFlowBelowItsLeastIsReportedWhereThePipeServesALoad() {
        Result result = solved(
                1,
                water(
                        """
          node b
          pipe Street a -> b { flow = 3 kg/s .. 5 kg/s }
          load B at b { demand = unit }
        """));

        assertSeries(result, "Net.Street.flow", 1);
        assertThat(result.problems().toString()).contains("below 3 kg/s (flow)");
    }

    @Test
    void aFixedFlowSettlesTheOutletTemperature() {
        Result result = solved(
                1,
                water(
                        """
          node b
          pipe Street a -> b { flow = 2 kg/s }
          load B at b { demand = unit }
        """));

        assertSeries(result, "Net.b.returnTemperature", 60);
        assertThat(result.problems().toString()).contains("(outlet)");
    }

    @Test
    void aSecondSupplyFeedsAtItsOwnTemperatureAndNoMoreThanItMust() {
        // 1 kg/s at 60 °C gives half of what 1 kg/s at 80 °C does.
        Result result = solved(
                1,
                water(
                        """
          nodes b, c
          supply Peak at c { temperature = 60 degC }
          pipe Main a -> b { flow = 0 kg/s .. 5 kg/s }
          pipe Side c -> b { flow = 1 kg/s .. 5 kg/s }
          load B at b { demand = 2 * unit }
        """));

        assertSeries(result, "Net.Side.flow", 1);
        assertSeries(result, "Net.Main.flow", 1.5);
    }

    @Test
    void aSurplusCannotRunAgainstItsPipe() {
        Result result = run(
                1,
                water(
                        """
          node b
          pipe Street a -> b { flow = 0 kg/s .. 5 kg/s }
          load B at b { demand = unit }
          generator G at b { capacity = 1 MW, setpoint = 1 MW }
        """));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("Net", "step 1");
    }
}
