package org.cutorder.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.io.load.LegacyEncodings;
import org.cutorder.json.Formula;
import org.cutorder.json.Json;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.ConstraintsJson;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.Formulas;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.StartingRules;
import org.cutorder.json.codec.StyleJson;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.view.FabricView;
import org.cutorder.style.Actuals;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** Reads and writes problem and result files. Bad content is refused with an {@link InputException}. */
public final class JsonFiles {

    private static final Formulas FORMULAS = new Formulas(Formula.class, LayFormula::parse);
    static final StyleResultJson RESULTS = new StyleResultJson(FORMULAS);

    private JsonFiles() {}

    /** Reads a problem file. An order alone will do too, and so will a result, unless its job has begun. */
    public static ProblemFile readProblem(Path file) throws IOException {
        List<Notice> warnings = new ArrayList<>();
        return read(file, warnings, root -> problem(root, warnings));
    }

    /** Reads a problem from a stream, such as an upload, and leaves it open. */
    public static ProblemFile readProblem(InputStream in) throws IOException {
        List<Notice> warnings = new ArrayList<>();
        return Boundary.cross(() -> problem(JsonTree.read(in, LegacyEncodings.noting(warnings)), warnings));
    }

    /**
     * The same for the result of a job that has begun too, to check plans against. Its reports are not in the problem.
     */
    public static ProblemFile readAnyProblem(InputStream in) throws IOException {
        List<Notice> warnings = new ArrayList<>();
        return Boundary.cross(() -> new ProblemFile(
                ProblemJson.readAny(JsonTree.read(in, LegacyEncodings.noting(warnings)), warnings, FORMULAS),
                warnings,
                null));
    }

    /** Reads the text of a problem file. */
    public static ProblemFile parseProblem(String json) {
        return Boundary.cross(() -> problem(JsonTree.parse(json), new ArrayList<>()));
    }

    private static ProblemFile problem(JsonField root, List<Notice> warnings) {
        return new ProblemFile(ProblemJson.read(root, warnings, FORMULAS), warnings, null);
    }

    /**
     * A style's fabrics under a file of rules, which has {@code constraints}, bare or not, or {@code fabrics}. Each key
     * that it has replaces the style's, and all others stay.
     */
    public static List<StyleFabric> readRules(Path file, Style style) throws IOException {
        return read(file, root -> ProblemJson.merge(root, style.order(), style.fabrics(), FORMULAS));
    }

    /** What {@link #readRules} leaves out of a file: the keys of its lays that are unknown. */
    public static List<Notice> unknownKeys(Path file) throws IOException {
        return read(file, ProblemJson::notesOnLays);
    }

    /** Reads what has happened on the floor. */
    public static Actuals readActuals(Path file) throws IOException {
        return read(file, ActualsJson::read);
    }

    /** Reads actuals from a stream, such as an upload, and leaves it open. */
    public static Actuals readActuals(InputStream in) throws IOException {
        return Boundary.cross(() -> ActualsJson.read(JsonTree.read(in, LegacyEncodings.noting(new ArrayList<>()))));
    }

    /** Reads the text of an actuals file. */
    public static Actuals parseActuals(String json) {
        return Boundary.cross(() -> ActualsJson.read(JsonTree.parse(json)));
    }

    /**
     * Reads the marker library of a problem file or a {@code constraints} object, with the fabric's width and groups
     * and nothing else. So it also reads a file whose other rules need the lengths that are to be fitted to it.
     */
    public static Constraints readMarkerLibrary(Path file) throws IOException {
        return read(
                file,
                root -> ConstraintsJson.readLibrary(root.find("constraints").orElse(root)));
    }

    /** Reads a result file, with the figures that it states. */
    public static PlanningResult readResult(Path file) throws IOException {
        return read(file, JsonFiles::plainResult);
    }

    /** Reads the result file of a style, or of a plain order with its deliveries, with the figures that it states. */
    public static StyleResult readStyleResult(Path file) throws IOException {
        return read(file, RESULTS::read);
    }

    /** Reads the text of such a result file. */
    public static StyleResult parseStyleResult(String json) {
        return Boundary.cross(() -> RESULTS.read(JsonTree.parse(json)));
    }

    private static PlanningResult plainResult(JsonField root) {
        if (root.find("fabrics").isPresent()) {
            throw BadInput.of(
                    "result-of-style",
                    "this is the result of a style with several fabrics; read it with readStyleResult");
        }
        return RESULTS.read(root).lead();
    }

    /** Reads the fabrics of a file of rules, for an order that has no rules yet. */
    public static List<StyleFabric> readFabrics(Path file, Order order) throws IOException {
        return readRules(file, Style.of(order, Constraints.builder().build()));
    }

    /** Reads the text of a result file, with the figures that it states. */
    public static PlanningResult parseResult(String json) {
        return Boundary.cross(() -> plainResult(JsonTree.parse(json)));
    }

    /**
     * Reads the lays of each plan in a file: a result, one plan, or a list of lays. If the file names its colours and
     * sizes, they must be those of {@code problem}, in the same order.
     */
    public static List<List<Lay>> readPlans(Path file, Problem problem) throws IOException {
        return read(file, root -> plans(root, problem));
    }

    static List<List<Lay>> plans(JsonField root, Problem problem) {
        if (root.node().isArray()) {
            return List.of(ProblemJson.fitting(root, problem));
        }
        ProblemJson.checkVersion(root);
        sameNames(root, "colors", problem.order().colors());
        sameNames(root, "sizes", problem.order().sizes());
        return root.find("plans")
                .map(plans -> plans.list(plan -> ProblemJson.fitting(plan, problem)))
                .orElseGet(() -> List.of(ProblemJson.fitting(root, problem)));
    }

    /** The lays of each fabric, for each plan of a style in a file. */
    static List<List<List<Lay>>> plans(JsonField root, Style style) {
        ProblemJson.checkVersion(root);
        sameNames(root, "colors", style.order().colors());
        sameNames(root, "sizes", style.order().sizes());
        return root.find("plans").map(plans -> plans.list(plan -> plan)).orElse(List.of(root)).stream()
                .map(plan -> StyleResultJson.parts(plan, style))
                .map(parts -> IntStream.range(0, parts.size())
                        .mapToObj(f -> ProblemJson.fitting(parts.get(f), style.problem(f, List.of())))
                        .toList())
                .toList();
    }

    private static void sameNames(JsonField root, String key, List<String> names) {
        root.find(key)
                .map(json -> json.list(JsonField::label))
                .filter(own -> !own.equals(names))
                .ifPresent(own -> {
                    throw BadInput.of(
                            "plan-of-other-order",
                            "its {key} are {found}, but the order's are {wanted}; use a plan made for this order",
                            key,
                            own,
                            names);
                });
    }

    /** The text of a problem file. Of a cost model that is not a {@link LayFormula}, it holds only the name. */
    public static String toJson(Problem problem) {
        return text(() -> ProblemJson.addTo(
                JsonText.object().put("formatVersion", ProblemJson.FORMAT_VERSION), problem, FORMULAS));
    }

    /** An order alone: {@code colors}, {@code sizes} and {@code quantities}. */
    public static String toJson(Order order) {
        return text(() -> ProblemJson.write(order));
    }

    /** A fabric under {@code fabric}, as a {@code constraints} object has it. */
    public static String toJson(Fabric fabric) {
        return text(() -> {
            ObjectNode json = FabricJson.write(fabric);
            return JsonText.object().set("fabric", json.put("markerAllowance", fabric.markerAllowance()));
        });
    }

    /** The text of a result file. */
    public static String toJson(PlanningResult result) {
        return toJson(StyleResult.of(
                Style.of(result.problem().order(), result.problem().constraints()), result));
    }

    /** The text of a style's result file. */
    public static String toJson(StyleResult result) {
        return text(() -> RESULTS.write(result));
    }

    /** The text of a style's problem file. */
    public static String toJson(Style style) {
        return text(() ->
                StyleJson.addTo(JsonText.object().put("formatVersion", ProblemJson.FORMAT_VERSION), style, FORMULAS));
    }

    /** A style's order alone, with its deliveries if it has any. */
    public static String orderToJson(Style style) {
        return text(() -> StyleJson.addDeliveries(ProblemJson.write(style.order()), style));
    }

    /** Evaluated plans of a style under {@code plans}, each as in a result file. */
    public static String plansToJson(List<StylePlan> plans) {
        return text(() -> JsonText.object()
                .put("formatVersion", ProblemJson.FORMAT_VERSION)
                .set("plans", JsonText.array(plans, StyleResultJson::write)));
    }

    /** Evaluated plans under {@code plans}, each as in a result file. */
    public static String toJson(List<CutPlan> plans) {
        return plansToJson(plans.stream().map(FabricView::alone).toList());
    }

    /**
     * Usual rules and prices in metres for a file's sizes, marked as ones to replace, as {@link #readRules} reads them.
     */
    public static String startingRules(ProblemFile file) {
        return text(() -> StartingRules.write(file.order(), file.sizesFromSmallToLarge()));
    }

    /** The faults of refused input as JSON, under {@code errors}. */
    public static String errorsToJson(List<Notice> faults) {
        return Boundary.cross(() -> Json.errorsToJson(faults));
    }

    private static <T> T read(Path file, Function<JsonField, T> reader) throws IOException {
        return read(file, new ArrayList<>(), reader);
    }

    private static <T> T read(Path file, List<Notice> warnings, Function<JsonField, T> reader) throws IOException {
        return Boundary.cross(() ->
                FileInput.read(file, in -> reader.apply(JsonTree.read(in, LegacyEncodings.noting(warnings)))));
    }

    private static String text(Supplier<JsonNode> tree) {
        return Boundary.cross(() -> JsonText.of(tree.get()));
    }
}
