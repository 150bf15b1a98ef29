package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Fix;
import org.hubsmith.lang.ide.answers.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest {
    private static final String GRID = "electricity network G { voltage = 1 kV, nodes a, supply at a, ";

    @TempDir
    Path folder;

    private String fixed(String marked, String title) {
        Marked model = Marked.in(folder, Marked.START + marked);
        List<Fix> fixes = model.document().fixes(new Span(model.caret(), model.caret()));
        assertThat(fixes).extracting(Fix::title).anyMatch(found -> found.startsWith(title));
        Fix fix = fixes.stream()
                .filter(found -> found.title().startsWith(title))
                .findFirst()
                .orElseThrow();
        Marked after = model.with(Edit.apply(model.text(), fix.edits()));
        assertThat(after.document().problems())
                .extracting(EditorProblem::message)
                .doesNotContain(fix.problem().message());
        assertThat(after.errors()).noneMatch(error -> error.startsWith("syntax"));
        return after.text().substring(Marked.START.length());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            textBlock =
                    """
            let peak = 1 MW, heat load L { demand = |peek }; Change to 'peak'; demand = peak }
            heat load L { |demnd = 1 MW }; Change to 'demand'; { demand = 1 MW }
            heat load L { demand = 1 |kw }; Change to 'kW'; 1 kW }
            heat load L { demand = |300 }; Add the unit kW; 300 kW }
            heat load L { demand = |[1, 2, 3, 4] }; Add the unit MW; [1, 2, 3, 4] MW }
            heat load L { demand = |2 * 3 + 1 }; Add the unit MW; (2 * 3 + 1) MW }
            heat load L { demand = |2 kW + 1 }; Add the unit kW; 2 kW + 1 kW }
            gas network N { nodes a, limits = |8 .. 9 }; Add the unit bar; 8 bar .. 9 bar }
            gas network N { nodes a, limits = |8 .. 900 kPa }; Add the unit kPa; 8 kPa .. 900 kPa }
            let peak = 3, heat load L { demand = |peak }; Add the unit MW; peak) MW }
            boiler B { efficiency = |80 }; Add the unit %; 80 % }
            boiler |B { capacity = 1 MW }; Add 'efficiency; { capacity = 1 MW, efficiency = 90 % }
            heat load |L; Add 'demand; L { demand = 1 MW }
            heat load |L {}; Add 'demand; L { demand = 1 MW }
            converter |C from gas { capacity = 1 MW }; Add 'yields; 1 MW, yields heat = 90 % }
            """)
    void mends(String marked, String title, String ending) {
        assertThat(fixed(marked, title)).endsWith(ending);
    }

    @Test
    void anAttributeGoesOnALineOfItsOwnInATallBlock() {
        assertThat(fixed("boiler |B {\n  capacity = 1 MW // big\n}", "Add 'eff"))
                .isEqualTo("boiler B {\n  capacity = 1 MW // big\n  efficiency = 90 %\n}");
    }

    @Test
    void mendsTheColumnAndTheUnitOfATable() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "other,spot\n1,2\n1,2\n1,2\n1,2\n");

        assertThat(fixed("heat load L { demand = |csv(\"p.csv\", \"spto\") MW }", "Change to the column"))
                .endsWith("\"spot\") MW }");
        assertThat(fixed("heat load L { demand = |csv(\"p.csv\", \"spot\") }", "Add the unit kW"))
                .endsWith("\"spot\") kW }");
    }

    @Test
    void declaresANode() {
        assertThat(fixed(GRID + "line a -> |far }", "Declare the node far in G"))
                .contains("nodes a, far, supply");
        assertThat(fixed("gas network N {\n  node a\n  pipe a -> |far\n}", "Declare"))
                .startsWith("gas network N {\n  nodes far\n  node a");
    }

    @Test
    void declaresANodeInTheFileOfItsNetwork() throws IOException {
        Path part = Files.writeString(folder.resolve("part.hub"), GRID + "}");
        Marked model = Marked.in(folder, Marked.START + "import \"part.hub\"\nhub H at |G.far");
        List<Edit> edits = model.document().fixes(new Span(model.caret(), model.caret())).stream()
                .filter(fix -> fix.title().startsWith("Declare"))
                .findFirst()
                .orElseThrow()
                .edits();
        assertThat(edits).extracting(Edit::file).containsExactly(part);
        assertThat(Edit.apply(GRID, edits)).contains("nodes a, far, supply");
    }
}
