package org.cutorder.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.OrderReader;
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The order's file, and how to read it if it is a spreadsheet. */
final class InputFlags {
    @Parameters(index = "0", paramLabel = "FILE", description = "A problem as JSON, or an order as CSV, TSV or Excel.")
    Path file = Path.of("");

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
    @Nullable
    String sheet;

    @Option(names = "--style", paramLabel = "NAME", description = "Read only the rows of this style.")
    @Nullable
    String style;

    @Option(names = "--fabric", paramLabel = "NAME", description = "Read only the rows of this fabric.")
    @Nullable
    String fabric;

    @Option(names = "--sizes", paramLabel = "HEADING", split = ",", description = "The columns that are sizes.")
    List<String> sizes = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1251.")
    @Nullable
    Charset encoding;

    boolean isJson() throws IOException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json") || !Files.isRegularFile(file)) {
            return !file.toString().matches("(?i).*\\.(csv|tsv|txt|xlsx?)");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1)
                    .matches("(?s)[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*\\{.*");
        }
    }

    ProblemFile read(Console console) throws IOException {
        ProblemFile read = isJson() ? readJson() : readSpreadsheet();
        console.warn(read.warnings());
        return read;
    }

    private ProblemFile readJson() throws IOException {
        if (sheet != null || style != null || fabric != null || encoding != null || !sizes.isEmpty()) {
            throw new IllegalArgumentException(
                    file
                            + " is JSON; --sheet, --style, --fabric, --sizes and --encoding are for spreadsheets, so drop them");
        }
        return JsonFiles.readProblem(file);
    }

    private ProblemFile readSpreadsheet() throws IOException {
        OrderReader reader = OrderReader.create().sizes(sizes);
        reader = sheet == null ? reader : reader.sheet(sheet);
        reader = style == null ? reader : reader.style(style);
        reader = fabric == null ? reader : reader.fabric(fabric);
        return (encoding == null ? reader : reader.encoding(encoding)).read(file);
    }
}
