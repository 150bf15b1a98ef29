package org.hubsmith.cli;

import java.io.PrintWriter;
import org.hubsmith.engine.Failure;
import org.hubsmith.report.folder.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Tells the user what went wrong, and gives the exit code for it. */
final class ErrorMessages {
    private static final String DEBUG = "HUBSMITH_DEBUG";

    private ErrorMessages() {}

    static int wrongUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return ExitCode.WRONG_USAGE;
        }
        String message = problem.getMessage();
        if (command.getParent() == null
                && problem instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            message = "'" + unmatched.getUnmatched().get(0) + "' is no command; the commands are "
                    + String.join(", ", command.getSubcommands().keySet());
        }
        err.println("hubsmith: error: " + message);
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.WRONG_USAGE;
    }

    static int report(Throwable problem, PrintWriter err) {
        Failure failure = asFailure(problem);
        switch (failure.blame()) {
            case MODEL -> failure.diagnostics().forEach(err::println);
            case REQUEST -> err.println("hubsmith: error: " + failure.getMessage());
            default -> {
                err.println("hubsmith: internal error: " + failure.getMessage());
                if (System.getenv(DEBUG) == null) {
                    err.println("This is a fault in Hubsmith. Please report it with the model, and with what " + DEBUG
                            + "=1 prints.");
                } else {
                    problem.printStackTrace(err);
                }
            }
        }
        return ExitCode.of(failure);
    }

    static Failure asFailure(Throwable problem) {
        return problem instanceof Failure failure ? failure : Failure.ours(problem.toString(), problem);
    }

    static void noteWhereFilesWent(OutputFolder.Written written, PrintWriter err) {
        written.whyThere()
                .ifPresent(
                        reason -> err.println("hubsmith: note: " + reason + "; this run's are in " + written.folder()));
        written.setAside()
                .forEach(file -> err.println("hubsmith: note: a file of yours was in the way, and is now " + file));
    }
}
