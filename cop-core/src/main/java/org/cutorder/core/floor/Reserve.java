package org.cutorder.core.floor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutorder.core.rolls.ColorRolls;

/**
 * Chooses rolls to leave shut. Each shade, width and group ends with a roll that is only begun, and few such leftovers
 * may go back to stock. So the others are given just the rolls that they use up.
 */
final class Reserve {
    private static final int SWAPS = 3;

    private Reserve() {}

    /** Whether a colour can have a long leftover that does not go back to stock. */
    static boolean applies(ColorRolls rolls) {
        return rolls.pools.size() > rolls.maxRemnants;
    }

    /**
     * The reserve under which the pools of the printed scenario close with about {@code margin} left over, as far as
     * other rolls bring them nearer to that. Pools whose leftovers go back to stock have none.
     */
    static BitSet refitted(Scenarios scenarios, Rollout printed, BitSet reserve, double reach, double margin) {
        ColorRolls rolls = scenarios.rolls;
        BitSet remnants = printed.remnants();
        BitSet free = new BitSet();
        remnants.stream().forEach(roll -> free.set(rolls.pool[roll]));
        double[] leftover = new double[rolls.pools.size()];
        for (int i = 0; i < printed.opened; i++) {
            int roll = printed.pieces[i];
            leftover[rolls.pool[roll]] += printed.left[roll] > reach && !remnants.get(roll) ? printed.left[roll] : 0;
        }
        BitSet next = new BitSet();
        for (int r = reserve.nextSetBit(0); r >= 0; r = reserve.nextSetBit(r + 1)) {
            next.set(r, !free.get(rolls.pool[r]) && !printed.open[r]);
        }
        for (int p = 0; p < leftover.length; p++) {
            if (leftover[p] > 0 && !free.get(p)) {
                fit(scenarios, printed, p, leftover[p] - margin, next);
            }
        }
        return next;
    }

    /** Shuts a pool's rolls so that those that are opened hold about so much less. */
    private static void fit(Scenarios scenarios, Rollout printed, int pool, double surplus, BitSet reserve) {
        double[] length = scenarios.left[Scenarios.PRINTED];
        int[] own = IntStream.range(0, length.length)
                .filter(r -> scenarios.rolls.pool[r] == pool && !scenarios.rolls.open[r])
                .boxed()
                .sorted(Comparator.comparingDouble(r -> length[r]))
                .mapToInt(Integer::intValue)
                .toArray();
        boolean[] kept = new boolean[own.length];
        int dropped = -1;
        for (int i = 0; i < own.length; i++) {
            kept[i] = printed.open[own[i]];
            if (kept[i]
                    && (dropped < 0 || Math.abs(length[own[i]] - surplus) < Math.abs(length[own[dropped]] - surplus))) {
                dropped = i;
            }
        }
        if (dropped < 0) {
            return;
        }
        double[] rising = Arrays.stream(own).mapToDouble(r -> length[r]).toArray();
        boolean[] fewer = kept.clone();
        fewer[dropped] = false;
        boolean[] best =
                miss(swap(rising, fewer, surplus - rising[dropped])) < miss(swap(rising, kept, surplus)) ? fewer : kept;
        for (int i = 0; i < own.length; i++) {
            reserve.set(own[i], !best[i]);
        }
    }

    /** To fall short is worse than to have as much over. */
    private static double miss(double surplus) {
        return surplus < 0 ? -4 * surplus : surplus;
    }

    /** Swaps kept rolls for others while that brings the surplus nearer to 0, and returns what is left of it. */
    private static double swap(double[] rising, boolean[] kept, double surplus) {
        double rest = surplus;
        for (int swaps = 0; swaps < SWAPS; swaps++) {
            int[] others = IntStream.range(0, kept.length).filter(i -> !kept[i]).toArray();
            int out = -1;
            int in = -1;
            double best = rest;
            for (int i = 0, k = 0; i < kept.length && others.length > 0; i++) {
                while (k + 1 < others.length && rising[others[k]] < rising[i] - rest) {
                    k++;
                }
                double after = rest - rising[i] + rising[others[k]];
                if (kept[i] && miss(after) < miss(best)) {
                    best = after;
                    out = i;
                    in = others[k];
                }
            }
            if (out < 0) {
                break;
            }
            kept[out] = false;
            kept[in] = true;
            rest = best;
        }
        return rest;
    }
}
