package org.hubsmith.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads xlsx files. No other class refers to the library, which is therefore loaded only for them. */
final class Workbooks {
    private final String name;
    private final ReadableWorkbook book;
    private final boolean uncalculated;
    private long cells;

    private Workbooks(String name, ReadableWorkbook book, boolean uncalculated) {
        this.name = name;
        this.uncalculated = uncalculated;
        this.book = book;
    }

    /** The sheet that is asked for, or else every visible one; never none. */
    static List<Sheet> read(Path file, Optional<String> sheet) throws FileFault {
        String name = Wording.nameOf(file);
        try {
            WorkbookArchive.check(file, name);
            ReadingOptions options = new ReadingOptions(WorkbookArchive.hasStyles(file), true);
            boolean uncalculated = WorkbookArchive.awaitsCalculation(file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), options)) {
                return new Workbooks(name, book, uncalculated).sheets(sheet);
            } catch (RuntimeException maybeIsoDates) {
                byte[] mended = WorkbookArchive.withIsoDatesAsText(file).orElseThrow(() -> maybeIsoDates);
                try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(mended), options)) {
                    return new Workbooks(name, book, uncalculated).sheets(sheet);
                }
            }
        } catch (IOException | RuntimeException damaged) {
            // The library reports damage through many kinds of unchecked exception.
            throw new FileFault(
                    "table-format", name + " is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
        }
    }

    private List<Sheet> sheets(Optional<String> wanted) throws IOException, FileFault {
        List<Sheet> sheets = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
            names.add(sheet.getName());
            boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
            if (wanted.map(sheet.getName().strip()::equalsIgnoreCase).orElse(visible)) {
                sheets.add(new Sheet(name, sheet.getName(), "", rows(sheet)));
            }
        }
        if (sheets.isEmpty()) {
            String which = wanted.map(sheet -> "sheet " + Wording.quoted(sheet)).orElse("visible sheet");
            throw new FileFault("table-sheet", name + " has no " + which + "; its sheets are " + Wording.list(names));
        }
        return sheets;
    }

    private List<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException, FileFault {
        List<Row> rows = new ArrayList<>();
        Map<String, CellFormat> formats = new HashMap<>();
        BitSet calculated = calculatedColumns(sheet);
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = each.next();
                cells += row.getCellCount();
                Limits.checkCells(name, cells);
                List<String> texts = new ArrayList<>();
                BitSet typed = new BitSet();
                for (Cell cell : row) {
                    if (uncalculated && isFormula(cell) && !calculated.get(texts.size())) {
                        texts.add("=" + cell.getFormula());
                    } else if (cell != null && cell.getValue() instanceof BigDecimal number) {
                        CellFormat format = formats.computeIfAbsent(
                                cell.getDataFormatId() + cell.getDataFormatString() + "",
                                key -> CellFormat.of(cell.getDataFormatId(), cell.getDataFormatString()));
                        typed.set(texts.size());
                        texts.add(format.text(number, book.isDate1904()));
                    } else {
                        texts.add(cell == null ? "" : text(cell));
                    }
                }
                Row.of(row.getRowNum(), texts, typed).ifPresent(rows::add);
            }
        }
        return rows;
    }

    /** A script saves 0 for each formula that it gives no result. So a column with another result was given them. */
    private BitSet calculatedColumns(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        BitSet columns = new BitSet();
        if (uncalculated) {
            try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                stream.flatMap(org.dhatim.fastexcel.reader.Row::stream)
                        .filter(cell -> isFormula(cell)
                                && !Objects.toString(cell.getRawValue(), "").matches("0?"))
                        .forEach(cell -> columns.set(cell.getColumnIndex()));
            }
        }
        return columns;
    }

    private static boolean isFormula(Cell cell) {
        return cell != null && cell.getFormula() != null;
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#VALUE!");
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return "=" + cell.getFormula();
        }
        return cell.getText();
    }
}
