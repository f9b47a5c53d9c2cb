package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** The problem file, both ways. */
public final class ProblemJson {
    public static final int FORMAT_VERSION = 2;

    private static final List<String> KEYS = List.of(
            "formatVersion",
            "order",
            "constraints",
            "fabrics",
            "deliveries",
            "startFrom",
            "name",
            "source",
            "references");

    private ProblemJson() {}

    public static void checkVersion(JsonField root) {
        root.find("formatVersion")
                .ifPresent(version -> version.expect(
                        version.integer() >= 1 && version.integer() <= FORMAT_VERSION,
                        "at most " + FORMAT_VERSION + " for this release; upgrade cop to read a newer file"));
    }

    /** A problem to plan, which the result of a job that has begun is not. */
    public static Style read(JsonField root, List<Notice> warnings, Formulas formulas) {
        refuseRunningJob(root);
        return readAny(root, warnings, formulas);
    }

    /** Whether a file is the result of a job that has been planned again. */
    public static boolean isRunningJob(JsonField root) {
        return isResult(root) && root.node().path("revision").asInt(1) > 1;
    }

    static boolean isResult(JsonField root) {
        return root.node().has("plans");
    }

    private static void refuseRunningJob(JsonField root) {
        if (isRunningJob(root)) {
            throw BadInput.of(
                            "job-running",
                            "this is revision {revision} of a job that has begun, and a new plan would forget what was reported; go on with cop replan, or from Java with Replan",
                            root.get("revision").integer())
                    .at("/revision");
        }
    }

    /** The fabrics of a problem under a file of rules, which may also be another problem, or bare constraints. */
    public static List<StyleFabric> merge(JsonField file, Order order, List<StyleFabric> base, Formulas formulas) {
        refuseRunningJob(file);
        JsonField root = Migration.ofResult(file);
        if (root.find("constraints").isEmpty()
                && root.find("fabrics").isEmpty()
                && root.find("order").isEmpty()) {
            return StyleJson.withLead(root, order, base, formulas);
        }
        checkVersion(root);
        checkKeys(root);
        return StyleJson.merge(root, order, base, formulas);
    }

    /** The problem of any file, a result's too. */
    public static Style readAny(JsonField file, List<Notice> warnings, Formulas formulas) {
        checkVersion(file);
        JsonField root = Migration.ofResult(file);
        if (root.find("order").isEmpty() && root.find("quantities").isPresent()) {
            return StyleJson.withDeliveries(
                    root,
                    Style.of(order(root, "deliveries"), Constraints.builder().build()));
        }
        Faults faults = new Faults();
        faults.attempt(() -> checkKeys(root));
        Optional<Order> order = faults.value(() -> order(root.get("order")));
        Optional<Style> fabrics = order.or(() -> standIn(root))
                .flatMap(own -> faults.value(() -> StyleJson.withFabrics(root, own, formulas)));
        order.ifPresent(own -> faults.attempt(() -> StyleJson.withDeliveries(
                root, Style.of(own, Constraints.builder().build()))));
        faults.refuseAny();
        warnings.addAll(notesOnLays(root));
        Style style = StyleJson.withDeliveries(root, fabrics.orElseThrow());
        return style.withName(root.find("name")
                .filter(name -> name.node().isValueNode())
                .map(name -> name.node().asText())
                .orElse(""));
    }

    /**
     * A warning for each unknown key of the locked lays in a problem or its rules, or of the lays of a plan by hand.
     */
    public static List<Notice> notesOnLays(JsonField json) {
        if (!json.node().isObject()) {
            return json.node().isArray() ? LaysJson.notes(json) : List.of();
        }
        Stream<JsonField> fabrics = json
                .find("fabrics")
                .filter(list -> list.node().isArray())
                .stream()
                .flatMap(list -> list.list(fabric -> fabric).stream());
        Stream<JsonField> parts = Stream.concat(
                Stream.of("constraints", "lockedLays", "lays").flatMap(key -> json.find(key).stream()), fabrics);
        return parts.flatMap(part -> notesOnLays(part).stream()).toList();
    }

    public static List<Lay> fitting(JsonField json, Problem problem) {
        List<Lay> lays = LaysJson.read(json);
        return LaysJson.listIn(json).build(() -> {
            problem.checkShape(lays);
            return lays;
        });
    }

    /** Whatever stands under another key would be passed over, and it may be rules. */
    private static void checkKeys(JsonField root) {
        Faults.each(isResult(root) ? List.<String>of() : root.keys(), key -> {
            if (ConstraintsJson.KEYS.contains(key)) {
                throw BadInput.of(
                                "key-misplaced",
                                "{key:q} is at the top of the file; move it under \"constraints\"",
                                key)
                        .at(root.pointer(key));
            }
            if (!KEYS.contains(key) && !key.equals(StartingRules.NOTE)) {
                throw new BadInput(List.of(root.unknown(key, Spelling.nearest(key, KEYS))
                        .and(". Rules go under \"constraints\", and notes of your own under \"source\"")));
            }
            return key;
        });
    }

    static Order order(JsonField json, String... otherKeys) {
        Faults faults = new Faults();
        faults.attempt(() -> json.only(Stream.concat(Stream.of("colors", "sizes", "quantities"), Stream.of(otherKeys))
                .toList()));
        Optional<List<String>> colors = faults.value(() -> json.get("colors").list(JsonField::label));
        Optional<List<String>> sizes = faults.value(() -> json.get("sizes").list(JsonField::label));
        Optional<Order> order = faults.value(() -> json.get("quantities").table())
                .filter(table -> colors.isPresent() && sizes.isPresent())
                .flatMap(table -> faults.value(
                        () -> json.build(() -> Order.of(colors.orElseThrow(), sizes.orElseThrow(), table))));
        faults.refuseAny();
        return order.orElseThrow();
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

    public static ObjectNode addTo(ObjectNode json, Problem problem, Formulas formulas) {
        json.set("order", write(problem.order()));
        return json.set("constraints", ConstraintsJson.write(problem.constraints(), formulas));
    }
}
