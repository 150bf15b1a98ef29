package org.hubsmith.report;

import java.io.IOException;
import java.io.Writer;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.TableReading;

/** Shows how a model's tables were read: as text, and as the series that the model gets. */
public final class TableSummary {
    private TableSummary() {}

    public static String text(List<TableReading> readings) {
        StringBuilder text = new StringBuilder();
        for (TableReading reading : readings) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(oneLine(reading.position() + ": " + reading.title()))
                    .append('\n');
            reading.facts()
                    .forEach((heading, fact) ->
                            text.append(String.format(Locale.ROOT, "  %-13s %s\n", heading, oneLine(fact))));
        }
        return text.toString();
    }

    /** A row for each step and a column for each reading. They must all have the same horizon. */
    public static void writeSeries(List<TableReading> readings, Writer out) throws IOException {
        Horizon horizon = readings.get(0).horizon();
        CsvWriter csv = new CsvWriter(out).text("step");
        if (horizon.start().isPresent()) {
            csv.text("time");
        }
        List<String> names = readings.stream().map(TableSummary::name).toList();
        for (int index = 0; index < readings.size(); index++) {
            String number = Collections.frequency(names, names.get(index)) > 1 ? " #" + (index + 1) : "";
            csv.text(Numbers.heading(
                    names.get(index) + number, readings.get(index).unit()));
        }
        csv.endRow();
        for (int step = 0; step < horizon.steps(); step++) {
            csv.integer(step + 1);
            Optional<ZonedDateTime> start = Steps.start(horizon, step);
            if (start.isPresent()) {
                csv.text(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start.get()));
            }
            for (TableReading reading : readings) {
                csv.number(reading.values().at(step));
            }
            csv.endRow();
        }
    }

    /** Without the file's unit, since the model's takes its place. */
    private static String name(TableReading reading) {
        return reading.column().replaceFirst(" ?\\[.*|(?<= )\\(.*", "").strip();
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
    }
}
