package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.Forecast;
import org.cutorder.api.Lay;
import org.cutorder.style.tickets.TicketSet;

/**
 * What a revision does to one fabric. Lays go by their numbers.
 *
 * @param lays all of the plan's, in the order of spreading
 * @param changed those that the revision before lacks, or has otherwise
 * @param locked those that are pinned; in the first revision, the problem's locked lays
 * @param firm those that would now wait for end bits, had they not been firm before
 * @param markers those that get a number now
 * @param newSheets the lays whose sheets are to be printed again
 * @param newTickets the same for their tickets
 * @param tickets the sets that are made now. The first revision's follow from its lays, and are kept by the second
 * @param usage in the first revision, by colour, the fabric that it uses up for each unit of its garments' lengths
 */
public record Revision(
        List<Integer> lays,
        Map<Integer, Lay> changed,
        Set<Integer> locked,
        Set<Integer> firm,
        List<Named> markers,
        Set<Integer> newSheets,
        Set<Integer> newTickets,
        List<TicketSet> tickets,
        List<BigDecimal> usage,
        Optional<Forecast> expected) {
    /** A marker's shape, which is a lay without plies, and name. */
    public record Named(Lay shape, String name) {}
}
