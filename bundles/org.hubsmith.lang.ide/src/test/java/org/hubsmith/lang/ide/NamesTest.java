package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @TempDir
    Path folder;

    /** Each of these words has just one meaning in the sample, so a rename is a replacement of the whole word. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tariff",
                "electric",
                "hydrogen",
                "Grid",
                "b2",
                "g2",
                "Spur",
                "Plant",
                "Works",
                "Engine",
                "Pump",
                "Backup",
                "Raise",
                "Prices",
                "Base",
                "permit",
                "Permit",
                "clearness",
                "Substation"
            })
    void renamesEveryUseFromAnyOfThem(String name) throws IOException, Refusal {
        Marked model = Marked.in(folder, Marked.sample());
        Matcher uses = Pattern.compile("\\b" + name + "\\b").matcher(model.text());
        String expected = uses.replaceAll("Süd2");
        for (uses.reset(); uses.find(); ) {
            assertThat(Edit.apply(model.text(), model.document().rename(uses.start(), "Süd2")))
                    .isEqualTo(expected);
        }
    }

    @Test
    void leavesNamesakesAlone() throws Refusal {
        String text = Marked.START
                + """
                let |price = 1 MW
                hub A { electricity load price { demand = price } }
                hub B { electricity connection { price = 1 EUR/MWh }, electricity load price { demand = 2 * price } } // price
                """;
        Marked model = Marked.in(folder, text);
        assertThat(Edit.apply(model.text(), model.document().rename(model.caret(), "p")))
                .isEqualTo(text.replace("|price", "p").replace("= price", "= p").replace("* price", "* p"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            let tar|iff; permit; would cause an error
            let tar|iff; from; reserved
            let tar|iff; 2x; cannot be a name
            let tar|iff; a b; cannot be a name
            nodes b|1; b2; would cause an error
            let elec|tric; tariff; would cause an error
            heat load Ba|ths; Engine; would cause an error
            heatPump Pu|mp; Baths; would change the meaning
            renewable So|lar; renewable; would change the meaning
            carrier hyd|rogen; load; would cause an error
            carrier hyd|rogen; gas; would cause an error
            capa|city; x; no name here
            electr|icity market; x; no name here
            """)
    void refuses(String place, String name, String reason) throws IOException {
        Marked model = Marked.sample(folder, place);
        assertThatThrownBy(() -> model.document().rename(model.caret(), name))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesANameThatWouldBeReadAsAUnit() {
        Marked model = Marked.in(folder, Marked.START + "let |t1 = 2 h\nlet ramp = 4 MW / t1\n");
        assertThatThrownBy(() -> model.document().rename(model.caret(), "h"))
                .hasMessageContaining("would change the meaning of model.hub:6");
    }

    @Test
    void refusesWhileAUseCannotBeRead() {
        Marked model = Marked.in(folder, Marked.START + "let |a = 1\nlet b = (a +\n");
        assertThatThrownBy(() -> model.document().rename(model.caret(), "c"))
                .hasMessageContaining("cannot be read, at model.hub:6");
    }

    @Test
    void followsANameThroughASharedImportIntoAnotherModel() throws IOException, Refusal {
        String shared = "electricity load L { demand = peak }\n";
        String model = "import \"part.hub\"\r\nlet peak = 1 MW\r\n" + Marked.START;
        Files.writeString(folder.resolve("part.hub"), shared);
        Files.writeString(folder.resolve("other.hub"), "\uFEFF" + model);
        Files.writeString(folder.resolve("apart.hub"), "let peak = 1 MW\n" + Marked.START);
        Marked open = Marked.in(folder, model);
        List<Edit> edits = open.document().rename(model.indexOf("peak"), "top");
        assertThat(edits)
                .extracting(edit -> edit.file().getFileName().toString(), edit -> edit.span()
                        .start())
                .containsExactly(tuple("model.hub", 23), tuple("other.hub", 23), tuple("part.hub", 30));
        assertThat(open.document().references(model.indexOf("peak")))
                .extracting(Location::line)
                .containsExactly(2, 2, 1);
        assertThat(open.document()
                        .definition(model.indexOf("part"))
                        .orElseThrow()
                        .file())
                .isEqualTo(folder.resolve("part.hub"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            at Grid.b|2; b1, |b2
            at Gr|id.b2; network |Grid
            Works.Eng|ine.input; chp |Engine
            let elec|tric = 0.8; let |electric = 0.5
            sweep per|mit; let |permit
            """)
    void goesToTheDeclaration(String use, String declaration) throws IOException {
        Marked model = Marked.sample(folder, use);
        assertThat(model.document()
                        .definition(model.caret())
                        .orElseThrow()
                        .span()
                        .start())
                .isEqualTo(Marked.sample(folder, declaration).caret());
    }

    @Test
    void renamesAFurtherInputAndTheNamesInACurve() throws Refusal {
        String boiler = "boiler B { capacity = 1 MW, efficiency = curve(low -> 0.7, 1 -> 0.9), takes steam = 1 % }\n";
        for (String name : List.of("steam", "low")) {
            String text = Marked.START + "carrier steam, let low = 0.3\n" + boiler;
            Marked model = Marked.in(folder, text);

            assertThat(Edit.apply(text, model.document().rename(text.lastIndexOf(name), "other")))
                    .isEqualTo(text.replace(name, "other"));
        }
    }
}
