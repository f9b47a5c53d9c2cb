package org.cutorder.io.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes files so that a failure leaves the old content, and a success leaves the file's links, owner and permissions.
 */
public final class FileOutput {
    private static final int MOST_LINKS = 40;
    private static final byte[] SQLITE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);
    /** Where {@code /dev/stdout} and its like lead: a stream that someone else has opened. */
    private static final Pattern OPEN_STREAM = Pattern.compile("/(dev|proc/\\d+(/task/\\d+)?)/fd/\\d+");

    private FileOutput() {}

    /** Something that is done with files. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    /**
     * Gives a file this content. A device, a pipe or an open stream is added to instead.
     *
     * @param check looks at what is there, and may refuse. No other writer of cop's comes between it and the write
     */
    public static void replace(Path file, Content content, Step check) throws IOException {
        Path target = followed(file);
        if (isOpenStream(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                content.writeTo(out);
            }
            return;
        }
        WriteLock.whileHeld(target, () -> {
            check.run();
            if (!Files.exists(target)) {
                moveIntoPlace(target, content);
            } else if (!Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            } else if (hasOtherNames(target)
                    || !Files.isWritable(target.resolveSibling("."))
                    || !moveIntoPlace(target, content)) {
                overwrite(target, content);
            }
        });
    }

    /** Whether a file is an SQLite database, as a room's store is. */
    public static boolean isDatabase(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SQLITE.length), SQLITE);
        }
    }

    /** The end of a chain of symbolic links, whether or not there is a file yet. */
    private static Path followed(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = path.getParent();
            path = folder == null ? path : folder.toRealPath().resolve(path.getFileName());
            if (isOpenStream(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
    }

    private static boolean isOpenStream(Path path) {
        return OPEN_STREAM.matcher(path.toString()).matches();
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return supports(file, "unix") && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** Writes beside the target and moves the result over it, unless the new file cannot stand in for the old one. */
    private static boolean moveIntoPlace(Path target, Content content) throws IOException {
        Path partial = target.resolveSibling(".cop-" + UUID.randomUUID() + ".tmp");
        try {
            if (Files.exists(target) && !copyIdentity(target, partial)) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(
                    partial,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Copies a file with its attributes, and says whether its owner and permissions came along. */
    private static boolean copyIdentity(Path file, Path copy) throws IOException {
        if (!supports(file, "posix") || !Files.isReadable(file)) {
            return false;
        }
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        return identity(file).equals(identity(copy));
    }

    private static List<Object> identity(Path file) throws IOException {
        PosixFileAttributes attributes = Files.readAttributes(file, PosixFileAttributes.class);
        return List.of(attributes.owner(), attributes.group(), attributes.permissions());
    }

    /**
     * Writes in place, once all is made. The file grows first, so that a full disk shows before any old byte is lost.
     */
    private static void overwrite(Path file, Content content) throws IOException {
        try (FileChannel made = FileChannel.open(
                        Files.createTempFile("cop", ".tmp"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            content.writeTo(Channels.newOutputStream(made));
            long oldSize = channel.size();
            long shared = Math.min(oldSize, made.size());
            try {
                copy(made, channel, shared, made.size());
                channel.force(false);
            } catch (IOException e) {
                channel.truncate(oldSize);
                throw e;
            }
            copy(made, channel, 0, shared);
            channel.truncate(made.size()).force(false);
        }
    }

    private static void copy(FileChannel source, FileChannel target, long from, long to) throws IOException {
        target.position(from);
        for (long done = from; done < to; ) {
            done += source.transferTo(done, to - done, target);
        }
    }

    private static boolean supports(Path file, String view) {
        return file.getFileSystem().supportedFileAttributeViews().contains(view);
    }
}
