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

/** Reads a sheet by the mapping or the numbered reading that the flags name, from a file or a pipe. */
final class MappedInput {
    /** More than any reader takes, so that the reader is the one to say that a file is too large. */
    private static final int MOST_BYTES = 65 << 20;

    /** Reads the sheet by a mapping, or by a guess if there is none. */
    @FunctionalInterface
    interface Reader<T> {
        T read(@Nullable SheetMapping mapping) throws IOException;
    }

    /** Reads a file, and gives the mapping that was used. */
    @FunctionalInterface
    interface Shown {
        Optional<SheetMapping> mapping() throws IOException;
    }

    private MappedInput() {}

    static <T> T read(@Nullable Path mapping, @Nullable Integer reading, Reader<T> reader) throws IOException {
        SheetMapping given = mapping == null ? null : SheetMapping.read(mapping);
        if (reading == null) {
            return reader.read(given);
        }
        List<SheetMapping> offered;
        try {
            reader.read(given);
            offered = List.of();
        } catch (InputException refusal) {
            offered = refusal.mappings();
            if (offered.size() < 2) {
                throw refusal;
            }
        }
        if (reading < 1 || reading > offered.size()) {
            throw Failures.usage(
                    offered.isEmpty()
                            ? "reading " + reading + " was asked for, but this file is not in doubt; drop that flag"
                            : "there is no reading " + reading + "; choose one from 1 to " + offered.size());
        }
        return reader.read(offered.get(reading - 1));
    }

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
    static List<SheetMapping> offered(@Nullable Throwable failure) {
        return failure == null
                ? List.of()
                : failure instanceof InputException refusal ? refusal.mappings() : offered(failure.getCause());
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

    /** Shows the mappings that a refusal offers, unless they would push its message off the screen. */
    static void advise(Console console, List<SheetMapping> mappings) {
        boolean brief = mappings.stream()
                        .mapToLong(mapping -> mapping.toJson().lines().count())
                        .sum()
                <= 70;
        for (int i = 0; i < mappings.size() && brief; i++) {
            console.say(mappings.size() == 1 ? "The mapping to start from:" : "Reading " + (i + 1) + ":");
            mappings.get(i).toJson().lines().forEach(console::say);
        }
        if (!mappings.isEmpty()) {
            console.say("To save a mapping, run cop read or cop rolls with "
                    + (mappings.size() > 1 ? "--reading N " : "") + "--show-mapping.");
        }
    }
}
