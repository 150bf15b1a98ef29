package org.hubsmith.engine.solver;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.compile.CodeSources;
import org.hubsmith.engine.compile.RuntimeSources;
import org.hubsmith.engine.compile.SourceCompiler;
import org.hubsmith.engine.work.Code;
import org.hubsmith.engine.work.Threads;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.sparse.SparseLu;

/**
 * Compiles the generated sources and the runtime's against IBM's jar, and runs them in a Java of their own. Our
 * Concert types, which have the same names as IBM's, are on neither class path.
 */
public final class InstalledCplex implements SolverBackend {
    private static final String JAVA_OPTIONS = "HUBSMITH_JAVA_OPTS";

    private final CplexInstallation installation;
    private final ClassCache cache;

    public InstalledCplex(CplexInstallation installation, ClassCache cache) {
        this.installation = installation;
        this.cache = cache;
    }

    @Override
    public Outcome solve(Map<String, String> generated, String data, RunControl control) {
        Code code = compile(generated, "Launcher");
        try (Scratch scratch = Scratch.anywhere()) {
            Files.writeString(scratch.resolve("data.json"), data);
            List<String> command = command(code, "Launcher", scratch);
            command.addAll(arguments(scratch, control.overrides()));
            ChildProcess.Ending ending = ChildProcess.run(command, control);
            if (!Files.exists(scratch.resolve("outcome.json"))) {
                throw failure(ending);
            }
            return Outcome.fromJson(Files.readString(scratch.resolve("outcome.json")));
        } catch (IOException problem) {
            throw cannotRun(problem);
        }
    }

    @Override
    public Workers workers(int threads) {
        return new CplexWorkers(this, Threads.atMost(threads).slots());
    }

    /** The generated sources, the runtime and one of the launchers among this package's resources. */
    Code compile(Map<String, String> generated, String launcher) {
        Map<String, String> sources = new TreeMap<>(generated);
        try {
            sources.putAll(RuntimeSources.all());
            sources.put("launch/" + launcher + ".java", resource(InstalledCplex.class, launcher + ".java.txt"));
        } catch (IOException problem) {
            throw cannotRun(problem);
        }
        List<Path> libraries = libraries();
        String key = ClassCache.key(sources, libraries);
        return new Code(key, cache.classesOf(key, () -> compile(sources, libraries)));
    }

    static Failure cannotRun(IOException problem) {
        return Failure.ours("CPLEX could not be run: " + problem, problem);
    }

    private List<Path> libraries() {
        List<Path> libraries = new ArrayList<>(List.of(installation.jar(), CodeSources.of(Gson.class)));
        SparseLu.libraries().forEach(type -> libraries.add(CodeSources.of(type)));
        return libraries;
    }

    private Map<String, byte[]> compile(Map<String, String> sources, List<Path> libraries) {
        try {
            URL[] urls = new URL[libraries.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = libraries.get(i).toUri().toURL();
            }
            try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
                if (loader.findResource("ilog/cplex/IloCplex.class") == null) {
                    throw Failure.inRequest(
                            installation.jar() + " is damaged, or is not CPLEX's jar. Install CPLEX Studio again");
                }
                return SourceCompiler.compile(sources, loader);
            }
        } catch (SourceCompiler.Rejected errors) {
            throw Failure.ours(
                    "the generated code does not compile against " + installation.jar() + ":\n" + errors.getMessage(),
                    errors);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Writes the classes into the scratch folder, and gives the command that starts a launcher, to add arguments to. */
    List<String> command(Code code, String launcher, Scratch scratch) throws IOException {
        for (Map.Entry<String, byte[]> compiled : code.classes().entrySet()) {
            Path file = scratch.resolve("classes/" + compiled.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, compiled.getValue());
        }
        String classPath = Stream.concat(Stream.of(scratch.resolve("classes")), libraries().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions(System.getenv(JAVA_OPTIONS)));
        command.addAll(
                List.of("-Djava.library.path=" + installation.nativeFolder(), "-cp", classPath, "launch." + launcher));
        return command;
    }

    private static List<String> arguments(Scratch scratch, RunControl.Overrides overrides) {
        List<String> command = new ArrayList<>(List.of(
                scratch.resolve("data.json").toString(),
                "--outcome",
                scratch.resolve("outcome.json").toString(),
                "--stop-on-input"));
        overrides.gap().ifPresent(gap -> command.addAll(List.of("--gap", Double.toString(gap))));
        overrides.timeLimit().ifPresent(limit -> command.addAll(List.of("--time-limit", Double.toString(limit))));
        overrides.export().ifPresent(file -> command.addAll(List.of("--export", file.toString())));
        if (overrides.threads() > 0) {
            command.addAll(List.of("--threads", Integer.toString(overrides.threads())));
        }
        if (overrides.extensive()) {
            command.add("--extensive");
        }
        return command;
    }

    /** The other process builds the problem, so it needs this one's heap. The user's options come last, and win. */
    static List<String> javaOptions(String ofUser) {
        return Stream.concat(
                        Stream.of("-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m"),
                        Stream.ofNullable(ofUser).flatMap(Pattern.compile("\\s+")::splitAsStream))
                .filter(option -> !option.isEmpty())
                .toList();
    }

    /** Why a process gave no answer. */
    Failure failure(ChildProcess.Ending ending) {
        String words = ending.lastWords();
        if (words.contains(OutOfMemoryError.class.getName())) {
            throw new OutOfMemoryError("in the process that runs CPLEX");
        }
        if (Pattern.compile("CPLEX Error +1016").matcher(words).find()) {
            return Failure.inRequest(
                    "the study is too large for CPLEX's Community Edition, which stops at 1000 variables and 1000 constraints (error 1016). "
                            + "Set " + CplexInstallation.VARIABLE
                            + " to a licensed installation, or use HiGHS, which has no limit, by leaving out --solver");
        }
        Optional<String> unlinked = words.lines()
                .filter(line -> line.contains("UnsatisfiedLinkError"))
                .findFirst();
        if (unlinked.isPresent()) {
            return Failure.inRequest("CPLEX's native library could not be loaded from " + installation.nativeFolder()
                    + " (" + unlinked.get().strip()
                    + "). It must come from the same installation as cplex.jar, and suit this Java's processor ("
                    + System.getProperty("os.arch") + ")");
        }
        return Failure.ours("CPLEX ended with exit code " + ending.exitCode() + " and no answer:\n" + words, null);
    }

    private static String resource(Class<?> neighbour, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
