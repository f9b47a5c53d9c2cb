package org.cutorder.core.rolls;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives rolls to one colour's plies. Not thread-safe. */
public interface Allocator {
    /**
     * Allocates rolls to spreads that all have plies of the colour.
     *
     * @param earlier an allocation to start from
     * @param sweeps how much care to take; 0 for as little as gives each ply a roll
     * @param ceiling it gives up, and returns null, once it looks as if the waste and the roll changes would cost more
     *     than this
     */
    @Nullable
    Allocation allocate(int color, List<Spread> spreads, @Nullable Allocation earlier, int sweeps, double ceiling);

    /** The work so far, in units of about a nanosecond. */
    long work();
}
