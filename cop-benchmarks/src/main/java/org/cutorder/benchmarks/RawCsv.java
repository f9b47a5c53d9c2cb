package org.cutorder.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV file that is on disk after every row, so that an interrupted run loses nothing. Each row is also shown as
 * progress.
 */
final class RawCsv {
    private final Path file;

    private RawCsv(Path file) {
        this.file = file;
    }

    static RawCsv fresh(Path file, String... headings) throws IOException {
        Files.deleteIfExists(file);
        return continued(file, headings);
    }

    /** Keeps the whole rows of an earlier run. */
    static RawCsv continued(Path file, String... headings) throws IOException {
        String kept = Files.exists(file) ? Files.readString(file) : "";
        Files.writeString(
                file,
                kept.contains("\n")
                        ? kept.substring(0, kept.lastIndexOf('\n') + 1)
                        : String.join(",", headings) + "\n");
        return new RawCsv(file);
    }

    List<CSVRecord> rows() throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    void add(Object... cells) {
        String row = CSVFormat.DEFAULT.format(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Markdown.format("%.3f", number) : cell)
                .toArray());
        try {
            Files.writeString(file, row + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        System.err.println(row.substring(0, Math.min(row.length(), 110)));
    }
}
