package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Actuals;
import org.cutorder.style.Edit;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.RuleChange;
import org.jspecify.annotations.Nullable;

/** Reads an actuals file. The job checks what it says. */
public final class ActualsJson {
    /** Rules that a file changes key by key. */
    record Merged(JsonField json) implements RuleChange {
        @Override
        public Constraints applyTo(Constraints rules, Order order) {
            return ConstraintsJson.read(json, rules, order);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Merged that && json.node().equals(that.json.node());
        }

        @Override
        public int hashCode() {
            return json.node().hashCode();
        }
    }

    private final JsonField root;
    private final Actuals.Builder actuals;
    private final boolean confirmed;

    private ActualsJson(JsonField root, Actuals.Builder actuals, boolean confirmed) {
        this.root = root;
        this.actuals = actuals;
        this.confirmed = confirmed || root.is("confirmed");
    }

    public static Actuals read(JsonField root) {
        return read(root, Actuals.builder(), false);
    }

    /** Reads into actuals that have been begun, with all figures confirmed or only those that the file confirms. */
    public static Actuals read(JsonField root, Actuals.Builder actuals, boolean confirmed) {
        JsonNode file = root.node();
        if (file.has("plans")
                || file.has("lays")
                || file.path(0).has("ratio")
                || file.path("fabrics").path(0).has("lays")) {
            throw BadInput.of(
                    "actuals-are-result",
                    "this is a plan, and not actuals; name the result first, and then what has happened since");
        }
        return Schema.ACTUALS.read(root, new ActualsJson(root, actuals, confirmed)::entries);
    }

    private Actuals entries() {
        Members members = new Members(root);
        members.take("job", JsonField::label, actuals::job);
        members.take("revision", JsonField::integer, actuals::revision);
        actuals.confirmed(confirmed);
        members.take("lengthUnit", JsonField::text, actuals::lengthUnit);
        if (root.find("order").isPresent() || root.find("deliveries").isPresent()) {
            members.attempt(this::order);
        }
        members.attempt(() -> rules(root));
        each(members, "fabrics", json -> {
            actuals.fabric(json.get("name").label());
            rules(json);
        });
        each(
                members,
                "sizeNames",
                json -> actuals.renamed(
                        json.get("size").label(), json.get("name").label()));
        each(members, "markers", this::marker);
        each(members, "issued", this::issued);
        each(members, "spread", json -> actuals.add("spread", spread(json)));
        each(members, "rolls", this::roll);
        each(members, "spoiled", this::spoiled);
        each(members, "edits", this::edit);
        return members.build(actuals::build);
    }

    private void each(Members members, String key, Consumer<JsonField> reader) {
        members.check(() -> root.listOf(key, entry -> {
            actuals.fabric(entry.find("fabric").map(JsonField::label).orElse(""))
                    .confirmed(confirmed || entry.is("confirmed"));
            reader.accept(entry);
            return entry;
        }));
    }

    /** The deliveries may also stand inside the order, as {@code cop read} prints them. */
    private Actuals.Builder order() {
        Order order = ProblemJson.order(root.get("order"));
        Style bare = Style.of(order, Constraints.builder().build());
        return actuals.order(
                order,
                StyleJson.withDeliveries(root.find("deliveries").isPresent() ? root : root.get("order"), bare)
                        .deliveries());
    }

    private JsonField rules(JsonField owner) {
        owner.find("allConstraints")
                .ifPresent(json -> actuals.rules(
                        ConstraintsJson.read(json, Constraints.builder().build(), null)));
        owner.find("constraints").ifPresent(json -> actuals.add("", new Entry.Ruled(new Merged(json))));
        return owner;
    }

    private void marker(JsonField json) {
        if (json.find("marker").isPresent()) {
            actuals.nested(json.get("marker").integer(), json.get("length").decimal());
        } else {
            actuals.nested(ConstraintsJson.marker(json));
        }
    }

    private void issued(JsonField json) {
        Entry.Spread soFar = spread(json);
        actuals.add(
                "issued",
                new Entry.Issued(
                        soFar.lay(),
                        json.is("withdrawn"),
                        Optional.of(soFar)
                                .filter(own ->
                                        own.plies().isPresent() || own.rolls().isPresent())));
    }

    private static Entry.Spread spread(JsonField json) {
        return new Entry.Spread(
                json.get("lay").integer(),
                json.find("plies").map(plies -> plies.list(JsonField::integer)),
                json.find("rolls").map(rolls -> rolls.list(ActualsJson::report)));
    }

    /** A rejected roll need not say that it gave no plies. */
    static RollReport report(JsonField json) {
        return new RollReport(
                json.get("id").label(),
                json.is("rejected") && json.find("plies").isEmpty()
                        ? 0
                        : json.get("plies").integer(),
                json.find("left").map(JsonField::decimal),
                json.find("leftWeight").map(JsonField::decimal),
                json.find("cutOut").map(JsonField::decimal).orElse(BigDecimal.ZERO),
                json.is("rejected"),
                json.is("confirmed"));
    }

    private void roll(JsonField json) {
        Optional<BigDecimal> left = json.find("left").map(JsonField::decimal);
        if (json.find("rejected").isEmpty() && left.isEmpty()) {
            actuals.roll(FabricJson.roll(json));
            return;
        }
        json.expect(
                json.find("length").isEmpty(),
                "a new roll with its length, or what has become of one; give the two as entries of their own");
        String id = json.get("id").label();
        left.filter(any -> !json.is("rejected"))
                .ifPresentOrElse(
                        length -> actuals.measured(id, length), () -> actuals.rejected(id, json.is("rejected")));
    }

    private void spoiled(JsonField json) {
        int lay = number(json, "lay");
        actuals.add(
                "spoiled",
                json.find("rows").isPresent()
                        ? new Entry.Listed(lay, json.listOf("rows", row -> spoiled(row, lay)))
                        : spoiled(json, lay));
    }

    static Entry.Spoiled spoiled(JsonField json, int lay) {
        return new Entry.Spoiled(
                json.get("color").label(),
                json.get("size").label(),
                json.get("garments").integer(),
                lay);
    }

    private void edit(JsonField json) {
        actuals.edit(new Edit(
                number(json, "lay"),
                json.listOf("ratio", JsonField::integer),
                json.listOf("plies", JsonField::integer),
                number(json, "merge"),
                json.is("drop"),
                json.find("pinned").map(JsonField::flag).orElse(true)));
    }

    private static int number(JsonField json, String key) {
        return json.find(key).map(JsonField::integer).orElse(0);
    }
}
