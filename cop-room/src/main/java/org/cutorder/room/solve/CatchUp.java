package org.cutorder.room.solve;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.room.LayId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.Slot;
import org.cutorder.room.schedule.Floor;
import org.cutorder.room.schedule.Queue;
import org.cutorder.room.shelf.Shelves;

/** Joins a plan with what has come into its room while it was being made. */
public final class CatchUp {
    private CatchUp() {}

    /**
     * The present room with as much of a plan as still holds. A job that has had events since keeps its own log and
     * lays.
     *
     * @param before the room that the plan was made from
     */
    public static Room merged(Room before, Room planned, Room present) {
        LocalDateTime start = Collections.max(List.of(planned.start(), present.start()));
        Map<String, RoomJob> known = before.jobs().stream().collect(Collectors.toMap(RoomJob::name, job -> job));
        Room.Builder next = present.toBuilder().start(start);
        Map<LayId, Slot> slots = new LinkedHashMap<>(present.schedule());
        for (RoomJob job : present.jobs()) {
            RoomJob was = known.get(job.name());
            if (job.equals(was)) {
                planned.job(job.name()).planned().ifPresent(next::job);
            }
            if (was != null && revision(was) == revision(job)) {
                planned.schedule().entrySet().stream()
                        .filter(slot -> slot.getKey().job().equals(job.name()) && !isUnderWay(job, slot.getKey()))
                        .forEach(slot -> slots.put(slot.getKey(), slot.getValue()));
            }
        }
        before.pins().keySet().stream()
                .filter(lay -> !planned.pins().containsKey(lay))
                .forEach(next::unpin);
        try {
            return next.schedule(slots).build();
        } catch (BadInputException overtaken) {
            // The plan counts on a roll that has gone, or has dropped a lay that is now pinned.
            return present.from(start);
        }
    }

    private static int revision(RoomJob job) {
        return job.planned().map(own -> own.plan().revision()).orElse(0);
    }

    /** Such a lay went to the table that the floor knew of. */
    private static boolean isUnderWay(RoomJob job, LayId lay) {
        return job.planned()
                .filter(own -> own.plan().log().now().of(lay.fabric()).fixed().containsKey(lay.lay()))
                .isPresent();
    }

    /**
     * The plan of a merged room, if that needs no search: all that has come went as planned, and there is no new job or
     * roll.
     */
    public static Optional<RoomPlan> settled(RoomPlan plan, Room merged) {
        Floor floor = new Floor(merged);
        Shelves shelves = merged.shelves();
        List<Desk> desks = IntStream.range(0, merged.jobs().size())
                .mapToObj(j -> new Desk(floor, shelves, j))
                .toList();
        Running running = new Running(
                floor,
                desks.stream().filter(desk -> desk.job.planned().isPresent()).toList());
        boolean same = merged.materials().equals(plan.room().materials())
                && merged.spent().equals(plan.room().spent());
        if (!same
                || !withoutPlans(plan.room()).containsAll(withoutPlans(merged))
                || !running.unsettled(false).isEmpty()) {
            return Optional.empty();
        }
        List<Notice> warnings = new ArrayList<>();
        Queue queue = Stocking.bound(Queue.of(desks.size(), running.cuttings()));
        return Optional.of(
                plan.carriedTo(new Adoption(floor, shelves, queue, warnings::add).room(desks, running.open), warnings));
    }

    private static List<RoomJob> withoutPlans(Room room) {
        return room.jobs().stream().filter(job -> job.planned().isEmpty()).toList();
    }
}
