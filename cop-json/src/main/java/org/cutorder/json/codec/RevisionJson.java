package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cutorder.api.Lay;
import org.cutorder.style.log.Revision;
import org.cutorder.style.tickets.TicketSet;

/** What a revision does to one fabric, both ways. It is cop's own: a host reads the lays and the changes. */
final class RevisionJson {
    private RevisionJson() {}

    static ObjectNode write(Revision revision) {
        ObjectNode json = JsonText.object().set("lays", JsonText.wholes(revision.lays()));
        EventJson.putList(
                json,
                "changed",
                JsonText.array(
                        List.copyOf(new TreeMap<>(revision.changed()).entrySet()),
                        lay -> JsonText.object().put("number", lay.getKey()).setAll(LaysJson.write(lay.getValue()))));
        EventJson.putList(json, "locked", JsonText.wholes(new TreeSet<>(revision.locked())));
        EventJson.putList(json, "firm", JsonText.wholes(new TreeSet<>(revision.firm())));
        EventJson.putList(
                json,
                "markers",
                JsonText.array(
                        revision.markers(),
                        marker -> FabricJson.withKind(
                                JsonText.object()
                                        .put("name", marker.name())
                                        .set(
                                                "ratio",
                                                JsonText.ints(marker.shape().ratio())),
                                marker.shape().width(),
                                marker.shape().group())));
        EventJson.putList(json, "newSheets", JsonText.wholes(new TreeSet<>(revision.newSheets())));
        EventJson.putList(json, "newTickets", JsonText.wholes(new TreeSet<>(revision.newTickets())));
        EventJson.putList(json, "tickets", JsonText.array(revision.tickets(), RevisionJson::write));
        EventJson.putList(json, "usage", JsonText.decimals(revision.usage()));
        revision.expected().ifPresent(forecast -> json.set("expected", ResultJson.write(forecast)));
        return json;
    }

    /** A large job has many layers and shares, so each is a list and not an object. */
    private static ObjectNode write(TicketSet set) {
        ObjectNode json = JsonText.object()
                .put("lay", set.lay())
                .put("revision", set.revision())
                .put("first", set.first());
        EventJson.putFlag(json, "inherits", set.inherits());
        EventJson.putFlag(json, "pairs", set.pairs());
        json.set("ratio", JsonText.wholes(set.ratio()));
        json.set(
                "layers",
                JsonText.array(
                        set.layers(),
                        layer -> JsonText.wholes(List.of(layer.color(), layer.plies()))
                                .add(layer.roll())
                                .add(layer.shade())));
        return json.set("shares", JsonText.array(set.shares(), share -> {
            ArrayNode row = JsonText.wholes(List.of(share.color(), share.size(), share.pieces()))
                    .add(share.delivery());
            share.lead()
                    .ifPresent(
                            place -> row.add(place.lay()).add(place.revision()).add(place.offset()));
            return row;
        }));
    }

    static Revision read(JsonField json) {
        return new Revision(
                json.listOf("lays", JsonField::integer),
                lays(json, "changed"),
                numbers(json, "locked"),
                numbers(json, "firm"),
                json.listOf("markers", RevisionJson::marker),
                numbers(json, "newSheets"),
                numbers(json, "newTickets"),
                json.listOf("tickets", RevisionJson::set),
                json.listOf("usage", JsonField::decimal),
                ResultJson.expected(json));
    }

    /** The lays under a key, by their numbers. */
    static Map<Integer, Lay> lays(JsonField json, String key) {
        Map<Integer, Lay> lays = new LinkedHashMap<>();
        json.listOf(key, lay -> Map.entry(lay.get("number").integer(), lay.build(() -> LaysJson.lay(lay))))
                .forEach(lay -> lays.put(lay.getKey(), lay.getValue()));
        return lays;
    }

    static Set<Integer> numbers(JsonField json, String key) {
        return Set.copyOf(json.listOf(key, JsonField::integer));
    }

    static Revision.Named marker(JsonField json) {
        return new Revision.Named(
                json.build(() -> LaysJson.withKind(Lay.of(json.get("ratio").ints(), new int[0]), json)),
                json.get("name").text());
    }

    static TicketSet set(JsonField json) {
        return new TicketSet(
                json.get("lay").integer(),
                json.get("revision").integer(),
                json.get("first").integer(),
                json.is("inherits"),
                json.is("pairs"),
                json.listOf("ratio", JsonField::integer),
                json.listOf("layers", layer -> {
                    List<JsonField> row = row(layer, 4);
                    return new TicketSet.Layer(
                            row.get(0).integer(),
                            row.get(2).text(),
                            row.get(3).text(),
                            row.get(1).integer());
                }),
                json.listOf("shares", share -> {
                    List<JsonField> row = row(share, share.node().size() > 4 ? 7 : 4);
                    Optional<TicketSet.Place> lead = row.size() == 4
                            ? Optional.empty()
                            : Optional.of(new TicketSet.Place(
                                    row.get(4).integer(),
                                    row.get(5).integer(),
                                    row.get(6).integer()));
                    return new TicketSet.Share(
                            row.get(0).integer(),
                            row.get(1).integer(),
                            row.get(3).text(),
                            row.get(2).integer(),
                            lead);
                }));
    }

    private static List<JsonField> row(JsonField json, int length) {
        json.expect(json.node().size() == length, "a list of " + length + " values, as cop wrote it");
        return json.list(value -> value);
    }
}
