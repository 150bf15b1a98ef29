package org.hubsmith.system;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * How one {@code csv(…)} read its table, so that a user can see a misreading.
 *
 * @param file as the model names it
 * @param column the column's full name
 * @param unit of the values; empty for plain numbers
 * @param evidence what was found in the file and where, by headings such as "Time" and "Zone", in the order of display
 * @param values for each step, in {@code unit}
 */
public record TableReading(
        Position position,
        String file,
        String column,
        String unit,
        Map<String, String> evidence,
        Horizon horizon,
        Profile values) {
    public static final Comparator<TableReading> IN_TEXT_ORDER = Comparator.comparing(
            TableReading::position,
            Comparator.comparing(Position::file)
                    .thenComparingInt(Position::line)
                    .thenComparingInt(Position::column));

    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    public TableReading {
        evidence = Collections.unmodifiableMap(new LinkedHashMap<>(evidence));
    }

    public String title() {
        return "\"" + column + "\" of " + file;
    }

    /** All that is shown below the title, as plain text by heading. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>(evidence);
        double mean = Arrays.stream(values.toArray()).average().orElseThrow();
        facts.put(
                "Values",
                "least " + shown(values.min()) + ", mean " + shown(mean) + ", highest " + shown(values.max()));
        return facts;
    }

    /** Leaves out the values, which are many, since every draw of a scenario collects its readings. */
    @Override
    public int hashCode() {
        return Objects.hash(position, file, column);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TableReading reading
                && position.equals(reading.position)
                && file.equals(reading.file)
                && column.equals(reading.column)
                && unit.equals(reading.unit)
                && evidence.equals(reading.evidence)
                && horizon.equals(reading.horizon)
                && values.equals(reading.values);
    }

    private String shown(double value) {
        String number = Double.isFinite(value)
                ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
        return (number + " " + unit).strip();
    }
}
