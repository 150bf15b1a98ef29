package org.hubsmith.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.SeriesExporter;
import org.hubsmith.report.TableSummary;
import org.hubsmith.system.TableReading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hubsmith data}. */
@Command(name = "data", description = "Show how each csv(...) of a model reads its table.", sortOptions = false)
final class DataCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--study", paramLabel = "S", description = "Show only the tables of this study.")
    private Optional<String> studyName = Optional.empty();

    @Mixin
    private ModelOptions modelOptions;

    @Option(
            names = "--out",
            paramLabel = "TARGET",
            description = "Also write the series, step by step, to this CSV file.")
    private Optional<Path> target = Optional.empty();

    @Override
    public void run() {
        ModelFile model = modelOptions.load(spec.commandLine().getErr());
        List<TableReading> readings = model.tables(studyName);
        PrintWriter out = spec.commandLine().getOut();
        TableSummary.text(readings).lines().forEach(out::println);
        if (target.isPresent()) {
            SeriesExporter.export(model, readings, target.get());
            out.println();
            out.println("Wrote " + target.get() + ".");
        } else if (readings.isEmpty()) {
            out.println(studyName
                            .map(name -> "The study " + name)
                            .orElse(model.path().toString()) + " reads no table.");
        }
    }
}
