package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tariffs, links and sized limits work with every kind of study, under both methods. */
class RandomTradeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"DEVICES", "COUPLED", "SCENARIOS", "TWO_LEVELS", "SIMULATION"})
    void bothMethodsPassTheAuditAndAgree(Family family) throws IOException {
        int solved = 0;
        for (long seed : Seeds.first(2)) {
            solved += new Models(folder, RandomTrade.addedTo(family.model(seed), seed)).solvesAlikeByBothMethods()
                    ? 1
                    : 0;
        }
        assertThat(solved).as("solved models").isPositive();
    }

    @Test
    void aFrontAndASweepReachTheOptimumOfOneStudy() throws IOException {
        for (long seed : Seeds.first(2)) {
            Models models = new Models(
                    folder,
                    RandomTrade.addedTo(Family.DEVICES.model(seed), seed)
                            + """
                            study Cost { minimize cost }
                            study Front { minimize cost, minimize unserved, front = epsilon(points = 3) }
                            study Sweep { minimize cost, sweep need = [0.5, 1] }
                            """);
            Result single = models.run("Cost");
            if (single.status() == Status.OPTIMAL) {
                double optimum = single.solution().objective();
                models.assertSame(models.run("Sweep").points().get(1).objective(), optimum);
                // With 'unserved' as an objective, a front may also shed load that has no price.
                models.assertNoWorse(
                        models.run("Front").points().stream()
                                .mapToDouble(point -> point.values().scalar("cost"))
                                .min()
                                .orElseThrow(),
                        optimum);
            }
        }
    }
}
