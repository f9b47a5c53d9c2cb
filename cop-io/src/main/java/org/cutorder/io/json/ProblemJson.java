package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;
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

    public static Style read(JsonField root, List<String> warnings, Formulas formulas) {
        checkVersion(root);
        if (root.find("order").isEmpty() && root.find("quantities").isPresent()) {
            root.only(List.of("colors", "sizes", "quantities", "deliveries"));
            return StyleJson.withDeliveries(
                    root, Style.of(order(root), Constraints.builder().build()));
        }
        for (String key : root.find("plans").isPresent() ? List.<String>of() : root.keys()) {
            checkKey(key, warnings);
        }
        Order order = order(root.get("order").only(List.of("colors", "sizes", "quantities")));
        Style style = StyleJson.withDeliveries(root, StyleJson.withFabrics(root, order, formulas));
        return style.withName(root.find("name")
                .filter(name -> name.node().isValueNode())
                .map(name -> name.node().asText())
                .orElse(""));
    }

    public static List<Lay> fitting(JsonField json, Problem problem) {
        List<Lay> lays = LaysJson.read(json);
        return json.build(() -> {
            problem.checkShape(lays);
            return lays;
        });
    }

    /** Other keys may be the user's own notes, but a misspelt or misplaced one would silently lose rules. */
    private static void checkKey(String key, List<String> warnings) {
        if (KEYS.contains(key)) {
            return;
        }
        String nearest = Spelling.nearest(key, List.of("order", "constraints", "startFrom", "deliveries"));
        if (ConstraintsJson.KEYS.contains(key)) {
            throw BadInput.of("\"%s\" is at the top of the file; move it under \"constraints\"", key);
        }
        if (Spelling.distance(key, nearest) <= nearest.length() / 4) {
            throw BadInput.of(
                    "the file has the unknown key %s; the nearest known key is \"%s\"", Messages.quote(key), nearest);
        }
        warnings.add("The key " + Messages.quote(key) + " is unknown and was left out.");
    }

    private static Order order(JsonField json) {
        return json.build(() -> Order.of(
                json.get("colors").list(JsonField::label),
                json.get("sizes").list(JsonField::label),
                json.get("quantities").table()));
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
