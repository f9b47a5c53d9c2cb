package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Messages;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** The problem file, both ways. */
public final class ProblemJson {
    public static final int FORMAT_VERSION = 2;

    private ProblemJson() {}

    /** A problem to plan, which the result of a job that has begun is not. */
    public static Style read(JsonField root) {
        refuseRunningJob(root);
        return readAny(root);
    }

    /** Whether a file is the result of a job that has begun. */
    public static boolean isRunningJob(JsonField root) {
        return isResult(root)
                && (root.node().path("revision").asInt(1) > 1
                        || StreamSupport.stream(root.node().path("plans").spliterator(), false)
                                .anyMatch(plan -> plan.has("log")));
    }

    public static boolean isResult(JsonField root) {
        return root.node().has("plans");
    }

    /** The rolls that were left out of a problem that has been read. */
    public static List<Notice> warnings(JsonField root) {
        List<String> rejected = root.node().findValues("fabric").stream()
                .flatMap(fabric -> fabric.findParents("rejected").stream())
                .filter(roll -> roll.path("rejected").asBoolean())
                .map(roll -> "the roll " + Messages.quote(roll.path("id").asText()) + ", which is marked as rejected")
                .toList();
        return rejected.isEmpty() ? List.of() : List.of(Notice.of("left-out", "Left out: {parts:list}.", rejected));
    }

    private static void refuseRunningJob(JsonField root) {
        if (isRunningJob(root)) {
            throw BadInput.of(
                            "job-running",
                            "this is revision {revision} of a job that has begun, and a new plan would forget what was reported; go on with cop replan, or from Java with Replan",
                            root.node().path("revision").asInt(1))
                    .at("/revision");
        }
    }

    /** The fabrics of a problem under a file of rules, which may also be another problem, or bare constraints. */
    public static List<StyleFabric> merge(JsonField root, Order order, List<StyleFabric> base) {
        refuseRunningJob(root);
        boolean bare = Stream.of("constraints", "fabrics", "order").noneMatch(root.node()::has);
        return (isResult(root) ? Schema.RESULT : Schema.RULES)
                .read(
                        root,
                        () -> bare
                                ? StyleJson.withLead(root, order, base)
                                : StyleJson.merge(Migration.ofResult(root), order, base));
    }

    /**
     * Only the marker library of a file of rules, with the units, the width and the groups that its markers refer to.
     */
    public static Constraints readLibrary(JsonField root) {
        return (isResult(root) ? Schema.RESULT : Schema.RULES)
                .read(
                        root,
                        () -> ConstraintsJson.readLibrary(
                                root.find("constraints").orElse(root)));
    }

    /** The problem of any file, a result's too. */
    public static Style readAny(JsonField root) {
        if (!root.node().has("order") && root.node().has("quantities")) {
            return Schema.ORDER.read(
                    root,
                    () -> StyleJson.withDeliveries(
                            root, Style.of(order(root), Constraints.builder().build())));
        }
        return (isResult(root) ? Schema.RESULT : Schema.PROBLEM).read(root, () -> style(root));
    }

    static Style style(JsonField file) {
        JsonField root = Migration.ofResult(file);
        Faults faults = new Faults();
        Optional<Order> order = faults.value(() -> order(root.get("order")));
        Optional<Style> fabrics =
                order.or(() -> standIn(root)).flatMap(own -> faults.value(() -> StyleJson.withFabrics(root, own)));
        order.ifPresent(own -> faults.attempt(() -> StyleJson.withDeliveries(
                root, Style.of(own, Constraints.builder().build()))));
        faults.refuseAny();

        Style style = StyleJson.withDeliveries(root, fabrics.orElseThrow());
        return style.withName(root.find("name").map(JsonField::label).orElse(""));
    }

    public static List<Lay> fitting(JsonField json, Problem problem) {
        List<Lay> lays = LaysJson.read(json);
        return LaysJson.listIn(json).build(() -> {
            problem.checkShape(lays);
            return lays;
        });
    }

    static Order order(JsonField json) {
        return json.build(() -> Order.of(
                json.get("colors").list(JsonField::label),
                json.get("sizes").list(JsonField::label),
                json.get("quantities").table()));
    }

    /** One of each colour and size of an order whose quantities are at fault, to check the rules against. */
    private static Optional<Order> standIn(JsonField root) {
        return new Faults().value(() -> {
            List<String> colors = root.get("order").get("colors").list(JsonField::label);
            List<String> sizes = root.get("order").get("sizes").list(JsonField::label);
            int[] ones = sizes.stream().mapToInt(size -> 1).toArray();
            return Order.of(
                    colors,
                    sizes,
                    colors.stream().limit(Limits.MAX_COLORS).map(color -> ones).toArray(int[][]::new));
        });
    }

    public static ObjectNode write(Order order) {
        ObjectNode json = JsonText.object();
        json.set("colors", JsonText.texts(order.colors()));
        json.set("sizes", JsonText.texts(order.sizes()));
        return json.set("quantities", JsonText.table(order.quantities()));
    }

    public static ObjectNode addTo(ObjectNode json, Problem problem) {
        json.set("order", write(problem.order()));
        return json.set("constraints", ConstraintsJson.write(problem.constraints()));
    }
}
