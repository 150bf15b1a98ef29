package org.hubsmith.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.report.TableSummary;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.system.TableReading;

/** Writes the series that a model gets from its tables as one CSV file. */
public final class SeriesExporter {
    private SeriesExporter() {}

    public static void export(ModelFile model, List<TableReading> readings, Path file) {
        if (readings.isEmpty()) {
            throw Failure.inRequest("no table is read, so there is nothing to write");
        }
        if (readings.stream()
                        .map(TableReading::horizon)
                        .map(each -> List.of(each.steps(), each.stepHours(), each.start()))
                        .distinct()
                        .count()
                > 1) {
            throw Failure.inRequest(
                    "the tables are read for different horizons, which one file cannot hold; choose a study with one horizon, by --study");
        }
        try {
            if (model.reads(file) || Files.isDirectory(file)) {
                throw Failure.inRequest(file + " is " + (Files.isDirectory(file) ? "a folder" : "read by the model")
                        + "; choose another name");
            }
            OutputFolder.requireWritable(file.toAbsolutePath().getParent());
            Scratch.replace(file, Content.written(out -> TableSummary.writeSeries(readings, out)));
        } catch (IOException problem) {
            throw Failure.cannotWrite(file, problem);
        }
    }
}
