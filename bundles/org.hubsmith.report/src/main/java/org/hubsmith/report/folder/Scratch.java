package org.hubsmith.report.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A temporary folder that goes when it is closed. */
public final class Scratch implements AutoCloseable {
    private static final String PREFIX = ".hubsmith-";

    private final Path folder;
    private final Optional<FolderLock> lock;

    private Scratch(Path folder, Optional<FolderLock> lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Inside {@code parent}, so that its files can be moved there in one step. Until it is closed, others wait. */
    public static Scratch in(Path parent) throws IOException {
        FolderLock lock = FolderLock.on(Files.createDirectories(parent));
        try {
            if (lock.isExclusive()) {
                removeAbandoned(parent);
            }
            return new Scratch(Files.createTempDirectory(parent, PREFIX), Optional.of(lock));
        } catch (IOException | RuntimeException problem) {
            lock.close();
            throw problem;
        }
    }

    /** With the lock in our hands, any such folder is what a killed run has left. */
    private static void removeAbandoned(Path parent) throws IOException {
        try (Stream<Path> entries = Files.list(parent)) {
            for (Path entry : entries.toList()) {
                if (entry.getFileName().toString().matches(Pattern.quote(PREFIX) + "\\d+")
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && Files.isWritable(entry)) {
                    delete(entry);
                }
            }
        }
    }

    public static Scratch anywhere() throws IOException {
        return new Scratch(Files.createTempDirectory("hubsmith-"), Optional.empty());
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Gives a file new content in one step, or leaves it as it was. */
    public static void replace(Path file, Content content) throws IOException {
        try (Scratch scratch = in(file.toAbsolutePath().getParent())) {
            Path staged = scratch.resolve("staged");
            try (OutputStream out = Files.newOutputStream(staged)) {
                content.writeTo(out);
            }
            Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            delete(folder);
        } finally {
            if (lock.isPresent()) {
                lock.get().close();
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
