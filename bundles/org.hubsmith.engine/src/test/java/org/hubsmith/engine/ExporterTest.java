package org.hubsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExporterTest {
    @TempDir
    private Path folder;

    private List<String> export(String model, String study, String file) {
        return Exporter.export(
                ModelFile.load(Fixtures.CASES.resolve(model), Map.of()), Optional.of(study), folder.resolve(file));
    }

    @Test
    void aLinearStudyIsExportedAsItIs() {
        assertThat(export("core/cogeneration.hub", "Base", "a.lp")).isEmpty();
        assertThat(export("core/cogeneration.hub", "Base", "a.MPS")).isEmpty();

        assertThat(folder.resolve("a.lp")).content().containsIgnoringCase("bounds");
        assertThat(folder.resolve("a.MPS")).content().contains("ROWS", "COLUMNS", "ENDATA");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aLinearisationIsCalledOne() {
        assertThat(export("networks/feeder.hub", "Radial", "a.lp"))
                .singleElement()
                .asString()
                .contains("last linearisation");
    }

    @Test
    void xmiLoadsAgainAndGivesTheSameAnswerFromAnotherFolder() {
        export("files/spring-clock-change.hub", "Day", "a.xmi");

        assertThat(Fixtures.run(Fixtures.study(folder.resolve("a.xmi"), "Day"), Fixtures.highs())
                        .value("cost"))
                .isCloseTo(281.75, within(1e-7));
        assertThatThrownBy(() -> Exporter.export(
                        ModelFile.load(folder.resolve("a.xmi"), Map.of()), Optional.empty(), folder.resolve("a.xmi")))
                .hasMessageContaining("read by the model");
    }

    @Test
    void textFromXmiGivesTheSameAnswerAndReplacesNoOtherModel() throws IOException {
        export("files/spring-clock-change.hub", "Day", "a.xmi");
        ModelFile xmi = ModelFile.load(folder.resolve("a.xmi"), Map.of());
        Path text = folder.resolve("deep/a.hub");
        Exporter.export(xmi, Optional.empty(), text);

        assertThat(Fixtures.run(Fixtures.study(text, "Day"), Fixtures.highs()).value("cost"))
                .isCloseTo(281.75, within(1e-7));
        Files.writeString(text, "// mine");
        assertThatThrownBy(() -> Exporter.export(xmi, Optional.empty(), text)).hasMessageContaining("is there already");
        assertThat(text).hasContent("// mine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "core/commitment",
                "core/fleet",
                "core/reserves",
                "networks/feeder",
                "networks/gas-compressor",
                "networks/heat-flow",
                "levels/leader-tariff",
                "planning/sizing",
                "uncertainty/price-budget",
                "uncertainty/flexibility"
            })
    void latexCompiles(String name) throws IOException, InterruptedException {
        List<String> studies =
                ModelFile.load(Fixtures.CASES.resolve(name + ".hub"), Map.of()).studyNames();
        export(name + ".hub", studies.get(studies.size() - 1), "a.tex");

        assertThat(pdflatex()).contains("Output written on a.pdf");
    }

    @Test
    void latexCompilesWithAnyName() throws IOException, InterruptedException {
        Path model = Fixtures.write(
                folder,
                """
                horizon 1 steps of 1 h
                electricity market { price = 10 EUR/MWh }
                hub Süd_1 { electricity load 东区 { demand = 2 MW } }
                constraint Ω_max { Süd_1.electricity <= 1 MW }
                study Été_北 { minimize cost }
                """);
        List<String> notes =
                Exporter.export(ModelFile.load(model, Map.of()), Optional.empty(), folder.resolve("a.tex"));

        assertThat(notes).singleElement().asString().contains("lualatex");
        assertThat(folder.resolve("a.tex")).content(StandardCharsets.UTF_8).contains("北", "Ω");
        assertThat(pdflatex()).contains("Output written on a.pdf", "Use lualatex");
        assertThat(compileWith("lualatex")).contains("Output written on a.pdf");
        assertThat(folder.resolve("a.log")).content(StandardCharsets.ISO_8859_1).doesNotContain("Missing character");
    }

    private String pdflatex() throws IOException, InterruptedException {
        return compileWith("pdflatex");
    }

    private String compileWith(String engine) throws IOException, InterruptedException {
        return Fixtures.execute(
                folder, List.of(engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex"));
    }
}
