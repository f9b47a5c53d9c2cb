package org.cutorder.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files and streams within a limit on their size. */
public final class FileInput {
    public static final int MEGABYTE = 1 << 20;

    private FileInput() {}

    /** Makes something of a stream. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(InputStream in) throws IOException;
    }

    /** Reads a file with {@code parser}, and puts the file's name in front of any complaint. */
    public static <T> T read(Path file, Parser<T> parser) throws IOException {
        if (Files.isDirectory(file)) {
            throw BadInput.of("%s: this is a folder; name a file", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parser.parse(in);
        } catch (BadInput e) {
            throw new BadInput(file + ": " + e.getMessage(), e);
        }
    }

    public static byte[] bytes(InputStream in, int megabytes) throws IOException {
        byte[] bytes = in.readNBytes(megabytes * MEGABYTE + 1);
        if (bytes.length > megabytes * MEGABYTE) {
            throw BadInput.of(
                    "the file is over the limit of %d MB; remove what does not belong to the order", megabytes);
        }
        return bytes;
    }
}
