package org.hubsmith.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives names to the fields of an EnergyPlus weather file (EPW), whose format fixes their order. */
final class WeatherFiles {
    /** A field after the date and the flags, with the least number that stands for a missing value. */
    private record Field(String name, String unit, double missing) {}

    private static final int FIRST_FIELD = 6;
    private static final int ZONE = 8;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** As in the EnergyPlus manual "Auxiliary Programs", section "EPW Data Dictionary". */
    private static final List<Field> FIELDS = List.of(
            new Field("Dry Bulb Temperature", "°C", 99.9),
            new Field("Dew Point Temperature", "°C", 99.9),
            new Field("Relative Humidity", "%", 999),
            new Field("Atmospheric Station Pressure", "Pa", 999_999),
            new Field("Extraterrestrial Horizontal Radiation", "Wh/m2", 9999),
            new Field("Extraterrestrial Direct Normal Radiation", "Wh/m2", 9999),
            new Field("Horizontal Infrared Radiation Intensity", "Wh/m2", 9999),
            new Field("Global Horizontal Radiation", "Wh/m2", 9999),
            new Field("Direct Normal Radiation", "Wh/m2", 9999),
            new Field("Diffuse Horizontal Radiation", "Wh/m2", 9999),
            new Field("Global Horizontal Illuminance", "", 999_900),
            new Field("Direct Normal Illuminance", "", 999_900),
            new Field("Diffuse Horizontal Illuminance", "", 999_900),
            new Field("Zenith Luminance", "", 9999),
            new Field("Wind Direction", "", 999),
            new Field("Wind Speed", "m/s", 999),
            new Field("Total Sky Cover", "", 99),
            new Field("Opaque Sky Cover", "", 99),
            new Field("Visibility", "km", 9999),
            new Field("Ceiling Height", "m", 99_999),
            new Field("Present Weather Observation", "", NEVER),
            new Field("Present Weather Codes", "", NEVER),
            new Field("Precipitable Water", "mm", 999),
            new Field("Aerosol Optical Depth", "", 0.999),
            new Field("Snow Depth", "", 999),
            new Field("Days Since Last Snowfall", "", 99),
            new Field("Albedo", "", 999),
            new Field("Liquid Precipitation Depth", "mm", 999),
            new Field("Liquid Precipitation Quantity", "h", 99));

    private WeatherFiles() {}

    static Optional<Table> in(Sheet sheet) {
        List<Row> rows = sheet.rows();
        Optional<Row> location = firstNamed(rows, "LOCATION");
        Optional<Row> periods = firstNamed(rows, "DATA PERIODS");
        if (location.isEmpty() || periods.isEmpty()) {
            return Optional.empty();
        }
        List<Row> records = rows.stream()
                .filter(row -> row.line() > periods.get().line() && Headers.hasValue(row))
                .toList();
        int perHour = Math.max(1, ColumnRoles.whole(periods.get().cell(2)));
        // The year of a record only tells where it was taken from, unless the file runs through several.
        boolean severalYears = records.size() > 366 * 24 * perHour;
        List<String> names = new ArrayList<>(List.of(
                severalYears ? "Year" : "Source", "Month", "Day", "Hour ending", perHour > 1 ? "Minute" : "", ""));
        List<Row> notes = new ArrayList<>(
                List.of(note(location.get(), "Time zone", location.get().cell(ZONE))));
        for (Field field : FIELDS) {
            names.add(field.name());
            notes.add(note(periods.get(), field.name() + " unit", field.unit()));
        }
        Row header = new Row(periods.get().line(), names, Row.ALL_TEXT);
        return Optional.of(new Table(
                sheet,
                header,
                Optional.empty(),
                records.stream().map(WeatherFiles::withMissing).toList(),
                Optional.empty(),
                new Notes(notes)));
    }

    private static Optional<Row> firstNamed(List<Row> rows, String name) {
        return rows.stream()
                .limit(20)
                .filter(row -> row.cell(0).equalsIgnoreCase(name))
                .findFirst();
    }

    private static Row note(Row source, String label, String value) {
        return new Row(source.line(), List.of(label, value), Row.ALL_TEXT);
    }

    private static Row withMissing(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        for (int i = FIRST_FIELD; i < Math.min(cells.size(), FIRST_FIELD + FIELDS.size()); i++) {
            double missing = FIELDS.get(i - FIRST_FIELD).missing();
            if (cells.get(i).contains("99")
                    && Numerals.parse(cells.get(i))
                            .filter(number -> number.value(number.needs(',') ? ',' : '.') >= missing)
                            .isPresent()) {
                cells.set(i, "n/a");
            }
        }
        return new Row(row.line(), cells, row.typed());
    }
}
