package org.hubsmith.files;

import static org.hubsmith.files.Export.row;
import static org.hubsmith.files.KnownSeries.endOnSameDay;
import static org.hubsmith.files.KnownSeries.format;

import java.util.List;
import java.util.stream.Stream;

/** The layouts of weather services. */
final class WeatherExports {
    private static final String BERLIN = "Europe/Berlin";
    private static final String LONDON = "Europe/London";

    private WeatherExports() {}

    static List<Export> all() {
        return Stream.of(sun(), weather()).flatMap(List::stream).toList();
    }

    private static List<Export> sun() {
        return List.of(
                Export.of(
                                "PVGIS",
                                "UTC",
                                60,
                                "Latitude (decimal degrees):\t50.000\nLongitude (decimal degrees):\t8.000\nNominal power of the PV system (c-Si) (kWp):\t1.0\n\ntime;P;Int",
                                (start, value) -> row(format("uuuuMMdd:HH'10'", start), value, 0.0),
                                "P")
                        .followedBy(
                                "\nP: PV system power (W)\nInt: 1 means reconstructed\n\nPVGIS (c) Somebody; 2001-2024")
                        .readIn(BERLIN),
                Export.of(
                                "PVGIS, typical year",
                                "UTC",
                                60,
                                "Latitude (decimal degrees): 50.000\nmonth;year\n1;2007\n2;2012\n3;2009\ntime(UTC);T2m;G(h)",
                                (start, value) -> row(format("uuuuMMdd:HHmm", start.withYear(2009)), 5.5, value),
                                "G(h)",
                                "year",
                                "any")
                        .readIn(BERLIN),
                Export.of(
                                "NSRDB",
                                "-07:00",
                                60,
                                "Source;Location ID;Latitude;Time Zone;Local Time Zone;GHI Units;Version\nNSRDB;1;39.7;-7;-6;w/m2;3\nYear;Month;Day;Hour;Minute;GHI",
                                (start, value) -> row(
                                        start.getYear(),
                                        start.getMonthValue(),
                                        start.getDayOfMonth(),
                                        start.getHour(),
                                        30,
                                        value),
                                "GHI")
                        .readIn("America/Denver"),
                Export.of(
                                "TMY3",
                                "-08:00",
                                60,
                                "690150;SOMEWHERE;CA;-8.0;34.300;-116.167;626\nDate (MM/DD/YYYY);Time (HH:MM);GHI (W/m^2);GHI source",
                                (start, value) -> row(format("MM/dd/'1998'", start), endOnSameDay(start, 60), value, 2),
                                "GHI",
                                "year",
                                "any")
                        .readIn("America/Los_Angeles"),
                Export.of(
                                "renewables.ninja",
                                BERLIN,
                                60,
                                "# Solar PV - 50.000, 8.000\n# Units: time in UTC, local_time in Europe/Berlin, electricity in kW\ntime;local_time;electricity",
                                (start, value) -> row(
                                        format("uuuu-MM-dd HH:mm", KnownSeries.utc(start)),
                                        format("uuuu-MM-dd HH:mm", start),
                                        value),
                                "electricity")
                        .readIn(LONDON));
    }

    private static List<Export> weather() {
        return List.of(
                Export.of(
                                "NASA POWER",
                                "UTC",
                                60,
                                "-BEGIN HEADER-\nDates (month/day/year): 01/01/2024 through 12/31/2024 in UTC\nLocation: Latitude 50 Longitude 8\n-END HEADER-\nYEAR;MO;DY;HR;T2M",
                                (start, value) -> row(
                                        start.getYear(),
                                        start.getMonthValue(),
                                        start.getDayOfMonth(),
                                        start.getHour(),
                                        value),
                                "T2M")
                        .readIn(BERLIN),
                Export.of(
                                "Open-Meteo",
                                "+02:00",
                                60,
                                "latitude;longitude;elevation;utc_offset_seconds;timezone;timezone_abbreviation\n52.5;13.4;38.0;7200;Europe/Berlin;CEST\n\ntime;temperature_2m (°C)",
                                (start, value) -> row(start.toLocalDateTime(), value),
                                "temperature_2m")
                        .readIn(BERLIN),
                Export.of(
                                "EnergyPlus",
                                "+01:00",
                                60,
                                "LOCATION;Nowhere;-;XXX;Invented;000000;50.0;10.0;1.0;100.0\nDESIGN CONDITIONS;0\nCOMMENTS 1;\nDATA PERIODS;1;1;Data;Sunday; 1/ 1;12/31",
                                (start, value) -> row(
                                        1987,
                                        start.getMonthValue(),
                                        start.getDayOfMonth(),
                                        start.getHour() + 1,
                                        0,
                                        "?9?9",
                                        5.5,
                                        1.5,
                                        80,
                                        100_000,
                                        0,
                                        1400,
                                        280,
                                        value,
                                        0,
                                        0),
                                "Global Horizontal Radiation")
                        .readIn(BERLIN));
    }
}
