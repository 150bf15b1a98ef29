package org.hubsmith.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassCacheTest {
    private static final Map<String, String> SOURCES =
            Map.of("a/Pair.java", "package a; public record Pair(int left, java.util.List<String> right) {}");

    private final AtomicInteger compilations = new AtomicInteger();

    @TempDir
    private Path folder;

    private Set<String> classes(Path cache, Map<String, String> sources, List<Path> libraries) {
        return new ClassCache(cache)
                .classesOf(ClassCache.key(sources, libraries), () -> {
                    compilations.incrementAndGet();
                    return SourceCompiler.compile(sources, getClass().getClassLoader());
                })
                .keySet();
    }

    @Test
    void compilesAgainOnlyWhenASourceOrALibraryChanges() throws IOException {
        List<Path> libraries = List.of(Files.writeString(folder.resolve("runtime.jar"), "one"));
        classes(folder, SOURCES, libraries);
        assertThat(classes(folder, SOURCES, libraries)).containsExactly("a.Pair");
        assertThat(compilations).hasValue(1);

        assertThat(classes(folder, Map.of("a/Pair.java", "package a; class Other {}"), libraries))
                .containsExactly("a.Other");
        Files.writeString(libraries.get(0), "another");
        classes(folder, SOURCES, libraries);
        assertThat(compilations).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 200})
    void aDamagedEntryIsMended(int bytesLeft) throws IOException {
        classes(folder, SOURCES, List.of());
        Path entry = folder.resolve(folder.toFile().list()[0]);
        Files.write(entry, Arrays.copyOf(Files.readAllBytes(entry), bytesLeft));

        assertThat(classes(folder, SOURCES, List.of())).containsExactly("a.Pair");
        classes(folder, SOURCES, List.of());
        assertThat(compilations).hasValue(2);
    }

    @Test
    void worksWithoutAFolderToWriteTo() throws IOException {
        assertThat(classes(Files.createFile(folder.resolve("file")).resolve("cache"), SOURCES, List.of()))
                .containsExactly("a.Pair");
    }

    @Test
    void runsAtTheSameTimeLeaveOneEntry() {
        List<CompletableFuture<Set<String>>> runs = IntStream.range(0, 8)
                .mapToObj(run -> CompletableFuture.supplyAsync(
                        () -> classes(folder, SOURCES, List.of()), task -> new Thread(task).start()))
                .toList();

        assertThat(runs).allSatisfy(run -> assertThat(run.join()).containsExactly("a.Pair"));
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void errorsNameTheirLineAndAreNotKept() {
        assertThatThrownBy(() ->
                        classes(folder, Map.of("a/Bad.java", "package a;\nclass Bad { Missing field; }"), List.of()))
                .hasMessageStartingWith("a/Bad.java:2: Missing");
        assertThat(folder).isEmptyDirectory();
    }
}
