package org.cutorder.style.log;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cutorder.api.Notice;
import org.cutorder.style.Event;
import org.cutorder.style.RollReport;

/**
 * An entry of some actuals, on its way into a log.
 *
 * @param confirmed whether all its figures are confirmed
 * @param confirmedRolls the ids of the rolls whose figures are
 * @param place says where a fault of it stands
 */
public record Line(Event event, boolean confirmed, Set<String> confirmedRolls, UnaryOperator<Notice> place) {
    /** Takes the confirmations out of the event, which is the same report with them or without. */
    public static Line of(Event event, boolean confirmed, UnaryOperator<Notice> place) {
        if (!(event.entry() instanceof Entry.Spread spread) || spread.rolls().isEmpty()) {
            return new Line(event, confirmed, Set.of(), place);
        }
        List<RollReport> rolls = spread.rolls().get();
        Entry bare = new Entry.Spread(
                spread.lay(),
                spread.plies(),
                Optional.of(
                        rolls.stream().map(roll -> roll.withConfirmed(false)).toList()));
        return new Line(
                new Event(bare, event.fabric(), event.revision()),
                confirmed,
                rolls.stream().filter(RollReport::confirmed).map(RollReport::id).collect(Collectors.toSet()),
                place);
    }

    /** The same line, whose faults begin with the name of its file. */
    public Line after(String source) {
        return new Line(
                event, confirmed, confirmedRolls, fault -> place.apply(fault).after("{file}: ", source));
    }
}
