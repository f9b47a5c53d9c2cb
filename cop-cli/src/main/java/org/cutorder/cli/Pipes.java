package org.cutorder.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.jspecify.annotations.Nullable;

/** Input that can be read only once: standard input, which is called {@code -}, and other pipes. */
final class Pipes {
    /** More than any reader of sheets takes, so that the reader is the one to say that a file is too large. */
    private static final int MOST_BYTES = 65 << 20;

    /** Makes something of a file, which it may open more than once. */
    @FunctionalInterface
    interface Reader<T> {
        T read(Path file) throws IOException;
    }

    private Pipes() {}

    static boolean isStandard(Path file) {
        return file.toString().equals("-");
    }

    private static boolean isOne(Path file) {
        return isStandard(file) || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    static String name(Path file) {
        return isStandard(file) ? "standard input" : file.toString();
    }

    static InputStream open(Path file, Console console) throws IOException {
        return isStandard(file) ? console.in() : Files.newInputStream(file);
    }

    /** The content of a sheet's pipe; null for an ordinary file. */
    static byte @Nullable [] content(Path file, Console console) throws IOException {
        if (!isOne(file)) {
            return null;
        }
        try (InputStream in = open(file, console)) {
            return in.readNBytes(MOST_BYTES);
        }
    }

    /** Reads a file, or a copy of what comes through a pipe. */
    static <T> T read(Path file, Console console, Reader<T> reader) throws IOException {
        if (!isOne(file)) {
            return reader.read(file);
        }
        Path copy = Files.createTempFile("cop", ".tmp");
        try (InputStream in = open(file, console)) {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return reader.read(copy);
        } catch (BadInputException refusal) {
            throw Failures.changed(
                    refusal,
                    fault -> new Notice(
                                    fault.code(),
                                    fault.path(),
                                    fault.values(),
                                    fault.message().replace(copy.toString(), name(file)))
                            .with("file", name(file)));
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
