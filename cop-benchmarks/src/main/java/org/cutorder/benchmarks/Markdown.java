package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report of headings and tables. Each row is also shown as progress. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    private List<String> formats = List.of();

    static String format(String template, Object... arguments) {
        return new Formatter(Locale.ROOT).format(template, arguments).toString();
    }

    /**
     * A heading may give the format of its figures after a bar, as in "Seconds|%.1f". A format with %% is of a share.
     */
    Markdown table(String title, String... headings) {
        formats = Arrays.stream(headings)
                .map(heading -> heading.contains("|") ? heading.substring(heading.indexOf('|') + 1) : "%s")
                .toList();
        text.append("\n### ").append(title).append("\n\n");
        append(Arrays.stream(headings).map(heading -> heading.replaceFirst("\\|.*", "")));
        append(Collections.nCopies(headings.length, "---").stream());
        return this;
    }

    Markdown row(Object... cells) {
        System.err.print(append(IntStream.range(0, cells.length).mapToObj(k -> shown(formats.get(k), cells[k]))));
        return this;
    }

    private static String shown(String format, Object cell) {
        if (cell instanceof Double figure) {
            return figure.isNaN() ? "" : format(format, format.endsWith("%%") ? 100 * figure : figure);
        }
        return cell instanceof Number ? format(format, cell) : cell.toString();
    }

    private String append(Stream<String> cells) {
        String row = cells.collect(Collectors.joining(" | ", "| ", " |\n"));
        text.append(row);
        return row;
    }

    Markdown line(String line) {
        text.append('\n').append(line).append('\n');
        return this;
    }

    /** Writes {@code report.md} in the folder, and returns its text. */
    String save(Path folder) throws IOException {
        line(format(
                "Measured on Java %s, %s %s, %d processors.",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors()));
        Files.writeString(folder.resolve("report.md"), text);
        return text.toString();
    }
}
