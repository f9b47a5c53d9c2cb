package org.cutorder.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.load.Input;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.RoomJson;
import org.cutorder.json.codec.StartingRules;
import org.cutorder.json.codec.StyleJson;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.cutorder.style.Actuals;
import org.cutorder.style.Preview;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** Reads and writes problem and result files. Bad content is refused with an {@link InputException}. */
public final class JsonFiles {
    private JsonFiles() {}

    /** Reads a problem file. An order alone will do too, and so will a result, unless its job has begun. */
    public static ProblemFile readProblem(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, JsonFiles::readProblem));
    }

    /** Reads a problem from a stream, such as an upload, and leaves it open. */
    public static ProblemFile readProblem(InputStream in) throws IOException {
        return problem(in, ProblemJson::read);
    }

    /**
     * The same for the result of a job that has begun too, to check plans against. Its reports are not in the problem.
     */
    public static ProblemFile readAnyProblem(InputStream in) throws IOException {
        return problem(in, ProblemJson::readAny);
    }

    private static ProblemFile problem(InputStream in, Function<JsonField, Style> reader) throws IOException {
        return Boundary.cross(() -> {
            Input input = Input.of(in);
            JsonField root = input.json();
            return new ProblemFile(reader.apply(root), input.warningsAnd(ProblemJson.warnings(root)), null);
        });
    }

    /**
     * A style's fabrics under a file of rules, which has {@code constraints}, bare or not, or {@code fabrics}. Each key
     * that it has replaces the style's, and all others stay.
     */
    public static List<StyleFabric> readRules(Path file, Style style) throws IOException {
        return read(file, root -> ProblemJson.merge(root, style.order(), style.fabrics()));
    }

    /** Reads the fabrics of a file of rules, for an order that has no rules yet. */
    public static List<StyleFabric> readFabrics(Path file, Order order) throws IOException {
        return readRules(file, Style.of(order, Constraints.builder().build()));
    }

    /**
     * Reads the marker library of a file of rules, even if its other rules need the lengths that are to be fitted to
     * it.
     */
    public static Constraints readMarkerLibrary(Path file) throws IOException {
        return read(file, ProblemJson::readLibrary);
    }

    /**
     * Reads a result file, with the figures that it states.
     *
     * @param plugins as for {@link org.cutorder.json.Json#readResult}
     */
    public static StyleResult readStyleResult(Path file, Object... plugins) throws IOException {
        return read(file, root -> {
            if (RoomJson.isPlan(root)) {
                throw BadInput.of(
                        "result-of-room", "this is the plan of a room, and not of one job; give it to cop room");
            }
            return StyleResultJson.read(root.with(plugins));
        });
    }

    /**
     * Reads the text of a plain order's result. One that holds more, as a style's or a running job's does, is refused.
     */
    public static PlanningResult parseResult(String json, Object... plugins) {
        return Boundary.cross(() -> {
            JsonField root = JsonTree.parse(json).with(plugins);
            if (root.find("fabrics").isPresent()
                    || root.find("deliveries").isPresent()
                    || ProblemJson.isRunningJob(root)) {
                throw BadInput.of(
                        "result-of-style",
                        "this result has several fabrics, deliveries or a job's reports, which would be lost; read it with readStyleResult");
            }
            return StyleResultJson.read(root).lead();
        });
    }

    /** Reads actuals from a stream, such as an upload, and leaves it open. */
    public static Actuals readActuals(InputStream in) throws IOException {
        return Boundary.cross(() -> ActualsJson.read(Input.of(in).json()));
    }

    /** The text of a result file. */
    public static String toJson(StyleResult result) {
        return JsonText.of(StyleResultJson.write(result));
    }

    /** A fabric under {@code fabric}, as a file of rules has it. */
    public static String toJson(Fabric fabric) {
        return JsonText.of(JsonText.object()
                .set("fabric", FabricJson.write(fabric).put("markerAllowance", fabric.markerAllowance())));
    }

    /** A style's order alone, with its deliveries if it has any. */
    public static String orderToJson(Style style) {
        return JsonText.of(StyleJson.addDeliveries(ProblemJson.write(style.order()), style.deliveries()));
    }

    /** Evaluated plans of a style under {@code plans}, each as in a result file. */
    public static String plansToJson(List<StylePlan> plans) {
        return JsonText.of(plans(plans));
    }

    /** The same for the plan that a preview comes to, with the error and the cost from {@code before}. */
    public static String toJson(Preview preview) {
        ObjectNode json = plans(List.of(preview.after()));
        json.putObject("before")
                .put("error", preview.before().error())
                .put("cost", preview.before().cost());
        return JsonText.of(json);
    }

    private static ObjectNode plans(List<StylePlan> plans) {
        return JsonText.object()
                .put("formatVersion", ProblemJson.FORMAT_VERSION)
                .set("plans", JsonText.array(plans, StyleResultJson::write));
    }

    /** Usual rules and prices in metres for a file's order, marked as ones to replace. */
    public static String startingRules(ProblemFile file) {
        return JsonText.of(StartingRules.write(file.order(), file.sizesFromSmallToLarge()));
    }

    static <T> T read(Path file, Function<JsonField, T> reader) throws IOException {
        return Boundary.cross(
                () -> FileInput.read(file, in -> reader.apply(Input.of(in).json())));
    }
}
