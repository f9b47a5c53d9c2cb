package org.cutorder.json.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Actuals;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;

/** Reads an actuals file. The job checks what it says. */
public final class ActualsJson {
    private static final String FABRIC = "fabric";

    private ActualsJson() {}

    public static Actuals read(JsonField root) {
        return read(root, Actuals.builder());
    }

    /** Reads into actuals that have been begun. */
    public static Actuals read(JsonField root, Actuals.Builder actuals) {
        if (root.find("plans").isPresent()) {
            throw BadInput.of(
                    "actuals-are-result",
                    "this is a result, and not actuals; name the result first, and then what has happened since");
        }
        return Schema.ACTUALS.read(root, () -> entries(root, actuals));
    }

    private static Actuals entries(JsonField root, Actuals.Builder actuals) {
        Members members = new Members(root);
        List<Map.Entry<String, BiConsumer<JsonField, Actuals.Builder>>> lists = List.of(
                Map.entry("markers", ActualsJson::marker),
                Map.entry("issued", ActualsJson::issued),
                Map.entry("spread", ActualsJson::spread),
                Map.entry("rolls", ActualsJson::roll),
                Map.entry("spoiled", ActualsJson::spoiled));
        lists.forEach(kind -> members.take(
                kind.getKey(),
                list -> list.list(entry -> {
                    kind.getValue()
                            .accept(
                                    entry,
                                    actuals.fabric(entry.find(FABRIC)
                                            .map(JsonField::label)
                                            .orElse("")));
                    return entry;
                }),
                read -> {}));
        if (root.find("order").isPresent() || root.find("deliveries").isPresent()) {
            members.attempt(() -> order(root, actuals));
        }
        return members.build(actuals::build);
    }

    /** The deliveries may also stand inside the order, as {@code cop read} prints them. */
    private static Actuals.Builder order(JsonField root, Actuals.Builder actuals) {
        Order order = ProblemJson.order(root.get("order"));
        Style bare = Style.of(order, Constraints.builder().build());
        return actuals.order(
                order,
                StyleJson.withDeliveries(root.find("deliveries").isPresent() ? root : root.get("order"), bare)
                        .deliveries());
    }

    private static void marker(JsonField json, Actuals.Builder actuals) {
        if (json.find("marker").isPresent()) {
            actuals.nested(json.get("marker").integer(), json.get("length").decimal());
        } else {
            actuals.nested(ConstraintsJson.marker(
                    json, json.find("name").map(JsonField::label).orElse("")));
        }
    }

    private static void issued(JsonField json, Actuals.Builder actuals) {
        actuals.issued(json.get("lay").integer());
    }

    private static void spread(JsonField json, Actuals.Builder actuals) {
        int lay = json.get("lay").integer();
        Optional<int[]> plies = json.find("plies").map(JsonField::ints);
        Optional<List<RollReport>> rolls = json.find("rolls").map(list -> list.list(ActualsJson::report));
        if (rolls.isEmpty()) {
            plies.ifPresentOrElse(counts -> actuals.spread(lay, counts), () -> actuals.spreadAsPlanned(lay));
        } else {
            plies.ifPresentOrElse(
                    counts -> actuals.spread(lay, counts, rolls.get()), () -> actuals.spread(lay, rolls.get()));
        }
    }

    /** A rejected roll need not say that it gave no plies. */
    static RollReport report(JsonField json) {
        boolean rejected = json.is("rejected");
        return new RollReport(
                json.get("id").label(),
                rejected && json.find("plies").isEmpty() ? 0 : json.get("plies").integer(),
                json.find("left").map(JsonField::decimal),
                rejected);
    }

    private static void roll(JsonField json, Actuals.Builder actuals) {
        Optional<Boolean> rejected = json.find("rejected").map(JsonField::flag);
        Optional<BigDecimal> left = json.find("left").map(JsonField::decimal);
        if (rejected.isEmpty() && left.isEmpty()) {
            actuals.roll(FabricJson.roll(json));
            return;
        }
        json.expect(
                json.find("length").isEmpty(),
                "a new roll with its length, or what has become of one; give the two as entries of their own");
        String id = json.get("id").label();
        left.filter(any -> !rejected.orElse(false))
                .ifPresentOrElse(
                        length -> actuals.measured(id, length), () -> actuals.rejected(id, rejected.orElseThrow()));
    }

    private static void spoiled(JsonField json, Actuals.Builder actuals) {
        actuals.spoiled(
                json.get("color").label(),
                json.get("size").label(),
                json.get("garments").integer(),
                json.find("lay").map(JsonField::integer).orElse(0));
    }
}
