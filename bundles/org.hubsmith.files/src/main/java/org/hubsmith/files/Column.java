package org.hubsmith.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A column of a table, with one value for each step of a horizon.
 *
 * @param header the column's full name
 * @param rowSeconds the lengths of the rows that the horizon uses; empty if rows were taken in order
 * @param evidence how the rows were chosen and placed in time, by headings and in the order of display
 * @param warnings what the user should know about how the values came about
 */
public record Column(
        double[] values,
        Optional<StatedUnit> unit,
        String header,
        SortedSet<Long> rowSeconds,
        Map<String, String> evidence,
        List<String> warnings) {
    public Column {
        rowSeconds = Collections.unmodifiableSortedSet(new TreeSet<>(rowSeconds));
        evidence = Collections.unmodifiableMap(new LinkedHashMap<>(evidence));
        warnings = List.copyOf(warnings);
    }
}
