package org.cutorder.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.cutorder.api.BadInputException;
import org.cutorder.api.CostModel;
import org.cutorder.api.Notice;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.BundlesJson;
import org.cutorder.json.codec.EventJson;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.NoticeJson;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.codec.RoomPlanJson;
import org.cutorder.json.codec.StyleJson;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.formula.Formula;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundles;
import org.cutorder.style.Bundling;
import org.cutorder.style.Event;
import org.cutorder.style.Job;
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

    private Json() {}

    /**
     * Reads a problem: a plain order with its rules, or a style.
     *
     * @param warnings is told of each roll that is left out as rejected
     * @param plugins as for {@link #readResult}
     */
    public static Style readProblem(InputStream in, Consumer<Notice> warnings, Object... plugins) throws IOException {
        JsonField root = JsonTree.read(in).with(plugins);
        Style style = ProblemJson.read(root);
        ProblemJson.warnings(root).forEach(warnings);
        return style;
    }

    /** A cost of each lay as a file's {@code layFormula} writes it, such as {@code 15 * (colors - 1)}. */
    public static CostModel formula(String text) {
        return Formula.of(text);
    }

    /** Whether a file holds a cost model itself, as it does a formula, and not just its name. */
    public static boolean canSave(CostModel model) {
        return model instanceof Formula;
    }

    /**
     * Reads a result, with the figures that it states.
     *
     * @param plugins the host's cost models, house rules and estimators, of which a file holds only the names. Services
     *     on the class path need not be given
     */
    public static StyleResult readResult(InputStream in, Object... plugins) throws IOException {
        return StyleResultJson.read(JsonTree.read(in).with(plugins));
    }

    /** Reads the job of a result's chosen plan, with its whole log, and with plug-ins as for {@link #readResult}. */
    public static Job readJob(InputStream in, Object... plugins) throws IOException {
        return Job.of(readResult(in, plugins).chosen());
    }

    /** Reads one event of a job, with plug-ins as for {@link #readResult}. */
    public static Event readEvent(String json, Object... plugins) {
        return EventJson.read(JsonTree.parse(json).with(plugins));
    }

    /** The text of one event of a job. */
    public static String toJson(Event event) {
        return JsonText.of(EventJson.write(event));
    }

    /** Writes a job as a result file, with any events since its latest revision. */
    public static void write(Job job, OutputStream out) throws IOException {
        write(StyleResult.of(job.plan()), out);
    }

    /** Reads what has happened on the floor. */
    public static Actuals readActuals(InputStream in) throws IOException {
        return ActualsJson.read(JsonTree.read(in));
    }

    /** Reads a room, or the room of a room's plan, with plug-ins as for {@link #readResult}. */
    public static Room readRoom(InputStream in, Object... plugins) throws IOException {
        return RoomJson.read(JsonTree.read(in).with(plugins));
    }

    /** Writes a room, with all that has been reported in it. */
    public static void write(Room room, OutputStream out) throws IOException {
        write(RoomJson.write(room), out);
    }

    /** Writes a room's plan, which holds its room. */
    public static void write(RoomPlan plan, OutputStream out) throws IOException {
        write(RoomPlanJson.write(plan), out);
    }

    /** Writes a problem. */
    public static void write(Style style, OutputStream out) throws IOException {
        write(StyleJson.addTo(JsonText.object().put("formatVersion", ProblemJson.FORMAT_VERSION), style), out);
    }

    /** Writes a result. {@link StyleResult#of(Style, org.cutorder.api.PlanningResult)} makes one of the planner's. */
    public static void write(StyleResult result, OutputStream out) throws IOException {
        write(StyleResultJson.write(result), out);
    }

    /** Writes a plan's bundles. */
    public static void write(StylePlan plan, Bundling bundling, OutputStream out) throws IOException {
        write(BundlesJson.write(plan, Bundles.tickets(plan, bundling)), out);
    }

    /** The faults of refused input, under {@code errors}. */
    public static String errorsToJson(List<Notice> faults) {
        return JsonText.of(JsonText.object().set("errors", NoticeJson.write(faults)));
    }

    private static void write(JsonNode json, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        JsonText.write(json, text);
        text.flush();
    }
}
