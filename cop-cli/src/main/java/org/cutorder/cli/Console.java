package org.cutorder.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutorder.api.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The command's streams, and whether a person is watching standard error. What it writes is UTF-8.
 *
 * @param warned what it has said of the input, which a result keeps
 */
record Console(InputStream in, PrintStream out, PrintStream err, boolean terminal, List<Notice> warned) {
    Console(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
        this(in, out, err, terminal, new ArrayList<>());
    }

    /** Java can tell only of standard input and output, so the launcher says whether standard error is a terminal. */
    static boolean errorsGoToTerminal() {
        String told = System.getProperty("cop.terminal");
        return told != null ? Boolean.parseBoolean(told) : Runtime.version().feature() < 22 && hasConsole();
    }

    @SuppressWarnings("SystemConsoleNull") // before Java 22, null is how it says "no terminal"
    private static boolean hasConsole() {
        return System.console() != null;
    }

    void print(String text) throws IOException {
        print(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    void print(Destination.Writing<OutputStream> writing) throws IOException {
        writing.to(out);
        if (out.checkError()) {
            throw new IOException("standard output could not be written to");
        }
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> say("warning: " + warning));
    }

    /** Warns of what reading a file found, with the flag that answers each. */
    void warn(Path file, List<Notice> notices) {
        notices.forEach(notice -> warn(notice.after("{file}: ", Pipes.name(file))));
    }

    void warn(Notice notice) {
        Notice flagged = Failures.withFlag(notice);
        warned.add(flagged);
        warn(List.of(flagged.message()));
    }

    void error(@Nullable String message) {
        say("cop: " + message);
    }

    void say(String line) {
        err.writeBytes((line.replaceAll("\\p{Cc}", " ") + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
        err.flush();
    }
}
