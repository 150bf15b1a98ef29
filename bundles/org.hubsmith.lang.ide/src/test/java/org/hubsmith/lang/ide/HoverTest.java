package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.lang.ide.answers.Hover;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoverTest {
    private static final String RESULT =
            """
            { "formatVersion": 1, "study": "Base", "status": "optimal",
              "values": { "cost": 812.5, "Works.Engine.output": [0, 0.4, 1e-13, 0.8], "Works.Engine.input": [null] %s },
              "units": { "cost": "EUR", "Works.Engine.output": "MW" } }
            """;

    @TempDir
    Path folder;

    private static String shown(Marked model) {
        Hover hover = model.document().hover(model.caret()).orElseThrow();
        StringJoiner text = new StringJoiner(" / ").add(hover.title());
        hover.paragraphs().forEach(text::add);
        for (Hover.Section section : hover.sections()) {
            Stream.of(section.heading()).filter(heading -> !heading.isEmpty()).forEach(text::add);
            section.facts().forEach(fact -> text.add(fact.label() + ": " + fact.value()));
        }
        return text.toString();
    }

    private Path run(Path place, String name, String json) throws IOException {
        Files.createDirectories(place.resolve("results").resolve(name));
        return Files.writeString(place.resolve("results").resolve(name).resolve("result.json"), json);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c|sv('t.csv', 'Load') kW", "csv('t.csv', 'Lo|ad') kW"})
    void aTableShowsHowItWasRead(String call) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "Time (UTC),Load [kW]\n2024-06-14 00:00,2\n2024-06-14 01:00,4\n");
        String text = "horizon 2 steps of 1 h from '2024-06-14 02:00 Europe/Berlin'\nlet a = " + call;

        assertThat(shown(Marked.in(folder, text.replace('\'', '"'))))
                .contains(
                        "\"Load [kW]\" of t.csv",
                        "Zone: UTC, from the header",
                        "First period: 2024-06-14 02:00 +02:00",
                        "mean 3 kW");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            dem|and = 600; demand / The power that it draws, or a range from which the study chooses. / Unit: MW / Default: none: it is required / Value: 600 kW
            lostL|oad; Unit: EUR/MWh / Default: none: it is not shed / Value: 3000 EUR/MWh
            price = tar|iff; let tariff / What the utility asks. / Value: [20, 30, 70, 70] EUR/MWh
            1.5 |* tariff; 1.5 * tariff / Value: [30, 45, 105, 105] EUR/MWh
            let tar|iff = 2 * tariff; Value: [60, 90, 210, 210] EUR/MWh
            1.5 * tar|iff; Value: [20, 30, 70, 70] EUR/MWh
            [20, 3|0; Value: [20, 30, 70, 70] EUR/MWh
            capacity = elec|tric; let electric / Value: 0.5 MW / In Works: 0.8 MW
            uncertain clear|ness; Forecast: 0.9
            si|ze(; a power (MW) that the study chooses
            Works.Tank.le|vel; Works.Tank.level / A result in MWh, for each step.
            """)
    void explains(String place, String expected) throws IOException {
        assertThat(shown(Marked.sample(folder, place))).endsWith(expected);
    }

    @Test
    void anOverrideOfAnOverrideIsWhatTheStudyUses() throws IOException {
        Marked model = Marked.sample(folder, "|horizon");
        LoadedModel loaded = new ModelLoader().load(model.file(), Map.of(model.file(), model.text()), Map.of());
        assertThat(loaded.study("Dearer")
                        .forecast()
                        .markets()
                        .get(0)
                        .price()
                        .nominal()
                        .toArray())
                .containsExactly(60, 90, 210, 210);
    }

    @Test
    void aLongProfileIsSummedUp() {
        assertThat(shown(Marked.in(folder, "horizon 10 steps of 1 h\nlet |x = [1 for 9, 11] kW")))
                .endsWith("1 to 11 kW, mean 2 over 10 steps");
    }

    @Test
    void showsResultsAfterARunAndSaysWhenTheyAreOld() throws IOException {
        Marked model = Marked.sample(folder, "chp Eng|ine");
        Files.writeString(model.file(), model.text());
        assertThat(shown(model)).isEqualTo("chp Engine");
        Path result = run(folder, "model", RESULT.formatted(""));
        assertThat(shown(model)).isEqualTo("chp Engine / Result of Base (optimal) / output: [0, 0.4, 0, 0.8] MW");
        assertThat(shown(Marked.sample(folder, "study Ba|se"))).endsWith("cost: 812.5 EUR");
        assertThat(shown(model.with(model.text() + "let more = 1"))).contains("(optimal, the model has changed since)");
        Files.setLastModifiedTime(result, FileTime.from(Instant.parse("2001-01-01T00:00:00Z")));
        assertThat(shown(model)).contains("the model has changed since");
    }

    @Test
    void findsResultsAboveTheModelButNotThoseOfANamesake() throws IOException {
        Marked model = Marked.sample(folder.resolve("inner"), "chp Eng|ine");
        run(folder, "inner.Base", "{ \"studies\": [" + RESULT.formatted("") + "] }");
        assertThat(shown(model)).contains("output: [0, 0.4, 0, 0.8] MW");
        run(folder, "inner.Base", RESULT.formatted(", \"Other.profit\": 1"));
        assertThat(shown(model)).isEqualTo("chp Engine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[1]",
                "null",
                "{\"studies\": [3, {\"formatVersion\": 1, \"study\": [], \"values\": 2}]}"
            })
    void aDamagedResultIsNotShown(String json) throws IOException {
        run(folder, "model", json);
        assertThat(shown(Marked.sample(folder, "chp Eng|ine"))).isEqualTo("chp Engine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
        let a = cur|ve(30 % -> 9, 1 MW -> 4) EUR/MWh; Value: curve(30 % -> 9 EUR/MWh, 1 MW -> 4 EUR/MWh)
        let |a = 1 kW .. unlimited; Value: 1 kW .. unlimited
        let a = annu|ity(2, 100 %); Value: 1.333333
        let a = 2 |^ -1; Value: 0.5
        """)
    void showsCurvesPowersAndMissingLimits(String marked, String expected) {
        assertThat(shown(Marked.in(folder, Marked.START + marked))).contains(expected);
    }
}
