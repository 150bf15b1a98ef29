package org.hubsmith.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.work.Threads;
import org.hubsmith.report.Notation;
import org.hubsmith.report.ResultJson;
import org.hubsmith.report.evaluation.Comparison;
import org.hubsmith.report.evaluation.Estimate;
import org.hubsmith.report.evaluation.Evaluation;
import org.hubsmith.report.evaluation.EvaluationJson;
import org.hubsmith.report.evaluation.EvaluationTables;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.evaluation.Trial;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluatorTest {
    /** The plan for the forecast is 1 MW, so a future costs 30 + 10 min(need, 1) + 100 max(need − 1, 0). */
    private static final String PLANT =
            """
    horizon 1 steps of 1 h
    let fine = 100 USD/MWh
    uncertain need = uniform(0 MW, 2 MW)
    electricity load Town { demand = need, lostLoad = fine }
    generator Plant { capacity = size(0 MW .. 5 MW, 30 USD/MW), cost = 10 USD/MWh }
    study Naive { minimize cost }
    study Careful { minimize cost, scenarios = sample(60, seed = 3) }
    """;

    @TempDir
    private Path folder;

    private int samples = 40;
    private long seed = 1;
    private int threads = 2;
    private boolean restart;
    private String out = "out";
    private Map<String, String> overrides = Map.of();
    private Optional<PlanFile> plans = Optional.empty();
    private boolean stopEarly;
    private long fromCheckpoint;

    private Comparison evaluate(Path file, String... studies) {
        ModelFile model = ModelFile.load(file, overrides);
        Request request =
                new Request(model, samples, seed, plans, folder.resolve(out), restart, RunControl.Overrides.NONE);
        AtomicReference<Evaluator> evaluator = new AtomicReference<>();
        evaluator.set(new Evaluator(request, Fixtures.highs(), new Threads(threads), new Evaluator.Listener() {
            @Override
            public void sized(Study study, String size) {}

            @Override
            public void progress(String line) {
                if (stopEarly && line.endsWith(" left")) {
                    evaluator.get().cancel();
                }
            }

            @Override
            public void trying(Study study, long futures, long done) {
                fromCheckpoint = done;
            }
        }));
        return evaluator
                .get()
                .compare(Arrays.stream(studies)
                        .map(model::study)
                        .map(evaluator.get()::evaluate)
                        .toList());
    }

    private PlanResult only(Path file, String study) {
        return evaluate(file, study).plans().get(0);
    }

    private Path model(String text) {
        return Fixtures.write(folder, text);
    }

    private static void assertHolds(Estimate estimate, double truth, double widest) {
        assertThat(truth).isBetween(estimate.low(), estimate.high());
        assertThat(estimate.high() - estimate.low()).isLessThan(widest);
    }

    @Test
    void knownExpectationsLieInsideTheirIntervals() {
        samples = 600;
        PlanResult result = only(model(PLANT), "Naive");

        assertThat(result.plan().decided().scalars().get("Plant.capacity")).isCloseTo(1, within(1e-9));
        assertHolds(result.spreads().get("cost").mean(), 30 + 10 * 0.75 + 100 * 0.25, 7);
        assertHolds(result.spreads().get("unserved").mean(), 0.25, 0.06);
        assertHolds(result.lostLoad(), 0.5, 0.09);
        assertThat(result.distance()).isCloseTo(62.5 - 40, within(3.5));
        // The worst 5 % need 1.95 MW on average.
        assertThat(result.spreads().get("cost").cvar()).isCloseTo(135, within(4.0));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    /** With foresight the battery is filled at 10. A window that expects a price of 5 waits, and pays about 70. */
    @Test
    void futuresAreRunInTheWindowsOfTheStudy() {
        Path file = model(
                """
                horizon 2 steps of 1 h
                uncertain evening = uniform(60 USD/MWh, 80 USD/MWh)
                electricity market { price = forecast([10, 0] USD/MWh + [0, 1] * evening, 5 USD/MWh) }
                electricity load Town { demand = [0, 1] MW }
                electricity storage Battery { capacity = 1 MWh, initial = 0 MWh, charge = 1 MW, discharge = 1 MW }
                study Foresight { minimize cost }
                study Rolling extends Foresight { rolling = window(2 h, keep = 1 h) }
                """);

        assertThat(only(file, "Foresight").values("cost")).containsOnly(new double[] {10}, within(1e-6));
        out = "rolling";
        assertHolds(only(file, "Rolling").spreads().get("cost").mean(), 70, 5);
    }

    @Test
    void outagesAreDrawn() throws IOException {
        samples = 300;
        String often = Files.readString(Fixtures.CASES.resolve("uncertainty/outages.hub"))
                .replace("outage = 1 %", "outage = 10 %")
                .replace("outage = 2 %", "outage = 20 %");
        PlanResult result = only(model(often), "Secure");

        // Over 2 h, losing the first line sheds 2.4 MWh, and losing only the second 0.4 MWh.
        assertHolds(result.spreads().get("unserved").mean(), 0.1 * 2.4 + 0.9 * 0.2 * 0.4, 0.2);
        assertHolds(result.lostLoad(), 1 - 0.9 * 0.8, 0.11);
    }

    @Test
    void plansSeeTheSameFutures() {
        Comparison comparison = evaluate(model(PLANT), "Naive", "Careful");
        double more = comparison.plans().get(1).plan().decided().scalars().get("Plant.capacity") - 1;
        double[] unserved = comparison.plans().get(0).values("unserved");

        assertThat(more).isPositive();
        assertThat(comparison.plans().get(1).values("unserved"))
                .containsExactly(
                        Arrays.stream(unserved)
                                .map(energy -> Math.max(0, energy - more))
                                .toArray(),
                        within(1e-6));
        assertThat(comparison.differences().get(0).mean().value())
                .isCloseTo(
                        30 * more
                                - 90
                                        * Arrays.stream(unserved)
                                                .map(energy -> Math.min(energy, more))
                                                .average()
                                                .orElseThrow(),
                        within(1e-6));
    }

    @Test
    void aFutureThatBreaksThePlanIsCountedAndExplained() {
        double[] unserved = only(model(PLANT), "Naive").values("unserved");
        Evaluation evaluation = evaluate(model(PLANT.replace(", lostLoad = fine", "")), "Naive")
                .evaluations()
                .get(0);
        PlanResult firm = evaluation.shown();

        assertThat(firm.trials().stream()
                        .filter(trial -> trial.verdict() == Trial.Verdict.INFEASIBLE)
                        .map(Trial::index))
                .isNotEmpty()
                .containsExactlyElementsOf(IntStream.range(0, samples)
                        .filter(index -> unserved[index] > 0)
                        .boxed()
                        .toList());
        assertThat(firm.failure().value()).isEqualTo((double) firm.failed() / samples);
        assertThat(firm.spreads().get("cost").min()).isGreaterThan(30);
        assertThat(EvaluationTables.facts(evaluation, firm, Notation.TERMINAL).get("In sample"))
                .contains("not comparable");
        assertThat(firm.status()).isEqualTo(Status.FEASIBLE);
        assertThat(firm.diagnostics()).singleElement().satisfies(why -> {
            assertThat(why.code()).isEqualTo("plan-not-kept");
            assertThat(why.message()).contains("in " + firm.failed() + " of 40 futures", "MW");
        });
    }

    @Test
    void onOffStatesAreFixed() {
        PlanResult result = only(
                model(
                        """
    horizon 1 steps of 1 h
    uncertain spot = uniform(0 USD/MWh, 100 USD/MWh)
    electricity market { price = spot }
    generator Plant { capacity = 1 MW, minimum = 1 MW, cost = 40 USD/MWh }
    study Main { minimize cost }
    """),
                "Main");

        // A unit that could stay off would never lose money.
        assertThat(result.plan().decided().series().get("Plant.on")).containsExactly(1);
        assertThat(result.spreads().get("cost").max()).isBetween(20.0, 40.0);
    }

    @Test
    void aScheduleIsFixed() {
        PlanResult result = only(Fixtures.CASES.resolve("uncertainty/flexibility.hub"), "Averse");

        // The case's answer for the risk measure, 2.5, is halfway from the mean to the calm scenario, and the mean is
        // 11.5.
        assertThat(Arrays.stream(result.values("profit"))
                        .map(profit -> Math.rint(profit * 1e6) / 1e6)
                        .distinct())
                .containsExactlyInAnyOrder(-6.5, 23.5);
    }

    @Test
    void aRobustPlanIsPaidForAtTheDrawnPrices() {
        samples = 200;
        PlanResult result = only(Fixtures.CASES.resolve("uncertainty/price-budget.hub"), "Nominal");

        // It buys [1, 1.2, 0.6, -0.7, 0.9] MW, at prices that are even within 20 % of [38, 40, 42, 50, 36].
        double variance = Arrays.stream(new double[] {38, 48, 25.2, 35, 32.4})
                .map(bill -> Math.pow(0.2 * bill, 2) / 3)
                .sum();
        assertHolds(result.spreads().get("cost").mean(), 152.6, 3);
        assertThat(result.spreads().get("cost").deviation()).isCloseTo(Math.sqrt(variance), within(1.0));
    }

    @Test
    void futuresAreDrawnFromTheSetsThatOperationAdaptsTo() {
        List<PlanResult> plans = evaluate(
                        model(
                                """
        horizon 1 steps of 1 h
        let gamma = 0.5
        uncertain need = within(1 MW, 50 %, budget = gamma)
        electricity load Town { demand = need }
        generator Plant { capacity = size(0 MW .. 5 MW, 30 USD/MW), cost = 10 USD/MWh }
        study Robust { minimize cost }
        study Naive { minimize cost, let gamma = 0 }
        """),
                        "Robust",
                        "Naive")
                .plans();

        // The demand is within 0.75 and 1.25 MW, and at one of those ends in half of the futures.
        assertThat(plans.get(0).failed()).isZero();
        assertThat(Arrays.stream(plans.get(0).values("cost")).min().orElseThrow())
                .isCloseTo(37.5 + 7.5, within(1e-6));
        assertThat(Arrays.stream(plans.get(0).values("cost")).max().orElseThrow())
                .isCloseTo(37.5 + 12.5, within(1e-6));
        assertThat((double) plans.get(1).failed()).isCloseTo(samples / 2.0, within(10.0));
    }

    @Test
    void aFutureDependsOnlyOnTheSeedAndItsIndex() {
        Path file = model(PLANT);
        double[] all = only(file, "Naive").values("cost");
        out = "other";
        samples = 21;
        threads = 1;
        assertThat(only(file, "Naive").values("cost")).containsExactly(Arrays.copyOf(all, 21));

        seed = 2;
        assertThat(Arrays.stream(only(file, "Naive").values("cost")).boxed())
                .doesNotContainAnyElementsOf(Arrays.stream(all).boxed().toList());
    }

    @Test
    void theSeedOfTheStudysOwnSamplesGivesOtherFutures() {
        samples = 60;
        seed = 3;

        assertThat(Math.abs(only(model(PLANT), "Careful").distance())).isGreaterThan(1e-3);
    }

    @Test
    void aCheckpointThatIsCutAnywhereGivesTheSameResult() throws IOException {
        Path file = model(PLANT);
        String whole = EvaluationJson.of(evaluate(file, "Careful"));
        Path checkpoint = Checkpoint.fileOf(folder.resolve(out), Fixtures.study(file, "Careful"));
        byte[] bytes = Files.readAllBytes(checkpoint);

        for (int length : List.of(0, 30, bytes.length / 3, bytes.length - 40, bytes.length - 1)) {
            Files.write(checkpoint, Arrays.copyOf(bytes, length));
            assertThat(EvaluationJson.of(evaluate(file, "Careful"))).isEqualTo(whole);
        }
        assertThat(fromCheckpoint).isEqualTo(samples);
    }

    @Test
    void anUnfinishedEvaluationRefusesAnyChange() throws IOException {
        Path file = model(PLANT);
        stopEarly = true;
        threads = 1;
        assertThat(evaluate(file, "Naive").evaluations().get(0).status()).isEqualTo(Status.STOPPED);
        stopEarly = false;

        seed = 2;
        assertThatThrownBy(() -> evaluate(file, "Naive"))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("seed has changed");
        seed = 1;
        overrides = Map.of("fine", "90 USD/MWh");
        assertThatThrownBy(() -> evaluate(file, "Naive")).hasMessageContaining("model has changed");
        overrides = Map.of();
        Files.writeString(file, PLANT.replace("10 USD", "11 USD"));
        assertThatThrownBy(() -> evaluate(file, "Naive")).hasMessageContaining("model has changed");

        restart = true;
        assertThat(only(file, "Naive").plan().objective()).isCloseTo(41, within(1e-6));
        assertThat(fromCheckpoint).isZero();
    }

    @Test
    void anEarlierRunGivesThePlan() throws IOException {
        Path file = model(PLANT);
        String run = ResultJson.of(List.of(Fixtures.run(Fixtures.study(file, "Naive"), Fixtures.highs())));
        double[] solved = only(file, "Naive").values("cost");

        // Windows PowerShell saves what a command prints as UTF-16.
        plans = Optional.of(
                PlanFile.read(Files.writeString(folder.resolve("result.json"), run, StandardCharsets.UTF_16)));
        assertThat(only(file, "Careful").values("cost")).containsExactly(solved, within(1e-9));
        assertThatThrownBy(() -> only(model(PLANT.replace("0 MW .. 5 MW", "2 MW .. 5 MW")), "Naive"))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("Plant.capacity is 1.0, which the model does not allow");
    }
}
