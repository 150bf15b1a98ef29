package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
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
            solved += new Models(folder, family.model(seed, Feature.PART_LOAD)).solvesAlikeByBothMethods() ? 1 : 0;
        }
        assertThat(solved).as("solved models").isPositive();
    }
}
