package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options of devices, against answers worked out by hand. */
class DeviceTest {
    @TempDir
    Path folder;

    private Result solve(String text) {
        return Solved.of(folder, text);
    }

    @Test
    void aRampCountsFromTheInitialOutputAndScalesWithTheStep() {
        Result result = solve(
                """
            horizon 3 steps of 30 min
            electricity market { price = 100 USD/MWh }
            generator G { capacity = 5 MW, cost = 10 USD/MWh, rampUp = 2 MW/h, initially = 0.5 MW }
            study Main { minimize cost }
            """);
        assertSeries(result, "G.output", 1.5, 2.5, 3.5);
    }

    @Test
    void withoutAnInitialOutputTheFirstStepIsFree() {
        Result result = solve(
                """
            horizon 2 steps of 1 h
            electricity market { price = 100 USD/MWh }
            generator G { capacity = 5 MW, cost = 10 USD/MWh, rampUp = 1 MW/h }
            study Main { minimize cost }
            """);
        assertSeries(result, "G.output", 5, 5);
    }

    @Test
    void aPointEstimateOfAJumpSaysThatItsMeanCannotOccur() {
        Result result = Solved.of(
                folder,
                """
        horizon 1 steps of 1 h
        uncertain a = normal(0, 1)
        uncertain b = normal(0, 1)
        uncertain c = normal(0, 1)
        uncertain d = normal(0, 1)
        electricity market { price = (31 + a * a + b * b + c * c + d * d) * 1 USD/MWh }
        generator Plant { capacity = 1 MW, cost = 32 USD/MWh }
        study Main { minimize cost, scenarios = pointEstimate() }
        """);

        // It runs at all eight outer points, which weigh 1/6 each.
        assertSeries(result, "Plant.output", 8 / 6.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("mean of Plant.output") && note.contains("outside"));
    }

    @Test
    void aMinimumTimeIsRoundedUpToWholeSteps() {
        Result result = solve(
                """
            horizon 3 steps of 2 h
            electricity market { price = [100, 5, 5] USD/MWh }
            generator G { capacity = 2 MW, minimum = 1 MW, cost = 10 USD/MWh, minUp = 3 h }
            study Main { minimize cost }
            """);
        assertSeries(result, "G.output", 2, 1, 0);
    }

    @Test
    void aQuadraticCostStopsWhereItsSlopeMeetsThePrice() {
        Result result = solve(
                """
            horizon 1 steps of 1 h
            electricity market { price = 50 USD/MWh }
            generator G { capacity = 10 MW, cost = 10 USD/MWh, quadraticCost = 5 USD/MW/MW/h }
            study Main { minimize cost }
            """);
        // 10 + 2·5·p = 50 at p = 4, which earns 200 − 40 − 80.
        assertScalar(result, "cost", -80);
    }

    @Test
    void aSizedUnitKeepsItsMinimumShare() {
        Result result = solve(
                """
            horizon 2 steps of 1 h
            electricity load Town { demand = [4, 1] MW, lostLoad = 100 USD/MWh }
            generator G { capacity = size(0 MW .. 10 MW, 1 USD/MW), minimum = 50 %, cost = 10 USD/MWh }
            study Main { minimize cost }
            """);
        // At 4 MW it cannot run in step 2 and loses 1 MWh; at 2 MW it would lose 2 MWh in step 1.
        assertScalar(result, "G.capacity", 4);
        assertScalar(result, "cost", 4 + 40 + 100);
    }

    @Test
    void aConverterBacksReserveInAnyOfItsProducts() {
        Result result = solve(
                """
            horizon 1 steps of 1 h
            electricity market { price = 10 USD/MWh }
            heat market { price = 10 USD/MWh }
            gas market { price = 30 USD/MWh }
            heat reserve Warm { kind = up, price = 3 USD/MWh }
            hub H { chp C { capacity = 1 MW, electricEfficiency = 25 %, heatEfficiency = 50 %, heatCapacity = 1.5 MW } }
            study Main { maximize profit }
            """);
        assertSeries(result, "H.Warm", 1.5);
        assertScalar(result, "profit", 4.5);
    }

    @Test
    void aFleetPaysActiveEnergyForReactivePower() {
        Result result = solve(
                """
            horizon 1 steps of 1 h
            electricity market { price = 40 USD/MWh, reactiveShare = 0.5 }
            hub H {
              fleet Cars { capacity = 1 MWh, charge = 1 MW, discharge = 1 MW, reactive = -1 Mvar .. 1 Mvar, reactiveLoss = 10 % }
            }
            study Main { maximize profit }
            """);
        assertScalar(result, "profit", 20 - 4);
    }

    @Test
    void emissionsAreMinimisedAndTiesGoToTheLowerCost() {
        Result result = solve(
                """
            horizon 1 steps of 1 h
            electricity load Town { demand = 3 MW }
            generator Dear { capacity = 3 MW, cost = 90 USD/MWh }
            generator Coal { capacity = 3 MW, cost = 20 USD/MWh, emissions = 1 t/MWh }
            generator Cheap { capacity = 2 MW, cost = 50 USD/MWh }
            study Main { minimize emissions }
            """);
        assertScalar(result, "emissions", 0);
        assertScalar(result, "cost", 2 * 50 + 90);
    }

    @Test
    void aStudyOfProfitShedsNoLoadOutsideTheHubsForNothing() {
        Result result = solve(
                """
            horizon 1 steps of 1 h
            electricity market { price = 30 USD/MWh }
            electricity load Town { demand = 3 MW, lostLoad = 100 USD/MWh }
            electricity load Pool { demand = 1 MW, lostLoad = 20 USD/MWh }
            hub H { generator G { capacity = 1 MW, cost = 10 USD/MWh } }
            study Main { maximize profit }
            """);
        assertSeries(result, "Town.shed", 0);
        assertSeries(result, "Pool.shed", 1);
    }

    @Test
    void aLoadWithARangeTakesWhatPaysAndIsShedOnlyBelowIt() {
        Result result = solve(
                """
        horizon 3 steps of 30 min
        electricity market { price = [20, 70, 200] USD/MWh }
        hub H { electricity load Kiln { demand = 1 MW .. 3 MW, worth = 60 USD/MWh, lostLoad = 100 USD/MWh } }
        study Main { minimize cost }
        """);

        assertSeries(result, "H.Kiln.demand", 3, 1, 0);
        assertScalar(result, "unserved", 0.5);
        assertScalar(result, "cost.worth", -120);
        assertScalar(result, "profit", 120 - 30 - 35 - 50);
    }

    @Test
    void aDumpTakesTheSurplusOfASimulation() {
        Result result = solve(
                """
        horizon 1 steps of 1 h
        heat generator Kiln { capacity = 5 MW, setpoint = 4 MW }
        heat load Rooms { demand = 1 MW }
        heat load Cooler { demand = 0 MW .. unlimited }
        study Main { simulate }
        """);

        assertSeries(result, "Cooler.demand", 3);
    }

    @Test
    void aStoresCostIsOnWhatItGives() {
        Result result = solve(
                """
        horizon 4 steps of 1 h
        electricity market { price = [10, 40, 10, 26] USD/MWh }
        electricity storage S { capacity = 1 MWh, charge = 1 MW, discharge = 1 MW, dischargeEfficiency = 50 %, cost = 8 USD/MWh }
        study Main { minimize cost }
        """);

        // Each MWh given costs 20 + 8.
        assertSeries(result, "S.discharge", 0, 0.5, 0, 0);
        assertScalar(result, "cost.running", 4);
    }

    @Test
    void aRenewableIsCurtailedWhereThatIsCheaperThanThePrice() {
        Result result = solve(
                """
        horizon 2 steps of 1 h
        electricity market { price = [-10, -50] USD/MWh }
        renewable Wind { capacity = 4 MW, availability = 0.5, curtailCost = 30 USD/MWh }
        study Main { minimize cost }
        """);

        assertSeries(result, "Wind.output", 2, 0);
        assertScalar(result, "cost", 20 + 60);
    }
}
