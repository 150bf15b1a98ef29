package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.system.Horizon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTimesTest extends TableFixture {
    private static final Horizon AFTERNOON = berlin("2024-04-23T13:00", 2, 1);
    private static final Horizon SPRING = berlin("2024-03-31T01:00", 2, 1);
    private static final Horizon AUTUMN = berlin("2023-10-29T01:00", 4, 1);

    /** Rows at the given times, with the values 1, 2, 3 and so on. */
    private static String rows(String header, String day, String... clocks) {
        return header + ";price¶"
                + IntStream.range(0, clocks.length)
                        .mapToObj(i -> day + clocks[i] + ";" + (i + 1))
                        .collect(Collectors.joining("¶"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uuuu-MM-dd HH:mm",
                "uuuu-MM-dd'T'HH:mm:ss.SSSxxx",
                "uuuu-MM-dd'T'HH:mmxx",
                "uuuu/M/d H:mm",
                "dd.MM.uuuu HH:mm",
                "d.M.uu H:mm 'Uhr'",
                "dd/MM/uuuu HH:mm:ss",
                "M/d/uuuu h:mm a",
                "M/d/uu h a",
                "dd-MMM-uu HH:mm",
                "d MMMM uuuu, HH.mm",
                "EEE, MMM d, uuuu h:mm a",
                "uuuuMMddHHmm",
                "uuuuMMdd:HHmm",
                "uuuuMMdd'T'HHmmss",
                "uuuu-MM-dd HH:mm 'CEST'",
                "uuuu-MM-dd'T'HH:mmxxx'['VV']'"
            })
    void everySpellingGivesTheSameValues(String pattern) throws Exception {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        String[] times = IntStream.range(-2, 3)
                .mapToObj(hour -> format.format(AFTERNOON.start().orElseThrow().plusHours(hour)))
                .toArray(String[]::new);
        assertThat(price(rows("time", "", times), AFTERNOON).values()).containsExactly(3, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            time             |              | 2024-04-23T10:00Z | 2024-04-23T11:00Z | 2024-04-23T12:00Z
            MTU (UTC)        | '2024-04-23 '| 10:00             | 11:00             | 12:00
            time (UTC+1)     | '2024-04-23 '| 11:00             | 12:00             | 13:00
            timestamp        |              | 1713866400        | 1713870000        | 1713873600
            date             | 45405,       | 5                 | 54167             | 58333
            date;from        | 23.04.2024;  | 12:00-13:00       | 13:00-14:00       | 14:00-15:00
            date;hour        | 23.04.2024;  | 12                | 13                | 14
            date;hour ending | 23.04.2024;  | 13                | 14                | 15
            period end       | '23.04.2024 '| 13:00             | 14:00             | 15:00
            clock            |              | 12:00             | 13:00             | 14:00
            """)
    void readsOtherKindsOfTimeColumn(String header, String day, String a, String b, String c) throws Exception {
        assertThat(price(rows(header, day == null ? "" : day, a, b, c), AFTERNOON)
                        .values())
                .containsExactly(2, 3);
    }

    @Test
    void anHourIsSkippedInSpring() throws Exception {
        assertThat(price(rows("time", "31.03.2024 ", "00:00", "01:00", "03:00"), SPRING)
                        .values())
                .containsExactly(2, 3);
        String blank = "time;price¶31.03.2024 01:00;1¶31.03.2024 02:00;¶31.03.2024 03:00;2";
        assertThat(price(blank, SPRING).values()).containsExactly(1, 2);
    }

    @Test
    void anHourComesTwiceInAutumn() throws Exception {
        assertThat(price(rows("time", "29.10.2023 ", "01:00", "02:00", "02:00", "03:00"), AUTUMN)
                        .values())
                .containsExactly(1, 2, 3, 4);
        assertThat(price(rows("time", "29.10.2023 ", "03:00", "02:00", "02:00", "01:00"), AUTUMN)
                        .values())
                .containsExactly(4, 3, 2, 1);
        String halves = rows("time", "29.10.2023 ", "02:00", "02:30", "02:00", "02:30");
        assertThat(price(halves, berlin("2023-10-29T02:00", 2, 1)).values()).containsExactly(1.5, 3.5);
    }

    @Test
    void aFileThatIgnoresTheClockChangeNeedsItsZone() throws Exception {
        String spring = rows("time", "2024-03-31 ", "00:00", "01:00", "02:00");
        assertFault(fault(spring, SPRING), "table-zone", 4, "zone = \"+01:00\"");
        assertThat(price(spring, SPRING, "zone", "+01:00").values()).containsExactly(2, 3);
        assertThat(price(spring, SPRING, "zone", "UTC").values()).containsExactly(1, 2);
        String autumn = rows("time", "2023-10-29 ", "01:00", "02:00", "03:00", "04:00");
        assertFault(fault(autumn, AUTUMN), "table-gap", 4, "the clocks change then");
    }

    @Test
    void rowsAreHeldOrAveraged() throws Exception {
        String text = rows("time", "2024-04-23 ", "00:00", "01:00", "02:00", "03:00");
        assertThat(price(text, berlin("2024-04-23T00:30", 3, 0.5)).values()).containsExactly(1, 2, 2);
        assertThat(price(text, berlin("2024-04-23T00:00", 2, 2)).values()).containsExactly(1.5, 3.5);
        assertThat(price(text, berlin("2024-04-23T00:15", 1, 1)).values()).containsExactly(1.25);
    }

    @Test
    void anAmountInEachRowIsDividedByThatRowsLength() throws Exception {
        String text = "time;price¶2024-04-23 13:00 - 14:00;60¶2024-04-23 14:00 - 14:15;15¶2024-04-23 14:15 - 15:00;90";
        Column column = price(text, AFTERNOON, "perRow", "kWh");
        assertThat(column.values()).containsExactly(60, 105);
        assertThat(column.rowSeconds()).containsExactly(900L, 2700L, 3600L);
    }

    @Test
    void daysAndMonthsFollowTheCalendar() throws Exception {
        String days = rows("day", "2023-10-", "28", "29", "30");
        assertThat(price(days, berlin("2023-10-29T23:00", 2, 1)).values()).containsExactly(2, 3);
        String months = rows("month", "2024-", "02-01", "03-01", "04-01");
        assertThat(price(months, berlin("2024-03-31T23:00", 2, 1)).values()).containsExactly(2, 3);
    }

    @Test
    void theResolutionMayChange() throws Exception {
        LocalDateTime change = LocalDateTime.parse("2025-10-01T00:00");
        String[] times = IntStream.range(-24, 24)
                .mapToObj(i -> change.plusMinutes(i * (i < 0 ? 60L : 15L)).toString())
                .toArray(String[]::new);
        assertThat(price(rows("time", "", times), berlin("2025-09-30T23:00", 2, 1))
                        .values())
                .containsExactly(24, 26.5);
    }

    @Test
    void dayAndMonthMustBeToldApart() throws Exception {
        String text = rows("time", "03/04/2024 ", "00:00", "01:00");
        Horizon april = berlin("2024-04-03T01:00", 1, 1);
        assertFault(fault(text, april), "table-date-order", 2, "csv(\"f.csv\", \"price\", dates = \"DMY\")");
        assertThat(price(text, april, "dates", "DMY").values()).containsExactly(2);
        assertThat(price(text, berlin("2024-03-04T00:00", 1, 1), "dates", "MDY").values())
                .containsExactly(1);
        assertThat(price(text.replace('/', '.'), april).values()).containsExactly(2);
    }

    @Test
    void aGapMattersOnlyWithinTheHorizon() throws Exception {
        String text = rows("time", "2024-04-23 ", "11:00", "12:00", "14:00");
        assertFault(fault(text, AFTERNOON), "table-gap", 4, "2024-04-23 13:00 +02:00 to 2024-04-23 14:00 +02:00");
        assertThat(price(text, AFTERNOON, "missing", "interpolate").values()).containsExactly(2.5, 3);
        assertThat(price(text, berlin("2024-04-23T11:00", 2, 1)).values()).containsExactly(1, 2);
    }

    @Test
    void aRepeatedHourIsAnError() {
        String text = rows("time", "2024-04-23 ", "13:00", "14:00", "13:00");
        assertFault(fault(text, AFTERNOON), "table-duplicate", 4, "also the time of line 2");
    }

    @Test
    void theRowsMustCoverTheHorizon() throws Exception {
        String text = rows("time", "2023-04-23 ", "13:00", "14:00");
        assertFault(fault(text, AFTERNOON), "table-coverage", 3, "the horizon runs from 2024-04-23 13:00");
        assertThat(price(text, AFTERNOON, "time", "none").values()).containsExactly(1, 2);
    }

    @Test
    void midnightAs24SuggestsEnds() throws Exception {
        String text = rows("time", "2024-04-23 ", "22:00", "23:00", "24:00");
        Horizon night = berlin("2024-04-23T22:00", 2, 1);
        assertThat(price(text, night).values()).containsExactly(2, 3);
        assertThat(price(text, night, "stamps", "start").values()).containsExactly(1, 2);
        assertFault(fault(text + "¶2024-04-23 00:00;4", night), "table-stamps", 2, "stamps = \"end\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02-30 14:00", "2024-04-23 25:00", "2024-04-23 14:00 XYZ", "soon", ""})
    void aBadTimeIsAnError(String time) {
        assertFault(fault(rows("time", "", "2024-04-23 13:00", time), AFTERNOON), "table-time", 3, time);
    }

    @Test
    void theTimeColumnCanBeChosen() throws Exception {
        String text = "sent;valid;price¶2024-04-22 13:00;2024-04-23 13:00;5¶2024-04-22 14:00;2024-04-23 14:00;6";
        assertThat(price(text, AFTERNOON, "time", "valid").values()).containsExactly(5, 6);
    }

    @Test
    void rowsTakenInOrderWarnOfTimesThatDisagree() throws Exception {
        assertThat(price(rows("time", "2024-04-23 ", "13:00", "14:00"), steps(2))
                        .warnings())
                .isEmpty();
        assertThat(price(rows("time", "2024-04-23 ", "13:00", "13:15"), steps(2))
                        .warnings())
                .hasSize(1);
    }
}
