package org.hubsmith.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.Proposal;
import org.hubsmith.lang.ide.answers.Proposal.Category;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static final String NAMES =
            """
            let tariff = 40 EUR/MWh
            let peak = 2 MW
            carrier hydrogen
            electricity network Grid { voltage = 20 kV, nodes b1, b2 }
            template Plant { let own = 1 MW, boiler Old { capacity = own, efficiency = 90 % } }
            hub Site { heat storage Tank { capacity = 1 MWh, charge = 1 MW, discharge = 1 MW } }
            scenarios Days { scenario Only { probability = 1 } }
            """;

    @TempDir
    Path folder;

    private List<Proposal> proposals(String marked) {
        Marked model = Marked.in(folder, Marked.START + NAMES + marked);
        return model.document().complete(model.caret());
    }

    private List<String> labels(String marked, Category category) {
        return proposals(marked).stream()
                .filter(proposal -> proposal.category() == category)
                .map(Proposal::label)
                .toList();
    }

    private String accept(String marked, String label) {
        Proposal proposal = proposals(marked).stream()
                .filter(one -> one.label().equals(label))
                .findFirst()
                .orElseThrow();
        String text = Marked.START + NAMES + marked.replace("|", "");
        return Edit.apply(text, List.of(new Edit(folder, proposal.replaced(), proposal.text())))
                .substring(Marked.START.length() + NAMES.length());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            textBlock =
                    """
            heat load L { reactive = 1 Mvar, |, lostLoad = 1 EUR/MWh }; ATTRIBUTE; demand shiftable shiftCost worth
            heat load L { demand = , sh|; ATTRIBUTE; shiftable shiftCost
            chp C { eff| }; ATTRIBUTE; electricEfficiency heatEfficiency
            heat load L { demand = 3 | }; UNIT; MW kW GW W
            heat load L { demand = [1, 2] k|; UNIT; kW
            heat load L { lostLoad = 3 EUR/| }; UNIT; EUR/MWh EUR/kWh
            heat load L { shiftable = 3 | }; UNIT; %
            heat storage S { charge = 3 | }; UNIT; MW kW GW W h min
            boiler B { capacity = size(0 MW .. 1 MW, 5 |) }; UNIT; EUR/MW EUR/kW EUR/GW EUR/W
            gas network N { limits = 1 bar .. 2 | }; UNIT; bar mbar kPa MPa
            study S { let peak = 3 | }; UNIT; kW MW GW W
            constraint C { Site.Tank.level <= 3 | }; UNIT; kWh MWh GWh
            heat load L { demand = | }; NAME; peak tariff
            heat load L { lostLoad = 2 * | }; NAME; tariff peak
            hub H extends Plant { boiler B { capacity = | } }; NAME; own peak tariff
            hub H extends | {}; NAME; Plant
            hub H extends Plant { without | }; NAME; Old
            hub H at |; NAME; Grid.b1 Grid.b2
            hub H at Grid.b1, Grid.| { }; NAME; Grid.b1 Grid.b2
            gas network N { nodes x, y, pipe x -> | }; NAME; x y
            study S extends |; NAME; Base
            study S { scenarios = reduce(| }; NAME; Days
            study S { without Site.| }; NAME; Site.Tank
            study S { sweep | }; NAME; tariff peak
            converter C from h|; NAME; heat hydrogen
            constraint C { Site.Tank.| }; NAME; Site.Tank.level Site.Tank.charge Site.Tank.discharge Site.Tank.initial
            boiler B { capacity = | }; CHOICE; unlimited
            heat load L { demand = 0 MW .. | }; CHOICE; unlimited
            boiler B { capacity = size(0 MW .. |) }; CHOICE; unlimited
            boiler B { capacity = size(0 MW .. 1 MW, 5 EUR/kW, |) }; ATTRIBUTE; step fixed
            boiler B { capacity = size(0 MW .. 1 MW, 5 EUR/kW, fixed = 3 |) }; UNIT; EUR
            boiler B { efficiency = cur| }; FUNCTION; curve windCurve
            boiler B { cost = curve(30 |) }; UNIT; % MW kW GW W
            boiler B { cost = curve(30 % -> 5 |) }; UNIT; EUR/MWh EUR/kWh ct/kWh
            boiler B { cost = curve(30 % -> |) }; NAME; tariff peak
            boiler B { takes h| }; NAME; heat hydrogen
            boiler B { takes heat = 5 | }; UNIT; %
            boiler B { initially = on | }; KEYWORD; for
            boiler B { initially = on for 2 | }; UNIT; h min s d
            reserve R { kind = | }; CHOICE; up down withheld
            study S { maximize | }; CHOICE; profit leaderProfit
            study S { front = | }; FUNCTION; epsilon weightedSum
            study S { scenarios = sample(9, |) }; ATTRIBUTE; seed
            hydrogen |; KEYWORD; market reserve load renewable generator storage fleet link
            hub H |; KEYWORD; extends at
            study S { s| }; KEYWORD; simulate sweep
            """)
    void proposesJustWhatFits(String marked, Category category, String expected) {
        assertThat(labels(marked, category)).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"// hu|", "/* a | */", "let x = 1|2", "hub |", "let |", "boiler B { capacity |}"})
    void proposesNothingWhereNothingFits(String marked) {
        assertThat(proposals(marked)).isEmpty();
    }

    @Test
    void replacesTheWholeWord() {
        assertThat(accept("heat load L { demand = 3| }", "kW")).isEqualTo("heat load L { demand = 3 kW }");
        assertThat(accept("heat load L { shi|ftCost = 1 }", "shiftable")).isEqualTo("heat load L { shiftable = 1 }");
        assertThat(accept("heat load L {\n  demand = 1 MW\n  lo|\n}", "lostLoad"))
                .isEqualTo("heat load L {\n  demand = 1 MW\n  lostLoad = \n}");
        assertThat(accept("hub H at b|", "Grid.b2")).isEqualTo("hub H at Grid.b2");
    }

    @Test
    void proposesFilesAndColumns() throws IOException {
        Files.writeString(folder.resolve("data.csv"), "time;Süd [kW];\"a \"\"b\"\"\"\n2024-01-01 00:00;1,5;2\n");
        Files.writeString(folder.resolve("part.hub"), "");
        assertThat(labels("import \"|\"", Category.FILE)).containsExactly("part.hub");
        assertThat(labels("let x = csv(\"|", Category.FILE)).containsExactly("data.csv");
        assertThat(labels("let x = csv(\"data.csv\", \"|\")", Category.COLUMN)).contains("Süd [kW]", "a ");
        assertThat(accept("let x = csv(\"data.csv\", \"S|", "Süd [kW]")).endsWith(", \"Süd [kW]\"");
        assertThat(accept("let f = \"data.csv\"\nlet x = csv(f, |)", "Süd [kW]"))
                .endsWith("(f, \"Süd [kW]\")");
        assertThat(proposals("let x = csv(\"none.csv\", \"|\")")).isEmpty();
    }

    @Test
    void aTemplateMarksWhatToFillIn() {
        Proposal boiler = proposals("hub H {\n  boi|\n}").stream()
                .filter(one -> one.category() == Category.TEMPLATE)
                .findFirst()
                .orElseThrow();
        assertThat(boiler.text()).isEqualTo("boiler Name { capacity = 1 MW, efficiency = 90 % }");
        assertThat(boiler.placeholders())
                .extracting(span -> span.of(boiler.text()))
                .containsExactly("Name", "1", "90");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|",
                "hub H {\n|\n}",
                "electricity network E {\nvoltage = 1 kV\nnodes a, b, node\n|\n}",
                "gas network G {\nlimits = 1 bar .. 20 bar\nnodes a, b, node\n|\n}",
                "heat network D {\nlimits = 70 degC .. 90 degC\nreturnLimits = 30 degC .. 40 degC\nnodes a, b, node\n|\n}"
            })
    void everyTemplateIsWellFormedAndComplete(String marked) {
        List<String> templates = labels(marked, Category.TEMPLATE);
        assertThat(templates).hasSizeGreaterThan(9);
        for (String label : templates) {
            List<String> errors = Marked.in(folder, Marked.START + "hub HubA\nhub HubB\n" + accept(marked, label))
                    .errors();
            assertThat(errors)
                    .as(label)
                    .noneMatch(
                            error -> !label.startsWith("constraint")
                                    && error.matches(
                                            "(syntax|unknown-.*|missing-(unit|attribute)|dimension|out-of-range|wrong-kind): .*"));
        }
    }
}
