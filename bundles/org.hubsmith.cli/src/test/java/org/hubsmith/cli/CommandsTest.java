package org.hubsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String TOWN =
            """
            horizon 2 steps of 1 h
            let need = 1 MW
            electricity market { price = [10, 30] USD/MWh }
            hub Süd {
              electricity connection { import = 2 MW }
              electricity load Lamps { demand = need }
              generator Diesel { capacity = 0.5 MW, cost = 20 USD/MWh }
            }
            study Base { minimize cost }
            study Bare extends Base { without Süd.Diesel }
            """;

    @TempDir
    private Path folder;

    private record Done(int exitCode, String out, String err) {
        JsonObject json() {
            return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonObject.class);
        }
    }

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("town.hub"), TOWN);
    }

    /** Arguments are separated by spaces, and ~ stands for the test's folder. */
    private Done hubsmith(String line) {
        return hubsmith(line, stop -> {});
    }

    private Done hubsmith(String line, Consumer<Runnable> interrupts) {
        String[] args = Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.execute(args, new PrintWriter(out), new PrintWriter(err), interrupts);
        assertThat(err.toString()).doesNotContain("\tat ", "Exception");
        return new Done(exitCode, out.toString(), err.toString());
    }

    @Test
    void aFolderInPlaceOfItsModelNamesTheModel() throws IOException {
        Path model = Files.writeString(folder.resolve("model.hub"), TOWN);

        Done done = hubsmith("check ~");

        assertThat(done.exitCode()).isEqualTo(1);
        assertThat(done.err()).contains("did you mean " + model + "?");
    }

    @Test
    void withJsonStandardOutputIsTheResultFile() {
        Done done = hubsmith(
                "run ~/town.hub --study Base --json --out ~/out --gap 0.1% --time-limit 5min --threads 1 --method extensive --solver highs");

        assertThat(done.exitCode()).isZero();
        assertThat(done.json().get("objective").getAsDouble()).isCloseTo(10 + 0.5 * 20 + 0.5 * 30, within(1e-9));
        assertThat(folder.resolve("out/result.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(done.out());
        assertThat(done.err()).matches("Solving Base: 2 steps, \\d+ variables, \\d+ constraints\\R");
    }

    @Test
    void withoutAStudyAllAreRunAndCompared() {
        Done done = hubsmith("run ~/town.hub --out ~/out");

        assertThat(done.exitCode()).isZero();
        assertThat(done.out())
                .containsPattern("energy: electricity +25.00\n +running costs +10.00\n +total +35.00")
                .containsPattern("Base +optimal +clean +35 +35.000 .*\n +Bare +optimal +clean +40 ");
        assertThat(folder.resolve("out").toFile().list())
                .contains("Base", "Bare", "comparison.csv", "report.html", "result.json");
    }

    @Test
    void anInfeasibleRunExitsWith3AndLeavesEarlierResultsWhole() {
        String earlier =
                hubsmith("run ~/town.hub --study Bare --json --out ~/out").out();

        Done done = hubsmith("run ~/town.hub --study Bare --json --out ~/out --set need=2300kW");

        assertThat(done.exitCode()).isEqualTo(3);
        assertThat(done.json().get("status").getAsString()).isEqualTo("infeasible");
        assertThat(done.err())
                .containsPattern("town.hub:5:\\d+: error: .*0.3 MW.*step 1 to step 2 \\[infeasible]")
                .contains("are kept");
        assertThat(folder.resolve("out/result.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(earlier);
    }

    @Test
    void aRunThatIsStoppedBeforeASolutionExitsWith4() {
        Done done = hubsmith("run ~/town.hub --study Base --json --out ~/out", Runnable::run);

        assertThat(done.exitCode()).isEqualTo(4);
        assertThat(done.json().get("status").getAsString()).isEqualTo("stopped");
    }

    @Test
    void checkReportsEveryFaultWithItsPlace() throws IOException {
        assertThat(hubsmith("check ~/town.hub"))
                .extracting(Done::exitCode, Done::err)
                .containsExactly(0, "");
        Files.writeString(
                folder.resolve("town.hub"), TOWN.replace("0.5 MW", "0.5 kg").replace("import", "imports"));

        Done done = hubsmith("check ~/town.hub");

        assertThat(done.exitCode()).isEqualTo(1);
        assertThat(done.err())
                .containsPattern("town.hub:5:\\d+: error: .+ \\[[a-z-]+]")
                .containsPattern("town.hub:7:\\d+: error: ");
        assertThat(done.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            2 | ''                                              | Usage: hubsmith
            2 | rnu ~/town.hub                                  | the commands are run
            2 | run                                             | FILE
            2 | run ~/town.hub --study Bsae                     | it has Base, Bare
            2 | run ~/town.hub --set nede=1MW                   | nede
            2 | run ~/town.hub --set need                       | NAME=VALUE
            2 | run ~/town.hub --set need=1MW --set need=2MW    | twice
            2 | run ~/town.hub --gap 5                          | 0.1%
            2 | run ~/town.hub --gap NaN                        | no gap
            2 | run ~/town.hub --time-limit 0s                  | no time limit
            2 | run ~/town.hub --threads 0                      | threads
            2 | run ~/town.hub --solver gurobi                  | CPLEX
            2 | run ~/town.hub --out ~/town.hub                 | is not a folder
            2 | generate ~/town.hub --out ~/project             | choose one with --study
            2 | export ~/town.hub --study Base --out ~/town.pdf | .mps
            2 | import ~/case.m --out ~/town.hub                | --force
            1 | import ~/case.m --out ~/town.hub --force        | case.m
            1 | run ~/missing.hub                               | missing.hub
            1 | check ~                                         | error
            """)
    void aMistakeGetsItsExitCodeAndAMessageAndChangesNothing(int exitCode, String line, String words) {
        Done done = hubsmith(line);

        assertThat(done.err()).contains(words);
        assertThat(done.exitCode()).isEqualTo(exitCode);
        assertThat(done.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("town.hub");
        assertThat(folder.resolve("town.hub")).content(StandardCharsets.UTF_8).isEqualTo(TOWN);
    }

    @Test
    void aFaultOfOursExitsWith70() {
        Done done = hubsmith("run ~/town.hub --out ~/out", stop -> {
            throw new StackOverflowError();
        });

        assertThat(done.exitCode()).isEqualTo(70);
        assertThat(done.err()).contains("fault in Hubsmith");
    }

    @Test
    void anImportedCaseRuns() throws IOException {
        Files.writeString(
                folder.resolve("two.m"),
                """
                function mpc = two
                mpc.version = '2';
                mpc.baseMVA = 1;
                mpc.bus = [
                  1 3 0 0 0 0 1 1 0 10 1 1.1 0.8;
                  2 1 0.9 0 0 0 1 1 0 10 1 1.1 0.8;
                ];
                mpc.gen = [ 1 0 0 10 -10 1 1 1 10 0 ];
                mpc.branch = [ 1 2 0.1 0 0 0 0 0 0 0 1 -360 360 ];
                """);

        assertThat(hubsmith("import ~/two.m --out ~/town.hub --force").exitCode())
                .isZero();

        // 1 pu of current through 0.1 pu leaves 0.9 pu of voltage and of power.
        JsonObject values = hubsmith("run ~/town.hub --study Flow --json --out ~/out")
                .json()
                .getAsJsonObject("values");
        assertThat(values.get("loss").getAsDouble()).isCloseTo(0.1, within(1e-6));
    }

    @Test
    void generateAndExportWriteTheirFiles() {
        assertThat(hubsmith("generate ~/town.hub --study Base --out ~/project").exitCode())
                .isZero();
        assertThat(hubsmith("export ~/town.hub --study Base --out ~/new/town.md")
                        .exitCode())
                .isZero();

        assertThat(folder.resolve("project").toFile().list())
                .contains("README.md", "pom.xml", "data.json", "src", "lib");
        assertThat(folder.resolve("new/town.md")).content().contains("balance");
    }

    @Test
    void resultsNeverDisplaceATableThatTheModelReads() throws IOException {
        Files.writeString(folder.resolve("schedule.csv"), "need\n1\n2\n");
        Files.writeString(folder.resolve("town.hub"), TOWN.replace("= 1 MW", "= csv(\"schedule.csv\", \"need\") MW"));

        for (int run = 0; run < 2; run++) {
            Done done = hubsmith("run ~/town.hub --study Bare --json --out ~");

            assertThat(done.json().get("objective").getAsDouble()).isCloseTo(10 + 2 * 30, within(1e-9));
            assertThat(done.err())
                    .contains("the model reads it", folder.resolve("results").toString());
        }
        assertThat(folder.resolve("schedule.csv")).hasContent("need\n1\n2\n");
        assertThat(folder.resolve("results/schedule.csv")).exists();
    }
}
