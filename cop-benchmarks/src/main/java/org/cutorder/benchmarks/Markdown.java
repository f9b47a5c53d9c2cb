package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Formatter;
import java.util.Locale;
import java.util.stream.Collectors;

/** A report of headings and tables. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    static String format(String template, Object... arguments) {
        return new Formatter(Locale.ROOT).format(template, arguments).toString();
    }

    Markdown table(String title, String... headings) {
        text.append("\n### ").append(title).append("\n\n");
        row((Object[]) headings);
        return row(Collections.nCopies(headings.length, "---").toArray());
    }

    Markdown row(Object... cells) {
        text.append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
        return this;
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
