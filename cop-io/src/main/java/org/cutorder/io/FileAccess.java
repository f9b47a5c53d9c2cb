package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Function;

/** Reads files within a limit on their size, and writes them so that a failure leaves the old file as it was. */
final class FileAccess {
    static final int MEGABYTE = 1 << 20;

    private FileAccess() {}

    /** Reads a file's bytes with {@code parser}, and puts the file's name in front of any complaint. */
    static <T> T read(Path file, int megabytes, Function<byte[], T> parser) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw InputException.of("this is a folder; name a file");
            }
            checkSize(Files.size(file), megabytes);
            try (InputStream in = Files.newInputStream(file)) {
                return parser.apply(bytes(in, megabytes));
            }
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    static byte[] bytes(InputStream in, int megabytes) throws IOException {
        byte[] bytes = in.readNBytes(megabytes * MEGABYTE + 1);
        checkSize(bytes.length, megabytes);
        return bytes;
    }

    private static void checkSize(long size, int megabytes) {
        if (size > (long) megabytes * MEGABYTE) {
            throw InputException.of(
                    "the file is over the limit of %d MB; remove what does not belong to the order", megabytes);
        }
    }

    /** Writes beside the target and then moves the finished file over it. */
    static void replace(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            Files.write(file, content);
            return;
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path partial = target.resolveSibling(".cop-" + UUID.randomUUID() + ".tmp");
        try {
            Files.write(
                    partial,
                    content,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DSYNC);
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
