package org.cutorder.pipe;

import java.io.IOException;
import org.cutorder.json.Json;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;

/** Reads a problem from standard input, and writes its result to standard output. */
public final class Pipe {
    private Pipe() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        Style style = Json.readProblem(System.in, System.err::println);
        Json.write(StylePlanner.solve(style), System.out);
    }
}
