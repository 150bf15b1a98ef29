package org.hubsmith.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({
        "0.0052, MW, 5.2 kW",
        "0.0000312, MW, 0.0312 kW",
        "0.99999, MW, 1 MW",
        "31250.4, MWh, 31.25 GWh",
        "-0.4043, MVA, −404.3 kVA",
        "0.25, t, 250 kg",
        "1519.23, EUR, 1 519 EUR",
        "628695.87, EUR, 628 696 EUR",
        "100.00001, EUR, 100 EUR",
        "0.913093, pu, 0.9131 pu",
        "65.04, %, 65 %",
        "70.25, degC, 70.25 °C",
        "-1e-9, MW, 0 MW",
        "NaN, MW, –"
    })
    void aValueGetsItsUnitAndFourDigits(double value, String unit, String expected) {
        assertThat(Scale.text(value, unit).replaceAll("[\u00a0\u202f]", " ")).isEqualTo(expected);
    }

    @Test
    void aTableHasOneUnitForEnergyAndTheSameDecimalsDownAColumn() {
        Table table = new Grid<>(List.of(new double[] {12500, 40, 3}, new double[] {310, Double.NaN, 12}))
                .number("in", "MWh", row -> row[0])
                .number("out", "MWh", row -> row[1])
                .number("starts", "", row -> row[2])
                .number("cycles", "", row -> Double.NaN)
                .table("", "");

        assertThat(table.headings()).containsExactly("in [GWh]", "out [GWh]", "starts");
        assertThat(table.rows()).containsExactly(List.of("12.50", "0.04000", "3"), List.of("0.31", "", "12"));
    }
}
