package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.RollUse;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;

/**
 * Lays, both ways. The other keys that a result gives a lay are passed over, so that lays can be copied from it as they
 * are.
 */
final class LaysJson {

    private LaysJson() {}

    static JsonField listIn(JsonField json) {
        return json.node().isObject() ? json.get("lays") : json;
    }

    /** Reads a list of lays, or an object that has one under {@code lays}. */
    static List<Lay> read(JsonField json) {
        JsonField lays = listIn(json);
        if (lays.node().size() > Limits.MAX_LAYS) {
            throw BadInput.of(
                            "too-many-lays",
                            "{field} has {lays:,} lays, over the limit of {limit:,}",
                            lays.path(),
                            lays.node().size(),
                            Limits.MAX_LAYS)
                    .at(lays.pointer());
        }
        return lays.list(lay -> lay.build(() -> lay(lay)));
    }

    static Lay lay(JsonField json) {
        Lay lay = withKind(Lay.of(json.get("ratio").ints(), json.get("plies").ints()), json);
        List<JsonField> uses =
                json.find("rolls").map(rolls -> rolls.list(use -> use)).orElse(List.of());
        return (json.is("fact") ? lay.asFact() : lay)
                .withRolls(Faults.each(uses, LaysJson::use))
                .withRollsToEnd(uses.stream()
                        .filter(use -> use.is("toEnd"))
                        .map(use -> use.get("id").label())
                        .collect(Collectors.toSet()))
                .withSpareRolls(json.find("spareRolls")
                        .map(ids -> ids.list(JsonField::label))
                        .orElse(List.of()));
    }

    /** A lay with any width and group that an object gives. */
    static Lay withKind(Lay bare, JsonField json) {
        Lay lay =
                json.find("width").map(JsonField::decimal).map(bare::withWidth).orElse(bare);
        return json.find("group").map(JsonField::label).map(lay::withGroup).orElse(lay);
    }

    private static RollUse use(JsonField json) {
        return json.build(
                () -> new RollUse(json.get("id").label(), json.get("plies").integer()));
    }

    static ObjectNode write(Lay lay) {
        ObjectNode json = JsonText.object()
                .<ObjectNode>set("ratio", JsonText.ints(lay.ratio()))
                .set("plies", JsonText.ints(lay.plies()));
        FabricJson.withKind(json, lay.width(), lay.group());
        if (!lay.rolls().isEmpty()) {
            json.set("rolls", JsonText.array(lay.rolls(), use -> {
                ObjectNode entry = JsonText.object().put("id", use.id()).put("plies", use.plies());
                return lay.rollsToEnd().contains(use.id()) ? entry.put("toEnd", true) : entry;
            }));
        }
        if (!lay.spareRolls().isEmpty()) {
            json.set("spareRolls", JsonText.texts(lay.spareRolls()));
        }
        return lay.isFact() ? json.put("fact", true) : json;
    }
}
