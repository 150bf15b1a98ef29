package org.hubsmith.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.hubsmith.engine.Exporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hubsmith export}. */
@Command(
        name = "export",
        description = "Write a study as LP, MPS, Markdown or LaTeX, or the model as XMI or .hub text.",
        sortOptions = false)
final class ExportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--study", paramLabel = "S", description = "The study, if the model has several.")
    private Optional<String> studyName = Optional.empty();

    @Mixin
    private ModelOptions modelOptions;

    @Option(
            names = "--out",
            paramLabel = "TARGET",
            required = true,
            description = "A file that ends in .lp, .mps, .md, .tex, .xmi or .hub.")
    private Path target;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Exporter.export(modelOptions.load(err), studyName, target)
                .forEach(caveat -> err.println("hubsmith: note: " + caveat));
        spec.commandLine().getOut().println("Wrote " + target + ".");
    }
}
