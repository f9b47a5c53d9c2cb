package org.cutorder.room;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.cutorder.api.internal.Faults;

/**
 * Hours in which the tables work.
 *
 * @param days those on which it begins
 * @param to if it is not after {@code from}, the shift ends on the next day
 */
public record Shift(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
    /** Takes the times to the minute. */
    public Shift {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
        from = from.truncatedTo(ChronoUnit.MINUTES);
        to = to.truncatedTo(ChronoUnit.MINUTES);
        Faults.require(
                !days.isEmpty(),
                "/days",
                "shift-without-days",
                "the shift from {from} has no days; give it some, or leave it out",
                from);
    }
}
