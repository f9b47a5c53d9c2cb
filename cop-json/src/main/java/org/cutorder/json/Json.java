package org.cutorder.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.BundlesJson;
import org.cutorder.json.codec.Formulas;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.NoticeJson;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.StyleJson;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundles;
import org.cutorder.style.Bundling;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/**
 * Reads and writes cop's JSON, with no other library than Jackson. The schemas are beside this class, as
 * {@code problem.schema.json} and the like.
 *
 * <pre>{@code
 * Style style = Json.readProblem(request, warnings::add);
 * Json.write(StylePlanner.solve(style), response);
 * }</pre>
 *
 * <p>Bad content is refused with a {@link BadInputException}, whose notices {@link #errorsToJson} writes. Streams are
 * left open. They may be in any encoding of Unicode, and are written in UTF-8.
 */
public final class Json {
    private static final Formulas FORMULAS = new Formulas(Formula.class, Formula::of);
    private static final StyleResultJson RESULTS = new StyleResultJson(FORMULAS);

    private Json() {}

    /**
     * Reads a problem: a plain order with its rules, or a style. A key that is left out is told to {@code warnings}.
     */
    public static Style readProblem(InputStream in, Consumer<Notice> warnings) throws IOException {
        List<Notice> found = new ArrayList<>();
        Style style = ProblemJson.read(tree(in), found, FORMULAS);
        found.forEach(warnings);
        return style;
    }

    /** Reads a result, with the figures that it states. */
    public static StyleResult readResult(InputStream in) throws IOException {
        return RESULTS.read(tree(in));
    }

    /** Reads what has happened on the floor. */
    public static Actuals readActuals(InputStream in) throws IOException {
        return ActualsJson.read(tree(in));
    }

    /** Writes a problem. */
    public static void write(Style style, OutputStream out) throws IOException {
        write(
                StyleJson.addTo(JsonText.object().put("formatVersion", ProblemJson.FORMAT_VERSION), style, FORMULAS),
                out);
    }

    /** Writes a result. {@link StyleResult#of(Style, org.cutorder.api.PlanningResult)} makes one of the planner's. */
    public static void write(StyleResult result, OutputStream out) throws IOException {
        write(RESULTS.write(result), out);
    }

    /** Writes a plan's bundles. */
    public static void write(StylePlan plan, Bundling bundling, OutputStream out) throws IOException {
        write(BundlesJson.write(plan, Bundles.tickets(plan, bundling)), out);
    }

    /** The faults of refused input, under {@code errors}. */
    public static String errorsToJson(List<Notice> faults) {
        return JsonText.of(JsonText.object().set("errors", NoticeJson.write(faults)));
    }

    private static JsonField tree(InputStream in) throws IOException {
        return JsonTree.read(in, bytes -> {
            throw BadInput.of("encoding-wrong", "the text is not valid {encoding}; save it as that", "UTF-8");
        });
    }

    private static void write(JsonNode json, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        JsonText.write(json, text);
        text.flush();
    }
}
