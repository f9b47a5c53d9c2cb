package org.cutorder.core.rolls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.model.Model;

/**
 * Moves the plies that got no roll to the widths, groups and shades that still have room.
 *
 * <p>{@link Placement} can only estimate how many plies a pool gives. Once rolls are allocated, their leftovers tell.
 */
public final class Overflow {
    private static final int MOST_ROUNDS = 12;

    /** In another width or group a ply may be this much longer. */
    private static final double LONGER = 1.05;

    private Overflow() {}

    /** The plan with as many of those plies moved as makes it break the rules less. */
    public static RollPlan rehomed(RollPlan plan, Allocator allocator, StopSignal stop) {
        RollPlan best = plan;
        for (int round = 0; round < MOST_ROUNDS && best.violation() > 0 && !stop.shouldStop(); round++) {
            RollPlan next = once(best, allocator);
            if (next.violation() >= best.violation()) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static RollPlan once(RollPlan plan, Allocator allocator) {
        Shelf shelf = plan.shelf;
        List<Spread> kept = new ArrayList<>(plan.spreads);
        List<Lay> homeless = new ArrayList<>();
        double[][] room = new double[shelf.model.colors][];
        for (int c = 0; c < room.length; c++) {
            Allocation allocation = plan.allocations.get(c);
            room[c] = new double[shelf.colors.get(c).pools.size()];
            if (allocation != null && allocation.missing > 0 && room[c].length > 1) {
                ColorRolls rolls = shelf.colors.get(c);
                List<Spread> spreads = RollPlan.having(plan.spreads, c);
                double[] left = rolls.room.clone();
                int[] given = new int[spreads.size()];
                for (Allocation.Take take : allocation.takes()) {
                    left[take.roll()] -=
                            take.units() * spreads.get(take.spread()).marker.ticks();
                    given[take.spread()] += take.units();
                }
                double ply = LONGER * takeOff(plan, c, given, kept, homeless);
                for (int r = 0; r < left.length && ply > 0; r++) {
                    room[c][rolls.pool[r]] += ply * Math.floor(left[r] / ply);
                }
            }
        }
        return homeless.isEmpty()
                ? plan
                : Objects.requireNonNull(plan.changed(
                        RollPlan.merged(shelf.model, Placement.within(shelf, room, kept, homeless)),
                        allocator,
                        0,
                        Double.POSITIVE_INFINITY));
    }

    /** Makes lays of a colour's free plies that have no roll, and returns the ticks of the longest. */
    private static double takeOff(RollPlan plan, int color, int[] given, List<Spread> kept, List<Lay> homeless) {
        Model model = plan.shelf.model;
        double longest = 0;
        int j = 0;
        for (int i = 0; i < kept.size(); i++) {
            Spread spread = kept.get(i);
            int missing = spread.units[color] == 0 ? 0 : spread.units[color] - given[j++];
            if (missing > 0 && spread.isFree()) {
                int[] moved = new int[model.colors];
                int[] rest = spread.units.clone();
                moved[color] = Math.min(rest[color], Math.max(missing, model.lays.lowest));
                rest[color] -= moved[color];
                kept.set(i, spread.with(model, rest));
                homeless.add(model.lay(spread.marker.ratio(), moved));
                longest = Math.max(longest, spread.marker.ticks());
            }
        }
        return longest;
    }
}
