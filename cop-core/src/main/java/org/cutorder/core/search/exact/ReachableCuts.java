package org.cutorder.core.search.exact;

import org.cutorder.core.rules.Counts;

/**
 * The numbers of garments of one size that some markers of given heights can cut, whatever else they must hold. A bit
 * set.
 */
final class ReachableCuts {
    private final long[] words;

    /** With no markers, which cut only 0. Cuts over {@code top} are not kept. */
    ReachableCuts(int top) {
        words = new long[top / Long.SIZE + 1];
        words[0] = 1;
    }

    /**
     * Becomes the cuts of {@code base}'s markers and one more, with up to so many garments on so many plies. Returns
     * the work.
     */
    int extend(ReachableCuts base, int plies, int garments) {
        System.arraycopy(base.words, 0, words, 0, words.length);
        int left = Math.min(garments, words.length * Long.SIZE / plies);
        int work = words.length;
        for (int part = 1; left > 0; part *= 2) {
            addShifted(plies * Math.min(part, left));
            left -= Math.min(part, left);
            work += words.length;
        }
        return work;
    }

    private void addShifted(int by) {
        int whole = by / Long.SIZE;
        int bits = by % Long.SIZE;
        for (int i = words.length - 1; i >= whole; i--) {
            words[i] |= words[i - whole] << bits
                    | (bits == 0 || i == whole ? 0 : words[i - whole - 1] >>> (Long.SIZE - bits));
        }
    }

    /**
     * The distance from a target to the nearest cut at most so far below or above it; {@link Counts#UNLIMITED} if there
     * is none.
     */
    int distance(int target, int below, int above) {
        int nearest = Counts.UNLIMITED;
        int from = Math.max(0, target);
        long mask = -1L << from;
        for (int i = from / Long.SIZE; i < words.length && i * Long.SIZE - target <= above; i++, mask = -1) {
            if ((words[i] & mask) != 0) {
                int gap = i * Long.SIZE + Long.numberOfTrailingZeros(words[i] & mask) - target;
                nearest = gap <= above ? gap : nearest;
                break;
            }
        }
        for (int gap = 1; gap <= Math.min(Math.min(below, target), nearest); gap++) {
            if ((words[(target - gap) / Long.SIZE] >>> (target - gap) & 1) != 0) {
                return gap;
            }
        }
        return nearest;
    }
}
