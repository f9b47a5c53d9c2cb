package org.cutorder.ortools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Changes to the plies of a few lays that change the cut only a little, found by sieving: start from single plies, and
 * keep adding up pairs of the shortest steps so far.
 */
final class ShortSteps {
    private static final int KEPT = 96;
    private static final int ROUNDS = 5;
    /** A garment of change in the cut counts as much as this many plies. */
    private static final int CUT_WEIGHT = 4;

    private static final class Step {
        final int[] entries;
        final int length;
        final long key;
        boolean fresh = true;

        Step(int[] entries, int length, long key) {
            this.entries = entries;
            this.length = length;
            this.key = key;
        }
    }

    private ShortSteps() {}

    /**
     * Steps as the change in each lay's units followed by the change in each size's cut. Each stands for its negative
     * too.
     */
    static int[][] of(int[][] cuts, int sizes) {
        int lays = cuts.length;
        SplittableRandom keys = new SplittableRandom(0);
        List<Step> singles = new ArrayList<>();
        for (int b = 0; b < lays; b++) {
            int[] entries = new int[lays + sizes];
            entries[b] = 1;
            System.arraycopy(cuts[b], 0, entries, lays, sizes);
            singles.add(
                    new Step(entries, 1 + CUT_WEIGHT * Arrays.stream(cuts[b]).sum(), keys.nextLong()));
        }
        List<Step> pool = new ArrayList<>(singles);
        Set<Long> seen = new HashSet<>();
        singles.forEach(step -> seen.add(Math.abs(step.key)));
        for (int round = 0; round < ROUNDS; round++) {
            pool = sieve(pool, lays, seen);
        }
        return Stream.concat(singles.stream(), pool.stream())
                .distinct()
                .map(step -> step.entries)
                .toArray(int[][]::new);
    }

    /** A step's key is linear in its entries, so a sum is known to be a repeat before it is built. */
    private static List<Step> sieve(List<Step> pool, int lays, Set<Long> seen) {
        int longest = pool.size() < KEPT ? Integer.MAX_VALUE : pool.get(pool.size() - 1).length;
        List<Step> next = new ArrayList<>(pool);
        for (int i = 0; i < pool.size(); i++) {
            Step first = pool.get(i);
            for (int j = 0; j < i; j++) {
                Step second = pool.get(j);
                for (int sign = -1; sign <= 1 && (first.fresh || second.fresh); sign += 2) {
                    int length = length(first.entries, second.entries, sign, lays, longest);
                    long key = first.key + sign * second.key;
                    if (length < longest && seen.add(Math.abs(key))) {
                        int[] entries = first.entries.clone();
                        for (int k = 0; k < entries.length; k++) {
                            entries[k] += sign * second.entries[k];
                        }
                        next.add(new Step(entries, length, key));
                    }
                }
            }
        }
        pool.forEach(step -> step.fresh = false);
        next.sort(Comparator.comparingInt(step -> step.length));
        return next.subList(0, Math.min(KEPT, next.size()));
    }

    private static int length(int[] first, int[] second, int sign, int lays, int limit) {
        int length = 0;
        for (int k = lays; k < first.length; k++) {
            length += CUT_WEIGHT * Math.abs(first[k] + sign * second[k]);
        }
        for (int k = 0; k < lays && length < limit; k++) {
            length += Math.abs(first[k] + sign * second[k]);
        }
        return length;
    }
}
