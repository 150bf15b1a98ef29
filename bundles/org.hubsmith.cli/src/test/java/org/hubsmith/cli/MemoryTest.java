package org.hubsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
    @TempDir
    private Path folder;

    @Test
    void aStudyThatCannotFitEndsAfterFewFullCollections() throws IOException, InterruptedException {
        String stores = IntStream.range(0, 40)
                .mapToObj("electricity storage S%d { capacity = 1 MWh, charge = 1 MW, discharge = 1 MW }\n"::formatted)
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("large.hub"),
                "horizon 8760 steps of 1 h\nelectricity market { price = 10 EUR/MWh }\n" + stores
                        + "study Main { minimize cost }");

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx100m",
                        "-Xlog:gc",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "large.hub")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isEqualTo(ExitCode.MODEL_ERRORS);
        assertThat(output).contains("HUBSMITH_JAVA_OPTS=-Xmx1g", "[too-large]");
        // Java alone takes ten or more.
        assertThat(output.lines().filter(line -> line.contains("Pause Full (Allocation Failure)")))
                .hasSizeBetween(1, 5);
    }
}
