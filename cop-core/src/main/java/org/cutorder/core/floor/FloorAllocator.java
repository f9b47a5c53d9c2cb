package org.cutorder.core.floor;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.Allocation;
import org.cutorder.core.rolls.Allocator;
import org.cutorder.core.rolls.LongFirst;
import org.cutorder.core.rolls.PatternAllocator;
import org.cutorder.core.rolls.Placement;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;
import org.jspecify.annotations.Nullable;

/**
 * Gives rolls to one colour's plies where the rolls are not as long as stated, long markers first. An allocation's
 * waste and cost are the means over a few {@link Scenarios}.
 */
public final class FloorAllocator implements Allocator {
    /** It has so many scenarios times rolls, but no more scenarios than this. */
    private static final int DRAWS = 512;

    private static final int MOST_SCENARIOS = 4;

    /** Every trial meets the same scenarios, so that their plans can be compared. */
    private static final long SEED = 0;

    /** So many sweeps stand for a round of the {@link Rehearsal}. */
    private static final int SWEEPS_A_ROUND = 7;

    private final Shelf shelf;
    private final LongFirst order;
    private final Map<Integer, Scenarios> scenarios = new HashMap<>();

    private long work;

    private FloorAllocator(Shelf shelf) {
        this.shelf = shelf;
        order = new LongFirst(shelf);
    }

    /** The allocator that suits a shelf: one of these, or a {@link PatternAllocator} if its lengths are exact. */
    public static Allocator orExact(Shelf shelf, RandomGenerator random, StopSignal stop) {
        return shelf.model.errors.ofRolls() ? new FloorAllocator(shelf) : new PatternAllocator(shelf, random, stop);
    }

    /** The shelf's given lays, in which each ply that has no roll gets the first with room. */
    public static List<Lay> atOnce(Shelf shelf, long seed, StopSignal stop) {
        return RollPlan.of(
                        shelf,
                        Placement.of(shelf, List.of(), Placement.CAUTIOUS),
                        orExact(shelf, new SeededRandom(seed), stop),
                        0)
                .toLays();
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public @Nullable Allocation allocate(
            int color, List<Spread> spreads, @Nullable Allocation earlier, int sweeps, double ceiling) {
        int count = Math.max(
                1, Math.min(MOST_SCENARIOS, DRAWS / shelf.colors.get(color).count()));
        Scenarios own = scenarios.computeIfAbsent(color, any -> new Scenarios(shelf, color, count, SEED));
        List<Integer> inTurn = IntStream.range(0, spreads.size())
                .boxed()
                .sorted(Comparator.comparing(spreads::get, order))
                .toList();
        FloorAllocation before = earlier instanceof FloorAllocation floor ? floor : null;
        Rehearsal rehearsal = new Rehearsal(
                own, Demand.of(own, spreads, inTurn, order), before, before == null ? new BitSet() : before.reserve);
        Allocation allocation = rehearsal.run(sweeps / SWEEPS_A_ROUND, ceiling);
        work += 2000 + 500L * spreads.size() + rehearsal.work();
        return allocation;
    }
}
