package org.hubsmith.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.report.folder.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
    @TempDir
    private Path folder;

    private Path write(StudyResult... results) throws IOException {
        return ResultFiles.write(Inputs.named("town"), List.of(results), new ResultFolder(folder, List.of()))
                .folder();
    }

    @Test
    void theScheduleHasUnitsAndFollowsTheClockChange() throws IOException {
        write(Samples.solved("Main", "Süd"));

        assertThat(Files.readAllLines(folder.resolve("schedule.csv")))
                .containsExactly(
                        "step,start,Town.demand [MW],Town.shed [MW],Süd.output [MW]",
                        "1,2024-03-31T01:00:00+01:00,1.0,0.0,1.0",
                        "2,2024-03-31T03:00:00+02:00,2.0,,2.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", "  =A1"})
    void textCannotBecomeAFormula(String name) throws IOException {
        write(Samples.solved("Main", name));

        assertThat(Files.readAllLines(folder.resolve("schedule.csv")).get(0)).endsWith(",'" + name + ".output [MW]");
    }

    @Test
    void textCannotLeaveItsCell() throws IOException {
        write(Samples.solved("Main", "a\";=b"));

        assertThat(Files.readAllLines(folder.resolve("schedule.csv")).get(0)).endsWith(",\"a\"\";=b.output [MW]\"");
    }

    @Test
    void aFailedRunLeavesEarlierResultsWhole() throws IOException {
        write(Samples.solved("Main", "Diesel"));
        String earlier = Files.readString(folder.resolve("result.json"));

        Path aside = write(Samples.infeasible());

        assertThat(folder.resolve("result.json")).hasContent(earlier);
        assertThat(folder.resolve("schedule.csv")).exists();
        assertThat(aside.resolve("result.json")).content().contains("\"infeasible\"");
        assertThat(write(Samples.solved("Main", "Diesel"))).isEqualTo(folder);
        assertThat(aside).doesNotExist();
    }

    @Test
    void aFailedRunReplacesAFailedRun() throws IOException {
        write(Samples.infeasible());

        assertThat(write(Samples.infeasible())).isEqualTo(folder);
    }

    @Test
    void everyStudyGetsAFolderOfItsOwnOnAnyFileSystem() throws IOException {
        write(
                Samples.solved("Base", "Diesel"),
                Samples.solved("base", "Diesel"),
                Samples.solved("../up", "Diesel"),
                Samples.solved("Aux", "Diesel"));

        assertThat(folder.toFile().list((parent, name) -> new File(parent, name).isDirectory()))
                .containsExactlyInAnyOrder("Base", "base-2", "___up", "Aux_");
        assertThat(Files.readAllLines(folder.resolve("comparison.csv")))
                .hasSize(5)
                .contains("Base,optimal,90.0,,90.0,90.0");
    }
}
