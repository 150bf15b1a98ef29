package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor offers for links and tariffs. */
class LinkEditingTest {
    private static final String HUBS = Marked.START
            + """
            hub North { boiler Boiler { capacity = 1 MW, efficiency = 90 % } }
            hub South { heat load Rooms { demand = 1 MW } }
            """;
    private static final String LINK =
            """
            heat link Trunk North -> South { efficiency = 95 % }
            constraint Least { Trunk.flow >= 0 MW }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            heat li|; link
            heat link L |; North
            heat link L North -> |; South
            heat link L North -> South { | }; reversible
            heat link L North -> South { capacity = | }; size
            heat market { sell| }; sellPrice
            heat market { billing = | }; month
            heat market { demandCharge = 9 | }; EUR/kW
            hub H { gas connection { import = | } }; size
            """)
    void completes(String marked, String label) {
        Marked model = Marked.in(folder, HUBS + marked);
        assertThat(model.document().complete(model.caret()))
                .extracting(Proposal::label)
                .anyMatch(found -> found.contains(label));
    }

    @ParameterizedTest
    @CsvSource({"North", "South", "Trunk"})
    void renames(String name) throws Refusal {
        String text = HUBS + LINK;
        assertThat(Edit.apply(text, Marked.in(folder, text).document().rename(text.lastIndexOf(name), "Other")))
                .isEqualTo(text.replace(name, "Other"));
    }

    @Test
    void formats() throws Refusal {
        String text = HUBS + LINK.replace(" -> South { efficiency = ", "->South{efficiency=");
        assertThat(Edit.apply(text, Marked.in(folder, text).document().format()))
                .isEqualTo(HUBS + LINK);
    }

    @Test
    void explainsAnAttribute() {
        Marked model = Marked.in(folder, HUBS + LINK.replace("efficiency", "effi|ciency"));
        assertThat(model.document().hover(model.caret()).orElseThrow().paragraphs())
                .contains("The share of what is sent that arrives.");
    }

    @Test
    void theDiagramJoinsTheTwoHubs() {
        Diagram diagram = Marked.in(folder, HUBS + LINK).document().diagram();
        assertThat(diagram.edges())
                .filteredOn(edge -> edge.keyword().equals("link"))
                .map(edge -> String.join(" ", edge.carrier(), edge.label(), edge.from(), edge.to()))
                .containsExactly("heat Trunk North South");
        assertThat(diagram.vertices()).extracting(Diagram.Vertex::id).doesNotContain("Trunk");
    }
}
