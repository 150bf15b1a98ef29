package org.hubsmith.report.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;

/** The sole right to write into a folder. Others wait for it, and the system frees it if its holder is killed. */
final class FolderLock implements AutoCloseable {
    private static final String NAME = ".hubsmith-lock";

    /** A file lock belongs to the whole process, so its threads need one of their own. */
    private static final ReentrantLock IN_THIS_PROCESS = new ReentrantLock();

    private final Path file;
    private final FileChannel channel;
    private final boolean exclusive;

    private FolderLock(Path file, FileChannel channel, boolean exclusive) {
        this.file = file;
        this.channel = channel;
        this.exclusive = exclusive;
    }

    static FolderLock on(Path folder) throws IOException {
        IN_THIS_PROCESS.lock();
        try {
            Path file = folder.resolve(NAME);
            while (true) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                boolean exclusive = await(channel);
                if (channel.size() == 0 || isNotEmpty(file)) {
                    return new FolderLock(file, channel, exclusive);
                }
                // The last holder deleted this file while we waited, so a newcomer would lock another.
                channel.close();
            }
        } catch (IOException | RuntimeException problem) {
            IN_THIS_PROCESS.unlock();
            throw problem;
        }
    }

    /** False on a file system without locks, as some network drives are. */
    boolean isExclusive() {
        return exclusive;
    }

    private static boolean await(FileChannel channel) {
        try {
            channel.lock();
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    /** Our own lock files are empty for as long as they can be seen. */
    private static boolean isNotEmpty(Path file) {
        return file.toFile().length() > 0;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
            // Tells those who wait that the file is deleted.
            channel.write(ByteBuffer.allocate(1));
        } finally {
            IN_THIS_PROCESS.unlock();
        }
    }
}
