package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.RollUse;
import org.cutorder.io.input.BadInput;

/** Lays, both ways. Other keys of a lay are notes, so that lays can be copied from a result as they are. */
final class LaysJson {
    private LaysJson() {}

    /** Reads a list of lays, or an object that has one under {@code lays}. */
    static List<Lay> read(JsonField json) {
        JsonField lays = json.node().isObject() ? json.get("lays") : json;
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

    private static Lay lay(JsonField json) {
        Lay lay = Lay.of(json.get("ratio").ints(), json.get("plies").ints());
        lay = json.find("width").map(JsonField::decimal).map(lay::withWidth).orElse(lay);
        lay = json.find("group").map(JsonField::label).map(lay::withGroup).orElse(lay);
        return json.find("rolls")
                .map(rolls -> rolls.list(LaysJson::use))
                .map(lay::withRolls)
                .orElse(lay);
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
            json.set(
                    "rolls",
                    JsonText.array(
                            lay.rolls(),
                            use -> JsonText.object().put("id", use.id()).put("plies", use.plies())));
        }
        return json;
    }
}
