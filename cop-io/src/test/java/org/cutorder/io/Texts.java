package org.cutorder.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.json.Json;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.style.Style;
import org.cutorder.style.StyleResult;

/** Problems and results as text, both ways. */
final class Texts {
    private Texts() {}

    static InputStream open(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static ProblemFile problem(String json) {
        try {
            return JsonFiles.readProblem(open(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static StyleResult result(String json) {
        return Boundary.cross(() -> StyleResultJson.read(JsonTree.parse(json)));
    }

    static String of(Style style) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Json.write(style, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    static String of(Problem problem) {
        return of(Style.of(problem.order(), problem.constraints()));
    }

    static String of(StyleResult result) {
        return JsonFiles.toJson(result);
    }

    static String of(PlanningResult result) {
        return of(StyleResult.of(
                Style.of(result.problem().order(), result.problem().constraints()), result));
    }
}
