package org.cutorder.room.shelf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Values;
import org.cutorder.room.Booking;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.log.FabricFacts;

/** What the lays of a room's latest plan take of its rolls. */
public final class Bookings {
    private Bookings() {}

    /** By job, fabric and lay. A lay has the status and the rolls that have been reported of it since. */
    public static List<Booking> of(Room room) {
        return room.jobs().stream().flatMap(job -> of(job).stream()).toList();
    }

    /** The same for one job. */
    public static List<Booking> of(RoomJob job) {
        List<Booking> all = new ArrayList<>();
        Style style = job.current();
        for (int f = 0; f < style.fabrics().size() && job.planned().isPresent(); f++) {
            StylePlan plan = job.planned().get().plan();
            FabricFacts facts = plan.log().now().fabrics.get(f);
            Problem lengths = facts.lengths(true);
            String material = Shelves.materialOf(style, f);
            String fabric = style.fabrics().get(f).name();
            Map<Integer, LayStatus> statuses =
                    plan.lays(f).stream().collect(Collectors.toMap(JobLay::number, JobLay::status));
            Map<Integer, Lay> lays = new LinkedHashMap<>(facts.fixed());
            lays.putAll(facts.lays.open());
            lays.forEach((number, lay) -> {
                LayStatus open = statuses.get(number) == LayStatus.PROVISIONAL ? LayStatus.PROVISIONAL : LayStatus.FIRM;
                LayStatus status = facts.status(number, open);
                BigDecimal ply = lengths.marker(lay).length().add(facts.fabric().endLoss());
                lay.rolls()
                        .forEach(use -> all.add(new Booking(
                                material,
                                use.id(),
                                new LayId(job.name(), fabric, number),
                                status,
                                use.plies(),
                                Values.plain(ply.multiply(BigDecimal.valueOf(use.plies()))))));
            });
        }
        return all;
    }
}
