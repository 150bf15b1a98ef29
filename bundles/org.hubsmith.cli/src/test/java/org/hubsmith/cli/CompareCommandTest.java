package org.hubsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final Path FIRST_RELEASE = Path.of("src/test/resources/first-release");
    private static final String TOWN =
            """
            horizon 2 steps of 1 h
            let need = 1 MW
            electricity market { price = [10, 30] USD/MWh }
            electricity load Lamps { demand = need * [1, 2] }
            generator Diesel { capacity = 0.5 MW, cost = 20 USD/MWh }
            study Base { minimize cost }
            study Bare extends Base { without Diesel }
            """;

    @TempDir
    private Path folder;

    private final StringWriter printed = new StringWriter();

    private int hubsmith(Object... args) {
        printed.getBuffer().setLength(0);
        PrintWriter out = new PrintWriter(printed);
        return Main.execute(Stream.of(args).map(String::valueOf).toArray(String[]::new), out, out, stop -> {});
    }

    private Path run(String name, String model, String... flags) throws IOException {
        Path out = folder.resolve(name);
        Path file = Files.writeString(folder.resolve("town.hub"), model);
        assertThat(hubsmith(Stream.concat(Stream.of("run", file, "--out", out), Stream.of(flags))
                        .toArray()))
                .as(printed::toString)
                .isZero();
        return out;
    }

    private int compare(Path first, Path second) {
        return hubsmith("compare", first, second, "--out", folder.resolve("both"));
    }

    @Test
    void setsEachStudyAgainstItsNamesakeInTheFirstRun() throws IOException {
        assertThat(compare(run("old", TOWN), run("new", TOWN, "--set", "need=2 MW")))
                .isZero();

        assertThat(Files.readAllLines(folder.resolve("both/differences.csv")))
                .startsWith("run,against,name,unit,step,first,value,change,remark")
                .contains(
                        "new: Base,old: Base,cost,USD,,65.0,135.0,70.0,",
                        "new: Bare,old: Bare,cost,USD,,70.0,140.0,70.0,",
                        "new: Base,old: Base,Lamps.demand,MW,2,2.0,4.0,2.0,\"in 2 steps, most in step 2\"")
                .noneMatch(line -> line.contains("Diesel"));
        assertThat(folder.resolve("both/report.html")).content().contains("Comparison of old and new");
    }

    @Test
    void namesWhatOnlyOneRunHas() throws IOException {
        compare(run("base", TOWN, "--study", "Base"), run("bare", TOWN, "--study", "Bare"));

        assertThat(printed.toString())
                .containsPattern("cost +65 USD +70 USD +\\+5 USD")
                .containsPattern("Diesel.output .* only in base");
    }

    @Test
    void subtractsNoMoneyOfAnotherCurrency() throws IOException {
        compare(run("dollars", TOWN, "--study", "Base"), run("euros", TOWN.replace("USD", "EUR"), "--study", "Bare"));

        assertThat(Files.readAllLines(folder.resolve("both/differences.csv")))
                .contains("euros,dollars,cost,EUR,,65.0,70.0,,in another unit");
        assertThat(folder.resolve("both/report.html"))
                .content()
                .contains("euros has another currency")
                .doesNotContain("Against dollars");
    }

    @Test
    void readsTheFirstReleaseWhoseKeysAllRemain() throws IOException {
        Path today = folder.resolve("today");
        assertThat(hubsmith("run", FIRST_RELEASE.resolve("model.hub"), "--study", "Main", "--out", today))
                .isZero();

        assertThat(compare(FIRST_RELEASE, today)).isZero();

        assertThat(printed.toString()).doesNotContain("only in first-release", "cost.", "profit.");
        assertThat(Files.readAllLines(folder.resolve("both/differences.csv")))
                .noneMatch(line -> line.contains(",cost,"));
        assertThat(folder.resolve("both/report.html"))
                .content()
                .contains("today costs the same", "link.integer.capacity");
        assertThat(keys(today)).containsAll(keys(FIRST_RELEASE));
    }

    private static List<String> keys(Path run) throws IOException {
        JsonObject json = JsonParser.parseString(Files.readString(run.resolve("result.json")))
                .getAsJsonObject();
        return Stream.of(json, json.getAsJsonObject("values"))
                .flatMap(part -> part.keySet().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | is damaged",
                "{\"formatVersion\": 1, \"study\" | is damaged at line 1",
                "{\"formatVersion\": 1} | is not a result of 'hubsmith run'",
                "[1] | is not a result of 'hubsmith run'",
                "{\"formatVersion\": 2} | a later release",
                "{\"formatVersion\": 1, \"kind\": \"evaluation\"} | is an evaluation"
            })
    void refusesWhatIsNoRun(String content, String message) throws IOException {
        Files.writeString(folder.resolve("result.json"), content);

        assertThat(compare(FIRST_RELEASE, folder)).isEqualTo(2);

        assertThat(printed.toString()).contains(folder.resolve("result.json").toString(), message);
        assertThat(folder.resolve("both")).doesNotExist();
    }

    @Test
    void leavesARunsOwnReportAlone() throws IOException {
        Path run = run("run", TOWN, "--study", "Base");

        assertThat(hubsmith("compare", FIRST_RELEASE, run, "--out", run)).isEqualTo(2);
        assertThat(run.resolve("report.html")).content().contains("What is the answer?");
    }
}
