package org.cutorder.core.rolls;

import org.cutorder.core.rules.Ratio;

/**
 * A marker of some width and group.
 *
 * @param ratio its garments, with the length and the legality that it has in this kind
 * @param ticks the fabric that a unit of plies takes, in the {@link Shelf}'s ticks, rounded up
 * @param step the plies of that unit
 */
public record RollMarker(Ratio ratio, MarkerKind kind, double ticks, int step) {}
