package org.hubsmith.engine;

import com.google.gson.Gson;
import com.sun.jna.Native;
import ilog.cplex.IloCplex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hubsmith.engine.compile.CodeSources;
import org.hubsmith.engine.compile.RuntimeSources;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.sparse.SparseLu;
import org.hubsmith.system.study.Study;

/** A study as a Java project that needs nothing but a JDK. */
public final class StandaloneProject {
    /** In the order of {@link SparseLu#libraries}. */
    private static final List<String> SPARSE_JARS =
            List.of("hubsmith-sparse.jar", "ejml-core.jar", "ejml-ddense.jar", "ejml-dsparse.jar");

    private StandaloneProject() {}

    public static OutputFolder.Written write(Study study, Path folder) {
        try {
            OutputFolder.requireWritable(folder);
            Program program = Program.of(study);
            Map<String, Content> files = new LinkedHashMap<>();
            new TreeMap<>(program.sources()).forEach((path, text) -> files.put("src/" + path, Content.of(text)));
            RuntimeSources.all().forEach((path, text) -> files.put("runtime/" + path, Content.of(text)));
            files.put("data.json", Content.of(program.data()));
            files.put("MODEL.md", Content.of(program.markdown()));
            files.put(
                    "README.md",
                    Content.of(template("README.md")
                            .replace("@SIZE@", program.size())
                            .replace("@METHOD@", program.method())
                            .replace("@CLASSES@", classTable(program))
                            .replace("@STUDY@", study.name().replace('`', '\''))));
            files.put("pom.xml", Content.of(template("pom.xml")));
            files.put("lib/hubsmith-runtime.jar", jarOf(Outcome.class));
            files.put("lib/hubsmith-highs.jar", jarOf(IloCplex.class));
            files.put("lib/gson.jar", jarOf(Gson.class));
            files.put("lib/jna.jar", jarOf(Native.class));
            for (int i = 0; i < SPARSE_JARS.size(); i++) {
                files.put(
                        "lib/" + SPARSE_JARS.get(i), jarOf(SparseLu.libraries().get(i)));
            }
            return new OutputFolder(folder, "project").write(files, "generated");
        } catch (IOException problem) {
            throw Failure.cannotWrite(folder, problem);
        }
    }

    private static String classTable(Program program) {
        return program.classes().entrySet().stream()
                .map(part -> "| `" + part.getKey() + "` | " + part.getValue() + " |")
                .collect(Collectors.joining("\n"));
    }

    private static Content jarOf(Class<?> type) {
        return CodeSources.asJar(CodeSources.of(type));
    }

    private static String template(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(StandaloneProject.class.getResourceAsStream("project/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
