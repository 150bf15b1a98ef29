package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FeasibleModelsTest {
    static LongStream seeds() {
        return Arrays.stream(Seeds.first(4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void coupledNetworksThatHaveASolutionAreSolved(long seed, @TempDir Path folder) throws IOException {
        Models model = new Models(folder, new FeasibleModel(seed).text());

        Result result = model.solve("Main");

        assertThat(result.isAuditClean())
                .as("%s in%n%s", result.problems(), model)
                .isTrue();
    }
}
