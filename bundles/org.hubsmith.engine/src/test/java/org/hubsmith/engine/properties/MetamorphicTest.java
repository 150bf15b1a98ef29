package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes to a model whose effect on the optimum is known without solving it. */
class MetamorphicTest {
    private static final double TOLERANCE = 3e-5;

    /** Seeds that have found a fault, and a linear one. */
    private static final long[] EARLIER_FAULTS = {3, 40, 41, 49};

    @TempDir
    Path folder;

    private long seed;
    private double optimum;
    private final List<Executable> checks = new ArrayList<>();

    static long[] seeds() {
        return LongStream.concat(Arrays.stream(Seeds.first(3)), LongStream.of(EARLIER_FAULTS))
                .distinct()
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimumFollowsEveryChange(long chosenSeed) throws IOException {
        seed = chosenSeed;
        Variant plain = new Variant();
        Result base = solve("nothing", plain);
        optimum = minimised(base, plain);
        double factor = Math.pow(10, 6 - seed % 3);
        boolean linear = RandomSite.isLinear(seed);

        // Where nothing is shed, a higher penalty only makes other solutions worse.
        check("penalties", base.values().scalar("unserved") < 1e-9, variant -> variant.penalty = factor);
        check("spare limits", true, variant -> variant.spare = factor);
        check("both", base.values().scalar("unserved") < 1e-9, variant -> {
            variant.penalty = factor;
            variant.spare = factor;
            variant.scale = 1e-3;
        });
        check("a house", true, variant -> variant.scale = 1e-3);
        check("a country", true, variant -> variant.scale = 1e4);
        check("another currency", true, variant -> variant.money = seed % 2 == 0 ? 1e-3 : 1e5);
        check("units", true, variant -> variant.kilowattsAndCents = true);
        check("names and order", true, variant -> variant.renamedAndReordered = true);
        check("rotation", true, variant -> variant.rotation = 1);
        check("two halves of a device", true, variant -> variant.halvedDevices = true);
        check("two copies of a scenario", true, variant -> variant.copiedScenario = true);
        check("two halves of a step", linear, variant -> variant.halvedSteps = true);
        check("a horizon written twice", linear, variant -> variant.writtenTwice = true);
        // With on/off states, two periods may gain by differing from each other.
        checkNoWorse("a horizon written twice", variant -> variant.writtenTwice = true);
        checkNoWorse("wider limits", variant -> variant.room = 1.3);
        assertAll(checks);
    }

    private void check(String change, boolean applies, Consumer<Variant> edit) {
        Variant variant = Variant.with(edit);
        if (applies) {
            checks.add(() -> {
                Result result = solve(change, variant);
                double lowest =
                        usesSpareLimits(result, variant) ? Double.NEGATIVE_INFINITY : optimum - tolerance(variant);
                assertThat(minimised(result, variant))
                        .as(described(change, variant))
                        .isBetween(lowest, optimum + tolerance(variant));
            });
        }
    }

    private void checkNoWorse(String change, Consumer<Variant> edit) {
        Variant variant = Variant.with(edit);
        checks.add(() -> assertThat(minimised(solve(change, variant), variant))
                .as(described(change, variant))
                .isLessThanOrEqualTo(optimum + tolerance(variant)));
    }

    /** A store that loses energy can put any size to use at a negative price; that is then a relaxation. */
    private static boolean usesSpareLimits(Result result, Variant variant) {
        return variant.spare > 1
                && result.values().names().stream()
                        .filter(name -> name.endsWith(".level"))
                        .flatMapToDouble(name -> Arrays.stream(result.values().series(name)))
                        .anyMatch(level -> level > RandomSite.SPARE * variant.scale / 10);
    }

    private Result solve(String change, Variant variant) throws IOException {
        Result result = new Models(folder, new RandomSite(seed, variant).text()).run("Main");
        assertThat(result.status()).as(described(change, variant)).isEqualTo(Status.OPTIMAL);
        return result;
    }

    /** In the plain variant's money. */
    private double minimised(Result result, Variant variant) {
        double sign = new RandomSite(seed, variant).text().contains("maximize") ? -1 : 1;
        return sign * result.solution().objective() / (variant.scale * variant.money);
    }

    private double tolerance(Variant variant) {
        return TOLERANCE * Math.abs(optimum) + 2e-6 / (variant.scale * variant.money);
    }

    private String described(String change, Variant variant) {
        return "seed " + seed + ", after a change of " + change + ":\n" + new RandomSite(seed, variant).text();
    }
}
