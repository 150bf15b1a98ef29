package org.hubsmith.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.hubsmith.engine.StandaloneProject;
import org.hubsmith.system.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hubsmith generate}. */
@Command(name = "generate", description = "Write a study as a standalone Java/CPLEX project.", sortOptions = false)
final class GenerateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--study", paramLabel = "S", description = "The study, if the model has several.")
    private Optional<String> studyName = Optional.empty();

    @Mixin
    private ModelOptions modelOptions;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The project's folder.")
    private Path folder;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Study study = modelOptions.load(err).onlyStudy(studyName);
        ErrorMessages.noteWhereFilesWent(StandaloneProject.write(study, folder), err);
        spec.commandLine()
                .getOut()
                .println("Wrote study " + study.name() + " to " + folder
                        + ". Its README.md says how to compile and run it.");
    }
}
