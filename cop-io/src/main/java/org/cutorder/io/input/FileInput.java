package org.cutorder.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Reads files and streams within a limit on their size.
 */
public final class FileInput {
    public static final int MEGABYTE = 1 << 20;

    private FileInput() {}

    /** Reads a file's bytes with {@code parser}, and puts the file's name in front of any complaint. */
    public static <T> T read(Path file, int megabytes, Function<byte[], T> parser) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw BadInput.of("this is a folder; name a file");
            }
            checkSize(Files.size(file), megabytes);
            try (InputStream in = Files.newInputStream(file)) {
                return parser.apply(bytes(in, megabytes));
            }
        } catch (BadInput e) {
            throw new BadInput(file + ": " + e.getMessage(), e);
        }
    }

    public static byte[] bytes(InputStream in, int megabytes) throws IOException {
        byte[] bytes = in.readNBytes(megabytes * MEGABYTE + 1);
        checkSize(bytes.length, megabytes);
        return bytes;
    }

    private static void checkSize(long size, int megabytes) {
        if (size > (long) megabytes * MEGABYTE) {
            throw BadInput.of(
                    "the file is over the limit of %d MB; remove what does not belong to the order", megabytes);
        }
    }
}
