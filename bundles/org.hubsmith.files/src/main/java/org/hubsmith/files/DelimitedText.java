package org.hubsmith.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits CSV and TSV text into cells, and finds out what separates them. */
final class DelimitedText {
    /** The comma comes last, because it is also a decimal mark. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

    /** Decoded text never holds this. */
    private static final String NO_SEPARATOR = "\u0001";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\p{Alnum}\"\r\n])\"?(?=[\r\n])");
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    private DelimitedText() {}

    static Sheet read(String file, String text, Optional<String> stated) throws FileFault {
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        String body = declared ? text.substring(declaration.end()) : text;
        String separator = stated.orElse(declared ? declaration.group(1) : "");
        if (separator.isEmpty()) {
            separator = detect(file, body.substring(0, Math.min(body.length(), SAMPLE_CHARACTERS)));
        }
        return split(file, body, separator, Integer.MAX_VALUE);
    }

    private static String detect(String file, String sample) throws FileFault {
        for (String separator : SEPARATORS) {
            if (sample.contains(separator)) {
                List<Row> rows = split(file, sample, separator, SAMPLE_ROWS).rows();
                if (separator.equals(",")
                        ? !isOneColumn(rows)
                        : freesValues(rows, sample, separator) && !isOutdone(file, sample, separator, rows)) {
                    return separator;
                }
            }
        }
        return "";
    }

    /** A bar in a name, or a tab in a note, is no separator if another one sets more values free. */
    private static boolean isOutdone(String file, String sample, String separator, List<Row> rows) throws FileFault {
        for (String other : SEPARATORS.subList(SEPARATORS.indexOf(separator) + 1, SEPARATORS.size())) {
            if (sample.contains(other)
                    && lengthOfValues(split(file, sample, other, SAMPLE_ROWS).rows()) > 2 * lengthOfValues(rows)) {
                return true;
            }
        }
        return false;
    }

    private static long lengthOfValues(List<Row> rows) {
        return rows.stream()
                .flatMap(Row::filled)
                .filter(cell -> Numerals.isNumber(cell) || Stamps.parse(cell).isPresent())
                .mapToLong(String::length)
                .sum();
    }

    /** A separator that only titles and notes hold leaves the lines of data in one piece. */
    private static boolean freesValues(List<Row> rows, String sample, String separator) {
        if (rows.size() == 1) {
            return true;
        }
        List<String> lines = sample.lines().toList();
        List<Row> data = rows.stream().filter(Headers::hasValue).toList();
        long split = data.stream()
                .filter(row ->
                        row.cells().size() > 1 || lines.get(row.line() - 1).contains(separator))
                .count();
        long withoutValues = rows.stream()
                .filter(row -> !data.isEmpty() && row.line() > data.get(0).line() && !Headers.hasValue(row))
                .count();
        return split * 2 > data.size()
                && (split >= withoutValues || rows.get(0).cells().size() > 1);
    }

    /** Numbers with commas, below a header that has none. */
    private static boolean isOneColumn(List<Row> rows) {
        int first = (int) rows.stream().takeWhile(row -> !Headers.hasValue(row)).count();
        return first > 0
                && first < rows.size()
                && rows.get(first - 1).cells().size() == 1
                && Numerals.isNumber(String.join(",", rows.get(first).cells()))
                && rows.stream().skip(first).anyMatch(row -> row.cells().size() > 1);
    }

    private static Sheet split(String file, String text, String separator, int mostRows) throws FileFault {
        String mark = separator.isEmpty() ? NO_SEPARATOR : separator;
        Limits.checkCells(
                file, text.chars().filter(letter -> letter == mark.charAt(0)).count());
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        int line = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(mark)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(withoutPadding(text, mark))) {
            for (Iterator<CsvRecord> records = reader.iterator(); rows.size() < mostRows && records.hasNext(); ) {
                CsvRecord next = records.next();
                line = (int) next.getStartingLineNumber();
                cells += next.getFieldCount();
                Limits.checkCells(file, cells);
                Row.of(line, next.getFields(), Row.ALL_TEXT).ifPresent(rows::add);
            }
        } catch (CsvParseException | IOException damaged) {
            throw new FileFault(
                    "table-format",
                    file + " has a row too long to read after line " + line + "; look for a quote that is not closed",
                    line + 1);
        }
        return new Sheet(file, "", separator, rows);
    }

    /** A space before a quote would make the quote part of the cell. */
    private static String withoutPadding(String text, String mark) {
        return text.contains(" \"") ? text.replaceAll("(?m)(^|" + Pattern.quote(mark) + ") {1,80}\"", "$1\"") : text;
    }
}
