package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.io.input.BadInput;

/** Lays, both ways. Other keys of a lay are notes, so that lays can be copied from a result as they are. */
final class LaysJson {
    private LaysJson() {}

    /** Reads a list of lays, or an object that has one under {@code lays}. */
    static List<Lay> read(JsonField json) {
        JsonField lays = json.node().isObject() ? json.get("lays") : json;
        if (lays.node().size() > Limits.MAX_LAYS) {
            throw BadInput.of(
                    "%s has %,d lays, over the limit of %,d",
                    lays.path(), lays.node().size(), Limits.MAX_LAYS);
        }
        return lays.list(lay ->
                lay.build(() -> Lay.of(lay.get("ratio").ints(), lay.get("plies").ints())));
    }

    static ObjectNode write(Lay lay) {
        return JsonText.object()
                .<ObjectNode>set("ratio", JsonText.ints(lay.ratio()))
                .set("plies", JsonText.ints(lay.plies()));
    }
}
