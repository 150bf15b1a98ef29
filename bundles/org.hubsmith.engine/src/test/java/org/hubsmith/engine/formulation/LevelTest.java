package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a leader can do to a hub that earns 20 USD/MWh on up to 3 MW, beside a load of 1 MW. */
class LevelTest {
    private static final String FEEDER =
            """
        horizon 1 steps of 1 h
        electricity market { price = 50 USD/MWh }
        electricity network Grid {
          voltage = 10 kV
          limits = 0.9 pu .. 1.1 pu
          nodes a, b
          line Cable a -> b { resistance = 1 ohm, reactance = 1 ohm, rating = 1.5 MVA }
          supply S at a { voltage = 1 pu }
          load L at b { demand = 1 MW }
        }
        template Plant { generator G { capacity = 3 MW, cost = 30 USD/MWh } }
        """;

    @TempDir
    Path folder;

    @Test
    void aDecidedExportLimitSteersTheHub() {
        Result result = Solved.of(
                folder,
                FEEDER
                        + """
            decision cap in 1.2 MW .. 5 MW
            hub H extends Plant at Grid.b { electricity connection { export = cap } }
            study Main { minimize loss, follower maximize profit }
            """);
        assertSeries(result, "H.electricity", 1.2);
        assertScalar(result, "profit", 24);
    }

    @Test
    void whatTheLeaderPaysIsTheFollowersDualObjective() {
        Result result = Solved.of(
                folder,
                FEEDER
                        + """
            decision bonus in -30 USD/MWh .. 4 USD/MWh
            hub H extends Plant at Grid.b { electricity connection { price = 50 USD/MWh + bonus, export = 2 MW } }
            study Main { maximize profit, follower maximize profit }
            """);
        assertScalar(result, "bonus", 4);
        assertScalar(result, "profit", 2 * 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cap >= 1.4 MW", "cap + H.electricity >= 2.8 MW", "total(cap) >= 1.4 MWh"})
    void aConstraintOnADecisionIsTheLeaders(String relation) {
        Result result = Solved.of(
                folder,
                FEEDER
                        + """
                decision cap in 1.2 MW .. 5 MW per step
                hub H extends Plant at Grid.b { electricity connection { export = cap } }
                constraint Rule { %s }
                study Main { minimize loss, follower maximize profit }
                """
                                .formatted(relation));
        assertSeries(result, "cap", 1.4);
        assertSeries(result, "H.electricity", 1.4);
    }

    @Test
    void anOptimumThatTheNetworkCannotCarryNamesTheLimit() {
        Result result = Solved.load(
                        folder,
                        FEEDER
                                + """
            hub H extends Plant at Grid.b
            study Main { minimize loss, follower maximize profit }
            """)
                .run("Main");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.summary() + result.problems()).contains("follower's optima", "Cable", "rating");
    }
}
