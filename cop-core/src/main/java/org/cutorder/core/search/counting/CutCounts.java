package org.cutorder.core.search.counting;

import java.util.Arrays;
import org.cutorder.core.random.QuickLog;

/**
 * Counts the ways to cut a colour with markers of given heights, without listing them.
 *
 * <p>With heights 3 and 5, a size of 15 can be cut in two ways: 5 × 3 and 3 × 5. {@code ways[t]} holds that number for
 * every cut t at once, so one table serves all sizes, and changing a height takes two passes over it. If markers had no
 * limit, the plans would number the product of the ways of each size.
 *
 * <p>The limit enters through a <em>discount</em> for each marker: a way counts for the discount to the power of its
 * garments in that marker. {@link #balance} sets the discounts so that a marker is on average just full. The logarithm
 * of the product, with the discounts of full markers taken back out, then estimates that of the number of plans within
 * the limit.
 */
final class CutCounts {
    /** The ways of a size that cannot be cut at all, so that it has a logarithm. */
    private static final double NONE = 1e-11;

    private static final double LEAST_DISCOUNT = 1e-3;
    /** All discounts move at once, so each takes only this share of its step. */
    private static final double DAMPING = 0.6;

    final int[] heights;
    final double[] discounts;
    private long work;

    private final SizeTarget[] targets;
    private final double capacity;
    private double[] ways;
    private double[] kept;
    /** By size, from the last call of {@link #product}: 1 ÷ its ways. */
    private final double[] shares;
    /** Of the garments in the marker last given to {@link #measure}. */
    private double mean;

    private double variance;
    private double score;

    /** The part of the score that takes the discounts back out. */
    private double refund;

    /** For markers of at most {@code capacity} garments. It keeps the array of heights. */
    CutCounts(SizeTarget[] targets, int[] heights, double capacity) {
        this.targets = targets;
        this.heights = heights;
        this.capacity = capacity;
        ways = new double[SizeTarget.tableLength(targets)];
        kept = ways.clone();
        shares = new double[targets.length];
        discounts = new double[heights.length];
        Arrays.fill(discounts, capacity / (capacity + targets.length));
        for (int round = 0; round < 8; round++) {
            balance();
        }
    }

    /** About the logarithm of the number of plans. */
    double score() {
        return score;
    }

    /** Counts afresh, and moves each discount in turn towards the one that just fills its marker. */
    void balance() {
        Arrays.fill(ways, 0);
        ways[0] = 1;
        for (int b = 0; b < heights.length; b++) {
            include(ways, heights[b], discounts[b]);
        }
        product();
        double[] next = new double[heights.length];
        for (int b = 0; b < heights.length; b++) {
            measure(heights[b], discounts[b]);
            next[b] = discounts[b] * StrictMath.exp(DAMPING * correction(discounts[b]));
        }
        for (int b = 0; b < heights.length; b++) {
            replace(heights[b], discounts[b], heights[b], next[b]);
            discounts[b] = next[b];
        }
        refund = 0;
        for (double discount : discounts) {
            refund -= capacity * QuickLog.of(discount);
        }
        score = product() + refund;
    }

    /**
     * Gives two markers other heights (or one, if they are the same), unless that lowers the score by more than
     * {@code tolerance}.
     */
    boolean tryHeights(int first, int firstHeight, int second, int secondHeight, double tolerance) {
        System.arraycopy(ways, 0, kept, 0, ways.length);
        replace(heights[first], discounts[first], firstHeight, discounts[first]);
        if (second != first) {
            replace(heights[second], discounts[second], secondHeight, discounts[second]);
        }
        double left = product() + refund - score + tolerance;
        left -= left >= 0 ? strain(firstHeight, discounts[first]) : 0;
        left -= left >= 0 && second != first ? strain(secondHeight, discounts[second]) : 0;
        if (left >= 0) {
            heights[second] = secondHeight;
            heights[first] = firstHeight;
            balance();
            return true;
        }
        double[] spare = ways;
        ways = kept;
        kept = spare;
        return false;
    }

    /** What the score will lose when a marker's discount is corrected. */
    private double strain(int height, double discount) {
        measure(height, discount);
        double change = correction(discount);
        return (capacity - mean) * change - variance * change * change / 2;
    }

    /** Newton's step in the logarithm of the discount, which stays at most 1, since a marker need not be full. */
    private double correction(double discount) {
        double step = Math.max(-2, Math.min(2, (capacity - mean) / (variance + 0.3)));
        return Math.max(QuickLog.of(LEAST_DISCOUNT / discount), Math.min(-QuickLog.of(discount), step));
    }

    /**
     * The chance that a size has k or more garments in a marker is the discount to the power k, times the share of its
     * ways that are left after those.
     */
    private void measure(int height, double discount) {
        mean = 0;
        variance = 0;
        for (int i = 0; i < targets.length; i++) {
            double first = 0;
            double second = 0;
            double factor = shares[i] * discount;
            double chance = 1;
            for (int k = 1; k * height <= targets[i].last() && chance > 0.003; k++, factor *= discount) {
                chance = factor * targets[i].ways(ways, k * height);
                first += chance;
                second += (2 * k - 1) * chance;
                work += 5 + targets[i].weights().length;
            }
            mean += first;
            variance += Math.max(0, second - first * first);
        }
    }

    private double product() {
        double sum = 0;
        for (int i = 0; i < targets.length; i++) {
            double own = Math.max(0, targets[i].ways(ways, 0)) + NONE;
            shares[i] = 1 / own;
            sum += QuickLog.of(own);
        }
        work += 20L * targets.length;
        return sum;
    }

    private void replace(int height, double discount, int newHeight, double newDiscount) {
        for (int t = ways.length - 1; t >= height; t--) {
            ways[t] -= discount * ways[t - height];
        }
        include(ways, newHeight, newDiscount);
        work += 3L * ways.length;
    }

    /** Adds a marker to a table of ways. */
    static void include(double[] ways, int height, double discount) {
        for (int t = height; t < ways.length; t++) {
            ways[t] += discount * ways[t - height];
        }
    }

    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
