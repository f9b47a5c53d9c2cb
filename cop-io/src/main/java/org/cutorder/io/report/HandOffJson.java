package org.cutorder.io.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Fabric;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.view.Shelves;
import org.cutorder.json.codec.BundlesJson;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.NoticeJson;
import org.cutorder.json.input.Units;
import org.cutorder.json.view.FabricView;
import org.cutorder.style.Account;
import org.cutorder.style.Purchase;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;

/** The lists that go to the CAD room, the store and purchasing. */
public final class HandOffJson {
    private HandOffJson() {}

    private static ObjectNode about(StylePlan plan) {
        return JsonText.object().put("job", plan.job()).put("revision", plan.revision());
    }

    /** An entry that starts with its fabric's name, if that has one. */
    private static ObjectNode entry(String fabric) {
        ObjectNode json = JsonText.object();
        BundlesJson.put(json, "fabric", fabric);
        return json;
    }

    public static ObjectNode markers(StylePlan plan) {
        List<String> sizes = plan.style().order().sizes();
        return about(plan)
                .<ObjectNode>set("sizes", JsonText.texts(sizes))
                .set("markers", JsonText.array(plan.markersToNest(), own -> {
                    ObjectNode json =
                            entry(own.fabric()).put("marker", own.number()).put("name", own.name());
                    int[] ratio = own.marker().ratio();
                    ObjectNode bySize =
                            json.<ObjectNode>set("ratio", JsonText.ints(ratio)).putObject("ratioBySize");
                    IntStream.range(0, ratio.length)
                            .filter(s -> ratio[s] > 0)
                            .forEach(s -> bySize.put(sizes.get(s), ratio[s]));
                    FabricJson.withKind(json, own.marker().width(), own.marker().group())
                            .put("estimatedLength", own.estimatedLength());
                    own.maxLength().ifPresent(length -> json.put("maxLength", length));
                    return Units.of(FabricView.named(plan.style(), own.fabric()))
                            .addTo(json)
                            .set("lays", JsonText.wholes(own.lays()));
                }));
    }

    public static ObjectNode shelf(Shelves shelves) {
        return shelves.units()
                .addTo(about(shelves.plan()).put(ShelfLabels.STAMP, shelves.stamp()))
                .set(
                        "rolls",
                        JsonText.streamed(
                                shelves.rolls(), own -> entry(own.fabric()).setAll(FabricJson.write(own.roll()))));
    }

    /** The account of the fabrics at some indices. */
    public static ObjectNode account(StylePlan plan, List<Integer> fabrics) {
        ObjectNode json = about(plan);
        ArrayNode colors = json.putArray("colors");
        ArrayNode rolls = json.putArray("shortRolls");
        ArrayNode cuts = json.putArray("cuts");
        for (int f : fabrics) {
            StyleFabric fabric = plan.style().fabrics().get(f);
            Account account = plan.account(f);
            account.colors()
                    .forEach(color -> colors.add(withUnit(
                            write(color, entry(fabric.name())),
                            fabric.constraints().fabric())));
            account.shortRolls().forEach(roll -> rolls.add(write(roll, entry(fabric.name()))));
            account.cuts().forEach(cut -> cuts.add(write(cut, entry(fabric.name()))));
        }
        return json;
    }

    private static ObjectNode withUnit(ObjectNode json, Fabric fabric) {
        BundlesJson.put(json, "lengthUnit", fabric.lengthUnit().orElse(""));
        return json;
    }

    private static ObjectNode write(Account.Color color, ObjectNode json) {
        json.put("color", color.color())
                .put("opened", color.opened())
                .put("inPlies", color.inPlies())
                .put("waste", color.waste())
                .put("cutOut", color.cutOut())
                .put("short", color.lacking().add(color.rejected()))
                .put("left", color.left())
                .put("endLoss", color.endLoss())
                .put("rejected", color.rejected())
                .put("backToStock", color.backToStock())
                .put("garments", color.garments())
                .put("plannedPerGarment", color.plannedPerGarment())
                .put("perGarment", color.perGarment());
        return color.price().signum() == 0
                ? json
                : json.put("cost", color.cost()).put("plannedCost", color.plannedCost());
    }

    private static ObjectNode write(Account.Cut cut, ObjectNode json) {
        return json.put("color", cut.color())
                .put("size", cut.size())
                .put("ordered", cut.ordered())
                .put("cut", cut.cut())
                .put("spoiled", cut.spoiled())
                .put("over", cut.over())
                .put("short", cut.missing());
    }

    private static ObjectNode write(Account.ShortRoll own, ObjectNode json) {
        json.put("id", own.roll().id()).put("color", own.roll().color());
        BundlesJson.put(json, "shade", own.roll().shade().orElse(""));
        json.put("stated", own.roll().length())
                .put("found", own.found())
                .put("short", own.missing())
                .put("rejected", own.rejected())
                .put("opened", own.opened());
        return own.price().signum() == 0 ? json : json.put("claim", own.claim());
    }

    public static ObjectNode purchase(Purchase purchase) {
        return JsonText.object()
                .<ObjectNode>set(
                        "colors",
                        JsonText.array(
                                purchase.colors(),
                                need -> withUnit(
                                        entry(need.fabric())
                                                .put("color", need.color())
                                                .put("length", need.length())
                                                .put("rolls", need.rolls())
                                                .put("rollLength", need.rollLength())
                                                .put("net", need.net())
                                                .put("markerAllowance", need.markerAllowance())
                                                .put("endLoss", need.endLoss())
                                                .put("rollEnds", need.rollEnds())
                                                .put("margin", need.margin())
                                                .put("garments", need.garments())
                                                .put("perGarment", need.perGarment()),
                                        FabricView.named(purchase.style(), need.fabric()))))
                .set("notices", NoticeJson.write(purchase.warnings()));
    }
}
