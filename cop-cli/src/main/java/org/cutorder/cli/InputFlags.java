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
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Parameters;

/** The order's file, which may be a pipe. Its first bytes say whether it is JSON or a spreadsheet. */
final class InputFlags {
    private static final int HEAD = 256;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A problem as JSON, or an order as CSV, TSV or Excel; - for standard input.")
    Path file = Path.of("");

    @ArgGroup(validate = false, order = 80, heading = "%nReading a spreadsheet:%n")
    SheetFlags sheet = new SheetFlags();

    ProblemFile read(Console console) throws IOException {
        if (Files.isDirectory(file)) {
            throw Failures.refusal("file-is-folder", "{file}: this is a folder; name a file", file);
        }
        byte[] piped = MappedInput.contentOfPipe(file, console);
        String name = file.toString().equals("-") ? "standard input" : file.toString();
        boolean json = isJson(piped);
        if (json && !sheet.isEmpty()) {
            throw Failures.usage(
                    name
                            + " is JSON; --sheet, --style, --fabric, --sizes, --encoding, --mapping and --reading are for spreadsheets, so drop them");
        }
        ProblemFile read;
        try {
            read = json
                    ? (piped == null
                            ? JsonFiles.readProblem(file)
                            : JsonFiles.readProblem(new ByteArrayInputStream(piped)))
                    : MappedInput.read(
                            sheet.mapping,
                            sheet.reading,
                            mapping -> piped == null
                                    ? sheet.reader(mapping).read(file)
                                    : sheet.reader(mapping).read(new ByteArrayInputStream(piped)));
        } catch (InputException e) {
            throw piped == null ? e : Failures.changed(e, fault -> fault.after("{file}: ", name));
        }
        console.warn("", read.notices());
        return read;
    }

    private boolean isJson(byte @Nullable [] piped) throws IOException {
        try (InputStream in = piped == null ? Files.newInputStream(file) : new ByteArrayInputStream(piped)) {
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                    || new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
                            .matches("(?s)[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*\\{.*");
        }
    }
}
