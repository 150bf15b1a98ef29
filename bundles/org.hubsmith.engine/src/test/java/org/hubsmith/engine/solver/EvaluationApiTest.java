package org.hubsmith.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hubsmith.api.Cancellation;
import org.hubsmith.api.Evaluation;
import org.hubsmith.api.HubsmithException;
import org.hubsmith.api.Model;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluationApiTest {
    private static final int FUTURES = 20;
    private static final RunOptions ONE_THREAD = RunOptions.defaults().withThreads(1);

    @TempDir
    private static Path folder;

    private static Model model;

    @BeforeAll
    static void load() throws IOException {
        model = Model.load(
                Files.writeString(
                        folder.resolve("plant.hub"),
                        """
                horizon 1 steps of 1 h
                uncertain need = uniform(1 MW, 3 MW)
                electricity load Town { demand = need, lostLoad = 100 USD/MWh }
                generator Plant { capacity = size(0 MW .. 1 MW, 30 USD/MW), cost = 10 USD/MWh }
                study Main { minimize cost }
                """));
    }

    @Test
    void eachFuturePaysForTheWholePlantAndForWhatItLacks() throws IOException {
        Evaluation evaluation = model.evaluate("Main", FUTURES, 1, ONE_THREAD);

        double[] unserved = evaluation.values("unserved");
        assertThat(evaluation.status()).isEqualTo(Status.OPTIMAL);
        assertThat(evaluation.failed()).isZero();
        assertThat(Arrays.stream(unserved).distinct()).hasSize(FUTURES);
        assertThat(evaluation.values("cost"))
                .containsExactly(
                        Arrays.stream(unserved).map(lack -> 40 + 100 * lack).toArray(), within(1e-6));
        assertThat(evaluation.objective())
                .isCloseTo(40 + 100 * Arrays.stream(unserved).average().orElseThrow(), within(1e-6));
        assertThat(evaluation.writeTo(folder.resolve("out")).resolve("result.json"))
                .hasContent(evaluation.toJson());
        assertThatIllegalArgumentException().isThrownBy(() -> evaluation.values("nothing"));
    }

    @Test
    void anInstalledSolverTriesTheSameFutures() throws IOException {
        Evaluation installed =
                model.evaluate("Main", FUTURES, 1, ONE_THREAD.withCplex(MockStudio.working(folder.resolve("working"))));

        assertThat(installed.values("cost"))
                .hasSize(FUTURES)
                .containsExactly(model.evaluate("Main", FUTURES, 1, ONE_THREAD).values("cost"), within(1e-6));
    }

    @Test
    void aDamagedInstallationIsNotReplacedByTheBuiltInSolver() throws IOException {
        RunOptions damaged = ONE_THREAD.withCplex(MockStudio.hollow(folder.resolve("hollow")));

        assertThatThrownBy(() -> model.evaluate("Main", FUTURES, 1, damaged))
                .isInstanceOf(HubsmithException.class)
                .hasMessageContaining("is damaged");
    }

    @Test
    void aCancelledEvaluationIsStopped() {
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();

        assertThat(model.evaluate("Main", FUTURES, 1, ONE_THREAD.withCancellation(cancellation))
                        .status())
                .isEqualTo(Status.STOPPED);
    }
}
