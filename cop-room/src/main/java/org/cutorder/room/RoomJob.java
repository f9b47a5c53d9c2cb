package org.cutorder.room;

import java.util.List;
import java.util.Optional;
import org.cutorder.style.Delivery;
import org.cutorder.style.Job;
import org.cutorder.style.Style;

/**
 * One of a room's jobs.
 *
 * @param style as it was added, with the job's name
 * @param planned the job with its plan and its log, whose id is that name; empty until the room has planned it
 */
public record RoomJob(Style style, Optional<Job> planned) {
    /** A job that has been planned. */
    public static RoomJob of(Job job) {
        return new RoomJob(job.style().withName(job.id()), Optional.of(job));
    }

    /** Its name. */
    public String name() {
        return style.name();
    }

    /** Its style after all that has been reported. */
    public Style current() {
        return planned.map(job -> job.plan().log().now().style().withName(name()))
                .orElse(style);
    }

    /** Its deliveries as they were last planned. A job without any is one delivery, by the job's name. */
    public List<Delivery> deliveries() {
        Style own = planned.map(job -> job.plan().style()).orElse(style);
        return own.deliveries().isEmpty() ? List.of(new Delivery(name(), own.order())) : own.deliveries();
    }
}
