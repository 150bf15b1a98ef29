package org.hubsmith.highs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Microsoft's C++ library. With one older than 14.40, HiGHS loads and then crashes the whole process. */
final class WindowsRuntime {
    private static final String NAME = "msvcp140.dll";
    private static final int OLDEST_VERSION = 14 << 16 | 40;
    private static final String INSTALL = "the latest Microsoft Visual C++ Redistributable (x64)";

    /** The first two fields of VS_FIXEDFILEINFO. The file's major and minor version follow them. */
    private static final long VERSION_SIGNATURE = 0x00010000_FEEF04BDL;

    private WindowsRuntime() {}

    /** Windows takes the copy beside java.exe if there is one, and else its own. */
    static void requireRecent(Path javaFolder, Path systemFolder) throws IOException {
        Path ofJava = javaFolder.resolve(NAME);
        Path ofSystem = systemFolder.resolve(NAME);
        if (Files.exists(ofJava)) {
            require(ofJava, "Use a newer build of Java, or install " + INSTALL + " and rename that file");
        } else if (Files.exists(ofSystem)) {
            require(ofSystem, "Install " + INSTALL);
        }
    }

    /** What to add when the library does not load at all. */
    static String adviceIfMissing() {
        return "It needs " + NAME + "; install " + INSTALL;
    }

    private static void require(Path library, String cure) throws IOException {
        Optional<Integer> tooOld = versionOf(library).filter(version -> version < OLDEST_VERSION);
        if (tooOld.isPresent()) {
            throw new IOException("it needs " + NAME + " 14.40 or newer, but " + library + " is " + (tooOld.get() >> 16)
                    + "." + (tooOld.get() & 0xffff) + ". " + cure);
        }
    }

    private static Optional<Integer> versionOf(Path library) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = bytes.limit() - Long.BYTES - Integer.BYTES; at >= 0; at--) {
            if (bytes.getLong(at) == VERSION_SIGNATURE) {
                return Optional.of(bytes.getInt(at + Long.BYTES));
            }
        }
        return Optional.empty();
    }
}
