package org.cutorder.style.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.style.tickets.TicketSet;

/**
 * What a fabric's tickets are printed from. A lay keeps its {@link TicketSet} for as long as that is right, and for
 * good once it is on the table.
 *
 * @param sets oldest first: the first plan's, whose bundles are numbered through; each lay's latest; and those that
 *     another fabric's name. None before the first re-plan
 */
public record Tickets(List<TicketSet> sets) {
    /** Those of a plan that was never planned again. */
    public static final Tickets NONE = new Tickets(List.of());

    /** By lay number. */
    public Map<Integer, TicketSet> latest() {
        Map<Integer, TicketSet> latest = new HashMap<>();
        sets.forEach(set -> latest.put(set.lay(), set));
        return latest;
    }
}
