package org.hubsmith.files;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.system.Horizon;

/** Reads columns of CSV, TSV and xlsx files. The content decides the format, whatever the file is called. */
public final class Tables {
    private Tables() {}

    /** One value for each step: by time if both the horizon and the rows have one, else by position. */
    public static Column column(Path file, String column, Horizon horizon, TableOptions options) throws FileFault {
        Table table = tableWith(column, sheets(file, options), options);
        Request request = new Request(Wording.nameOf(file), column, options, table, new LinkedHashSet<>());
        request = request.on(RowFilter.apply(request));
        Optional<Table> unfolded = DayRows.unfolded(request);
        return unfolded.isPresent()
                ? new ColumnReader(
                                request.on(unfolded.get()),
                                unfolded.get().names().size() - 1,
                                horizon)
                        .read()
                : new ColumnReader(request, ColumnNames.find(table, column), horizon).read();
    }

    public static List<String> columnNames(Path file, TableOptions options) throws FileFault {
        Set<String> names = new LinkedHashSet<>();
        for (Sheet sheet : sheets(file, options)) {
            Headers.likeliest(sheet, options, any -> true).ifPresent(table -> names.addAll(table.names()));
        }
        names.remove("");
        return List.copyOf(names);
    }

    private static Table tableWith(String column, List<Sheet> sheets, TableOptions options) throws FileFault {
        List<Table> tables = sheets.stream()
                .flatMap(sheet -> Headers.likeliest(sheet, options, names -> ColumnNames.has(names, column)).stream())
                .toList();
        List<Table> holding = tables.stream()
                .filter(table -> ColumnNames.has(table.names(), column))
                .toList();
        if (holding.size() > 1) {
            List<String> names =
                    holding.stream().map(table -> table.sheet().name()).toList();
            throw new FileFault(
                    "table-sheet",
                    "the sheets " + Wording.list(names) + " all have a column " + Wording.quoted(column)
                            + "; choose one, as in csv(…, sheet = " + Wording.quoted(names.get(0)) + ")");
        }
        if (tables.isEmpty()) {
            throw Headers.noneIn(sheets.get(0), options);
        }
        return holding.isEmpty() ? tables.get(0) : holding.get(0);
    }

    private static List<Sheet> sheets(Path file, TableOptions options) throws FileFault {
        byte[] bytes = TextFiles.bytes(file);
        String name = Wording.nameOf(file);
        if (TextFiles.startsWith(bytes, 'P', 'K', 3, 4)) {
            refuse(name + " is a workbook", options, "separator", "encoding");
            return LastSheets.of(
                    bytes, List.of(name, options.get("sheet")), () -> Workbooks.read(file, options.get("sheet")));
        }
        if (TextFiles.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new FileFault(
                    "table-format",
                    name + " is an xls workbook, or has a password; save it as xlsx without one, or as CSV");
        }
        refuse(name + " is a text file", options, "sheet");
        return LastSheets.of(bytes, List.of(name, options.get("encoding"), options.get("separator")), () -> {
            String text = TextFiles.decode(bytes, name, options.get("encoding").map(Charset::forName));
            return List.of(DelimitedText.read(name, text, options.get("separator")));
        });
    }

    private static void refuse(String reason, TableOptions options, String... names) throws FileFault {
        for (String name : names) {
            if (options.get(name).isPresent()) {
                throw new FileFault("table-option", reason + ", so the option " + name + " has no meaning; remove it");
            }
        }
    }
}
