package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hubsmith.lang.faults.Rule;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeNeighbours() throws IOException {
        Files.writeString(folder.resolve("library.hub"), "let fromLibrary = 1 MW");
        Files.writeString(folder.resolve("other.xmi"), "<letter/>");
        Files.writeString(folder.resolve("table.csv"), "Load [kW],Sun [%],Air [°F]\n1,10,3\n2,20,3\n3,30,3\n");
        Files.writeString(folder.resolve("odd.csv"), "Load;Low;Text;Mark;Gap\n1;1;x;1.234;\n2;2;2;2;2\n3;3;3;3;3\n");
        Files.writeString(folder.resolve("wide.csv"), "n,Load\n1,1\n2,2,5\n3,3\n");
        Files.writeString(folder.resolve("bare.csv"), "1\n2\n3\n");
        Files.writeString(folder.resolve("binary.csv"), "Load\n\u0001\n");
        Files.write(folder.resolve("old.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
        try (InputStream book = RulesTest.class.getResourceAsStream("rules/book.xlsx")) {
            Files.copy(book, folder.resolve("book.xlsx"));
        }
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(65L << 20);
        }
        Files.writeString(
                folder.resolve("times.csv"),
                """
                Good,Short,Both,Skipped,Twice,Holed,Late,Load [kWh]
                2024-03-31 00:00,03/04/2024 00:00,2024-03-30 00:00,2024-03-31 00:00,2024-03-31 00:00,2024-03-31 00:00,2024-04-01 00:00,1
                2024-03-31 01:00,03/04/2024 01:00,2024-03-30 24:00,2024-03-31 01:00,2024-03-31 00:00,2024-03-31 01:00,2024-04-01 01:00,2
                2024-03-31 03:00,03/04/2024 02:00,2024-03-31 01:00,2024-03-31 02:00,2024-03-31 01:00,2024-03-31 04:00,2024-04-01 02:00,3
                2024-03-31 04:00,03/04/2024 03:00,2024-03-31 03:00,2024-03-31 03:00,2024-03-31 03:00,2024-03-31 05:00,2024-04-01 03:00,4
                """);
    }

    static List<RuleExample> examples() {
        return RuleExample.all();
    }

    private static LoadedModel load(String text) {
        Path file = folder.resolve("model.hub");
        return new ModelLoader().load(file, Map.of(file, text), Map.of());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void reportsTheFaultOnceOnItsLine(RuleExample example) {
        LoadedModel model = load(example.faulty());

        assertThat(Models.codes(model))
                .as("%s: %s", example, model.diagnostics())
                .containsExactly(example.faultyLine() + " " + example.code());
        assertThat(model.diagnostics().get(0).message()).contains(example.phrase());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void acceptsTheMendedModel(RuleExample example) {
        assertThat(load(example.sound()).diagnostics()).as("%s", example).isEmpty();
    }

    @Test
    void everyRuleHasAnExample() {
        assertThat(examples().stream().map(RuleExample::code).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Rule.values()).map(Rule::code).toList());
    }
}
