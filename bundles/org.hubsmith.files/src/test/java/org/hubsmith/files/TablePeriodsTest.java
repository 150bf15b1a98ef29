package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.system.Horizon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablePeriodsTest extends TableFixture {
    private static final Horizon NIGHT = berlin("2024-06-14T02:00", 2, 1);

    private static String rows(String header, int count, IntFunction<String> row) {
        return header + "¶" + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("¶"));
    }

    private static String stamped(String first, int minutes, int count) {
        return rows("time;price", count, i -> LocalDateTime.parse(first).plusMinutes((long) i * minutes) + ";" + i);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Jahr;Monat;Tag;Stunde;price¶2024;6;14;0;9¶2024;6;14;2;1¶2024;6;14;3;2",
                "year;doy;hour;price¶2024;166;2;1¶2024;166;3;2",
                "day;month;year;hour ending;price¶14;Jun;24;3;1¶14;Jun;24;4;2",
                "Year;Month;Day;Hour;Minute;price¶2024;6;14;1;60;9¶2024;6;14;3;60;1¶2024;6;14;4;60;2",
                "date;time;price¶20240614;0200;1¶20240614;0300;2",
                "date;hour from;hour to;price¶2024-06-14;2;3;1¶2024-06-14;3;4;2",
                "date;hour;price¶2024-06-14;H01;9¶2024-06-14;H03;1¶2024-06-14;H04;2",
                "date;hour;price¶2024-06-14;1;9¶;2;9¶;3;1¶;4;2",
                "date;block;price¶2024-06-14;0-2;9¶2024-06-14;2-3;1¶2024-06-14;3-24;2",
                "date;settlement period;price¶2024-06-14;5;0¶2024-06-14;6;2¶2024-06-14;7;2¶2024-06-14;8;2",
                "time;price¶2024-06-14 02:00-03:00;1¶2024-06-14 03:00-04:00;2",
                "time;price¶2024-06-14 02-03;1¶2024-06-14 03-04;2",
                "time;price¶2024-06-13T00:00Z/2024-06-14T01:00Z;1¶2024-06-14T01:00Z/2024-06-14T09:00Z;2",
                "valid_from;valid_to;price¶2024-06-01 00:00;2024-06-14 02:59:59;1¶2024-06-14 03:00;2024-07-01 00:00;2",
                "time;resolution;price¶2024-06-14 02:00;PT60M;1¶2024-06-14 03:00;PT30M;1¶2024-06-14 03:30;PT30M;3",
                "time;price¶2024年6月14日 2時;1¶2024年6月14日 3時;2",
                "Date: 2024-06-13¶time;price¶23:00-02:00;9¶02:00-03:00;1¶03:00-04:00;2",
                "Times are hour ending¶time;price¶2024-06-14 03:00;1¶2024-06-14 04:00;2",
                "data;ora;price¶20240614;1;9¶20240614;3;1¶20240614;4;2",
                "time;price¶2024-06-14 02:59;1¶2024-06-14 03:59;2",
                "date;time;price¶2024-06-14;03:00;1¶2024-06-14;04:00;2¶2024-06-14;22:00;9¶2024-06-14;23:00;9¶2024-06-14;00:00;9",
                "hour;price¶0;9¶1;9¶2;1¶3;2",
                "from;to;price¶22:00;03:00;1¶03:00;22:00;2",
                "from;price¶00:00;1¶03:00;2¶22:00;9",
                "Month;Day;Hour;price¶6;14;2;1¶6;14;3;2",
                "time;price¶2024-06-14 02:00;1¶2024-06-14 03:00;2¶2024-11-03 02:00 ?;9¶2024-11-04 01:00;9;9"
            })
    void everyWayToTellThePeriodGivesTheSameValues(String text) throws Exception {
        assertThat(price(text, NIGHT).values()).containsExactly(1, 2);
    }

    @Test
    void anUnreadableRowAmongThoseOfTheHorizonIsAnError() {
        assertFault(
                fault("time;price¶2024-06-14 02:00;1¶2024-06-14 2.30?;5¶2024-06-14 03:00;2", NIGHT),
                "table-time",
                3,
                "cannot be read");
    }

    @Test
    void periodsThatOverlapAreAnError() {
        assertFault(
                fault("time;price¶2024-06-14 00:00 - 04:00;1¶2024-06-14 03:00 - 04:00;2", NIGHT),
                "table-duplicate",
                3,
                "line 2");
    }

    @Test
    void aLastDayIsIncludedUnlessAnotherRowBeginsOnIt() throws Exception {
        Horizon turn = berlin("2024-01-31T23:00", 2, 1);
        assertThat(price("from;to;price¶2024-01-01;2024-01-31;1¶2024-02-01;2024-02-29;2", turn)
                        .values())
                .containsExactly(1, 2);
        assertThat(price("from;to;price¶2024-01-01;2024-02-01;1¶2024-02-01;2024-03-01;2", turn)
                        .values())
                .containsExactly(1, 2);
        assertThat(price("month;price¶2024-01;1¶2024-02;2", turn).values()).containsExactly(1, 2);
        assertThat(price("month;price¶Jan;1¶Feb;2", turn).values()).containsExactly(1, 2);
    }

    @Test
    void periodsOfUnknownLengthNeedTheOption() throws Exception {
        String text = rows("date;period;price", 10, i -> "2024-06-14;" + (i + 1) + ";" + i);
        assertFault(fault(text, NIGHT), "table-time", 2, "length = \"30 min\"");
        assertThat(price(text, NIGHT, "length", "30 min").values()).containsExactly(4.5, 6.5);
    }

    @Test
    void aDayWithFiftyHalfHoursNeedsAZoneWithSummerTime() throws Exception {
        String text = rows("date;period;price", 50, i -> "2024-10-27;" + (i + 1) + ";" + i);
        Horizon noon = new Horizon(1, 1, Optional.of(ZonedDateTime.parse("2024-10-27T12:00Z")), 1);
        assertFault(fault(text, noon), "table-zone", 51, "zone = \"Europe/London\"");
        assertThat(price(text, noon, "zone", "Europe/London").values()).containsExactly(26.5);
    }

    @Test
    void rowsFromJustAfterMidnightAreEndsOrAreQuestioned() throws Exception {
        assertThat(price(stamped("2024-06-14T00:30", 30, 48), NIGHT).values()).containsExactly(4.5, 6.5);
        assertFault(fault(stamped("2024-06-14T00:30", 30, 12), NIGHT), "table-stamps", 2, "stamps = \"end\"");
        String hours = stamped("2024-06-14T01:00", 60, 24);
        assertFault(fault(hours, NIGHT), "table-stamps", 2, "stamps = \"end\"");
        assertThat(price(hours, NIGHT, "stamps", "end").values()).containsExactly(2, 3);
        assertThat(price(hours, berlin("2024-06-14T00:00", 2, 12)).values()).containsExactly(5.5, 17.5);
    }

    @Test
    void timesAtHalfPastAreQuestionedUnlessTheOptionPlacesThem() throws Exception {
        String text = stamped("2024-06-14T00:30", 60, 6);
        assertThat(price(text, NIGHT).warnings()).singleElement().asString().contains("middle");
        assertThat(price(text, NIGHT, "stamps", "middle").values()).containsExactly(2, 3);
    }

    @Test
    void aTariffHoldsOnEveryDayByTheWallClock() throws Exception {
        String text = "period;price¶22:00-06:00;10¶06:00-22:00;40";
        double[] values = price(text, berlin("2024-10-26T21:00", 12, 1)).values();
        assertThat(values).containsExactly(40, 10, 10, 10, 10, 10, 10, 10, 10, 10, 40, 40);
    }

    @Test
    void blocksOfHoursLastThroughAClockChange() throws Exception {
        String text = stamped("2024-10-26T20:00", 240, 4);
        assertThat(price(text, berlin("2024-10-27T00:00", 6, 1)).values()).containsExactly(1, 1, 1, 1, 1, 2);
    }

    @Test
    void rowsAreNotTakenInOrderInSilence() throws Exception {
        assertThat(price("price¶1¶2", NIGHT).warnings())
                .singleElement()
                .asString()
                .contains("time = \"none\"");
        assertThat(price("price¶1¶2", NIGHT, "time", "none").warnings()).isEmpty();
        assertFault(fault("week;price¶24;1¶25;2", NIGHT), "table-time", 1, "\"week\" looks like a time");
        assertFault(
                fault("day;time;price¶Thu;02:00;1¶Fri;03:00;2", NIGHT), "table-time", 1, "\"day\" looks like a time");
        assertFault(fault("month;hour;price¶6;2;1¶6;3;2", NIGHT), "table-time", 1, "none gives the day");
        assertFault(fault("hour;price¶1;1¶2;2", NIGHT), "table-time", 1, "hours of the day or the steps");
    }

    @Test
    void consecutiveDaysOrTheHeaderTellDayFromMonth() throws Exception {
        Horizon turn = berlin("2024-03-04T23:00", 2, 1);
        assertThat(price("time;price¶03/04/2024 23:00;1¶03/05/2024 00:00;2", turn)
                        .values())
                .containsExactly(1, 2);
        assertThat(price("day (MM/DD/YYYY);price¶03/04/2024;1¶03/05/2024;2", turn)
                        .values())
                .containsExactly(1, 2);
    }

    @Test
    void aTypicalYearIsLaidOverTheHorizon() throws Exception {
        String text = "time (UTC);price¶2018-01-31;1¶2007-02-01;2¶2007-02-27;3¶2007-02-28;4¶2020-03-01;5";
        Column column = price(text, new Horizon(4, 24, Optional.of(ZonedDateTime.parse("2024-02-27T00:00Z")), 1));
        assertThat(column.values()).containsExactly(3, 4, 4, 5);
        assertThat(column.warnings()).singleElement().asString().contains("28 February is used twice");
        assertFault(fault(text, NIGHT, "missing", "zero"), "table-coverage", 1, "typical year");
    }

    @Test
    void anotherYearIsLaidOverTheHorizonOnRequest() throws Exception {
        String text = "time;price¶2019-02-28;8¶2019-03-01;9¶2020-02-28;1¶2020-02-29;2¶2020-03-01;3";
        Horizon days = berlin("2023-02-28T00:00", 2, 24);
        assertFault(fault(text, days), "table-coverage", 6, "year = ");
        assertThat(price(text, days, "year", "2020").values()).containsExactly(1, 3);
        assertFault(fault(text, days, "year", "any"), "table-duplicate", 4, "another year");
    }

    @Test
    void anotherYearKeepsItsTimesOfDayThoughItsClocksChangeOnOtherDays() throws Exception {
        String text = rows("time;price", 24, i -> "2023-03-28 " + i + ":00;" + i);
        assertThat(price(text, berlin("2024-03-28T08:00", 2, 1), "year", "2023").values())
                .containsExactly(8, 9);
    }

    @Test
    void rowsOfOnePlaceAreChosen() throws Exception {
        String text =
                "time;id;name;price¶2024-06-14 02:00;7;A;1¶2024-06-14 02:00;8;B;5¶2024-06-14 03:00;7;A;2¶2024-06-14 03:00;8;B;6";
        assertFault(fault(text, NIGHT), "table-duplicate", 3, "where = \"name = A\"");
        assertThat(price(text, NIGHT, "where", "Name = b").values()).containsExactly(5, 6);
        assertThat(price(text, steps(2), "where", "id=7").values()).containsExactly(1, 2);
        assertFault(fault(text, NIGHT, "where", "name = C"), "table-empty", 1, "it holds \"A\", \"B\"");
    }

    @Test
    void aTextChoosesAmongTheRowsOfADayThatANoteGives() throws Exception {
        String hours =
                IntStream.rangeClosed(1, 24).mapToObj(hour -> ",HE " + hour).collect(Collectors.joining());
        String values = IntStream.range(0, 24).mapToObj(hour -> "," + hour).collect(Collectors.joining());
        String text = "Day Ahead LMPs¶06/14/2024¶¶,,,All Hours-Ending are Eastern Standard Time (EST)¶Node,Type,Value"
                + hours + "¶A,Hub,Loss" + ",0".repeat(24) + "¶A,Hub,Price" + values + "¶B,Hub,Price" + ",9".repeat(24);
        Column column = price(text, berlin("2024-06-14T13:00", 2, 1), "where", "Node = A");
        assertThat(column.values()).containsExactly(6, 7);
        assertThat(column.warnings()).isEmpty();
    }

    @Test
    void aNumberThatStandsForNoValueIsMissing() {
        assertFault(
                fault("Missing values are -999¶time;price¶2024-06-14 02:00;-999.0¶2024-06-14 03:00;2", NIGHT),
                "table-missing",
                3,
                "-999");
        String weather =
                "LOCATION,A,-,X,B,0,50,10,2,100¶DATA PERIODS,1,1,Data,Sunday,1/1,12/31¶1999,6,14,3,0,?,99.9¶1999,6,14,4,0,?,12.5";
        assertThatThrownBy(() -> Tables.column(file(weather), "Dry Bulb", NIGHT, options()))
                .hasMessageContainingAll("line 3", "missing");
    }
}
