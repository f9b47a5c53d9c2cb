package org.cutorder.io.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes files so that a failure leaves the old content, and a success leaves the file's links, owner and permissions.
 */
public final class FileOutput {
    private static final int MOST_LINKS = 40;
    /** Where {@code /dev/stdout} and its like lead: a stream that someone else has opened. */
    private static final Pattern OPEN_STREAM = Pattern.compile("/(dev|proc/\\d+(/task/\\d+)?)/fd/\\d+");

    private FileOutput() {}

    /** Gives a file this content. A device, a pipe or an open stream is added to instead. */
    public static void replace(Path file, byte[] content) throws IOException {
        Path target = followed(file);
        if (isOpenStream(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
            Files.write(target, content, StandardOpenOption.APPEND);
        } else if (!Files.exists(target)) {
            moveIntoPlace(target, content);
        } else if (!Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        } else if (hasOtherNames(target)
                || !Files.isWritable(target.resolveSibling("."))
                || !moveIntoPlace(target, content)) {
            overwrite(target, content);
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
    private static boolean moveIntoPlace(Path target, byte[] content) throws IOException {
        Path partial = target.resolveSibling(".cop-" + UUID.randomUUID() + ".tmp");
        try {
            if (Files.exists(target) && !copyIdentity(target, partial)) {
                return false;
            }
            Files.write(
                    partial,
                    content,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DSYNC);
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

    /** Writes in place. The file grows first, so that a full disk shows before any old byte is lost. */
    private static void overwrite(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.DSYNC)) {
            long oldSize = channel.size();
            int shared = (int) Math.min(oldSize, content.length);
            try {
                write(channel, content, shared, content.length);
            } catch (IOException e) {
                channel.truncate(oldSize);
                throw e;
            }
            write(channel, content, 0, shared);
            channel.truncate(content.length);
        }
    }

    private static void write(FileChannel channel, byte[] content, int from, int to) throws IOException {
        ByteBuffer part = ByteBuffer.wrap(content, from, to - from);
        while (part.hasRemaining()) {
            channel.write(part, part.position());
        }
    }

    private static boolean supports(Path file, String view) {
        return file.getFileSystem().supportedFileAttributeViews().contains(view);
    }
}
