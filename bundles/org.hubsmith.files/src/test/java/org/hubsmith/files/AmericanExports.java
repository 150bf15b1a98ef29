package org.hubsmith.files;

import static org.hubsmith.files.Export.row;
import static org.hubsmith.files.KnownSeries.counted;
import static org.hubsmith.files.KnownSeries.endOnSameDay;
import static org.hubsmith.files.KnownSeries.format;
import static org.hubsmith.files.KnownSeries.isRepeated;

import java.util.List;
import java.util.stream.Stream;

/** The layouts of North America's system operators. */
final class AmericanExports {
    private static final String NEW_YORK = "America/New_York";
    private static final String CHICAGO = "America/Chicago";

    private AmericanExports() {}

    static List<Export> all() {
        return Stream.of(hourBeginning(), hourEnding()).flatMap(List::stream).toList();
    }

    private static List<Export> hourBeginning() {
        return List.of(
                Export.of(
                                "PJM",
                                NEW_YORK,
                                60,
                                "datetime_beginning_utc;datetime_beginning_ept;pnode_name;total_lmp_da",
                                (start, value) -> row(
                                        format("M/d/uuuu h:mm:ss a", KnownSeries.utc(start)),
                                        format("M/d/uuuu h:mm:ss a", start),
                                        "PJM-RTO",
                                        value),
                                "total_lmp_da",
                                "where",
                                "pnode_name = PJM-RTO")
                        .withOtherPlace("PJM-RTO"),
                Export.of(
                                "NYISO",
                                NEW_YORK,
                                60,
                                "Time Stamp;Name;PTID;LBMP ($/MWHr)",
                                (start, value) -> row(format("MM/dd/uuuu HH:mm", start), "WEST", 61_752, value),
                                "LBMP",
                                "where",
                                "Name = WEST")
                        .withOtherPlace("WEST"),
                Export.of(
                                "NYISO, load",
                                NEW_YORK,
                                60,
                                "Time Stamp;Time Zone;Name;Integrated Load",
                                (start, value) ->
                                        row(format("MM/dd/uuuu HH:mm:ss", start), format("z", start), "WEST", value),
                                "Integrated Load")
                        .readIn(CHICAGO),
                Export.of(
                                "CAISO",
                                "America/Los_Angeles",
                                60,
                                "INTERVALSTARTTIME_GMT;INTERVALENDTIME_GMT;OPR_DT;OPR_HR;OPR_INTERVAL;NODE;LMP_TYPE;MW",
                                (start, value) -> row(
                                        format("uuuu-MM-dd'T'HH:mm:ss'-00:00'", KnownSeries.utc(start)),
                                        format(
                                                "uuuu-MM-dd'T'HH:mm:ss'-00:00'",
                                                KnownSeries.utc(start).plusHours(1)),
                                        start.toLocalDate(),
                                        isRepeated(start) ? 25 : start.getHour() + 1,
                                        0,
                                        "NP15",
                                        "LMP",
                                        value),
                                "MW",
                                "where",
                                "NODE = NP15 and LMP_TYPE = LMP")
                        .withOtherPlace("LMP")
                        .changed(Export::shuffled),
                Export.of(
                        "hour 25 as the repeated hour",
                        "America/Los_Angeles",
                        60,
                        "Date;HE;Load",
                        (start, value) -> row(start.toLocalDate(), isRepeated(start) ? 25 : start.getHour() + 1, value),
                        "Load"));
    }

    private static List<Export> hourEnding() {
        return List.of(
                Export.of(
                                "ERCOT",
                                CHICAGO,
                                60,
                                "DeliveryDate;HourEnding;SettlementPoint;SettlementPointPrice;DSTFlag",
                                (start, value) -> row(
                                        format("MM/dd/uuuu", start),
                                        endOnSameDay(start, 60),
                                        "HB_NORTH",
                                        value,
                                        isRepeated(start) ? "Y" : "N"),
                                "SettlementPointPrice",
                                "where",
                                "SettlementPoint = HB_NORTH")
                        .withOtherPlace("HB_NORTH")
                        .changed(Export::shuffled),
                Export.of(
                        "ERCOT, real time",
                        CHICAGO,
                        15,
                        "Delivery Date;Delivery Hour;Delivery Interval;Repeated Hour Flag;Settlement Point Price",
                        (start, value) -> row(
                                format("MM/dd/uuuu", start),
                                start.getHour() + 1,
                                start.getMinute() / 15 + 1,
                                isRepeated(start) ? "Y" : "N",
                                value),
                        "Settlement Point Price"),
                Export.of(
                        "ERCOT, load",
                        CHICAGO,
                        60,
                        "Hour Ending;COAST",
                        (start, value) -> row(
                                format("MM/dd/uuuu ", start)
                                        + endOnSameDay(start, 60)
                                        + (isRepeated(start) ? " DST" : ""),
                                value),
                        "COAST"),
                Export.of(
                                "ISO New England",
                                NEW_YORK,
                                60,
                                "C;Hourly LMP Report\nC;Report generated: 01/16/2024 13:07:54 EST\nH;Date;Hour Ending;Location ID;Locational Marginal Price\nH;Date;HE;String;Number",
                                (start, value) -> row(
                                        "D",
                                        format("MM/dd/uuuu", start),
                                        endOnSameDay(start, 60).substring(0, 2) + (isRepeated(start) ? "X" : ""),
                                        "4000",
                                        value),
                                "Locational Marginal Price",
                                "where",
                                "Location ID = 4000")
                        .withOtherPlace("4000")
                        .followedBy("T;72 lines"),
                Export.of(
                        "AESO",
                        "America/Edmonton",
                        60,
                        "Date (HE);Price ($)",
                        (start, value) -> row(
                                format("MM/dd/uuuu ", start)
                                        + endOnSameDay(start, 60).substring(0, 2)
                                        + (isRepeated(start) ? "*" : ""),
                                value),
                        "Price"),
                Export.of(
                                "SPP",
                                CHICAGO,
                                60,
                                "Interval;GMTIntervalEnd;Settlement Location;LMP",
                                (start, value) -> row(
                                        format("MM/dd/uuuu HH:mm:ss", start.plusHours(1)),
                                        format(
                                                "MM/dd/uuuu HH:mm:ss",
                                                KnownSeries.utc(start).plusHours(1)),
                                        "HUB",
                                        value),
                                "LMP",
                                "where",
                                "Settlement Location = HUB")
                        .withOtherPlace("HUB"),
                Export.of(
                                "EIA",
                                NEW_YORK,
                                60,
                                "Data Date;Hour Number;Local Time at End of Hour;UTC Time at End of Hour;Demand (MW)",
                                (start, value) -> row(
                                        format("MM/dd/uuuu", start),
                                        counted(start, 60),
                                        format("MM/dd/uuuu h:mm:ss a", start.plusHours(1)),
                                        format(
                                                "MM/dd/uuuu h:mm:ss a",
                                                KnownSeries.utc(start).plusHours(1)),
                                        value),
                                "Demand")
                        .readIn(CHICAGO));
    }
}
