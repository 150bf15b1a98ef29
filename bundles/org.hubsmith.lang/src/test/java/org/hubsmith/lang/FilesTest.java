package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static LoadedModel load(Path file) {
        return new ModelLoader().load(file, Map.of());
    }

    /** A study's contents without the places that they come from. */
    private static String contents(Study study) {
        return study.toString()
                .replaceAll(
                        "origin=Origin\\[position=[^,]*, attributes=\\{[^}]*}(, known=\\[[^]]*])?]|futures=[^,]*|Mean\\[position=[^,]*|TableReading\\[position=[^,]*, file=[^,]*",
                        "");
    }

    private Path modelWithImports() throws IOException {
        write("parts #1/data/Süd 100%.csv", "Load [kW]\n100\n200\n");
        write(
                "parts #1/grid.hub",
                "electricity network Grid { voltage = 20 kV, nodes a, supply at a { outage = 1 % } }");
        write(
                "parts #1/town.hub",
                """
                import "grid.hub"
                load Town at Grid.a { demand = csv("data\\Süd 100%.csv", "Load") kW * growth }
                """);
        return write(
                "model.hub",
                """
                import "parts #1/town.hub"
                import "parts #1/grid.hub"
                horizon 2 steps of 1 h
                let growth = 2
                electricity market { price = 30 €/MWh }
                hub Works at Grid.a { generator Coal { capacity = 1 MW } }
                study Run { minimize cost }
                """);
    }

    @Test
    void pathsHoldFromTheFileThatNamesThem() throws IOException {
        LoadedModel model = load(modelWithImports());

        assertThat(model.diagnostics()).isEmpty();
        assertThat(model.study("Run").forecast().devices(Load.class).get(0).demand())
                .isEqualTo(Profile.of(0.2, 0.4));
        assertThat(model.inputFiles())
                .extracting(file -> file.getFileName().toString())
                .containsExactly("model.hub", "town.hub", "grid.hub", "Süd 100%.csv");
    }

    @Test
    void aFaultInAnImportNamesThatFile() throws IOException {
        Path model = modelWithImports();
        Path grid = write("parts #1/grid.hub", "\nelectricity network Grid { voltage = 20 kW, nodes a, supply at a }");

        assertThat(load(model).diagnostics())
                .extracting(Diagnostic::position)
                .containsExactly(new Position(grid.toString(), 2, 38));
    }

    @Test
    void xmiInAnotherFolderStillFindsItsTables() throws IOException {
        LoadedModel model = load(modelWithImports());
        Path xmi = write("out/deep/model.xmi", model.toXmi(folder.resolve("out/deep/model.xmi")));

        assertThat(contents(load(xmi).study("Run"))).isEqualTo(contents(model.study("Run")));
    }

    @ParameterizedTest
    @MethodSource("org.hubsmith.lang.SamplesTest#sound")
    void xmiLoadsAgainToTheSameModel(String sample) throws IOException {
        LoadedModel model = Models.load(Models.sample(sample));
        Path xmi = folder.resolve("model.xmi");
        LoadedModel again = load(Files.writeString(xmi, model.toXmi(xmi)));

        assertThat(again.diagnostics()).isEmpty();
        assertThat(again.toXmi(xmi)).isEqualTo(model.toXmi(xmi));
        model.studyNames()
                .forEach(name -> assertThat(contents(again.study(name))).isEqualTo(contents(model.study(name))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            model/1.0; model/9.0
            name="b2"; name="b 2"
            to="//@declarations.3/@nodes.1"; to="grid.xmi#//@declarations.3/@nodes.1"
            to="//@declarations.3/@nodes.1"; to="//@declarations.1"
            to="//@declarations.3/@nodes.1"; ''
            <hub:Model; <!DOCTYPE model><hub:Model
            </hub:Model>; ''
            """)
    void refusesXmiThatTextCouldNotGive(String original, String replacement) throws IOException {
        Path xmi = folder.resolve("model.xmi");
        String text = Models.load(Models.sample("feeder")).toXmi(xmi);

        assertThat(text).contains(original);
        assertThat(load(Files.writeString(xmi, text.replace(original, replacement)))
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("invalid-xmi");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            UTF-8; CRLF
            UTF-16; CRLF
            windows-1252; LF
            UTF-8; CR
            """)
    void readsAFileAsPeopleSaveIt(String encoding, String lineEnd) throws IOException {
        String text =
                "horizon 1 step of 1 h // Süd\nheat market { price = 30\u00A0€/MWh }\nstudy Run { minimize cost }\nlet spare = 70 °C\n";
        String saved = text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        LoadedModel model = load(Files.write(folder.resolve("model.hub"), saved.getBytes(Charset.forName(encoding))));

        assertThat(model.study("Run").forecast().currency()).isEqualTo("EUR");
        assertThat(Models.codes(model)).containsExactly("4 unused");
    }

    @Test
    void aFileThatCannotBeReadIsADiagnostic() throws IOException {
        assertThat(Models.codes(load(folder.resolve("missing.hub")))).containsExactly("1 unreadable-file");
        assertThat(Models.codes(load(folder))).containsExactly("1 unreadable-file");
        assertThat(Models.codes(load(write("huge.hub", " ".repeat(Limits.FILE_BYTES + 1)))))
                .containsExactly("1 too-large");
        assertThat(Models.codes(load(write("empty.hub", "")))).containsExactly("1 missing-horizon", "1 missing-study");
    }
}
