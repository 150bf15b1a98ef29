package org.hubsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandaloneProjectTest {
    @TempDir
    private Path folder;

    /** Follows the project's README. */
    private Outcome compileAndRun(Study study) throws IOException, InterruptedException {
        return compileAndRun(generate(study));
    }

    private Path generate(Study study) {
        Path project = folder.resolve("a project");
        StandaloneProject.write(study, project);
        return project;
    }

    private static Outcome compileAndRun(Path project) throws IOException, InterruptedException {
        List<String> javac = new ArrayList<>(
                List.of(Fixtures.jdkTool("javac"), "-Xlint:all", "-Werror", "-cp", "lib/*", "-d", "classes"));
        try (Stream<Path> sources = Files.list(project.resolve("src/study"))) {
            sources.map(Path::toString).forEach(javac::add);
        }
        Fixtures.execute(project, javac);
        Fixtures.execute(
                project,
                List.of(
                        Fixtures.jdkTool("java"),
                        "-cp",
                        "classes" + File.pathSeparator + "lib/*",
                        "study.Main",
                        "--outcome",
                        "outcome.json"));
        return Outcome.fromJson(Files.readString(project.resolve("outcome.json")));
    }

    @ParameterizedTest
    @CsvSource({"core/cogeneration.hub, Capped, 116.85913", "networks/feeder.hub, Radial, 116.13567"})
    void plainJavacAndJavaGiveTheKnownAnswer(String model, String study, double cost)
            throws IOException, InterruptedException {
        assertThat(compileAndRun(Fixtures.study(Fixtures.CASES.resolve(model), study))
                        .answer()
                        .objective())
                .isCloseTo(cost, within(2e-4 * cost));
    }

    /**
     * Coal alone would emit 3 t for 90. At 20 a tonne it costs 50, which is still less than gas, and the row then leaves
     * it 2 MWh: 2·50 + 1·70.
     */
    @Test
    void theReadmesLinesChangeTheObjectiveAndAddARow() throws IOException, InterruptedException {
        Path project = generate(Fixtures.study(
                Fixtures.write(
                        folder,
                        """
                        horizon 1 steps of 1 h
                        electricity load Town { demand = 3 MW }
                        generator Coal { capacity = 4 MW, cost = 30 EUR/MWh, emissions = 1 t/MWh }
                        generator Clean { capacity = 4 MW, cost = 70 EUR/MWh }
                        study Main { minimize cost }
                        """),
                "Main"));
        String lines = Files.readString(project.resolve("README.md"))
                .split("```java\n")[1]
                .split("```")[0];
        Path objective = project.resolve("src/study/Objective.java");
        Files.writeString(objective, Files.readString(objective).replace("block.optimise(", lines + "block.optimise("));

        Answer answer = compileAndRun(project).answer();

        assertThat(lines.lines()).hasSizeLessThanOrEqualTo(10);
        assertThat(answer.objective()).isCloseTo(170, within(1e-7));
        assertThat(answer.values().scalars().get("cost")).isCloseTo(130, within(1e-7));
        assertThat(project.resolve("runtime/org/hubsmith/runtime/study/Methods.java"))
                .isRegularFile();
    }

    @Test
    void namesNeverEnterTheCode() throws IOException, InterruptedException {
        String model =
                """
                horizon 2 steps of 1 h
                electricity market { price = [10, 30] USD/MWh }
                hub %1$s {
                  electricity load %2$s { demand = 2 MW }
                  generator %3$s { capacity = 1 MW, cost = 20 USD/MWh }
                }
                study %4$s { minimize cost }
                """;
        Path awkward = Files.createDirectories(folder.resolve("a*")).resolve("b\\" + "u000a System.exit(9); \".hub");
        Study named = Fixtures.study(Files.writeString(awkward, model.formatted("class", "Süd", "null", "int")), "int");
        Study plain =
                Fixtures.study(Fixtures.write(folder, model.formatted("Works", "Lamps", "Diesel", "Main")), "Main");

        assertThat(Program.of(named).sources()).isEqualTo(Program.of(plain).sources());
        Values values = compileAndRun(named).answer().values();
        assertThat(values.scalars().get("cost")).isCloseTo(2 * 10 + 20 + 30, within(1e-7));
        assertThat(values.series().get("class.Süd.demand")).containsExactly(2, 2);
    }
}
