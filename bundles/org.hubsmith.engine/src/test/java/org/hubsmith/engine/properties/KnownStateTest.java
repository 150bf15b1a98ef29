package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.hubsmith.engine.Fixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A simulation finds the state from which its network was built. Even seeds are radial, and odd ones meshed. */
class KnownStateTest {
    @TempDir
    Path folder;

    static long[] seeds() {
        return Seeds.first(12);
    }

    /** With these, one search from a flat start is not enough, or a fixed flow leaves a node that draws nothing. */
    static long[] heatSeeds() {
        return LongStream.concat(Arrays.stream(seeds()), LongStream.of(199, 267, 411, 486))
                .distinct()
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofElectricity(long seed) {
        check(new KnownGrid(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofGas(long seed) {
        check(new KnownGas(seed));
    }

    @ParameterizedTest
    @MethodSource("heatSeeds")
    void ofHeat(long seed) {
        check(new KnownWater(seed));
    }

    private void check(KnownState known) {
        Model model = Model.load(Fixtures.write(folder, known.model()));
        assertThat(model.hasErrors())
                .as("%s%n%s", model.problems(), known.model())
                .isFalse();
        Result result = model.run("Main");

        assertThat(result.status())
                .as("%s%n%s", result.problems(), known.model())
                .isEqualTo(Status.FEASIBLE);
        var values = result.values();
        double largestFlow = known.expected().entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".flow"))
                .mapToDouble(entry -> Math.abs(entry.getValue()))
                .max()
                .orElseThrow();
        known.expected().forEach((name, value) -> assertThat(values.series(name)[0])
                .as("%s of%n%s", name, known.model())
                .isCloseTo(value, within(name.endsWith(".flow") ? 1e-5 * largestFlow + 1e-7 : 1e-7 * value)));
        assertThat(result.summary()).doesNotContain("and the audit finds", "finds no state");
    }
}
