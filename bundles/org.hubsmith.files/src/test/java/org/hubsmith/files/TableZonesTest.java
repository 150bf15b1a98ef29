package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.system.Horizon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableZonesTest extends TableFixture {
    /** 11:00 UTC, so a file in UTC gives the values 11 and 12. */
    private static final Horizon AFTERNOON = berlin("2024-06-14T13:00", 2, 1);

    /** The hours of a day, each with its own number as the value. */
    private static String day(String header, String date, String after) {
        return header + "¶"
                + IntStream.range(0, 24)
                        .mapToObj(hour -> date + " " + hour + ":00;" + hour + after)
                        .collect(Collectors.joining("¶"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Time (EET);price                                 | 14
            Time (WET/WEST);price                            | 12
            Time [BST];price                                 | 12
            timestamp_est;price                              | 6
            Time (EDT);price                                 | 7
            DatetimeEPT;price                                | 7
            Time (PT);price                                  | 4
            Time (CST/CDT);price                             | 6
            Time (AEST);price                                | 21
            Time (JST);price                                 | 20
            Time (GMT-03:00);price                           | 8
            Time (UTC+01:00);price                           | 12
            Time (+02:00);price                              | 13
            Time (Europe/Helsinki);price                     | 14
            Time (America/New_York);price                    | 7
            Time;price¶UTC;EUR/MWh                           | 11
            Time;price (UTC)                                 | 11
            Prices (UTC)¶Time;price                          | 11
            Time zone: UTC+3¶Time;price                      | 14
            Timezone;Europe/London¶Time;price                | 12
            '# timezone = utc¶Time;price'                    | 11
            UTC offset (h): -5¶Time;price                    | 6
            Site;Time Zone¶Roof;-7¶Time;price                | 4
            Times are Pacific Standard Time¶Time;price       | 3
            Times are in local standard time¶Time;price      | 12
            Time zone: local¶Time;price                      | 13
            Generated 2024-07-01 09:00 UTC¶Time;price        | 13
            Real-time prices for WEST and CT¶Time;price      | 13
            """)
    void theZoneIsFoundWhereverItStands(String header, double first) throws Exception {
        assertThat(price(day(header, "2024-06-14", ""), AFTERNOON).values()).containsExactly(first, first + 1);
    }

    @Test
    void theZoneMayStandInAColumnOrBelowTheData() throws Exception {
        assertThat(price(day("Time;price;Timezone", "2024-06-14", ";UTC"), AFTERNOON)
                        .values())
                .containsExactly(11, 12);
        assertThat(price(day("Time;price;utc_offset", "2024-06-14", ";+03:00"), AFTERNOON)
                        .values())
                .containsExactly(14, 15);
        assertThat(price(day("Time;price", "2024-06-14", "") + "¶All times in GMT", AFTERNOON)
                        .values())
                .containsExactly(11, 12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (IST);price",
                "Time (CST);price",
                "Time (XYZT);price",
                "Time zone: ours¶Time;price",
                "Times in UTC¶Times in EET¶Time;price"
            })
    void anUnclearZoneIsRefusedUntilTheOptionNamesIt(String header) throws Exception {
        String text = day(header, "2024-06-14", "");
        assertFault(fault(text, AFTERNOON), "table-zone", 1, "zone = ");
        assertThat(price(text, AFTERNOON, "zone", "UTC").values()).containsExactly(11, 12);
    }

    @Test
    void aHorizonNearbySettlesAnAmbiguousName() throws Exception {
        Horizon tokyo = new Horizon(1, 1, Optional.of(ZonedDateTime.parse("2024-06-14T13:00+09:00[Asia/Tokyo]")), 1);
        assertThat(price(day("Time (CST);price", "2024-06-14", ""), tokyo).values())
                .containsExactly(12);
    }

    @Test
    void theDayOfAClockChangeTellsWhatAnAbbreviationMeans() throws Exception {
        String june = day("", "2024-06-14", "");
        assertThat(price(day("Time (CET);price", "2024-03-31", "") + june, AFTERNOON)
                        .values())
                .containsExactly(12, 13);
        String skipping = day("Time (EST);price", "2024-03-10", "").replace("2024-03-10 2:00;2¶", "");
        assertThat(price(skipping + june, AFTERNOON).values()).containsExactly(7, 8);
    }

    @Test
    void aFileWithoutSummerTimeIsNoticedFarFromTheChange() throws Exception {
        String june = day("", "2024-06-14", "");
        assertFault(fault(day("Time;price", "2024-03-31", "") + june, AFTERNOON), "table-zone", 4, "does not exist");
        assertThat(price(day("Time;price", "2023-10-29", "") + june, AFTERNOON).warnings())
                .singleElement()
                .asString()
                .contains("no summer time");
    }

    @Test
    void theOptionOverrulesTheFileWithAWarning() throws Exception {
        Column column = price(day("Time (UTC);price", "2024-06-14", ""), AFTERNOON, "zone", "Europe/Berlin");
        assertThat(column.values()).containsExactly(13, 14);
        assertThat(column.warnings()).singleElement().asString().contains("overrules");
    }

    @Test
    void ofTwoColumnsTheOneWithAKnownZoneIsRead() throws Exception {
        String rows = ";price¶2024-06-14 11:00;2024-06-14 13:00;1¶2024-06-14 12:00;2024-06-14 14:00;2";
        assertThat(price("time;local_time" + rows, AFTERNOON).values()).containsExactly(1, 2);
        assertThat(price("time;local_time" + rows, AFTERNOON, "zone", "UTC").values())
                .containsExactly(1, 2);
        assertThat(price("utc;time" + rows, AFTERNOON, "zone", "Europe/Berlin").values())
                .containsExactly(1, 2);
        assertFault(fault("time;other" + rows, AFTERNOON), "table-time", 2, "different times");
    }
}
