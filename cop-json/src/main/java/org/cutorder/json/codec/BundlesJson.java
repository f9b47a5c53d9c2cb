package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.Bundle;
import org.cutorder.style.StylePlan;
import org.cutorder.style.Ticket;

/** A plan's bundles as data for an MES: an entry for each ticket. */
public final class BundlesJson {
    private BundlesJson() {}

    public static ObjectNode write(StylePlan plan, List<Ticket> tickets) {
        ObjectNode json = JsonText.object().put("job", plan.job()).put("revision", plan.revision());
        UncutCells.note(plan.lead()).ifPresent(note -> json.put("uncutNote", note));
        return json.set("bundles", JsonText.streamed(tickets, BundlesJson::write));
    }

    private static ObjectNode write(Ticket ticket) {
        Bundle bundle = ticket.bundle();
        ObjectNode json = JsonText.object().put("number", bundle.number());
        put(json, "part", ticket.part());
        put(json, "fabric", bundle.fabric());
        json.put("lay", bundle.lay())
                .put("color", bundle.color())
                .put("size", bundle.size())
                .put("garment", bundle.garment())
                .put("firstPly", bundle.firstPly())
                .put("lastPly", bundle.lastPly())
                .put("pieces", bundle.pieces());
        put(json, "roll", bundle.roll());
        if (ticket.rolls().size() > 1) {
            json.set("rolls", JsonText.texts(ticket.rolls()));
        }
        put(json, "shade", bundle.shade());
        put(json, "delivery", bundle.delivery());
        if (ticket.extraPieces() > 0) {
            json.put("extraPieces", ticket.extraPieces());
        }
        json.put("code", ticket.code()).put("revision", ticket.revision());
        return bundle.matches().isEmpty()
                ? json
                : json.set(
                        "matches",
                        JsonText.array(
                                bundle.matches(),
                                match -> JsonText.object()
                                        .put("bundle", match.bundle())
                                        .put("pieces", match.pieces())));
    }

    /** An empty text is left out. */
    public static void put(ObjectNode json, String key, String text) {
        if (!text.isEmpty()) {
            json.put(key, text);
        }
    }
}
