package org.cutorder.core.search.heights;

import org.cutorder.core.model.Model;

/**
 * The best few ways to share one size between markers whose heights are given.
 *
 * <p>A split gives the size's count in each marker. With heights 10 and 4 and a need of 24, the split (2, 1) cuts 2 ×
 * 10 + 1 × 4 = 24 and has no energy, and (2, 0) cuts 20 and has the energy of 4 garments short. Every count of the
 * taller markers is tried, and the lowest marker takes what is left, rounded down and up. Where that would be too many,
 * counts are kept near the even share. Of splits with equal energy, the more even comes first.
 *
 * <p>After {@link #list}, the first {@code count} entries of {@code packed}, {@code energy} and {@code cut} describe
 * the splits, best first. A split is packed into one {@code long}, a lane a marker, as {@link RatioBeam} packs a
 * filling. The private fields are the arguments of the call in progress.
 */
final class SizeSplits {
    /** Ways to cut a size that the ratio solver keeps, and about how many it looks at. */
    static final int KEPT = 24;

    private static final int MOST_NODES = 1500;

    static final int LANE = 10;
    static final int LANE_MOST = (1 << (LANE - 1)) - 1;

    final long[] packed = new long[KEPT + 1];
    final double[] energy = new double[packed.length];
    /** Garments that each split cuts. */
    final int[] cut = new int[packed.length];

    int count;
    /** The work of the last call. */
    long nodes;

    private final RatioSolver solver;
    private final Model model;
    private final int size;
    private final double[] rank = new double[packed.length];
    /** The counts that are tried in each marker. */
    private final int[] low = new int[RatioSolver.MOST_MARKERS];

    private final int[] high = new int[RatioSolver.MOST_MARKERS];
    private int[] heights = {};
    private int markers;
    private int color;
    private int target;
    private double limit;
    /** The count that every marker would have if all had the same. */
    private double fair;

    private double tieBreak;

    SizeSplits(RatioSolver solver, Model model, int size) {
        this.solver = solver;
        this.model = model;
        this.size = size;
    }

    static int lane(long packed, int marker) {
        return (int) (packed >>> (LANE * marker)) & ((1 << LANE) - 1);
    }

    /** Lists the splits whose energy is at most {@code limit}, best first. The heights are in falling order. */
    void list(int color, int target, int[] heights, int markers, double limit, double tieBreak) {
        this.color = color;
        this.target = target;
        this.heights = heights;
        this.markers = markers;
        this.limit = limit;
        this.tieBreak = tieBreak;
        count = 0;
        nodes = 0;
        if (markers == 0 || (target <= 0 && model.markers.minGarments == 1)) {
            consider(0, 0, 0);
            return;
        }
        setRanges();
        extend(0, target, 0, 0);
        if (count == 0 || packed[count - 1] != 0) {
            fallBackOnNothing();
        }
    }

    /** Where there would be too many splits, keeps each count near what it would be if all markers were alike. */
    private void setRanges() {
        int most = Math.min(LANE_MOST, Math.min(model.markers.sizeCapacity[size], model.markers.maxGarments));
        double total = 0;
        double estimate = 1;
        for (int b = 0; b < markers; b++) {
            total += heights[b];
            estimate *= b == markers - 1
                    ? 1
                    : Math.min(most + 1, ((double) Math.max(0, target) / heights[b] + b + 1) / (b + 1));
        }
        fair = Math.min(most, Math.max(0, target) / total);
        int reach = estimate <= MOST_NODES ? most : RatioSolver.REACH[markers];
        for (int b = 0; b < markers; b++) {
            low[b] = b == markers - 1 ? 0 : Math.max(0, (int) Math.round(fair) - reach);
            high[b] = b == markers - 1 ? most : Math.min(most, (int) Math.round(fair) + reach);
        }
    }

    private void extend(int b, int rest, long split, double spread) {
        int height = heights[b];
        int shift = LANE * b;
        if (b == markers - 1) {
            nodes++;
            int floor = rest <= 0 ? 0 : Math.min(high[b], rest / height);
            int top = Math.min(high[b], floor + (model.markers.minGarments > 1 ? 2 : rest > floor * height ? 1 : 0));
            for (int n = floor; n <= top; n++) {
                consider(split | (long) n << shift, target - rest + n * height, spread + (n - fair) * (n - fair));
            }
            return;
        }
        for (int n = low[b]; n <= high[b]; n++) {
            int left = rest - n * height;
            extend(b + 1, left, split | (long) n << shift, spread + (n - fair) * (n - fair));
            if (left <= 0) {
                return;
            }
        }
    }

    private void consider(long split, int garments, double spread) {
        double cell = solver.cellEnergy(color, size, garments - target);
        if (cell > limit) {
            return;
        }
        double order = cell + tieBreak * spread;
        if (count == KEPT && order >= rank[count - 1]) {
            return;
        }
        int at = Math.min(count, KEPT - 1);
        count = at + 1;
        for (; at > 0 && rank[at - 1] > order; at--) {
            packed[at] = packed[at - 1];
            energy[at] = energy[at - 1];
            cut[at] = cut[at - 1];
            rank[at] = rank[at - 1];
            nodes++;
        }
        packed[at] = split;
        energy[at] = cell;
        cut[at] = garments;
        rank[at] = order;
    }

    /** Cutting none of the size always fits, so with a loose limit the solver always has an answer. */
    private void fallBackOnNothing() {
        double cell = solver.cellEnergy(color, size, -target);
        if (cell <= limit) {
            packed[count] = 0;
            energy[count] = cell;
            cut[count++] = 0;
        }
    }
}
