package org.hubsmith.engine.formulation;

import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole units, fixed costs, and capacities without a limit, against answers worked out by hand. */
class SizeTest {
    @TempDir
    Path folder;

    private Result solve(String devices) {
        return Solved.of(
                folder,
                """
        horizon 2 steps of 1 h
        electricity load Town { demand = [5, 1] MW, lostLoad = 100 USD/MWh }
        %s
        study Main { minimize cost }
        """
                        .formatted(devices));
    }

    @ParameterizedTest
    @CsvSource({
        "0 MW .. 9 MW, 489, 5, 599",
        "0 MW .. unlimited, 489, 5, 599",
        "0 MW .. unlimited, 491, 0, 600",
        "1 MW .. 9 MW, 491, 5, 601"
    })
    void aFixedCostIsPaidIfAnythingIsBuilt(String range, int fixed, double size, double cost) {
        Result result = solve("generator G { capacity = size(%s, 10 USD/MW, fixed = %s USD), cost = 10 USD/MWh }"
                .formatted(range, fixed));

        assertScalar(result, "G.capacity", size);
        assertScalar(result, "cost", cost);
    }

    @ParameterizedTest
    @CsvSource({"0 MW .. 9 MW, 6, 120", "0 MW .. unlimited, 6, 120", "1 MW .. 5.9 MW, 4, 190", "7 MW .. 9 MW, 8, 140"})
    void aSizeIsAWholeMultipleOfItsStep(String range, double size, double cost) {
        Result result = solve(
                "generator G { capacity = size(%s, 10 USD/MW, step = 2000 kW), cost = 10 USD/MWh }".formatted(range));

        assertScalar(result, "G.capacity", size);
        assertScalar(result, "cost", cost);
    }

    @Test
    void aSwitchedUnitNeedsNoCapacity() {
        Result result = solve(
                "generator G { capacity = unlimited, minimum = 2 MW, cost = 10 USD/MWh, rampUp = 1 MW/h, rampDown = 1 MW/h, startRamp = unlimited, stopRamp = 4 MW }");

        assertSeries(result, "G.output", 4, 0);
    }

    @Test
    void aShareOfASizeNeedsNoUpperEnd() {
        Result result = solve(
                "generator G { capacity = size(0 MW .. unlimited, 1 USD/MW), minimum = 50 %, cost = 10 USD/MWh }");

        // At 5 MW it cannot run in step 2 and loses 1 MWh; at 2 MW it would lose 3 MWh in step 1.
        assertScalar(result, "cost", 5 + 50 + 100);
    }

    @Test
    void aStoreNeedsNoLimits() {
        Result result = solve(
                """
        generator G { capacity = unlimited, cost = [50, 10] USD/MWh }
        electricity storage S { capacity = unlimited, charge = unlimited, discharge = unlimited, chargeEfficiency = 50 % }
        """);

        assertSeries(result, "G.output", 0, 11);
    }

    @Test
    void unlimitedLiftsALimitOfAStudy() {
        Result result = Solved.of(
                folder,
                """
        horizon 1 steps of 1 h
        let most = 1 MW
        gas network Town {
          limits = 1 bar .. 9 bar
          nodes a
          supply Gate at a { price = 10 USD/MWh, export = most, rating = most }
          generator Well at a { capacity = 7 MW }
        }
        study Main { minimize cost, let most = unlimited }
        """);

        assertSeries(result, "Town.Gate.flow", -7);
    }
}
