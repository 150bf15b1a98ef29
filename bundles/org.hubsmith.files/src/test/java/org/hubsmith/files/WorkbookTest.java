package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest extends TableFixture {
    private Path workbook(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("f.xlsx");
        try (OutputStream stream = Files.newOutputStream(file)) {
            Workbook book = new Workbook(stream, "test", "1.0");
            content.accept(book);
            book.finish();
        }
        return file;
    }

    private static Worksheet sheet(Workbook book, String name, String header, double value) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, header);
        sheet.value(1, 0, value);
        return sheet;
    }

    @Test
    void readsDatesAndNumbersByTheirType() throws Exception {
        Path file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Prices");
            sheet.value(0, 0, "Day-ahead prices");
            sheet.value(2, 1, "time");
            sheet.value(2, 2, "price");
            for (int hour = 0; hour < 3; hour++) {
                sheet.value(3 + hour, 1, LocalDateTime.of(2024, 4, 3, hour, 0));
                sheet.style(3 + hour, 1).format("dd/mm/yyyy hh:mm").set();
            }
            sheet.value(4, 2, 1.234);
            sheet.style(4, 2).format("0.0 \"per day\"").set();
            sheet.value(5, 2, "2,5");
        });
        assertThat(Tables.column(file, "price", berlin("2024-04-03T01:00", 2, 1), options())
                        .values())
                .containsExactly(1.234, 2.5);
    }

    @Test
    void aPercentageReadsAsItIsShown() throws Exception {
        Path file = workbook(book ->
                sheet(book, "Sun", "share", 0.45).style(1, 0).format("0%").set());
        Column column = Tables.column(file, "share", steps(1), options());
        assertThat(column.values()).containsExactly(45);
        assertThat(column.unit().map(StatedUnit::text)).contains("%");
    }

    @Test
    void theSheetIsFoundByTheColumnOrByItsName() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "Winter", "price", 1);
            sheet(book, "Summer", "price", 2);
            sheet(book, "Town", "load", 3);
        });
        assertThat(Tables.column(file, "load", steps(1), options()).values()).containsExactly(3);
        assertThat(Tables.column(file, "price", steps(1), options("sheet", "summer"))
                        .values())
                .containsExactly(2);
        assertThat(Tables.columnNames(file, options())).containsExactly("price", "load");
        assertThatThrownBy(() -> Tables.column(file, "price", steps(1), options()))
                .hasMessageContaining("sheet = \"Winter\"");
        assertThatThrownBy(() -> Tables.column(file, "price", steps(1), options("sheet", "Spring")))
                .hasMessageContaining("its sheets are \"Winter\", \"Summer\", \"Town\"");
    }

    @Test
    void aFormulaWithoutItsResultIsAnError() throws Exception {
        Path file = workbook(book -> {
            Worksheet sheet = sheet(book, "Prices", "price", 1);
            sheet.formula(2, 0, "A2*2");
            sheet.value(3, 0, 3);
        });
        assertThatThrownBy(() -> Tables.column(file, "price", steps(3), options()))
                .hasMessageContainingAll("row 3 of sheet \"Prices\"", "formula");
    }

    @Test
    void aWorkbookNeedsNoStyles() throws Exception {
        Path file = workbook(book -> sheet(book, "Prices", "price", 1.5));
        try (FileSystem archive = FileSystems.newFileSystem(file)) {
            Files.delete(archive.getPath("xl/styles.xml"));
            Path types = archive.getPath("[Content_Types].xml");
            Files.writeString(types, Files.readString(types).replaceFirst("<Override[^>]*styles[^>]*>", ""));
        }
        assertThat(Tables.column(file, "price", steps(1), options()).values()).containsExactly(1.5);
    }

    @Test
    void aTruncatedWorkbookIsRefused() throws Exception {
        Path file = workbook(book -> sheet(book, "Prices", "price", 1));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThatThrownBy(() -> Tables.columnNames(file, options())).hasMessageContaining("is damaged");
    }

    @Test
    void anArchiveThatUnpacksWithoutEndIsRefused() throws Exception {
        Path file = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> Tables.columnNames(file, options())).hasMessageContaining("more than 256 MB");
    }
}
