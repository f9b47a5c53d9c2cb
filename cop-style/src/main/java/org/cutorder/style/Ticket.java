package org.cutorder.style;

import java.util.List;

/**
 * What is printed for a bundle, or for one of its parts.
 *
 * @param part empty if the ticket is for the whole bundle
 * @param code what its barcode says: the bundle's, or one that only this part of it has
 * @param rolls those that the bundle's plies come from, in the order of spreading
 * @param extraPieces its pieces that are for a later delivery or for none, and are here only because a pair of plies
 *     stays together
 * @param revision of its job, since which it has been the same
 */
public record Ticket(Bundle bundle, String part, String code, List<String> rolls, int extraPieces, int revision) {
    /** Copies the rolls. */
    public Ticket {
        rolls = List.copyOf(rolls);
    }
}
