package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.cutorder.api.OpenedRoll;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.style.LayStatus;

/** What a result file says of a plan's rolls, beyond the lays. All of it follows from those, so it is not read back. */
final class RollsJson {
    private RollsJson() {}

    static void addTo(ObjectNode json, FabricView view) {
        RollRows rows = new RollRows(view);
        for (int b = 0; b < rows.steps.size(); b++) {
            ((ObjectNode) json.get("lays").get(b))
                    .set(
                            "leftOnRolls",
                            JsonText.decimals(rows.steps.get(b).stream()
                                    .map(RollRows.Step::left)
                                    .toList()));
        }
        if (view.lays.stream().anyMatch(lay -> lay.status() == LayStatus.SPREAD)) {
            json.set("openedRolls", JsonText.array(rows.opened, RollsJson::write));
        }
        json.put("estimatedLengths", RollRows.restOnEstimates(view));
        json.set(
                "rollFabric",
                JsonText.array(
                        rows.balances,
                        balance -> JsonText.object()
                                .put("color", balance.color())
                                .put("rolls", balance.rolls())
                                .put("opened", balance.opened())
                                .put("inPlies", balance.inPlies())
                                .put("waste", balance.waste())
                                .put("backToStock", balance.backToStock())
                                .put("unopened", balance.unopened())));
        json.set("pickList", JsonText.array(rows.picks, pick -> {
            ObjectNode entry = write(pick).put("length", pick.length(view.fabric()));
            pick.opened().roll().location().ifPresent(place -> entry.put("location", place));
            return entry;
        }));
    }

    private static ObjectNode write(RollRows.Pick pick) {
        OpenedRoll opened = pick.opened();
        return JsonText.object()
                .put("id", opened.roll().id())
                .<ObjectNode>set(
                        "lays",
                        JsonText.ints(pick.steps().stream()
                                .mapToInt(RollRows.Step::lay)
                                .toArray()))
                .put("inPlies", opened.inPlies())
                .put("waste", opened.waste())
                .put("backToStock", opened.backToStock());
    }
}
