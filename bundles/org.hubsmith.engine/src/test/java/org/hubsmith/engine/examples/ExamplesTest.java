package org.hubsmith.engine.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.engine.Exporter;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model under examples/ is valid, survives an export, and has the optimum that we know. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "..", "examples");
    private static final double GAP = 0.01;

    private static final Map<String, Map<String, String>> SMALLER = Map.of(
            "factory-bill",
            Map.of("stepLength", "6 h"),
            "hub-planning",
            Map.of("samples", "4", "kept", "3"),
            "reliability",
            Map.of("samples", "20", "kept", "5"),
            "reserve-flexibility",
            Map.of("samples", "20", "kept", "2"),
            "robust-distribution",
            Map.of("samples", "20", "kept", "2"),
            "bilevel-markets",
            Map.of(
                    "heatUse", "1",
                    "powerLevel", "1",
                    "heatLevel", "1",
                    "gasLevel", "1",
                    "sunniness", "1",
                    "windiness", "1",
                    "cars", "80"));

    /**
     * Earlier answers that passed the audit, with the settings above. No source gives most of these optima, so they only
     * show a change, which then needs a reason.
     */
    private static final Map<String, Double> RECORDED = Map.ofEntries(
            Map.entry("seasonal-store", 275223.26),
            Map.entry("wrong-forecast", 14809.67),
            Map.entry("factory-bill", 473922.5),
            Map.entry("neighbourhood", 37225.21),
            Map.entry("hydrogen-hub", 3262.40),
            Map.entry("retailer", 1621.39),
            Map.entry("barry-island", 0.08104),
            Map.entry("belgian-gas", 91.05624),
            Map.entry("feeder", 5934.21),
            Map.entry("hub-planning", 1319782.0),
            Map.entry("reliability", 2945.04),
            Map.entry("reserve-flexibility", 8836.29),
            Map.entry("robust-sizing", 1089992.0),
            Map.entry("robust-distribution", 1995.71),
            Map.entry("bilevel-markets", 8.5743));

    /** The files directly in examples/, and each folder's model.hub. Other files are imported by these. */
    static List<Path> models() throws IOException {
        try (Stream<Path> entries = Files.list(EXAMPLES)) {
            return entries.map(entry -> Files.isDirectory(entry) ? entry.resolve("model.hub") : entry)
                    .filter(file -> file.toString().endsWith(".hub") && Files.exists(file))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> modelsInFolders() throws IOException {
        return models().stream().filter(file -> file.endsWith("model.hub")).toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void hasNoErrorOrWarning(Path file) {
        Model model = Model.load(file);

        assertThat(model.problems()).isEmpty();
        assertThat(model.studies()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("modelsInFolders")
    void readmeNamesEveryStudy(Path file) throws IOException {
        String readme = Files.readString(file.resolveSibling("README.md"));

        assertThat(Model.load(file).studies())
                .allSatisfy(study -> assertThat(readme).contains("`" + study + "`"));
    }

    /** An example's README names the source of its figure. That of first-hub is from a linear programme written apart, for SciPy. */
    @ParameterizedTest
    @CsvSource({
        "first-hub.hub, Main, cost, 1519.2303, 1e-5",
        "factory-bill/model.hub, Today, cost, 720278.94, 1e-5",
        "neighbourhood/model.hub, Main, cost, 37225.208, 1e-2",
        "hydrogen-hub/model.hub, Main, cost, 3262.39999, 1e-3",
        "barry-island/model.hub, Main, loss, 0.0809, 0.2",
        "belgian-gas/model.hub, Main, cost, 91.05624, 1e-4",
        "feeder/model.hub, Peak, loss, 4.86425, 1e-2"
    })
    void reachesTheFigureOfAnIndependentSource(
            String file, String study, String total, double expected, double percent) {
        Result result = Model.load(EXAMPLES.resolve(file)).run(study, RunOptions.defaults());

        assertThat(result.solution().values().scalar(total)).isCloseTo(expected, withinPercentage(percent));
    }

    @ParameterizedTest
    @MethodSource("models")
    void isTheSameAfterXmiAndBack(Path file, @TempDir Path folder) {
        String example = file.getParent().getFileName().toString();
        Path xmi = folder.resolve("model.xmi");
        Path text = folder.resolve("model.hub");
        Path again = folder.resolve("again.xmi");
        Exporter.export(ModelFile.load(file, Map.of()), Optional.empty(), xmi);
        Exporter.export(ModelFile.load(xmi, Map.of()), Optional.empty(), text);
        Exporter.export(ModelFile.load(text, Map.of()), Optional.empty(), again);

        assertThat(again).hasSameBinaryContentAs(xmi);
        Map<String, String> settings = SMALLER.getOrDefault(example, Map.of());
        Program before = Program.of(ModelFile.load(file, settings).study("Main"));
        Program after = Program.of(ModelFile.load(text, settings).study("Main"));
        assertThat(after.sources()).isEqualTo(before.sources());
        assertThat(withoutPositions(after).equals(withoutPositions(before)))
                .as("the same data")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("modelsInFolders")
    void mainSolvesWithACleanAudit(Path file) {
        String example = file.getParent().getFileName().toString();
        Model model = Model.load(file, SMALLER.getOrDefault(example, Map.of()));

        Result result = model.run("Main", RunOptions.defaults().withGap(GAP));

        assertThat(result.status().hasSolution()).as(result::summary).isTrue();
        assertThat(result.isAuditClean()).as("%s", result.problems()).isTrue();
        assertThat(result.solution().objective()).isCloseTo(RECORDED.get(example), withinPercentage(100 * GAP));
    }

    private static String withoutPositions(Program program) {
        return program.data().replaceAll("\"[^\"]*\\.hub:\\d+\"", "");
    }
}
