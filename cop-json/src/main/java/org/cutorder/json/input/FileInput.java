package org.cutorder.json.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutorder.api.BadInputException;

/** Reads files and streams within a limit on their size. */
public final class FileInput {
    public static final int MEGABYTE = 1 << 20;

    /** Enough for the largest result: five plans of 10,000 lays of 200 colours and 200 sizes. */
    private static final int MOST_GROWTH = 12;

    private FileInput() {}

    /** Makes something of a stream. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(InputStream in) throws IOException;
    }

    /** Reads a file with {@code parser}, and puts the file's name in front of any complaint. */
    public static <T> T read(Path file, Parser<T> parser) throws IOException {
        if (Files.isDirectory(file)) {
            throw BadInput.of("file-is-folder", "{file}: this is a folder; name a file", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parser.parse(in);
        } catch (BadInputException e) {
            throw BadInput.of(e).map(notice -> notice.after("{file}: ", file));
        }
    }

    /** Reads a stream to its end. The limit is for a heap of 256 MB, and grows with a larger one. */
    public static byte[] bytes(InputStream in, int megabytes) throws IOException {
        int limit = megabytes * growth();
        byte[] bytes = in.readNBytes(limit * MEGABYTE + 1);
        if (bytes.length > limit * MEGABYTE) {
            throw BadInput.of(
                    "file-too-large",
                    "the file is over the limit of {megabytes} MB; remove what is not needed, such as pictures and other sheets",
                    limit);
        }
        return bytes;
    }

    /** How many times 256 MB the heap has, from 1 to {@link #MOST_GROWTH}. */
    public static int growth() {
        return (int) Math.max(1, Math.min(MOST_GROWTH, Runtime.getRuntime().maxMemory() / (256L * MEGABYTE)));
    }
}
