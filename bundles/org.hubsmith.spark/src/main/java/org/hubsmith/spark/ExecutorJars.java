package org.hubsmith.spark;

import com.google.gson.Gson;
import com.sun.jna.Native;
import ilog.cplex.IloCplex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.compile.CodeSources;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.runtime.Runner;
import org.hubsmith.sparse.SparseLu;

/** The jars that travel to executors, the solver's library among them. A study's classes and data travel in work units. */
final class ExecutorJars {
    private ExecutorJars() {}

    static List<Path> jars() {
        return Stream.concat(
                        Stream.of(Solve.class, WorkUnit.class, Runner.class, IloCplex.class, Native.class, Gson.class),
                        SparseLu.libraries().stream())
                .map(CodeSources::of)
                .distinct()
                .map(ExecutorJars::asJar)
                .toList();
    }

    private static Path asJar(Path library) {
        if (!Files.isDirectory(library)) {
            return library;
        }
        try {
            Path jar = Files.createTempFile("hubsmith", ".jar");
            jar.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(jar)) {
                CodeSources.asJar(library).writeTo(out);
            }
            return jar;
        } catch (IOException problem) {
            throw Failure.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), problem);
        }
    }
}
