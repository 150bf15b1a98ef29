package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.Hover;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The editors' services on variables, costs and objectives, and on the names that a hub has for its own results. */
class OwnAlgebraEditingTest {
    private static final String MODEL = Marked.START
            + """
            carrier steam
            steam market { price = 9 EUR/MWh }
            template House {
              converter Pump from electricity { capacity = 10 kW, yields steam = 90 % }
              variable inside in 19 degC .. 23 degC per step
              constraint Inertia { 5 kWh/K * (inside - previous(inside)) == (Pump.steam - steam) * 1 h }
              cost Discomfort = total(0.05 EUR/K/h * abs(inside - 21 degC))
            }
            hub First extends House
            hub Second extends House { let inside = 20 degC, without [Inertia, Discomfort] }
            integer variable fuses in -1 .. 4
            constraint Warm { First.inside >= 20 degC, cost.First.Discomfort + cost.Rent <= 9 EUR }
            cost Rent = -1 EUR * fuses
            study Own { maximize -peak(First.Pump.input) + fuses * 1 kW, without [First.Inertia, Rent] }
            study Fixed { minimize cost, let fuses = 2 }
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"inside", "Pump", "steam", "Inertia", "Discomfort", "First", "fuses", "Rent"})
    void renamesEveryUseFromAnyOfThem(String name) throws Refusal {
        Marked model = Marked.in(folder, MODEL);
        Matcher uses = Pattern.compile("\\b" + name + "\\b").matcher(MODEL);
        String expected = uses.replaceAll("other");

        assertThat(model.errors()).isEmpty();
        for (uses.reset(); uses.find(); ) {
            assertThat(Edit.apply(MODEL, model.document().rename(uses.start(), "other")))
                    .isEqualTo(expected);
        }
    }

    @Test
    void theFormatterKeepsTheLayout() throws Refusal {
        String cramped = MODEL.replace(" = ", "=").replace(" .. ", "..").replace(" * ", "*");

        assertThat(Edit.apply(cramped, Marked.in(folder, cramped).document().format()))
                .isEqualTo(MODEL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            hub H extends House { cost C = total(Pump.| };  Pump.input
            hub H extends House { constraint C { ins| } };  inside
            hub H extends House { without | };              Discomfort
            hub H { vari| };                                variable
            cost C = me|;                                   mean
            cost C = 1 EUR/t * emi|;                        emissions
            integer |;                                      variable
            variable x |;                                   in
            integer variable x in 0 .. 1 |;                 per step
            study S { minimize First.| };                   First.inside
            study S { minimize cost + fu| };                fuses
            study S { without First.| };                    First.Inertia
            """)
    void completes(String marked, String label) {
        Marked model = Marked.in(folder, MODEL + marked);

        assertThat(model.document().complete(model.caret()))
                .extracting(Proposal::label)
                .contains(label);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            (Pu|mp.steam;       First.Pump.steam;  A result in MW, for each step.
            abs(ins|ide;        First.inside;      A result in degC, for each step.
            * fu|ses;           fuses;             A result, for the whole horizon.
            prev|ious;          previous(value);   The value in the step before.
            co|st Rent;         cost Name = amount; A sum of money
            """)
    void explains(String place, String title, String text) {
        Marked model = Marked.in(folder, MODEL);

        Hover hover = model.document()
                .hover(MODEL.indexOf(place.replace("|", "")) + place.indexOf('|'))
                .orElseThrow();

        assertThat(hover.title()).isEqualTo(title);
        assertThat(hover.paragraphs().get(0)).startsWith(text);
    }
}
