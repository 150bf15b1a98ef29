package org.hubsmith.files;

import static org.hubsmith.files.Export.row;
import static org.hubsmith.files.KnownSeries.format;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The layouts of meters, and of the Australian market, which publishes in a meter's manner. */
final class MeterExports {
    private static final String BERLIN = "Europe/Berlin";
    private static final String LONDON = "Europe/London";
    private static final String SYDNEY = "Australia/Sydney";

    private MeterExports() {}

    static List<Export> all() {
        return Stream.of(australia(), meters()).flatMap(List::stream).toList();
    }

    private static List<Export> australia() {
        return List.of(
                Export.of(
                                "AEMO",
                                "+10:00",
                                5,
                                "REGION;SETTLEMENTDATE;TOTALDEMAND;RRP;PERIODTYPE",
                                (start, value) -> row(
                                        "NSW1",
                                        format("uuuu/MM/dd HH:mm:ss", start.plusMinutes(5)),
                                        7000.5,
                                        value,
                                        "TRADE"),
                                "RRP",
                                "zone",
                                "+10:00")
                        .readIn(SYDNEY),
                Export.of(
                                "AEMO, several tables",
                                "+10:00",
                                30,
                                "C;NEMP.WORLD;PRICES;AEMO;PUBLIC;2024/12/31;04:05:00\nI;TRADING;CASE;1;SETTLEMENTDATE;STATUS\nD;TRADING;CASE;1;2024/01/01 00:30:00;0\nI;TRADING;PRICE;3;SETTLEMENTDATE;REGIONID;RRP;LASTCHANGED",
                                (start, value) -> row(
                                        "D",
                                        "TRADING",
                                        "PRICE",
                                        3,
                                        format("uuuu/MM/dd HH:mm:ss", start.plusMinutes(30)),
                                        "NSW1",
                                        value,
                                        format("uuuu/MM/dd HH:mm:ss", start)),
                                "RRP",
                                "zone",
                                "+10:00",
                                "where",
                                "REGIONID = NSW1")
                        .withOtherPlace("NSW1")
                        .followedBy("C;END OF REPORT;150")
                        .readIn(SYDNEY),
                new Export("NEM12", ZoneId.of(SYDNEY), MeterExports::nem12, "E1", List.of()));
    }

    private static List<Export> meters() {
        return List.of(
                Export.of(
                        "Green Button",
                        "America/Los_Angeles",
                        15,
                        "Name;A CUSTOMER\nAccount Number;123\n\nTYPE;DATE;START TIME;END TIME;USAGE;UNITS;COST;NOTES",
                        (start, value) -> row(
                                "Electric usage",
                                start.toLocalDate(),
                                start.toLocalTime(),
                                start.toLocalTime().plusMinutes(14),
                                value / 4,
                                "kWh",
                                "$0.05",
                                ""),
                        "USAGE",
                        "perRow",
                        "kWh"),
                Export.of(
                        "meter with offsets",
                        LONDON,
                        30,
                        "Consumption (kWh); Start; End",
                        (start, value) -> row(
                                value / 2,
                                " " + start.toOffsetDateTime(),
                                " " + start.plusMinutes(30).toOffsetDateTime()),
                        "Consumption",
                        "perRow",
                        "kWh"),
                Export.of(
                                "meter with end times, newest first",
                                "Europe/Dublin",
                                30,
                                "MPRN;Read Value;Read Type;Read Date and End Time",
                                (start, value) -> row(
                                        100,
                                        value,
                                        "Active Import Interval (kW)",
                                        format("dd-MM-uuuu HH:mm", start.plusMinutes(30))),
                                "Read Value")
                        .changed(MeterExports::reversed),
                Export.of(
                                "meter with two dates",
                                BERLIN,
                                15,
                                "Van datum;Van tijdstip;Tot datum;Tot tijdstip;Register;Volume;Eenheid",
                                (start, value) -> row(
                                        format("dd-MM-uuuu", start),
                                        format("HH:mm:ss", start),
                                        format("dd-MM-uuuu", start.plusMinutes(15)),
                                        format("HH:mm:ss", start.plusMinutes(15)),
                                        "Afname",
                                        value / 4,
                                        "kWh"),
                                "Volume",
                                "perRow",
                                "kWh",
                                "where",
                                "Register = Afname")
                        .withOtherPlace("Afname"),
                new Export(
                        "meter with a row for each day",
                        ZoneId.of(LONDON),
                        MeterExports::halfHoursAcross,
                        "*",
                        List.of("zone", "UTC")));
    }

    private static List<List<Object>> halfHoursAcross(LocalDate first) {
        String ends = KnownSeries.starts(first, 1, ZoneOffset.UTC, 30).stream()
                .map(start -> format("HH:mm", start.plusMinutes(30)))
                .collect(Collectors.joining(";"));
        List<List<Object>> rows = new ArrayList<>(Export.text("MPAN;Date;Total;" + ends));
        first.datesUntil(first.plusDays(3))
                .forEach(day ->
                        rows.add(across(List.of(100, format("dd/MM/uuuu", day), 9.5), day, ZoneOffset.UTC, List.of())));
        return rows;
    }

    private static List<List<Object>> nem12(LocalDate first) {
        List<List<Object>> rows = new ArrayList<>(Export.text("100;NEM12;202412310400;FROM;TO"));
        for (String channel : List.of("B1", "E1")) {
            rows.add(row(200, "NMI0000001", "B1E1", channel, channel, "N1", "M1", "KWH", 30, ""));
            ZoneOffset zone = ZoneOffset.ofHours(channel.equals("E1") ? 10 : 0);
            first.datesUntil(first.plusDays(3))
                    .forEach(day -> rows.add(across(
                            List.of(300, format("uuuuMMdd", day)), day, zone, List.of("A", "", "", "20241231040000"))));
        }
        rows.add(row(900));
        return rows;
    }

    private static List<Object> across(List<Object> before, LocalDate day, ZoneId zone, List<Object> after) {
        List<Object> row = new ArrayList<>(before);
        KnownSeries.starts(day, 1, zone, 30).forEach(start -> row.add(KnownSeries.mean(start, 30)));
        row.addAll(after);
        return row;
    }

    private static List<List<Object>> reversed(List<List<Object>> rows) {
        List<List<Object>> copy = new ArrayList<>(rows);
        Collections.reverse(copy.subList(1, copy.size()));
        return copy;
    }
}
