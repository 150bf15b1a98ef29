package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Large penalties and wide ranges beside networks, reserves, schedules and followers. */
class WideNumbersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"DEVICES", "GRID", "GAS", "COUPLED", "SCENARIOS", "TWO_LEVELS"})
    void aPenaltyThatIsNotPaidChangesNothing(Family family) throws IOException {
        List<Executable> checks = new ArrayList<>();
        for (long seed : Seeds.first(1)) {
            String text = family.model(seed).replaceAll("(lostLoad = [\\d.]+)", "$1e2");
            checks.add(() -> {
                Result base = new Models(folder, text).run("Main");
                if (base.status() == Status.OPTIMAL && shedsNothing(base)) {
                    String raised = text.replaceAll("(lostLoad = [\\d.]+)e2", "$1e8");
                    Result result = new Models(folder, raised).run("Main");
                    double optimum = base.solution().objective();
                    assertThat(result.status()).as(raised).isEqualTo(Status.OPTIMAL);
                    assertThat(result.solution().objective())
                            .as(raised)
                            .isCloseTo(optimum, within(3e-4 * Math.abs(optimum) + 1e-5));
                }
            });
        }
        assertAll(checks);
    }

    private static boolean shedsNothing(Result result) {
        return result.values().scalar("unserved") == 0;
    }
}
