package org.cutorder.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command, in this JVM. */
record Invocation(int status, String out, String err) {
    static Invocation of(boolean terminal, Object... arguments) {
        return piped(new byte[0], terminal, arguments);
    }

    static Invocation piped(byte[] input, boolean terminal, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cop.run(
                new Console(new ByteArrayInputStream(input), new PrintStream(out), new PrintStream(err), terminal),
                Arrays.stream(arguments)
                        .flatMap(argument -> argument instanceof String words
                                ? Arrays.stream(words.split(" "))
                                : Stream.of(argument.toString()))
                        .toArray(String[]::new));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Strings are split at spaces, and paths are not. */
    static Invocation cop(Object... arguments) {
        return of(false, arguments);
    }
}
