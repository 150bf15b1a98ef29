package org.hubsmith.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A way to save cells as text. A cell that is a {@code Double} is written in the dialect's number format. */
enum Dialect {
    PLAIN(",", Locale.US, "0.####", StandardCharsets.UTF_8, "\n"),
    THOUSANDS_IN_QUOTES(",", Locale.US, "#,##0.0000", StandardCharsets.UTF_8, "\r\n"),
    GERMAN(";", Locale.GERMANY, "#,##0.0000", Charset.forName("windows-1252"), "\r\n"),
    FRENCH_TABS("\t", Locale.FRANCE, "#,##0.00", StandardCharsets.UTF_16, "\r\n"),
    BARS("|", Locale.US, "0.00", StandardCharsets.UTF_16LE, "\r");

    private final String separator;
    private final DecimalFormat numbers;
    private final Charset charset;
    private final String lineEnd;

    Dialect(String separator, Locale locale, String pattern, Charset charset, String lineEnd) {
        this.separator = separator;
        this.numbers = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        this.charset = charset;
        this.lineEnd = lineEnd;
    }

    Path write(List<List<Object>> rows, Path file) throws IOException {
        String text = rows.stream()
                .map(row -> row.stream().map(this::cell).collect(Collectors.joining(separator)) + lineEnd)
                .collect(Collectors.joining());
        return Files.writeString(file, text, charset);
    }

    private synchronized String cell(Object cell) {
        String text = cell instanceof Double number ? numbers.format(number) : cell.toString();
        return text.contains(separator) || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
