package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemsTest {
    @TempDir
    Path folder;

    private List<EditorProblem> problems(String name, Map<Path, String> unsaved) {
        return new HubDocument(folder.resolve(name), unsaved, List.of(folder)).problems();
    }

    @Test
    void theSampleIsValid() throws IOException {
        assertThat(Marked.in(folder, Marked.sample()).errors()).isEmpty();
    }

    @Test
    void aFaultInAnUnsavedImportShowsAtTheImport() throws IOException {
        String model = "import \"part.hub\"\n" + Marked.START;
        Files.writeString(folder.resolve("model.hub"), model);
        Files.writeString(folder.resolve("part.hub"), "electricity load L { demand = 1 MW }");
        String part = "\nelectricity load L { demand = 1 MWh }";
        assertThat(problems("model.hub", Map.of()))
                .noneMatch(problem -> problem.code().equals("dimension"));
        EditorProblem problem =
                problems("model.hub", Map.of(folder.resolve("part.hub"), part)).get(0);
        assertThat(problem.location().span().of(model)).isEqualTo("import \"part.hub\"");
        assertThat(problem.message()).startsWith("part.hub:2: 'demand' must be a power");
        assertThat(problem.cause().orElseThrow().span().of(part)).isEqualTo("1 MWh");
    }

    @Test
    void anImportedFileIsCheckedWithinItsModel() throws IOException {
        Files.createDirectories(folder.resolve("parts/deep"));
        Files.writeString(folder.resolve("parts/deep/part.hub"), "electricity load L { demand = peak }");
        assertThat(problems("parts/deep/part.hub", Map.of()))
                .extracting(EditorProblem::code)
                .containsExactly("unknown-name");
        Files.writeString(
                folder.resolve("model.hub"),
                "import \"parts/deep/part.hub\"\nlet peak = 1 MW\nlet bad = x\n" + Marked.START);
        assertThat(problems("parts/deep/part.hub", Map.of())).isEmpty();
    }

    @Test
    void aMissingTableIsAnInput() {
        Marked model = Marked.in(folder, Marked.START + "electricity load L { demand = csv(\"d.csv\", \"a\") MW }");
        assertThat(model.errors()).singleElement().asString().startsWith("file-missing: ");
        assertThat(model.document().inputFiles()).containsExactlyInAnyOrder(model.file(), folder.resolve("d.csv"));
    }

    @Test
    void aMissingFileIsAProblem() {
        assertThat(problems("none.hub", Map.of()))
                .extracting(EditorProblem::code)
                .containsExactly("unreadable-file");
    }

    @Test
    void theDiagramJoinsHubsToNodesAndMarkets() throws IOException {
        String text = Marked.sample();
        Diagram diagram = Marked.in(folder, text).document().diagram();
        assertThat(diagram.edges())
                .extracting(edge -> edge.from() + " " + edge.keyword() + " " + edge.to())
                .contains(
                        "Grid.b1 line Grid.b2",
                        "Works at Grid.b2",
                        "Works at Town.g2",
                        "Grid.Substation at Grid.b1",
                        "Grid.Village at Grid.b3",
                        "Works trade hydrogen market")
                .doesNotContain("Works trade electricity market");
        assertThat(diagram.vertices())
                .filteredOn(vertex -> vertex.parent().equals(Optional.of("Works")))
                .extracting(vertex -> vertex.location().span().of(text))
                .containsExactlyInAnyOrder("Engine", "Backup", "Tank", "Baths", "Electrolyser");
    }
}
