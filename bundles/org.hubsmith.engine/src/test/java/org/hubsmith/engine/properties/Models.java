package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;

/** Runs model text through the public API. Every failure shows the text. */
final class Models {
    private final String text;
    private final Model model;

    Models(Path folder, String text) throws IOException {
        this.text = text;
        model = Model.load(Files.writeString(Files.createTempFile(folder, "random", ".hub"), text));
        assertThat(model.hasErrors()).as("%s in%n%s", model.problems(), text).isFalse();
    }

    /** The audit has found no fault in the result, whether or not there is a solution. */
    Result run(String study) {
        return run(study, RunOptions.defaults().withThreads(1));
    }

    Result run(String study, RunOptions options) {
        Result result = model.run(study, options);
        assertThat(result.problems()).as("%s of%n%s", study, text).noneMatch(problem -> problem.code()
                .equals("audit-failed"));
        return result;
    }

    Result solve(String study) {
        Result result = run(study);
        assertThat(result.status().hasSolution())
                .as("%s is %s:%n%s", study, result.status(), text)
                .isTrue();
        return result;
    }

    /** Whether Main has a solution. Both methods must agree on that, and on an optimum. */
    boolean solvesAlikeByBothMethods() {
        Result auto = run("Main");
        Result extensive = run("Main", RunOptions.defaults().withThreads(1).withExtensiveForm());
        assertThat(auto.status().hasSolution())
                .as("%s", text)
                .isEqualTo(extensive.status().hasSolution());
        if (auto.status() == Status.OPTIMAL && extensive.status() == Status.OPTIMAL) {
            assertSame(auto.solution().objective(), extensive.solution().objective());
        }
        return auto.status().hasSolution();
    }

    double optimum(String study) {
        return solve(study).solution().objective();
    }

    void assertSame(double actual, double expected) {
        assertThat(actual).as("%s", text).isCloseTo(expected, within(tolerance(expected)));
    }

    void assertNoWorse(double actual, double rival) {
        assertThat(actual).as("%s", text).isLessThanOrEqualTo(rival + tolerance(rival));
    }

    private static double tolerance(double value) {
        return 1e-4 * Math.max(1, Math.abs(value));
    }

    @Override
    public String toString() {
        return text;
    }
}
