package org.hubsmith.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.folder.OutputFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the results of {@code run} and {@code evaluate} go. */
final class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for result.json, the CSV tables and report.html. Default: one under results/ that is named after the model.")
    private Optional<Path> folder = Optional.empty();

    @Option(names = "--json", description = "Print result.json in place of the summary.")
    private boolean json;

    Path folderOr(Supplier<Path> usual) {
        return folder.orElseGet(usual);
    }

    boolean isJson() {
        return json;
    }

    void print(String text) {
        command.commandLine().getOut().append(text).flush();
    }

    void announce(OutputFolder.Written written) {
        ErrorMessages.noteWhereFilesWent(written, command.commandLine().getErr());
        if (!json) {
            print("Results are in " + written.folder() + ". See " + ResultFiles.REPORT + " there in a browser.\n");
        }
    }
}
