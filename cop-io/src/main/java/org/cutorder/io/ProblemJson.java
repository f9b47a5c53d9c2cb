package org.cutorder.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;

/** The problem file, both ways. */
final class ProblemJson {
    static final int FORMAT_VERSION = 1;

    private static final List<String> KEYS =
            List.of("formatVersion", "order", "constraints", "startFrom", "name", "source", "references");

    private ProblemJson() {}

    static void checkVersion(Field root) {
        root.find("formatVersion")
                .ifPresent(version -> version.expect(
                        version.integer() >= 1 && version.integer() <= FORMAT_VERSION,
                        "at most " + FORMAT_VERSION + " for this release; upgrade cop to read a newer file"));
    }

    static ProblemFile read(Field root, List<String> warnings) {
        checkVersion(root);
        if (root.find("order").isEmpty() && root.find("quantities").isPresent()) {
            return new ProblemFile(order(root), Constraints.builder().build(), null, warnings);
        }
        for (String key : root.find("plans").isPresent() ? List.<String>of() : root.keys()) {
            checkKey(key, warnings);
        }
        Order order = order(root.get("order"));
        Constraints none = Constraints.builder().build();
        Constraints constraints = root.find("constraints")
                .map(json -> ConstraintsJson.read(json, none))
                .orElse(none);
        Problem problem = root.build(() -> Problem.of(order, constraints));
        List<Lay> start =
                root.find("startFrom").map(json -> fitting(json, problem)).orElse(null);
        return new ProblemFile(order, constraints, start, warnings);
    }

    static List<Lay> fitting(Field json, Problem problem) {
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
        String nearest = Spelling.nearest(key, List.of("order", "constraints", "startFrom"));
        if (ConstraintsJson.KEYS.contains(key)) {
            throw InputException.of("\"%s\" is at the top of the file; move it under \"constraints\"", key);
        }
        if (Spelling.distance(key, nearest) <= nearest.length() / 4) {
            throw InputException.of(
                    "the file has the unknown key %s; the nearest known key is \"%s\"",
                    InputException.quote(key), nearest);
        }
        warnings.add("The key " + InputException.quote(key) + " is unknown and was left out.");
    }

    private static Order order(Field json) {
        json.only(List.of("colors", "sizes", "quantities"));
        return json.build(() -> Order.of(
                json.get("colors").list(Field::label),
                json.get("sizes").list(Field::label),
                json.get("quantities").table()));
    }

    static ObjectNode write(Order order) {
        ObjectNode json = JsonText.object();
        json.set("colors", JsonText.texts(order.colors()));
        json.set("sizes", JsonText.texts(order.sizes()));
        return json.set("quantities", JsonText.table(order.quantities()));
    }

    static ObjectNode addTo(ObjectNode json, Problem problem) {
        json.set("order", write(problem.order()));
        return json.set("constraints", ConstraintsJson.write(problem.constraints()));
    }
}
