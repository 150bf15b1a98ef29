package org.hubsmith.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hubsmith.api.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual's models, links and quoted output true. */
class ManualTest {
    private static final Path FIRST_HUB = Page.ROOT.resolve("examples/first-hub.hub");
    private static final Pattern DECLARATION = Pattern.compile(
            "(?m)^(horizon \\d|(let|uncertain) \\w+ =|decision \\w+ in |(hub|study|template|scenarios) \\w+.*\\{|\\w+ (market|network).*\\{)");

    @TempDir
    Path folder;

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    static List<Snippet> snippets() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (Page page : pages()) {
            snippets.addAll(Snippet.of(page));
        }
        return snippets;
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void aModelLoadsAndAFragmentParses(Snippet snippet) throws IOException {
        assertThat(snippet.load(folder).problems())
                .as("%s", snippet)
                .noneMatch(problem -> snippet.isComplete()
                        ? problem.severity() == Problem.Severity.ERROR
                        : List.of("syntax", "unknown-attribute").contains(problem.code()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noModelHidesInAnUntaggedBlock(Page page) {
        assertThat(page.blocks())
                .as("blocks in %s that need the tag 'hub'", page)
                .noneMatch(block -> block.tag().isEmpty()
                        && DECLARATION.matcher(block.text()).find());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksResolve(Page page) throws IOException {
        for (String link : page.links()) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).as("%s in %s", link, page).exists();
            if (parts.length > 1) {
                assertThat(Page.read(target).anchors())
                        .as("%s in %s", link, page)
                        .contains(parts[1]);
            }
        }
    }

    @Test
    void theReadmeHasARowForEveryPage() throws IOException {
        String readme = page("README.md").text();

        try (Stream<Path> files = Files.list(Page.ROOT.resolve("docs"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".md") && !readme.contains("](docs/" + name + ") |")))
                    .as("pages without a row in README.md")
                    .isEmpty();
        }
    }

    @Test
    void theReadmeLinksEveryExample() throws IOException {
        List<String> links = page("README.md").links();

        try (Stream<Path> entries = Files.list(Page.ROOT.resolve("examples"))) {
            assertThat(entries.map(entry -> "examples/" + entry.getFileName()))
                    .allMatch(example -> links.stream().anyMatch(link -> link.startsWith(example)));
        }
    }

    @Test
    void theReadmeShowsTheFirstExample() throws IOException {
        assertThat(Files.readString(FIRST_HUB)).containsIgnoringWhitespaces(block(page("README.md"), "hub"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsPrintWhatThePageShows(Page page) throws IOException {
        assertThat(Walkthrough.faults(page, folder)).as("%s", page).isEmpty();
    }

    @Test
    void aWrongFigureAndAFailedCommandAreFound() throws IOException {
        Page wrong = new Page(
                FIRST_HUB,
                """
                ```sh
                ./hubsmith run examples/first-hub.hub
                ```
                ```output
                  Objective  1519.24 EUR (cost, minimised)
                ```
                ```sh
                ./hubsmith check examples/missing.hub
                ```
                """);

        assertThat(Walkthrough.faults(wrong, folder))
                .satisfiesExactly(fault -> assertThat(fault).contains("1519.24", "1519.23"), fault -> assertThat(fault)
                        .startsWith("A command failed"));
    }

    @Test
    void theProgramOfTheJavaApiCompiles() throws IOException {
        Path source = Files.writeString(folder.resolve("First.java"), block(page("docs/java-api.md"), "java"));

        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }

    private static Page page(String name) throws IOException {
        return Page.read(Page.ROOT.resolve(name));
    }

    private static String block(Page page, String tag) {
        return page.blocks().stream()
                .filter(block -> block.tag().equals(tag))
                .findFirst()
                .orElseThrow()
                .text();
    }
}
