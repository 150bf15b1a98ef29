package org.hubsmith.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.engine.Failure;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.Summary;
import org.hubsmith.report.compare.CompareFiles;
import org.hubsmith.report.compare.Differences;
import org.hubsmith.report.compare.StoredRun;
import org.hubsmith.report.folder.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hubsmith compare}. */
@Command(
        name = "compare",
        description = "Write one report on finished runs, and list how their results differ.",
        sortOptions = false)
final class CompareCommand implements Runnable {
    private static final int MOST_ROWS = 25;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "2..*",
            paramLabel = "DIR",
            description = "The folders that 'hubsmith run' wrote. The others are set against the first.")
    private List<Path> folders;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for report.html and differences.csv. Default: results/comparison.")
    private Path outFolder = Path.of("results", "comparison");

    @Override
    public void run() {
        if (Files.exists(outFolder.resolve(ResultFiles.JSON))) {
            throw Failure.inRequest(
                    outFolder + " holds a run with a report of its own; name another folder with --out");
        }
        try {
            List<StoredRun> runs = StoredRun.read(folders);
            OutputFolder.requireWritable(outFolder);
            List<Differences> all = Differences.of(runs);
            StringBuilder text = new StringBuilder();
            for (Differences pair : all) {
                text.append(pair.sentence()).append('\n');
                Summary.append(text, pair.table(MOST_ROWS));
                text.append('\n');
            }
            PrintWriter out = spec.commandLine().getOut();
            out.print(text.toString()
                    .replace('\u00a0', ' ')
                    .replace('\u202f', ' ')
                    .replace('−', '-')
                    .replace('–', '-'));
            OutputFolder.Written written = CompareFiles.write(runs, all, outFolder);
            ErrorMessages.noteWhereFilesWent(written, spec.commandLine().getErr());
            out.println("The comparison is in " + written.folder() + ". See " + ResultFiles.REPORT
                    + " there in a browser.");
        } catch (StoredRun.Unreadable problem) {
            throw Failure.inRequest(problem.getMessage());
        } catch (IOException problem) {
            throw Failure.cannotWrite(outFolder, problem);
        }
    }
}
