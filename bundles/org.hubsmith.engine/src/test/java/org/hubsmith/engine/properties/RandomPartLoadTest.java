package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Part load and its neighbours work with sizes, reserves, networks, scenarios and followers, under both methods. */
class RandomPartLoadTest {
    @ParameterizedTest
    @EnumSource(names = {"DEVICES", "COUPLED", "SCENARIOS", "TWO_LEVELS", "SIMULATION"})
    void bothMethodsPassTheAuditAndAgree(Family family, @TempDir Path folder) throws IOException {
        int solved = 0;
        for (long seed : Seeds.few()) {
            Models models = new Models(folder, family.model(seed, Feature.PART_LOAD));
            Result auto = models.run("Main");
            Result extensive =
                    models.run("Main", RunOptions.defaults().withThreads(1).withExtensiveForm());

            solved += auto.status().hasSolution() ? 1 : 0;
            assertThat(auto.status().hasSolution())
                    .as("%s", models)
                    .isEqualTo(extensive.status().hasSolution());
            if (auto.status() == Status.OPTIMAL && extensive.status() == Status.OPTIMAL) {
                models.assertSame(
                        auto.solution().objective(), extensive.solution().objective());
            }
        }
        assertThat(solved).as("solved models").isPositive();
    }
}
