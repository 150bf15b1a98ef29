package org.hubsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.study.Study;

/** Models, and other programs, for tests. */
public final class Fixtures {
    public static final Path CASES = Path.of("src/test/resources/cases");

    private Fixtures() {}

    public static Path write(Path folder, String text) {
        try {
            return Files.writeString(Files.createTempFile(folder, "model", ".hub"), text);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public static Study study(Path file, String name) {
        return ModelFile.load(file, Map.of()).study(name);
    }

    public static SolverBackend highs() {
        return new EmbeddedHighs(ClassCache.ofUser());
    }

    public static StudyResult run(Study study, SolverBackend solver) {
        return new Session(solver, RunControl.Overrides.NONE, new Session.Listener() {
                    @Override
                    public void sized(Study sized, String size) {}

                    @Override
                    public void progress(String line) {}
                })
                .run(study);
    }

    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs a program that has to succeed, and gives its output. */
    public static String execute(Path folder, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
