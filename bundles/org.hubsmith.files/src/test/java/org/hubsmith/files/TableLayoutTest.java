package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableLayoutTest extends TableFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "hour,price¶1,1.5¶2,20",
                "hour;price\r¶1;1,5\r¶2;20\r¶",
                "hour\tprice\r1\t1,5\r2\t20",
                "hour|price¶1|1.5¶2|20",
                "price¶1,5¶20",
                "price;¶1,5;¶20;",
                "price,¶1.5,¶20,",
                "price¶\"1,5\"¶\"20\"",
                "sep=;¶hour;price¶1;1,5¶2;20",
                "\"hour\", \"price\"¶\"1\", \"1,5\"¶\"2\", \"20\"",
                "Prices, as exported; draft¶¶hour,price¶1,1.5¶¶,¶2,20¶¶",
                "Price list;;¶Year;2024;¶;;¶hour;PRICE ;note¶1; 1,5 ;low, early¶2;20",
                "Price list¶price¶1.5¶20",
                "site,height,tilt¶Roof,12,30¶hour,price¶1,1.5¶2,20",
                "# made by hand¶# hour,price¶1,1.5¶# evening¶2,20",
                "hour,price¶h,EUR/MWh¶1,1.5¶2,20¶Source: our own",
                "hour,price¶1,1.5¶hour,price¶2,20",
                ",price¶0,1.5¶1,20",
                "price,2023,2024¶1.5,1,2¶20,3,4",
                "hour,\"price¶per unit\"¶1,=\"1.5\"¶2,'20",
                "price,note¶1.5,a;b¶20,c;d"
            })
    void everyLayoutGivesTheSameValues(String text) throws Exception {
        assertThat(price(text, steps(2)).values()).containsExactly(1.5, 20);
    }

    @Test
    void aTotalIsNotAStep() throws Exception {
        String text = "hour,price¶1,3¶2,4¶Total,7";
        assertThat(price(text, steps(2)).warnings()).singleElement().asString().contains("line 4");
        assertFault(fault(text, steps(3)), "table-length", 3, "2 rows of values, but the horizon has 3 steps");
    }

    @Test
    void spareRowsAreAnError() {
        assertFault(fault("price¶1¶2¶3", steps(2)), "table-length", 4, "3 rows");
    }

    @Test
    void decimalCommasBetweenCommasAreAnError() {
        assertFault(fault("hour,price¶1,2¶2,3,5", steps(2)), "table-shape", 3, "put them in quotes");
    }

    @Test
    void aWholeNameWinsOverAStart() throws Exception {
        assertThat(price("Price and tax [€/MWh];Price [€/MWh] hourly¶1;2", steps(1))
                        .values())
                .containsExactly(2);
    }

    @Test
    void anAmbiguousOrUnknownNameListsTheColumns() {
        assertFault(fault("price a,price b¶1,2", steps(1)), "table-column-ambiguous", 1, "\"price a\", \"price b\"");
        assertFault(fault("price,price¶1,2", steps(1)), "table-column-ambiguous", 1, "rename");
        assertFault(fault("hour,prize¶1,2", steps(1)), "table-column", 1, "are \"prize\", \"hour\"");
    }

    @Test
    void aStartDoesNotSplitANumber() {
        assertThatThrownBy(() -> Tables.column(file("bus12¶1"), "bus1", steps(1), options()))
                .hasMessageContaining("no column \"bus1\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            price [€/MWh] hourly    | €/MWh
            price (North) (ct/kWh)  | ct/kWh
            price in USD/MWh        | USD/MWh
            price_eur_mwh           | EUR/MWh
            PRICE [EUR/MWH]         | EUR/MWh
            price [USD/MMBtu]       | USD/MMBtu
            price (p/therm)         | p/therm
            price [Btu/h]           | Btu/h
            price (DE/LU)           |
            price [%]               | %
            price (North)           |
            price (A)               |
            price_per_kwh           |
            """)
    void findsTheUnitInTheHeader(String header, String unit) throws Exception {
        assertThat(price(header + "¶1", steps(1)).unit().map(StatedUnit::text)).isEqualTo(Optional.ofNullable(unit));
    }

    @Test
    void findsTheUnitBelowTheHeaderOrInTheCells() throws Exception {
        assertThat(price("hour;price¶;[kW]¶1;2", steps(1)).unit().map(StatedUnit::text))
                .contains("kW");
        assertThat(price("price¶45 %¶0", steps(2)).unit().map(StatedUnit::text)).contains("%");
        assertFault(fault("price¶1 kW¶2 MW", steps(2)), "table-unit", 3, "another unit");
        assertFault(fault("price [MW]¶1 kW", steps(1)), "table-unit", 1, "the cells say kW");
    }

    @Test
    void listsTheColumns() throws Exception {
        assertThat(Tables.columnNames(file("Title¶;hour;price¶a;1;2"), options()))
                .containsExactly("hour", "price");
    }

    @Test
    void optionsSettleTheLayout() throws Exception {
        assertThat(price("hour:price¶first:second¶1:2", steps(1), "separator", ":", "header", "1")
                        .values())
                .containsExactly(2);
        Path polish = Files.write(folder.resolve("pl.csv"), "obciążenie\n7".getBytes("windows-1250"));
        assertThat(Tables.column(polish, "obciążenie", steps(1), options("encoding", "windows-1250"))
                        .values())
                .containsExactly(7);
    }

    @ParameterizedTest
    @CsvSource({"decimals, x", "decimal, ;", "zone, Berlin", "encoding, x y", "header, 0", "sheet, One", "separator, ab"
    })
    void badOptionsAreRefused(String name, String value) {
        assertThat(fault("price¶1", steps(1), name, value).code()).isEqualTo("table-option");
    }

    @Test
    void aTableNeedsAHeaderAndValues() {
        assertThat(fault("", steps(1)).code()).isEqualTo("table-empty");
        assertFault(fault("hour;price", steps(1)), "table-empty", 1, "no values");
        assertThat(fault("1,2¶3,4", steps(2)).code()).isEqualTo("table-header");
    }

    @Test
    void tooManyCellsAreRefused() {
        assertThat(fault("a,price¶" + "1,2,,,,,,,,,¶".repeat(500_000), steps(1)).code())
                .isEqualTo("file-too-large");
    }
}
