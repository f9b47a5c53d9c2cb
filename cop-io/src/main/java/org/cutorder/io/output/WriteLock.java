package org.cutorder.io.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets one writer at a time, of any process, look at a file and replace it. The file itself cannot be locked, since it
 * is replaced by another, so the lock is on a hidden file beside it. The system releases that if its holder dies.
 */
final class WriteLock {
    /** A process holds a file's lock as a whole, so its threads take turns first. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private WriteLock() {}

    static void whileHeld(Path file, FileOutput.Step work) throws IOException {
        Path folder = file.resolveSibling(".");
        Path lock = (Files.isWritable(folder) ? folder : Path.of(System.getProperty("java.io.tmpdir")))
                .resolve(".cop-"
                        + Integer.toHexString(file.getFileName().toString().hashCode()) + ".lock");
        THREADS.lock();
        try {
            boolean done = false;
            while (!done) {
                done = attempt(lock, work);
            }
        } finally {
            THREADS.unlock();
        }
    }

    /** A holder deletes the lock's file and then marks it, so that whoever was waiting for that file starts again. */
    private static boolean attempt(Path lock, FileOutput.Step work) throws IOException {
        try (FileChannel channel = FileChannel.open(
                lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            channel.lock();
            if (channel.size() > 0) {
                return false;
            }
            try {
                work.run();
            } finally {
                Files.deleteIfExists(lock);
                channel.write(ByteBuffer.allocate(1));
            }
            return true;
        }
    }
}
