package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forecast has no weight, and must not use that to move a schedule by shedding load. */
class ScheduleTest {
    @TempDir
    Path folder;

    /** The forecast needs 2 MW, and the scenarios 1 or 1.5 MW. */
    private Result solve(String connection, String study) {
        return Solved.of(
                folder,
                """
        horizon 1 steps of 1 h
        let need = 2 MW
        scenarios Days {
          scenario Quiet { probability = 50 %%, let need = 1 MW }
          scenario Busy { probability = 50 %%, let need = 1.5 MW }
        }
        electricity market { price = 10 USD/MWh }
        hub H {
          electricity connection { %s }
          electricity load Motors { demand = need, lostLoad = 1000 USD/MWh }
        }
        study Main { %s, scenarios = Days }
        """
                        .formatted(connection, study));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize cost",
                "maximize profit",
                "minimize cost, risk = cvar(50 %)",
                "minimize unserved",
                "minimize unserved, follower maximize profit",
                "minimize cost, follower maximize profit, reformulation = kkt"
            })
    void theScheduleServesTheForecastsLoad(String study) {
        Result result = solve("penalty = 20 USD/MWh", study);

        assertSeries(result, "H.electricity.schedule", -2);
        assertScalar(result, "cost", 12.5 + 15);
    }

    @Test
    void aForecastThatMustShedStillHasASchedule() {
        Result result = solve("penalty = 20 USD/MWh, import = 1.25 MW", "minimize cost");

        // The forecast sheds 0.75 MW, and Busy 0.25 MW.
        assertSeries(result, "H.electricity.schedule", -1.25);
        assertScalar(result, "cost", 11.25 + 2.5 + 125);
        assertThat(result.solution().objective()).isCloseTo(11.25 + 2.5 + 750, within(1e-5));
    }
}
