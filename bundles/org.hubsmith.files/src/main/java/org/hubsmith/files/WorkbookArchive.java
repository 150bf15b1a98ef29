package org.hubsmith.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Looks through the archive of a workbook before it is parsed: for what would exhaust memory, or mislead the reader. */
final class WorkbookArchive {
    private static final long MOST_BYTES = (long) Limits.UNPACKED_MEGABYTES * Limits.MEGABYTE;
    private static final int CHUNK = 1 << 16;
    private static final int OVERLAP = 32;

    /** Columns end at XFD, and the reader makes room for all the cells to the left of any cell. */
    private static final Pattern FAR_COLUMN = Pattern.compile("\\sr=[\"'][A-Za-z]{4,20}\\d");

    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w{1,9}:)?c\\s[^<>]{0,200}?(?<=\\s)t=)[\"']d[\"']");

    private WorkbookArchive() {}

    static void check(Path file, String name) throws IOException, FileFault {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (archive.getEntry("[Content_Types].xml") == null) {
                throw new FileFault(
                        "table-format",
                        name
                                + " is an archive or an ods file, not an xlsx workbook; unpack it, or save it as xlsx or CSV");
            }
            checkSize(name, archive.stream().mapToDouble(ZipEntry::getSize).sum());
            // The sizes that an archive declares may be false.
            long unpacked = 0;
            for (ZipEntry entry : archive.stream().toList()) {
                try (InputStream stream = archive.getInputStream(entry)) {
                    unpacked = scan(stream, name, unpacked);
                }
            }
        }
    }

    /** Styles are optional, and the reader fails if it is asked for formats that are not there. */
    static boolean hasStyles(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return archive.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
        }
    }

    /** Whether the workbook asks to be calculated when it is opened, as one does that a script wrote. */
    static boolean awaitsCalculation(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry book = archive.getEntry("xl/workbook.xml");
            return book != null && UNCALCULATED.matcher(text(archive, book)).find();
        }
    }

    /** A copy of the archive with its ISO dates as text, since the reader knows no such cells. Empty if it has none. */
    static Optional<byte[]> withIsoDatesAsText(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            boolean changed = false;
            try (ZipOutputStream copy = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
                copy.setLevel(1);
                for (ZipEntry entry : archive.stream().toList()) {
                    String text = text(archive, entry);
                    String mended = entry.getName().contains("worksheets/")
                            ? ISO_DATE.matcher(text).replaceAll("$1\"str\"")
                            : text;
                    changed |= mended.length() != text.length();
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    copy.write(mended.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
            return changed ? Optional.of(bytes.toByteArray()) : Optional.empty();
        }
    }

    private static String text(ZipFile archive, ZipEntry entry) throws IOException {
        try (InputStream stream = archive.getInputStream(entry)) {
            return new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private static long scan(InputStream stream, String name, long before) throws IOException, FileFault {
        long unpacked = before;
        String tail = "";
        for (byte[] chunk = stream.readNBytes(CHUNK); chunk.length > 0; chunk = stream.readNBytes(CHUNK)) {
            unpacked += chunk.length;
            checkSize(name, unpacked);
            String text = tail + new String(chunk, StandardCharsets.ISO_8859_1);
            if (FAR_COLUMN.matcher(text).find()) {
                throw new IOException("a cell lies beyond the last column");
            }
            tail = text.substring(Math.max(0, text.length() - OVERLAP));
        }
        return unpacked;
    }

    private static void checkSize(String name, double unpacked) throws FileFault {
        if (unpacked > MOST_BYTES) {
            throw new FileFault(
                    "file-too-large",
                    name + " unpacks to more than " + Limits.UNPACKED_MEGABYTES + " MB; keep only what the model uses");
        }
    }
}
