package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cutorder.api.Lay;
import org.cutorder.style.ledger.Changes;
import org.cutorder.style.ledger.Facts;
import org.cutorder.style.ledger.Ledger;
import org.cutorder.style.ledger.Numbers;
import org.cutorder.style.ledger.Tickets;
import org.cutorder.style.tickets.TicketSet;

/** What a revision remembers of a fabric, both ways. It is cop's own: a host reads the lays and the changes. */
final class LedgerJson {
    private LedgerJson() {}

    static ObjectNode write(Ledger ledger) {
        ObjectNode json = JsonText.object()
                .put("mark", ledger.mark())
                .put("revision", ledger.revision())
                .put("cheapest", ledger.cheapest());
        json.set("markerOfLay", JsonText.wholes(ledger.numbers().markerOfLay()));
        json.set(
                "markers",
                JsonText.array(
                        ledger.numbers().markers(),
                        marker -> FabricJson.withKind(
                                JsonText.object()
                                        .put("name", marker.name())
                                        .set(
                                                "ratio",
                                                JsonText.ints(marker.shape().ratio())),
                                marker.shape().width(),
                                marker.shape().group())));
        Facts facts = ledger.facts();
        json.set(
                "spread",
                JsonText.array(
                        facts.spread(),
                        lay -> JsonText.object()
                                .put("lay", lay.lay())
                                .<ObjectNode>set("plies", JsonText.wholes(lay.plies()))
                                .set(
                                        "rolls",
                                        JsonText.array(
                                                lay.rolls(),
                                                use -> roll(use.id(), use.left(), use.rejected())
                                                        .put("plies", use.plies())))));
        json.set("planned", JsonText.decimals(ledger.planned()));
        json.set("follows", JsonText.texts(ledger.follows()));
        json.set("issued", JsonText.wholes(facts.issued()));
        json.set(
                "readings",
                JsonText.array(
                        facts.readings(),
                        reading -> roll(reading.id(), reading.left(), reading.rejected())
                                .put("after", reading.after())));
        json.set("statedRolls", JsonText.array(facts.stated(), FabricJson::write));
        json.set(
                "spoiled",
                JsonText.array(
                        facts.spoiled(),
                        spoil -> JsonText.object()
                                .put("color", spoil.color())
                                .put("size", spoil.size())
                                .put("lay", spoil.lay())
                                .put("garments", spoil.garments())));
        Changes changes = ledger.changes();
        json.set("added", JsonText.wholes(changes.added()));
        json.set(
                "before",
                JsonText.array(
                        List.copyOf(new TreeMap<>(changes.before()).entrySet()),
                        was -> LaysJson.write(was.getValue()).put("number", was.getKey())));
        json.set("newSheets", JsonText.wholes(new TreeSet<>(changes.sheets())));
        json.set("newTickets", JsonText.wholes(new TreeSet<>(changes.tickets())));
        json.set("tickets", JsonText.array(ledger.tickets().sets(), LedgerJson::write));

        return json;
    }

    private static ObjectNode roll(String id, Optional<BigDecimal> left, boolean rejected) {
        ObjectNode json = JsonText.object().put("id", id);
        left.ifPresent(length -> json.put("left", length));
        return rejected ? json.put("rejected", true) : json;
    }

    /** A large job has many layers and shares, so each is a list and not an object. */
    private static ObjectNode write(TicketSet set) {
        ObjectNode json = JsonText.object()
                .put("lay", set.lay())
                .put("revision", set.revision())
                .put("first", set.first());
        if (set.pairs()) {
            json.put("pairs", true);
        }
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

    /** The ledger of a fabric's part of a plan. */
    static Ledger read(JsonField part) {
        JsonField json = part.get("ledger");
        Numbers numbers = new Numbers(
                part.get("lays").list(lay -> lay.get("number").integer()),
                wholes(json, "markerOfLay"),
                json.get("markers").list(LedgerJson::marker));
        Changes changes = new Changes(
                wholes(json, "added"),
                json
                        .get("before")
                        .list(lay -> Map.entry(lay.get("number").integer(), lay.build(() -> LaysJson.lay(lay))))
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> second)),
                Set.copyOf(wholes(json, "newSheets")),
                Set.copyOf(wholes(json, "newTickets")));
        Tickets tickets = new Tickets(json.get("tickets").list(LedgerJson::set));
        return new Ledger(
                json.get("mark").text(),
                json.get("revision").integer(),
                json.get("cheapest").flag(),
                numbers,
                facts(json),
                changes,
                tickets,
                json.find("planned").map(list -> list.list(JsonField::decimal)).orElse(List.of()),
                json.find("follows").map(list -> list.list(JsonField::text)).orElse(List.of()));
    }

    private static List<Integer> wholes(JsonField json, String key) {
        return json.get(key).list(JsonField::integer);
    }

    private static Numbers.Named marker(JsonField json) {
        Lay bare = json.build(() -> Lay.of(json.get("ratio").ints(), new int[0]));
        return new Numbers.Named(
                json.build(() -> LaysJson.withKind(bare, json)),
                json.get("name").text());
    }

    private static Facts facts(JsonField json) {
        return new Facts(
                json.get("spread")
                        .list(lay -> new Facts.Spread(
                                lay.get("lay").integer(),
                                wholes(lay, "plies"),
                                lay.get("rolls").list(ActualsJson::report).stream()
                                        .map(use -> new Facts.Use(use.id(), use.plies(), use.left(), use.rejected()))
                                        .toList())),
                wholes(json, "issued"),
                json.get("readings")
                        .list(roll -> new Facts.Reading(
                                roll.get("id").text(),
                                roll.find("left").map(JsonField::decimal),
                                roll.find("rejected").map(JsonField::flag).orElse(false),
                                roll.get("after").integer())),
                FabricJson.rolls(json.get("statedRolls")),
                json.get("spoiled")
                        .list(spoil -> new Facts.Spoil(
                                spoil.get("color").text(),
                                spoil.get("size").text(),
                                spoil.get("lay").integer(),
                                spoil.get("garments").integer())));
    }

    private static TicketSet set(JsonField json) {
        return new TicketSet(
                json.get("lay").integer(),
                json.get("revision").integer(),
                json.get("first").integer(),
                json.find("pairs").map(JsonField::flag).orElse(false),
                wholes(json, "ratio"),
                json.get("layers").list(layer -> {
                    List<JsonField> row = row(layer, 4);
                    return new TicketSet.Layer(
                            row.get(0).integer(),
                            row.get(2).text(),
                            row.get(3).text(),
                            row.get(1).integer());
                }),
                json.get("shares").list(share -> {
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
