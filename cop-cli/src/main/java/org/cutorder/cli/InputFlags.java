package org.cutorder.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cutorder.io.InputException;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.OrderReader;
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The order's file, which may be a pipe. Its first bytes say whether it is JSON or a spreadsheet. */
final class InputFlags {
    private static final int HEAD = 256;

    @Parameters(
            index = "0+",
            paramLabel = "FILE",
            description = "A problem as JSON, or an order as CSV, TSV or Excel; - for standard input.")
    Path file = Path.of("");

    @Mixin(name = "Reading a spreadsheet")
    SheetFlags sheet = new SheetFlags();

    /** Something to plan. */
    ProblemFile read(Console console) throws IOException {
        return read(console, JsonFiles::readProblem);
    }

    /** The same, or the result of a job that has begun. */
    ProblemFile readAny(Console console) throws IOException {
        return read(console, JsonFiles::readAnyProblem);
    }

    @FunctionalInterface
    private interface JsonReader {
        ProblemFile read(InputStream in) throws IOException;
    }

    private ProblemFile read(Console console, JsonReader reader) throws IOException {
        if (Files.isDirectory(file)) {
            throw Failures.refusal("file-is-folder", "{file}: this is a folder; name a file", file);
        }
        byte[] piped = Pipes.content(file, console);
        String name = Pipes.name(file);
        boolean json = isJson(piped);
        if (json && !sheet.isEmpty()) {
            throw Failures.usage(
                    name + " is JSON; --sheet, --style, --range and their like are for spreadsheets, so drop them");
        }
        ProblemFile read;
        try {
            if (json) {
                try (InputStream in = piped == null ? Files.newInputStream(file) : new ByteArrayInputStream(piped)) {
                    read = reader.read(in).withExtra(sheet.extra.doubleValue());
                }
            } else {
                OrderReader orders = sheet.reader(console);
                read = piped == null ? orders.read(file) : orders.read(new ByteArrayInputStream(piped));
            }
        } catch (InputException e) {
            throw piped == null && !json ? e : Failures.changed(e, fault -> fault.after("{file}: ", name));
        }
        read.roles().ifPresent(roles -> console.say(name + ": read " + roles + "."));
        read.notices().forEach(console::warn);
        return read;
    }

    boolean isJson(byte @Nullable [] piped) throws IOException {
        try (InputStream in = piped == null ? Files.newInputStream(file) : new ByteArrayInputStream(piped)) {
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                    || new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
                            .matches("(?s)[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*\\{.*");
        }
    }
}
