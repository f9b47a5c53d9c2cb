package org.cutorder.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cutorder.io.InputException;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ProblemFile;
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

    private boolean json;

    /** Whether what was read is JSON. */
    boolean wasJson() {
        return json;
    }

    ProblemFile read(Console console) throws IOException {
        ProblemFile read = file.toString().equals("-") ? read(console.in(), "standard input") : readFile();
        console.warn(read.warnings());
        return read;
    }

    private ProblemFile readFile() throws IOException {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + ": this is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    private ProblemFile read(InputStream source, String name) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        json = name.toLowerCase(Locale.ROOT).endsWith(".json")
                || new String(head, StandardCharsets.ISO_8859_1)
                        .matches("(?s)[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*\\{.*");
        if (json && !sheet.isEmpty()) {
            throw new IllegalArgumentException(
                    name
                            + " is JSON; --sheet, --style, --fabric, --sizes and --encoding are for spreadsheets, so drop them");
        }
        try {
            return json ? JsonFiles.readProblem(in) : sheet.reader().read(in);
        } catch (InputException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }
}
