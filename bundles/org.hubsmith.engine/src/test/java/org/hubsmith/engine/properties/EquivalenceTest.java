package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.hubsmith.engine.GeneratedCode;
import org.hubsmith.runtime.outcome.Answer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two ways to ask one question give one answer. Physics is linear, so that every optimum is global. */
class EquivalenceTest {
    private static final String SEEDS = "org.hubsmith.engine.properties.Seeds#few";
    private static final String BASE = "study Base { minimize cost, physics = linear, gap = 0.000001 }\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(SEEDS)
    void oneCertainScenarioIsNoScenario(long seed) throws IOException {
        RandomModel model = new RandomModel(
                seed, Set.of(Feature.COMMITMENT, Feature.RESERVES, Feature.SIZES, Feature.SCHEDULES, Feature.GRID));
        Models models = new Models(
                folder,
                model.text() + RandomModel.CERTAIN + BASE
                        + """
                scenarios Sure { scenario Only { probability = 100 %, let need = 1 } }
                study Certain extends Base { scenarios = Sure }
                """);
        assertSameAnswer(models, models.run("Certain"), models.run("Base"));
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aBudgetOfZeroIsNominal(long seed) throws IOException {
        String nominal = new RandomModel(seed, Set.of(Feature.COMMITMENT, Feature.RESERVES, Feature.GAS)).text()
                + RandomModel.CERTAIN
                + BASE;
        Models robust =
                new Models(folder, nominal.replace("let doubt = 1", "uncertain doubt = within(1, 30 %, budget = 0)"));
        assertSameAnswer(robust, robust.run("Base"), new Models(folder, nominal).run("Base"));
    }

    /** The KKT side loses its cut of equal objectives, which would otherwise do the work of complementarity. */
    @ParameterizedTest
    @MethodSource(SEEDS)
    void kktAgreesWithDuality(long seed) throws IOException {
        RandomModel model =
                new RandomModel(seed, seed % 2 == 0 ? Set.of(Feature.RESERVES) : Set.of(Feature.CONDUCTANCE));
        Models models = new Models(
                folder,
                model.text() + RandomModel.CERTAIN + BASE
                        + """
                study Kkt extends Base { follower maximize profit, reformulation = kkt }
                study Duality extends Kkt { reformulation = duality }
                """);
        Answer kkt = GeneratedCode.of(folder, models.toString(), "Kkt")
                .without("LowerLevelEqualObjectives")
                .run();
        Result duality = models.run("Duality");
        assertThat(duality.status()).as("%s", models).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(kkt.status().name())
                .as("%s", models)
                .isEqualTo(duality.status().name());
        if (duality.status().hasSolution()) {
            models.assertSame(kkt.objective(), duality.solution().objective());
            models.assertSame(
                    kkt.values().scalars().get("profit"), duality.values().scalar("profit"));
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aSizedCapacityWorksLikeAFixedOne(long seed) throws IOException {
        RandomModel model = LongStream.iterate(100 * seed, next -> next + 1)
                .mapToObj(next -> new RandomModel(next, Set.of(Feature.SIZES, Feature.COMMITMENT, Feature.RESERVES)))
                .filter(candidate ->
                        !candidate.devices.sizes.isEmpty() && !candidate.text().contains("requirement"))
                .findFirst()
                .orElseThrow();
        // A fixed capacity below a unit's minimum output would be an error.
        UnaryOperator<String> aboveMinimum = text -> text.replace("size(0 MW ", "size(0.3 MW ");
        String text = aboveMinimum.apply(model.text()) + RandomModel.CERTAIN + BASE;
        Models models = new Models(folder, text);
        Result sized = models.run("Base");
        String fixed = text.replaceAll("siteCost = .*\n", "");
        for (Map.Entry<String, String> size : model.devices.sizes.entrySet()) {
            double chosen =
                    sized.status().hasSolution() ? Math.max(0, sized.values().scalar(size.getKey())) : 1;
            fixed = fixed.replace(
                    aboveMinimum.apply(size.getValue()),
                    chosen + (size.getValue().contains("MWh") ? " MWh" : " MW"));
        }
        Result result = new Models(folder, fixed).run("Base");
        assertThat(result.status()).as(text).isEqualTo(sized.status());
        if (sized.status().hasSolution()) {
            models.assertSame(
                    result.solution().objective(),
                    sized.solution().objective() - sized.values().scalar("investment"));
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aHorizonThatIsTakenApartWithoutLossHasThePlainOptimum(long seed) throws IOException {
        String text = new RandomModel(seed, Set.of(Feature.COMMITMENT, Feature.RESERVES, Feature.SIZES, Feature.GRID))
                        .text()
                        .replaceAll("(?m)^(?!.*initial)(.* storage [^{]*\\{)", "$1 initial = 50 %,")
                + RandomModel.CERTAIN + BASE
                + """
                study Periods extends Base { periods = typical(99, length = 2 h) }
                study Window extends Base { rolling = window(200 h, keep = 2 h) }
                """;
        Models models = new Models(folder, text);
        Result plain = models.run("Base");
        for (String study : List.of("Periods", "Window")) {
            Result result = models.run(study);
            assertThat(result.status().hasSolution())
                    .as(text)
                    .isEqualTo(plain.status().hasSolution());
            if (plain.status().hasSolution()) {
                models.assertSame(
                        result.solution().objective(), plain.solution().objective());
            }
        }
    }

    private static void assertSameAnswer(Models models, Result actual, Result expected) {
        assertThat(expected.status()).as("%s", models).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(actual.status()).as("%s", models).isEqualTo(expected.status());
        if (expected.status().hasSolution()) {
            models.assertSame(actual.solution().objective(), expected.solution().objective());
        }
    }
}
