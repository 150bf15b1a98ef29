package org.hubsmith.files;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A publisher's layout, written to its description with the known series.
 *
 * @param zone whose clocks change on the day that is read
 * @param cells the file for three days, from the given one
 */
record Export(
        String name, ZoneId zone, Function<LocalDate, List<List<Object>>> cells, String column, List<String> options) {
    /** Writes the row of one period. */
    interface Line {
        List<Object> of(ZonedDateTime start, double value);
    }

    /** Rows from lines with semicolons between their cells. */
    static List<List<Object>> text(String lines) {
        return lines.lines()
                .<List<Object>>map(line -> List.of((Object[]) line.split(";", -1)))
                .toList();
    }

    static List<Object> row(Object... cells) {
        return List.of(cells);
    }

    static Export of(String name, String zone, int minutes, String head, Line line, String column, String... options) {
        return new Export(
                name,
                ZoneId.of(zone),
                first -> Stream.concat(
                                text(head).stream(),
                                KnownSeries.starts(first, 3, ZoneId.of(zone), minutes).stream()
                                        .map(start -> line.of(start, KnownSeries.mean(start, minutes))))
                        .toList(),
                column,
                List.of(options));
    }

    Export followedBy(String lines) {
        return changed(
                rows -> Stream.concat(rows.stream(), text(lines).stream()).toList());
    }

    /** Repeats each row that has the {@code place} for another place, with other values. */
    Export withOtherPlace(String place) {
        return changed(rows -> rows.stream()
                .flatMap(row -> row.contains(place)
                        ? Stream.of(
                                row.stream()
                                        .map(cell -> cell.equals(place)
                                                ? "OTHER"
                                                : cell instanceof Double ? (Object) 1.5 : cell)
                                        .toList(),
                                row)
                        : Stream.of(row))
                .toList());
    }

    /** The file is in a zone without summer time, and the horizon is not. */
    Export readIn(String other) {
        return new Export(name, ZoneId.of(other), cells, column, options);
    }

    Export changed(UnaryOperator<List<List<Object>>> change) {
        return new Export(name, zone, cells.andThen(change), column, options);
    }

    @Override
    public String toString() {
        return name;
    }

    static List<List<Object>> shuffled(List<List<Object>> rows) {
        List<List<Object>> copy = new ArrayList<>(rows);
        Collections.shuffle(copy.subList(1, copy.size()), new Random(1));
        return copy;
    }
}
