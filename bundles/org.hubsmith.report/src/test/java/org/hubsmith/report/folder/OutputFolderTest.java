package org.hubsmith.report.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    private Path parent;

    private Path folder;
    private OutputFolder output;

    @BeforeEach
    void writeOnce() throws IOException {
        folder = parent.resolve("out");
        output = new OutputFolder(folder, "test");
        output.write(Map.of("a.csv", Content.of("first"), "deep/b.csv", Content.of("first")), "");
    }

    @Test
    void replacesAndRemovesItsOwnFilesAndNoOthers() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThat(output.write(Map.of("a.csv", Content.of("second")), "").setAside())
                .isEmpty();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".hubsmith-test", "a.csv", "notes.txt");
        assertThat(folder.resolve("a.csv")).hasContent("second");
    }

    @Test
    void keepsWhatTheUserEditedOrPutInTheWay() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "edited");
        Files.writeString(folder.resolve("a.csv.bak"), "older");
        Files.writeString(folder.resolve("deep/b.csv"), "edited too");
        Files.writeString(folder.resolve("c.csv"), "mine");

        output.write(Map.of("a.csv", Content.of("second"), "c.csv", Content.of("second")), "");

        assertThat(folder.resolve("a.csv.bak")).hasContent("older");
        assertThat(folder.resolve("a.csv.2.bak")).hasContent("edited");
        assertThat(folder.resolve("deep/b.csv")).hasContent("edited too");
        assertThat(folder.resolve("c.csv.bak")).hasContent("mine");
    }

    @Test
    void aWriteThatFailsChangesNothing() {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("a.csv", Content.of("second"));
        files.put("z.csv", out -> {
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> output.write(files, "")).hasMessageContaining("No space");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".hubsmith-test", "a.csv", "deep");
        assertThat(folder.resolve("a.csv")).hasContent("first");
    }

    @Test
    void aDamagedLedgerCannotRemoveAFileElsewhere() throws IOException {
        Path outside = Files.writeString(parent.resolve("outside.txt"), "mine");
        String digest = Digests.of(outside);
        Files.writeString(
                folder.resolve(".hubsmith-test"),
                "\n" + digest + " ../outside.txt\n" + digest + " " + outside + "\nx \0\n");

        output.clear();

        assertThat(outside).exists();
    }

    @Test
    void aFileIsNoPlaceForAFolder() {
        assertThatThrownBy(() -> OutputFolder.requireWritable(folder.resolve("a.csv/below")))
                .isInstanceOf(NotDirectoryException.class);
    }

    @Test
    void aFileThatCannotBeReplacedLeavesTheOldResultsWholeAndTheNewOnesBelow() throws IOException {
        Files.writeString(folder.resolve("blocked"), "a file where a folder is needed");
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("a.csv", Content.of("second"));
        files.put("blocked/c.csv", Content.of("second"));

        OutputFolder.Written written = new ResultFolder(folder, List.of()).write(files, true, "test");

        assertThat(folder.resolve("a.csv")).hasContent("first");
        assertThat(written.folder()).isEqualTo(folder.resolve("results"));
        assertThat(written.folder().resolve("blocked/c.csv")).hasContent("second");
        assertThat(written.whyThere().orElseThrow()).contains("blocked");
    }

    @Test
    void anEarlierResultThatTheModelReadsIsNotRemoved() throws IOException {
        new ResultFolder(folder, List.of(folder.resolve("deep/b.csv")))
                .write(Map.of("a.csv", Content.of("second")), true, "test");

        assertThat(folder.resolve("a.csv")).hasContent("second");
        assertThat(folder.resolve("deep/b.csv")).hasContent("first");
    }

    @Test
    void whatAKilledRunLeftIsCleared() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve(".hubsmith-4711")).resolve("a.csv"), "half");
        Files.createFile(folder.resolve(".hubsmith-lock"));

        output.write(Map.of("a.csv", Content.of("second")), "");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".hubsmith-test", "a.csv");
    }

    @Test
    void processesThatShareAFolderTakeTurns() throws IOException, InterruptedException {
        List<Process> writers = new ArrayList<>();
        for (String name : List.of("one", "two", "three")) {
            writers.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Writer.class.getName(),
                            folder.toString(),
                            name)
                    .redirectErrorStream(true)
                    .start());
        }
        for (Process writer : writers) {
            assertThat(writer.getInputStream()).hasContent("");
            assertThat(writer.waitFor()).isZero();
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".hubsmith-test", "a.csv", "b.csv");
        assertThat(folder.resolve("a.csv")).hasSameTextualContentAs(folder.resolve("b.csv"));
    }

    /** Writes a folder again and again. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws IOException {
            for (int round = 0; round < 100; round++) {
                Content text = Content.of(arguments[1] + round);
                new OutputFolder(Path.of(arguments[0]), "test").write(Map.of("a.csv", text, "b.csv", text), "");
            }
        }
    }
}
