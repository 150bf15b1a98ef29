package org.hubsmith.report.folder;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder that we share with its user. A ledger in it records what we wrote, so only our own unchanged files are ever
 * replaced or removed. Nothing is touched until every new file has been written in full.
 */
public final class OutputFolder {
    private static final String NEW = "new";

    private final Path folder;
    private final Path ledger;
    private final List<Path> inputs;

    /**
     * @param setAside the new names of the user's files that were in the way
     * @param whyThere why this is not the folder that was asked for
     */
    public record Written(Path folder, List<Path> setAside, Optional<String> whyThere) {
        Written because(String reason) {
            return new Written(folder, setAside, Optional.of(reason));
        }
    }

    /** A line of the ledger. */
    private record Entry(String digest, String name) {}

    private record Move(Path from, Path to) {}

    /** Output of different kinds can share a folder. */
    public OutputFolder(Path folder, String kind) {
        this(folder, kind, List.of());
    }

    /** A write that would displace one of the inputs fails. */
    OutputFolder(Path folder, String kind, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
        ledger = folder.resolve(".hubsmith-" + kind);
    }

    /** Fails now if writing would fail later for want of a folder or of permission. Creates nothing. */
    public static void requireWritable(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new NotDirectoryException(existing.toString());
        }
        if (!Files.isWritable(existing)) {
            throw new AccessDeniedException(existing.toString());
        }
    }

    /** The word that the last write left, or an empty one. */
    public String mark() throws IOException {
        return ledgerLines().stream().findFirst().orElse("");
    }

    /** Puts these files, by relative path and in this order, in place of those written before. */
    public Written write(Map<String, Content> files, String mark) throws IOException {
        for (String name : files.keySet()) {
            if (isInput(folder.resolve(name))) {
                throw new FileSystemException(folder.resolve(name).toString(), null, "the model reads it");
            }
        }
        try (Scratch scratch = Scratch.in(folder)) {
            List<Entry> fresh = stage(files, scratch.resolve(NEW));
            List<Entry> earlier = recorded();
            List<Entry> both = Stream.concat(earlier.stream(), fresh.stream()).toList();
            // If we are killed halfway, the files of either run are still known to be ours.
            record(mark(), both, scratch);
            List<Path> setAside = exchange(fresh, both, scratch);
            remove(earlier.stream()
                    .filter(old -> !files.containsKey(old.name()))
                    .toList());
            record(mark, fresh, scratch);
            return new Written(folder, setAside, Optional.empty());
        }
    }

    private static List<Entry> stage(Map<String, Content> files, Path place) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, Content> file : files.entrySet()) {
            Path staged = place.resolve(file.getKey());
            Files.createDirectories(staged.getParent());
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged))) {
                file.getValue().writeTo(out);
            }
            entries.add(new Entry(Digests.of(staged), file.getKey()));
        }
        return entries;
    }

    /** All or nothing, since Windows refuses to move a file that is open in another program. */
    private List<Path> exchange(List<Entry> fresh, List<Entry> ours, Scratch scratch) throws IOException {
        List<Path> setAside = new ArrayList<>();
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (Entry entry : fresh) {
                Path target = folder.resolve(entry.name());
                Files.createDirectories(target.getParent());
                if (isOurs(entry.name(), ours)) {
                    move(target, scratch.resolve("old-" + done.size()), done);
                } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    setAside.add(move(target, freeBackupName(target), done));
                }
                move(scratch.resolve(NEW).resolve(entry.name()), target, done);
            }
            return setAside;
        } catch (IOException refused) {
            for (Move move : done) {
                Files.move(move.to(), move.from());
            }
            throw refused;
        }
    }

    private static Path move(Path from, Path to, Deque<Move> done) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        done.push(new Move(from, to));
        return to;
    }

    private boolean isOurs(String name, List<Entry> ours) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && ours.contains(new Entry(Digests.of(file), name));
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private void record(String mark, List<Entry> entries, Scratch scratch) throws IOException {
        Stream<String> lines = entries.stream().distinct().map(entry -> entry.digest() + " " + entry.name());
        Path staged = Files.write(
                scratch.resolve("ledger"), Stream.concat(Stream.of(mark), lines).toList());
        Files.move(staged, ledger, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes what we wrote, and the folder if that leaves it empty. */
    public void clear() throws IOException {
        if (Files.isRegularFile(ledger)) {
            remove(recorded());
            Files.deleteIfExists(ledger);
            removeIfEmpty(folder);
        }
    }

    private void remove(List<Entry> entries) throws IOException {
        Path root = folder.toRealPath();
        for (Entry entry : entries) {
            Path file = root.resolve(entry.name());
            if (isOurs(entry.name(), entries)
                    && file.toRealPath().equals(file)
                    && file.startsWith(root)
                    && !isInput(file)) {
                Files.delete(file);
                Path parent = file.getParent();
                while (!parent.equals(root) && removeIfEmpty(parent)) {
                    parent = parent.getParent();
                }
            }
        }
    }

    private static boolean removeIfEmpty(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            if (entries.findAny().isPresent()) {
                return false;
            }
        }
        return Files.deleteIfExists(directory);
    }

    private static Path freeBackupName(Path file) {
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        return backup;
    }

    private List<Entry> recorded() throws IOException {
        return ledgerLines().stream()
                .map(line -> line.split(" ", 2))
                .filter(fields -> fields.length == 2 && isPath(fields[1]))
                .map(fields -> new Entry(fields[0], fields[1]))
                .toList();
    }

    private boolean isPath(String name) {
        try {
            return folder.resolve(name).startsWith(folder);
        } catch (InvalidPathException damaged) {
            return false;
        }
    }

    private List<String> ledgerLines() throws IOException {
        return Files.isRegularFile(ledger)
                ? new String(Files.readAllBytes(ledger), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }
}
