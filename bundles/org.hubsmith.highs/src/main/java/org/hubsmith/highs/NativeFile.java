package org.hubsmith.highs;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Gets this platform's HiGHS library out of the jar and into a file, once for each user. */
final class NativeFile {
    private static final String RELEASE = "9.15.6755";
    private static final String PLATFORM = "ortools-" + Platform.RESOURCE_PREFIX;

    private NativeFile() {}

    static Path locate() throws IOException {
        try {
            return extractInto(userCache().resolve("hubsmith").resolve(PLATFORM + "-" + RELEASE));
        } catch (IOException | InvalidPathException cacheUnusable) {
            Path folder = Files.createTempDirectory("hubsmith-highs");
            folder.toFile().deleteOnExit();
            Path file = extractInto(folder);
            file.toFile().deleteOnExit();
            return file;
        }
    }

    static Path extractInto(Path folder) throws IOException {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        URL resource = NativeFile.class.getResource("/native/" + RELEASE + "/" + PLATFORM + "/" + name);
        if (resource == null) {
            throw new IOException("no HiGHS library is included for " + Platform.RESOURCE_PREFIX);
        }
        Path file = folder.resolve(name);
        URLConnection connection = resource.openConnection();
        if (!isIntact(file, connection)) {
            write(connection, file);
        }
        return file;
    }

    /** Writes beside the file and renames, so that another process never loads half a library. */
    private static void write(URLConnection packed, Path file) throws IOException {
        Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "highs", ".part");
        try (InputStream content = packed.getURL().openStream()) {
            Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows refuses to replace a library that another process has just written and loaded.
            if (!isIntact(file, packed)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static boolean isIntact(Path file, URLConnection packed) throws IOException {
        return Files.isRegularFile(file) && checksum(Files.newInputStream(file)) == checksum(packed);
    }

    /** A jar lists its entries' checksums, which spares unpacking the library at each start. */
    private static long checksum(URLConnection packed) throws IOException {
        return packed instanceof JarURLConnection jar
                ? jar.getJarEntry().getCrc()
                : checksum(packed.getURL().openStream());
    }

    private static long checksum(InputStream content) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(content, new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }

    private static Path userCache() {
        String chosen = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        Path cache = chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(chosen);
        if (!cache.isAbsolute()) {
            throw new InvalidPathException(cache.toString(), "A cache must not depend on the working folder");
        }
        return cache;
    }
}
