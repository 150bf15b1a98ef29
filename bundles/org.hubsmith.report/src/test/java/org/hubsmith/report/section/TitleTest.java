package org.hubsmith.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hubsmith.report.Inputs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitleTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "// A works. It buys gas.~horizon 1 steps | A works | It buys gas.",
                "// St. Anne's baths at 1.5 MW~// Prices are of 2024.~let a = 1 | St. Anne's baths at 1.5 MW | Prices are of 2024.",
                "// A sentence that runs~// over two lines.~~// Another comment | A sentence that runs over two lines | ''",
                "/*~ * A town~ */ horizon 1 steps | A town | ''",
                "// =======~// A town~// =======~ | A town | ''",
                "// Copyright 2024 A. Firm~horizon 1 steps | town | ''",
                "horizon 1 steps // a day | town | ''"
            })
    void isTheFirstSentenceOfTheOpeningComment(String text, String heading, String description) {
        Inputs.ModelText file = new Inputs.ModelText("town.hub", text.replace("~", "\r\n"));

        assertThat(Title.of(new Inputs("town", List.of(file), Map.of(), List.of())))
                .isEqualTo(new Title(heading, description));
    }
}
