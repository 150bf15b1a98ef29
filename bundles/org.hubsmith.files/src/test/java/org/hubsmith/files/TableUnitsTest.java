package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableUnitsTest extends TableFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            price;Unit¶1;MW                                  | MW      | true
            name;UOM;price¶a;KWH;1                           | kWh     | true
            load;load unit;price;price_unit¶1;MW;2;EUR/MWh   | EUR/MWh | true
            price [Currency/MWh];Currency¶1;PLN              | PLN/MWh | true
            price ($/MWHr)¶1                                 | $/MWh   | true
            price (W/m^2)¶1                                  | W/m2    | true
            price;load;Unit¶1;2;MW                           | MW      | false
            price;Type¶1;Import (kW)                         | kW      | false
            price;Currency¶1;SEK                             | SEK     | false
            Site;price Units;Version¶A;w/m2;3¶n;price¶1;1    | W/m2    | false
            '# time in UTC, price in kW, load in MW¶price¶1' | kW      | false
            price¶1¶price: the power (W)                     | W       | false
            Unit: kWh¶n;price¶1;1                            | kWh     | false
            Spot prices in EUR/MWh¶n;price¶1;1               | EUR/MWh | false
            """)
    void theUnitIsFoundWhereverItStands(String text, String unit, boolean certain) throws Exception {
        StatedUnit found = price(text, steps(1)).unit().orElseThrow();
        assertThat(List.of(found.text(), found.certain())).containsExactly(unit, certain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Unit;price¶Boiler 1;1",
                "Peak power (kWp): 1.0¶n;price¶1;1",
                "load;price¶1;1¶load: the demand (kW)"
            })
    void otherThingsAreNotTakenForItsUnit(String text) throws Exception {
        assertThat(price(text, steps(1)).unit()).isEmpty();
    }

    @Test
    void theRowsMustAgreeWithEachOtherAndWithTheHeader() {
        assertFault(fault("price;Unit¶1;MW¶2;kW", steps(2)), "table-unit", 3, "\"kW\"");
        assertFault(fault("price [MW];Unit¶1;kW", steps(1)), "table-unit", 1, "the column \"Unit\" says kW");
    }
}
