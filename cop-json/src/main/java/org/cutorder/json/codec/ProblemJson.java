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

/** The problem file, both ways. */
public final class ProblemJson {
    public static final int FORMAT_VERSION = 1;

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

    public static Style read(JsonField root, List<Notice> warnings, Formulas formulas) {
        checkVersion(root);
        if (root.find("order").isEmpty() && root.find("quantities").isPresent()) {
            return StyleJson.withDeliveries(
                    root,
                    Style.of(order(root, "deliveries"), Constraints.builder().build()));
        }
        Faults faults = new Faults();
        for (String key : root.find("plans").isPresent() ? List.<String>of() : root.keys()) {
            faults.attempt(() -> checkKey(root, key, warnings));
        }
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
     * A warning for each unknown key of the locked lays in a problem or its rules, or of the lays of a plan by hand;
     * and for starting rules.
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
        return Stream.concat(StartingRules.warning(json), parts.flatMap(part -> notesOnLays(part).stream()))
                .toList();
    }

    public static List<Lay> fitting(JsonField json, Problem problem) {
        List<Lay> lays = LaysJson.read(json);
        return LaysJson.listIn(json).build(() -> {
            problem.checkShape(lays);
            return lays;
        });
    }

    /** Other keys may be the user's own notes, but a misspelt or misplaced one would silently lose rules. */
    private static void checkKey(JsonField root, String key, List<Notice> warnings) {
        if (KEYS.contains(key) || key.equals(StartingRules.NOTE)) {
            return;
        }
        String nearest = Spelling.nearest(key, List.of("order", "constraints", "startFrom", "deliveries"));
        if (ConstraintsJson.KEYS.contains(key)) {
            throw BadInput.of("key-misplaced", "{key:q} is at the top of the file; move it under \"constraints\"", key)
                    .at(root.pointer(key));
        }
        if (Spelling.distance(key, nearest) <= nearest.length() / 4) {
            throw new BadInput(List.of(root.unknown(key, nearest)));
        }
        warnings.add(Notice.of("key-left-out", "The key {key:q} is unknown and was left out.", key)
                .at(root.pointer(key)));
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
