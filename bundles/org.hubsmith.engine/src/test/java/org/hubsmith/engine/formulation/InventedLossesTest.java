package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertScalar;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The price that the split method puts on invented losses does not buy anything that the real costs would not. */
class InventedLossesTest {
    @TempDir
    Path folder;

    @Test
    void nothingIsBuiltToSaveTheLossesOfTheForecast() {
        Result result = Solved.of(
                folder,
                """
        horizon 168 steps of 1 h
        uncertain wear = uniform(1, 1.1)
        electricity market { price = [-30 for 1, 50 for 167] USD/MWh }
        electricity network Grid {
          voltage = 10 kV
          nodes a, b
          line a -> b { resistance = 5 ohm, reactance = 0 ohm }
          supply at a { voltage = 1 pu }
        }
        hub Works at Grid.b {
          electricity connection { tolerance = 2 MW }
          electricity load Machines { demand = 1 MW }
          generator Engine { capacity = size(0 MW .. 1 MW, 2500 USD/MW), cost = wear * 50 USD/MWh }
        }
        study Main { minimize cost, scenarios = sample(4, seed = 1) }
        """);

        // A MW of the engine saves at most 0.12 MW of loss, which is worth 1000 USD over the week.
        double voltage = (1 + Math.sqrt(1 - 4 * 0.05)) / 2;
        assertThat(result.summary()).contains("split by scenario");
        assertScalar(result, "cost", (167 * 50 - 30) / voltage);
    }
}
