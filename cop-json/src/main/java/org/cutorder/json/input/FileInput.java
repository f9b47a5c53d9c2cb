package org.cutorder.json.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutorder.api.BadInputException;

/** Reads files and streams within a limit on their size. */
public final class FileInput {
    public static final int MEGABYTE = 1 << 20;

    private static final int HEAD = 256;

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

    public static byte[] bytes(InputStream in, int megabytes) throws IOException {
        byte[] bytes = in.readNBytes(megabytes * MEGABYTE + 1);
        if (bytes.length > megabytes * MEGABYTE) {
            throw BadInput.of(
                    "file-too-large",
                    "the file is over the limit of {megabytes} MB; remove what is not needed, such as pictures and other sheets",
                    megabytes);
        }
        return bytes;
    }

    /** The stream, so that {@link #isJson} can look at its start. */
    public static PushbackInputStream peekable(InputStream in) {
        return new PushbackInputStream(in, HEAD);
    }

    /** Whether a stream starts as JSON does, in any encoding. Nothing is taken from it. */
    public static boolean isJson(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        return new String(head, StandardCharsets.ISO_8859_1)
                .matches("(?s)[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*(\\{|\\[[\\s\\x00]*([{\\]]|$)).*");
    }
}
