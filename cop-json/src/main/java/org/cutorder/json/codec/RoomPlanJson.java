package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.cutorder.api.Notice;
import org.cutorder.room.LayId;
import org.cutorder.room.Readiness;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;
import org.cutorder.style.StyleFabric;

/** Writes a room's plan. All of it follows from its room, which is all that is read back. */
public final class RoomPlanJson {
    static final Set<String> KEYS = Set.of(
            "formatVersion",
            "summary",
            "stopReason",
            "cost",
            "lateCost",
            "wasteCost",
            "warnings",
            "notices",
            "jobs",
            "shelf",
            "room");

    private RoomPlanJson() {}

    public static ObjectNode write(RoomPlan plan) {
        ObjectNode json = JsonText.object()
                .put("formatVersion", ProblemJson.FORMAT_VERSION)
                .put("summary", plan.summary())
                .put("stopReason", ResultJson.key(plan.stopReason()))
                .put("cost", plan.cost())
                .put("lateCost", plan.lateCost())
                .put("wasteCost", plan.wasteCost());
        json.set(
                "warnings",
                JsonText.texts(plan.warnings().stream().map(Notice::message).toList()));
        json.set("notices", NoticeJson.write(plan.warnings()));
        json.set("jobs", JsonText.streamed(plan.room().jobs(), job -> write(plan, job)));
        json.set(
                "shelf",
                JsonText.streamed(
                        plan.shelf().stream()
                                .filter(stock -> !stock.bookings().isEmpty())
                                .toList(),
                        RoomPlanJson::write));
        return json.set("room", RoomJson.write(plan.room()));
    }

    private static ObjectNode write(RoomPlan plan, RoomJob job) {
        ObjectNode json = JsonText.object().put("name", job.name());
        json.set(
                "deliveries",
                JsonText.array(
                        plan.deliveries().stream()
                                .filter(own -> own.job().equals(job.name()))
                                .toList(),
                        RoomPlanJson::write));
        job.planned()
                .ifPresent(own -> json.put("revision", own.plan().revision()).put("cost", RoomPlan.layCost(own)));
        List<StyleFabric> fabrics = job.style().fabrics();
        IntFunction<JsonNode> lays = f -> JsonText.array(job.lays(f), lay -> {
            ObjectNode entry = ResultJson.write(lay);
            Optional.ofNullable(plan.room()
                            .schedule()
                            .get(new LayId(job.name(), fabrics.get(f).name(), lay.number())))
                    .ifPresent(slot -> RoomJson.withSlot(entry, slot));
            return entry;
        });
        return job.style().isPlain()
                ? json.set("lays", lays.apply(0))
                : json.set(
                        "fabrics",
                        JsonText.array(
                                fabrics,
                                fabric -> JsonText.object()
                                        .put("name", fabric.name())
                                        .set("lays", lays.apply(fabrics.indexOf(fabric)))));
    }

    private static ObjectNode write(Readiness delivery) {
        ObjectNode json = JsonText.object()
                .put("job", delivery.job())
                .put("name", delivery.name())
                .put("garments", delivery.garments());
        delivery.due().ifPresent(time -> json.put("due", time.toString()));
        delivery.ready()
                .ifPresent(time -> json.put("ready", time.toString())
                        .put("lateMinutes", delivery.lateness().toMinutes()));
        EventJson.putList(json, "shortOf", JsonText.texts(delivery.shortOf()));
        return json;
    }

    private static ObjectNode write(RoomPlan.Stock stock) {
        return JsonText.object()
                .put("material", stock.material())
                .put("id", stock.roll().id())
                .put("color", stock.roll().color())
                .put("left", stock.left())
                .put("free", stock.free())
                .set(
                        "bookings",
                        JsonText.array(
                                stock.bookings(),
                                booking -> RoomJson.write(booking.lay())
                                        .put("status", ResultJson.key(booking.status()))
                                        .put("plies", booking.plies())
                                        .put("length", booking.length())));
    }
}
