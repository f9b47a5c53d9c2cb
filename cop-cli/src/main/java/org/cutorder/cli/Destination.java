package org.cutorder.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutorder.io.HandOff;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says where a command's output goes. */
final class Destination {
    /**
     * Endings that promise a kind of file. One that a command does not write is refused, and any other gets its usual
     * format.
     */
    private static final Pattern KINDS =
            Pattern.compile(".*\\.(PDF|XLS[XMB]?|ODS|DOCX?|ODT|RTF|XML|PNG|JPE?G|SVG|HTML|TSV|CSV)");

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description = "Write here, not to standard output.")
    @Nullable
    Path output;

    /** Null for standard output. */
    @Nullable
    Path file() {
        return output == null || Pipes.isStandard(output) ? null : output;
    }

    /** Writes to a file or a stream. */
    @FunctionalInterface
    interface Writing<T> {
        void to(T target) throws IOException;
    }

    /** The format that was asked for, else the one that the file's name ends in, else the usual one. */
    <T extends Enum<T>> T format(@Nullable T asked, T usual) {
        if (asked != null) {
            return asked;
        }
        String name = String.valueOf(file()).toUpperCase(Locale.ROOT).replaceFirst("\\.HTM$", ".HTML");
        T[] formats = usual.getDeclaringClass().getEnumConstants();
        for (T format : formats) {
            if (name.endsWith("." + format.name())) {
                return format;
            }
        }
        if (KINDS.matcher(name).matches()) {
            String endings = Arrays.stream(formats)
                    .map(format -> "." + format.name().toLowerCase(Locale.ROOT).replace("table", "txt"))
                    .collect(Collectors.joining(", "));
            throw Failures.usage(
                    "--output is " + output + ", and this command does not write that kind of file; end its name in "
                            + endings + ". For a PDF, print the HTML or the workbook");
        }
        return usual;
    }

    void write(Console console, Writing<Path> toFile, Writing<OutputStream> toStream) throws IOException {
        Path file = file();
        if (file == null) {
            console.print(toStream);
        } else {
            toFile.to(file);
            console.say("Wrote " + file + ".");
        }
    }

    void write(Console console, HandOff list, HandOff.Format format) throws IOException {
        write(console, target -> list.write(format, target), out -> list.write(format, out));
    }

    /** Refuses now what would fail, or do harm, after the work. */
    void check(Console console, List<Path> inputs, boolean workbook) throws IOException {
        Path file = file();
        if (file == null) {
            if (workbook && console.terminal() && Boolean.getBoolean("cop.outputTerminal")) {
                throw Failures.usage("a workbook cannot be shown on a terminal; add --output plan.xlsx");
            }
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw Failures.usage("--output is " + file + "; it must name a file in a folder that exists");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw Failures.usage("--output is " + file + ", which is also an input; name another file");
            }
        }
    }
}
