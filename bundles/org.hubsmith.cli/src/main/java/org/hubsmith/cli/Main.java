package org.hubsmith.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubsmith.engine.WarmUp;
import org.hubsmith.report.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code hubsmith} command. */
@Command(
        name = "hubsmith",
        description = "Optimises multi-energy systems that are described in .hub files.",
        subcommands = {
            RunCommand.class,
            EvaluateCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            DataCommand.class,
            GenerateCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            FormatCommand.class,
            LspCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class,
        footer = {"", "Try: hubsmith run examples/first-hub.hub", "'hubsmith COMMAND --help' describes a command."})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    private boolean version;

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 0 && (args[0].equals("run") || args[0].equals("evaluate"))) {
            WarmUp.start();
        }
        System.exit(execute(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err), Interrupts::onSignal));
    }

    /** Runs a command, and gives its exit code. A run hands {@code interrupts} the way to stop it. */
    static int execute(String[] args, PrintWriter out, PrintWriter err, Consumer<Runnable> interrupts) {
        try {
            return new CommandLine(new Main(), new Factory(interrupts))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpWidth(100)
                    .registerConverter(Path.class, Converters::path)
                    .setParameterExceptionHandler((problem, given) -> ErrorMessages.wrongUsage(problem))
                    .setExecutionExceptionHandler((problem, command, parsed) -> ErrorMessages.report(problem, err))
                    .execute(args);
        } catch (StackOverflowError | OutOfMemoryError | LinkageError | AssertionError problem) {
            return ErrorMessages.report(problem, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    private record Factory(Consumer<Runnable> interrupts) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            if (type == EvaluateCommand.class) {
                return type.cast(new EvaluateCommand(interrupts));
            }
            return type == RunCommand.class
                    ? type.cast(new RunCommand(interrupts))
                    : CommandLine.defaultFactory().create(type);
        }
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hubsmith " + Release.version()};
        }
    }
}
