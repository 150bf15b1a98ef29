package org.hubsmith.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledCplexTest {
    private static final Pattern RUN = Pattern.compile("public static Outcome run\\([^{]*\\{");

    @TempDir
    private static Path folder;

    private static SolverBackend cplex;
    private static Study study;

    @BeforeAll
    static void install() throws IOException {
        cplex = new InstalledCplex(
                CplexInstallation.at(MockStudio.working(folder.resolve("CPLEX Studio"))),
                new ClassCache(folder.resolve("cache")));
        study = Fixtures.study(Fixtures.CASES.resolve("core/cogeneration.hub"), "Base");
    }

    /** Lets the child process do this where it would first call CPLEX. */
    private static StudyResult runAfter(String statement) {
        return Fixtures.run(study, (sources, data, control) -> {
            Map<String, String> changed = new HashMap<>(sources);
            changed.put(
                    "study/Main.java",
                    RUN.matcher(sources.get("study/Main.java")).replaceFirst("$0 if (true) { " + statement + " }"));
            assertThat(changed).isNotEqualTo(sources);
            return cplex.solve(changed, data, control);
        });
    }

    @Test
    void solvesWithNothingButTheInstalledJarAndTheRuntimesLibraries() {
        StudyResult result = runAfter(
                """
                String[] path = System.getProperty("java.class.path").split(java.io.File.pathSeparator);
                if (!path[1].endsWith("cplex.jar") || !java.util.Arrays.stream(path).skip(2).allMatch(jar -> jar.matches(".*(gson|sparse|ejml).*"))) throw new Error(String.join(" ", path));
                """);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value("cost")).isCloseTo(99.248367, within(1e-5));
    }

    @Test
    void theCommunityEditionsLimitSaysWhatToDo() {
        assertThatThrownBy(
                        () -> runAfter(
                                "throw new ilog.concert.IloException(\"CPLEX Error  1016: Community Edition. Problem size limits exceeded.\");"))
                .hasMessageContainingAll("1000 variables", "HiGHS");
    }

    @Test
    void aNativeLibraryThatDoesNotLoadSaysWhatToDo() {
        assertThatThrownBy(() -> runAfter("System.loadLibrary(\"cplex2212\");"))
                .hasMessageContainingAll("could not be loaded", "x86-64_linux", "same installation");
    }

    @Test
    void theChildGetsThisHeapAndSaysWhenItIsTooSmall() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String hasHeap = "java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().contains(\"-Xmx"
                + megabytes + "m\")";

        assertThatThrownBy(() -> runAfter("if (" + hasHeap + ") throw new OutOfMemoryError();"))
                .hasMessageContainingAll("does not fit", "HUBSMITH_JAVA_OPTS=-Xmx");
        assertThat(InstalledCplex.javaOptions(" -Xmx9g  -Da=b"))
                .endsWith("-Xmx9g", "-Da=b")
                .hasSize(3);
    }

    @Test
    void aCrashOfTheSolverIsAMessage() {
        assertThatThrownBy(() -> runAfter("Runtime.getRuntime().halt(134);"))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("exit code 134");
    }

    @Test
    void aRequestToStopReachesTheChild() {
        StudyResult result = Fixtures.run(study, (sources, data, control) -> {
            control.stop();
            Map<String, String> waiting = new HashMap<>(sources);
            waiting.put(
                    "study/Main.java",
                    RUN.matcher(sources.get("study/Main.java"))
                            .replaceFirst("$0 while (!control.isStopRequested()) { Thread.yield(); }"));
            return cplex.solve(waiting, data, control);
        });

        assertThat(result.outcome().interrupted()).isTrue();
    }

    @Test
    void aDamagedJarSaysWhatToDo() throws IOException {
        SolverBackend damaged = new InstalledCplex(
                CplexInstallation.at(MockStudio.hollow(folder.resolve("hollow"))),
                new ClassCache(folder.resolve("cache")));

        assertThatThrownBy(() -> Fixtures.run(study, damaged)).hasMessageContaining("is damaged");
    }
}
