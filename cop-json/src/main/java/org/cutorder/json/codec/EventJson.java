package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.cutorder.style.Edit;
import org.cutorder.style.Event;
import org.cutorder.style.RollReport;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.RuleChange;

/** An event of a job's log, both ways. It is a revision, or else an actuals file with one entry. */
public final class EventJson {
    private EventJson() {}

    public static Event read(JsonField json) {
        if (json.find("planned").isPresent()) {
            return Schema.PLANNED.read(
                    json,
                    () -> new Event(
                            new Entry.Planned(
                                    json.get("follows").integer(),
                                    json.is("cheapest"),
                                    json.listOf("planned", RevisionJson::read)),
                            "",
                            json.get("revision").integer()));
        }
        List<Event> entries = ActualsJson.read(json).events();
        json.expect(entries.size() == 1, "one event, as cop wrote it");
        return entries.get(0);
    }

    public static ObjectNode write(Event event) {
        ObjectNode json = JsonText.object();
        putCount(json, "revision", event.revision());
        Entry entry = event.entry();
        if (entry instanceof Entry.Planned planned) {
            json.put("follows", planned.follows())
                    .put("cheapest", planned.cheapest())
                    .set("planned", JsonText.array(planned.fabrics(), RevisionJson::write));
        } else if (entry instanceof Entry.Ordered ordered) {
            json.set("order", ProblemJson.write(ordered.order()));
            StyleJson.addDeliveries(json, ordered.deliveries());
        } else if (entry instanceof Entry.Unit unit) {
            json.put("lengthUnit", unit.lengthUnit());
        } else if (entry instanceof Entry.Ruled ruled) {
            ObjectNode owner = event.fabric().isEmpty()
                    ? json
                    : json.putArray("fabrics").addObject().put("name", event.fabric());
            if (ruled.change() instanceof ActualsJson.Merged merged) {
                owner.set("constraints", merged.json().node());
            } else {
                owner.set("allConstraints", ConstraintsJson.write(((RuleChange.Whole) ruled.change()).rules()));
            }
        } else {
            listed(entry, key -> {
                ObjectNode item = json.putArray(key).addObject();
                BundlesJson.put(item, "fabric", event.fabric());
                return item;
            });
        }
        return json;
    }

    /** Writes an entry that stands in a list, into the object that {@code item} makes in the list of a key. */
    private static void listed(Entry entry, Function<String, ObjectNode> item) {
        if (entry instanceof Entry.Renamed renamed) {
            item.apply("sizeNames").put("size", renamed.size()).put("name", renamed.name());
        } else if (entry instanceof Entry.Stocked stocked) {
            item.apply("rolls").setAll(FabricJson.write(stocked.roll()));
        } else if (entry instanceof Entry.Measured measured) {
            item.apply("rolls").put("id", measured.roll()).put("left", measured.left());
        } else if (entry instanceof Entry.Rejected rejected) {
            item.apply("rolls").put("id", rejected.roll()).put("rejected", rejected.rejected());
        } else if (entry instanceof Entry.Filed filed) {
            item.apply("markers").setAll(ConstraintsJson.write(filed.marker()));
        } else if (entry instanceof Entry.Nested nested) {
            item.apply("markers").put("marker", nested.marker()).put("length", nested.length());
        } else if (entry instanceof Entry.Spoiled spoiled) {
            putCount(item.apply("spoiled").setAll(write(spoiled)), "lay", spoiled.lay());
        } else if (entry instanceof Entry.Listed list) {
            item.apply("spoiled").put("lay", list.lay()).set("rows", JsonText.array(list.rows(), EventJson::write));
        } else if (entry instanceof Entry.Issued issued) {
            ObjectNode json = item.apply("issued").put("lay", issued.lay());
            putFlag(json, "withdrawn", issued.withdrawn());
            issued.soFar().ifPresent(soFar -> write(soFar, json));
        } else if (entry instanceof Entry.Spread spread) {
            write(spread, item.apply("spread").put("lay", spread.lay()));
        } else {
            write(((Entry.Edited) entry).edit(), item.apply("edits"));
        }
    }

    private static void write(Entry.Spread spread, ObjectNode json) {
        spread.plies().ifPresent(plies -> json.set("plies", JsonText.wholes(plies)));
        spread.rolls().ifPresent(rolls -> json.set("rolls", JsonText.array(rolls, EventJson::write)));
    }

    private static ObjectNode write(Entry.Spoiled spoiled) {
        return JsonText.object()
                .put("color", spoiled.color())
                .put("size", spoiled.size())
                .put("garments", spoiled.garments());
    }

    private static ObjectNode write(RollReport report) {
        ObjectNode json = JsonText.object().put("id", report.id()).put("plies", report.plies());
        report.left().ifPresent(left -> json.put("left", left));
        report.leftWeight().ifPresent(weight -> json.put("leftWeight", weight));
        FabricJson.putUnlessZero(json, "cutOut", report.cutOut());
        putFlag(json, "rejected", report.rejected());
        return json;
    }

    private static void write(Edit edit, ObjectNode json) {
        putCount(json, "lay", edit.lay());
        putList(json, "ratio", JsonText.wholes(edit.ratio()));
        putList(json, "plies", JsonText.wholes(edit.plies()));
        putCount(json, "merge", edit.merged());
        putFlag(json, "drop", edit.dropped());
        json.put("pinned", edit.pinned());
    }

    private static void putCount(ObjectNode json, String key, int count) {
        if (count != 0) {
            json.put(key, count);
        }
    }

    static void putFlag(ObjectNode json, String key, boolean flag) {
        if (flag) {
            json.put(key, true);
        }
    }

    static void putList(ObjectNode json, String key, ArrayNode list) {
        if (!list.isEmpty()) {
            json.set(key, list);
        }
    }
}
