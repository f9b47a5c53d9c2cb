package org.cutorder.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.BadInputException;
import org.cutorder.io.InputException;
import org.cutorder.io.SheetMapping;
import org.jspecify.annotations.Nullable;

/** Reads a sheet from a pipe, and shows its mapping. */
final class MappedInput {
    /** More than any reader takes, so that the reader is the one to say that a file is too large. */
    private static final int MOST_BYTES = 65 << 20;

    /** Reads a file, and gives the mapping that was used. */
    @FunctionalInterface
    interface Shown {
        Optional<SheetMapping> mapping() throws IOException;
    }

    private MappedInput() {}

    /** The content of what can be read only once; null for an ordinary file. */
    static byte @Nullable [] contentOfPipe(Path file, Console console) throws IOException {
        if (file.toString().equals("-")) {
            return console.in().readNBytes(MOST_BYTES);
        }
        if (Files.isRegularFile(file) || Files.isDirectory(file)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES);
        }
    }

    /** The mappings that a failure offers. */
    private static List<SheetMapping> offered(@Nullable Throwable failure) {
        return Pointing.refusal(failure).map(InputException::mappings).orElse(List.of());
    }

    /** Prints the mapping by which a file was read, or the one to start from if it was refused. */
    static void show(Console console, Shown reading) throws IOException {
        try {
            console.print(reading.mapping()
                    .orElseThrow(() -> Failures.usage("the file is JSON, which needs no mapping; drop --show-mapping"))
                    .toJson());
        } catch (BadInputException refusal) {
            if (offered(refusal).size() != 1) {
                throw refusal;
            }
            console.print(offered(refusal).get(0).toJson());
            throw new BadInputException(refusal.notices());
        }
    }
}
