package org.hubsmith.engine.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.report.folder.Digests;
import org.hubsmith.report.folder.Scratch;

/**
 * Compiled classes, kept by the content of their sources. An entry is one file that begins with its own checksum and
 * appears in one step, so runs can share the folder. A cache that is damaged or cannot be written only costs time.
 */
public final class ClassCache {
    private static final int MOST_ENTRIES = 300;
    private static final int CHECKSUM_BYTES = 32;
    private static final String SUFFIX = ".classes";

    private final Path folder;

    public ClassCache(Path folder) {
        this.folder = folder;
    }

    public static ClassCache ofUser() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getProperty("user.home"));
        Path base = fromEnvironment("XDG_CACHE_HOME")
                .or(() -> system.startsWith("Windows") ? fromEnvironment("LOCALAPPDATA") : Optional.empty())
                .orElse(home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache"));
        return new ClassCache(base.resolve("hubsmith").resolve("classes"));
    }

    /** The classes with a {@link #key}, from the cache or else from the compiler. */
    public Map<String, byte[]> classesOf(String key, Supplier<Map<String, byte[]>> compiler) {
        Path entry = folder.resolve(key + SUFFIX);
        return read(entry).orElseGet(() -> {
            Map<String, byte[]> classes = compiler.get();
            tryToKeep(entry, classes);
            return classes;
        });
    }

    /** Takes milliseconds since the epoch. */
    public boolean hasEntrySince(long time) {
        File[] entries =
                folder.toFile().listFiles(file -> file.getName().endsWith(SUFFIX) && file.lastModified() >= time);
        return entries != null && entries.length > 0;
    }

    private static Optional<Path> fromEnvironment(String variable) {
        try {
            return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    /** Differs whenever the compiled classes could. */
    public static String key(Map<String, String> sources, List<Path> libraries) {
        MessageDigest digest = Digests.sha256();
        new TreeMap<>(sources)
                .forEach((path, text) -> digest.update((path + '\0' + text + '\0').getBytes(StandardCharsets.UTF_8)));
        digest.update((Runtime.version() + CodeSources.fingerprint(libraries)).getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Optional<Map<String, byte[]>> read(Path entry) {
        try (InputStream file = Files.newInputStream(entry)) {
            byte[] checksum = file.readNBytes(CHECKSUM_BYTES);
            byte[] payload = file.readAllBytes();
            if (!Arrays.equals(checksum, Digests.sha256().digest(payload))) {
                return Optional.empty();
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(payload));
            Map<String, byte[]> classes = new TreeMap<>();
            while (in.available() > 0) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return Optional.of(classes);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private void tryToKeep(Path entry, Map<String, byte[]> classes) {
        try {
            ByteArrayOutputStream payload = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(payload);
            for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
                out.writeUTF(compiled.getKey());
                out.writeInt(compiled.getValue().length);
                out.write(compiled.getValue());
            }
            Scratch.replace(entry, file -> {
                file.write(Digests.sha256().digest(payload.toByteArray()));
                payload.writeTo(file);
            });
            dropOldest();
        } catch (IOException | UncheckedIOException ignored) {
            // The next run compiles again.
        }
    }

    private void dropOldest() throws IOException {
        Map<Path, Long> written;
        try (Stream<Path> files = Files.list(folder)) {
            written = files.filter(file -> file.toString().endsWith(SUFFIX))
                    .collect(
                            Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
        for (Path old : written.keySet().stream()
                .sorted(Comparator.comparing(written::get, Comparator.reverseOrder()))
                .skip(MOST_ENTRIES)
                .toList()) {
            Files.deleteIfExists(old);
        }
    }
}
