package org.hubsmith.files;

import static org.hubsmith.files.Export.row;
import static org.hubsmith.files.KnownSeries.counted;
import static org.hubsmith.files.KnownSeries.format;
import static org.hubsmith.files.KnownSeries.isRepeated;
import static org.hubsmith.files.KnownSeries.isSummer;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The layouts of Europe's exchanges and grid operators. */
final class EuropeanExports {
    private static final String BERLIN = "Europe/Berlin";
    private static final String LONDON = "Europe/London";

    private EuropeanExports() {}

    static List<Export> all() {
        return Stream.of(exchanges(), operators()).flatMap(List::stream).toList();
    }

    private static List<Export> exchanges() {
        return List.of(
                Export.of(
                                "ENTSO-E",
                                BERLIN,
                                15,
                                "MTU (CET/CEST);Area;Sequence;Day-ahead Price (EUR/MWh);Intraday Period (CET/CEST)",
                                (start, value) -> row(
                                        labelled(start) + " - " + labelled(start.plusMinutes(15)),
                                        "BZN|DE-LU",
                                        "Sequence 1",
                                        value,
                                        ""),
                                "Day-ahead Price",
                                "where",
                                "Sequence = Sequence 1")
                        .withOtherPlace("Sequence 1"),
                Export.of(
                                "ENTSO-E, older",
                                "Europe/Helsinki",
                                15,
                                "MTU (EET/EEST);Day-ahead Price [EUR/MWh];Currency;BZN|FI",
                                (start, value) -> row(
                                        format("dd.MM.uuuu HH:mm", start)
                                                + format(
                                                        "' - 'dd.MM.uuuu HH:mm",
                                                        start.toLocalDateTime().plusMinutes(15)),
                                        value,
                                        "EUR"),
                                "Day-ahead Price")
                        .readIn(BERLIN),
                Export.of(
                                "ENTSO-E, file library",
                                "UTC",
                                60,
                                "UpdateTime(UTC);DateTime(UTC);ResolutionCode;MapCode;Price[Currency/MWh];Currency",
                                (start, value) -> row(
                                        format("uuuu-MM-dd HH:mm:ss", start.minusHours(11)),
                                        format("uuuu-MM-dd HH:mm:ss", start),
                                        "PT60M",
                                        "FR",
                                        value,
                                        "EUR"),
                                "Price",
                                "where",
                                "MapCode = FR")
                        .withOtherPlace("FR")
                        .readIn(BERLIN),
                Export.of(
                        "SMARD",
                        BERLIN,
                        60,
                        "Datum von;Datum bis;Deutschland/Luxemburg [€/MWh]",
                        (start, value) -> row(
                                format("dd.MM.uuuu HH:mm", start),
                                format("dd.MM.uuuu HH:mm", start.plusHours(1)),
                                value),
                        "Deutschland"),
                Export.of(
                                "Nord Pool",
                                BERLIN,
                                15,
                                "Delivery Start (CET);Delivery End (CET);SE3 Price (EUR)",
                                (start, value) -> row(
                                        format("dd.MM.uuuu HH:mm:ss", start),
                                        format("dd.MM.uuuu HH:mm:ss", start.plusMinutes(15)),
                                        value),
                                "SE3")
                        .readIn("Europe/Helsinki"),
                Export.of(
                        "Nord Pool, yearly",
                        BERLIN,
                        60,
                        "Elspot Prices in EUR/MWh\nData was last updated 31-12-2024\n;Hours;SYS;SE3",
                        (start, value) -> row(
                                format("dd-MM-uuuu", start),
                                format("HH'\u00a0-\u00a0'", start)
                                        + format("HH", start.toLocalTime().plusHours(1)),
                                1.5,
                                value),
                        "SE3"),
                new Export("EPEX", ZoneId.of(BERLIN), first -> epex(first, 60), "Hour", List.of()),
                new Export("EPEX, quarter hours", ZoneId.of(BERLIN), first -> epex(first, 15), "*", List.of()),
                Export.of(
                        "GME",
                        "Europe/Rome",
                        60,
                        "Data;Ora;PUN",
                        (start, value) -> row(format("dd/MM/uuuu", start), counted(start, 60), value),
                        "PUN"));
    }

    private static List<Export> operators() {
        return List.of(
                Export.of(
                        "German grid operators",
                        BERLIN,
                        15,
                        "Datum;von;bis;Leistung [MW]",
                        (start, value) -> row(
                                format("dd.MM.uuuu", start), lettered(start), lettered(start.plusMinutes(15)), value),
                        "Leistung"),
                Export.of(
                                "Energinet",
                                BERLIN,
                                60,
                                "HourUTC;HourDK;PriceArea;SpotPriceEUR",
                                (start, value) -> row(
                                        format("uuuu-MM-dd HH:mm", KnownSeries.utc(start)),
                                        format("uuuu-MM-dd HH:mm", start),
                                        "DK1",
                                        value),
                                "SpotPriceEUR",
                                "where",
                                "PriceArea = DK1")
                        .withOtherPlace("DK1"),
                Export.of(
                        "Elexon",
                        LONDON,
                        30,
                        "PublishTime;SettlementDate;SettlementPeriod;StartTime;SystemSellPrice",
                        (start, value) -> row(
                                start.plusHours(1).toInstant(),
                                start.toLocalDate(),
                                counted(start, 30),
                                start.toInstant(),
                                value),
                        "SystemSellPrice"),
                Export.of(
                        "NESO",
                        LONDON,
                        30,
                        "SETTLEMENT_DATE;SETTLEMENT_PERIOD;ND",
                        (start, value) ->
                                row(format("dd-MMM-uuuu", start).toUpperCase(Locale.ROOT), counted(start, 30), value),
                        "ND"));
    }

    private static List<List<Object>> epex(LocalDate first, int minutes) {
        List<String> hours = IntStream.rangeClosed(1, 24)
                .boxed()
                .flatMap(hour -> hour == 3 ? Stream.of("3A", "3B") : Stream.of(hour.toString()))
                .toList();
        List<String> names = hours.stream()
                .flatMap(hour -> IntStream.rangeClosed(1, 60 / minutes)
                        .mapToObj(part -> "Hour " + hour + (minutes == 60 ? "" : " Q" + part)))
                .toList();
        List<List<Object>> rows = new ArrayList<>(Export.text(
                "# Prices - Auction - Germany\nDelivery day;" + String.join(";", names) + ";Baseload;Rush Hour"));
        for (LocalDate day : List.of(first.plusDays(2), first.plusDays(1), first)) {
            List<Object> row = new ArrayList<>(Collections.nCopies(names.size(), ""));
            for (ZonedDateTime start : KnownSeries.starts(day, 1, ZoneId.of(BERLIN), minutes)) {
                int place = start.getHour() + (start.getHour() > 2 || isRepeated(start) ? 1 : 0);
                row.set((place * 60 + start.getMinute()) / minutes, KnownSeries.mean(start, minutes));
            }
            row.add(0, format("dd/MM/uuuu", day));
            row.addAll(List.of(50.5, 7));
            rows.add(row);
        }
        return rows;
    }

    /** Only the times near a change of the clocks carry their zone. */
    private static String labelled(ZonedDateTime time) {
        boolean near = isSummer(time.minusMinutes(61)) != isSummer(time.plusMinutes(61));
        return format("dd/MM/uuuu HH:mm:ss", time) + (near ? isSummer(time) ? " (CEST)" : " (CET)" : "");
    }

    private static String lettered(ZonedDateTime time) {
        boolean twice = !time.withEarlierOffsetAtOverlap().equals(time.withLaterOffsetAtOverlap());
        return twice ? format(isRepeated(time) ? "H'B':mm" : "H'A':mm", time) : format("HH:mm", time);
    }
}
