package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.hubsmith.engine.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number that is far too large to matter does not change an optimum that was worked out by hand. */
class ExtremeNumbersTest {
    private static final String PENALISED =
            """
            horizon 1 steps of 1 h repeats 8760
            let need = 1 MW
            electricity load A { demand = need, lostLoad = 1e12 EUR/MWh }
            electricity load B { demand = need, lostLoad = 1e12 EUR/MWh }
            electricity load C { demand = need, lostLoad = 1e12 EUR/MWh }
            generator Expensive { capacity = 9 MW, cost = 50 EUR/MWh }
            generator Cheap { capacity = 4 MW, cost = 40 EUR/MWh, emissions = 1 t/MWh }
            scenarios Days {
              scenario Low { probability = 50 % }
              scenario High { probability = 50 %, let need = 2 MW }
            }
            """;

    @TempDir
    private Path folder;

    private Result run(String model) {
        return Model.load(Fixtures.write(folder, model)).run("Main");
    }

    private Result assertOptimum(String model, double optimum) {
        Result result = run(model);
        assertThat(result.status()).as("%s", result.problems()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().objective()).isCloseTo(optimum, withinPercentage(0.01));
        return result;
    }

    /** An hour costs 120 at the low demand, and 4·40 + 2·50 at the high one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "minimize cost; 120",
                "minimize cost, scenarios = Days; 190",
                "minimize cost, scenarios = Days, risk = cvar(60 %); 260",
                "minimize cost, scenarios = Days, risk = cvar(60 %, weight = 50 %); 225"
            })
    void aPenaltyThatIsNotPaid(String study, double perHour) {
        assertOptimum(PENALISED + "study Main { " + study + " }", 8760 * perHour);
    }

    @Test
    void aPenaltyInAConstraintOnCost() {
        assertOptimum(
                PENALISED + "constraint Budget { cost <= 8760 * 140 EUR }\nconstraint All { unserved <= 1 MWh }\n"
                        + "study Main { minimize emissions }",
                8760);
    }

    /** Each MW that moves to the clean generator costs 10 more. */
    @Test
    void aPenaltyInAFront() {
        Result result =
                run(PENALISED + "study Main { minimize emissions, minimize cost, front = epsilon(points = 4) }");

        assertThat(result.points().stream()
                        .mapToDouble(point -> point.values().scalar("cost") / 8760)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {120, 130, 140, 150}, within(1e-3));
    }

    @Test
    void aPenaltyThatIsPaidLeavesTheRestOptimal() {
        Result result = assertOptimum(
                PENALISED.replace("1 steps", "2 steps").replace("need = 1 MW", "need = [1, 5] MW")
                        + "study Main { minimize cost }",
                8760 * 2e12);

        assertThat(result.values().series("Cheap.output")).containsExactly(3, 4);
    }

    /**
     * A boiler of 2 kW serves the first step, and the rod the second: 4380·(2·40/0.9 + 0.2·200)/1000 = 564.53, and the
     * size and the site. Without the boiler it is 1927.2.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1e9 MW, 50 EUR/kW; 0; 664.5333",
                "unlimited, 50 EUR/kW; 0; 664.5333",
                "1e5 MW, 0 EUR/kW; 0; 564.5333",
                "unlimited, 0 EUR/kW; 0; 564.5333",
                "1e5 MW, 50 EUR/kW; 1000; 1664.5333",
                "unlimited, 50 EUR/kW; 1500; 1927.2",
                "unlimited, 50 EUR/kW, fixed = 1500 EUR; 0; 1927.2"
            })
    void theTopOfARange(String size, int siteCost, double cost) {
        assertOptimum(
                """
                horizon 2 steps of 1 h repeats 4380
                gas market { price = 40 EUR/MWh }
                hub Home {
                  siteCost = %d EUR
                  heat load Rooms { demand = [2, 0.2] kW }
                  boiler Boiler { capacity = size(0 MW .. %s), minimum = 50 %%, efficiency = 90 %% }
                  heat generator Rod { capacity = 1 MW, cost = 200 EUR/MWh }
                }
                study Main { minimize cost }
                """
                        .formatted(siteCost, size),
                cost);
    }

    /** The battery takes 2 kWh at −100 EUR/MWh and gives 1 kWh at 10; it may not burn more by doing both at once. */
    @ParameterizedTest
    @ValueSource(strings = {"1e8 MW", "unlimited"})
    void thePowerOfAStore(String power) {
        assertOptimum(
                """
                horizon 2 steps of 1 h
                electricity market { price = [-100, 10] EUR/MWh }
                hub Home {
                  electricity storage Battery { capacity = 1 kWh, charge = %1$s, discharge = %1$s, chargeEfficiency = 50 %% }
                }
                study Main { minimize cost }
                """
                        .formatted(power),
                -0.21);
    }

    @Test
    void aUnitThatNothingBoundsIsNamed() {
        Result result = run(
                """
                horizon 1 steps of 1 h
                electricity market { price = 90 EUR/MWh }
                gas market { price = 20 EUR/MWh }
                hub Works { converter Engine from gas { capacity = unlimited, minimum = 1 MW, yields electricity = 40 % } }
                study Main { minimize cost }
                """);

        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.problems().toString()).contains("Works.Engine grows without limit");
    }

    /** At its price of 20 the shop leaves the turbine off, however much the leader would gain by it. */
    @ParameterizedTest
    @ValueSource(strings = {"", ", reformulation = duality", ", reformulation = kkt"})
    void aFollowerWithALargePenaltyStillOptimises(String reformulation) {
        assertOptimum(
                """
                horizon 1 steps of 1 h
                electricity market { price = 100 EUR/MWh }
                hub Shop {
                  electricity connection { price = 20 EUR/MWh, import = 1e7 MW, export = 0 MW }
                  electricity load Lights { demand = 2 MW, lostLoad = 1e12 EUR/MWh }
                  generator Turbine { capacity = 1 MW, cost = 30 EUR/MWh }
                }
                study Main { minimize cost, follower maximize profit%s }
                """
                        .formatted(reformulation),
                200);
    }

    /** The turbine runs from a bonus of 10 on, and then saves the leader 100 − 30. */
    @Test
    void aFollowerWithALargePenaltyAndCapacity() {
        assertOptimum(
                """
                horizon 1 steps of 1 h
                decision bonus in 0 EUR/MWh .. 20 EUR/MWh
                electricity market { price = 100 EUR/MWh }
                hub Shop {
                  electricity connection { price = 20 EUR/MWh + bonus, import = 1e7 MW, export = 0 MW }
                  electricity load Lights { demand = 2 MW, lostLoad = 1e10 EUR/MWh }
                  generator Turbine { capacity = 1 MW, cost = 30 EUR/MWh }
                  generator Diesel { capacity = 1e7 MW, cost = 300 EUR/MWh }
                }
                study Main { minimize cost, follower maximize profit }
                """,
                130);
    }
}
