package org.cutorder.core.search.counting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.QuickLog;
import org.cutorder.core.rules.Counts;

/**
 * The cuts of one size that are worth counting, in garments a unit, and what each counts for.
 *
 * @param first the least such cut
 * @param errors of each cut from the first on; infinite if it is outside the allowance
 * @param weights of each cut: 1 for the most accurate, and less with its error
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
record SizeTarget(int size, int first, double[] errors, double[] weights) {
    /** The weight of a cut just outside the allowance, so that a near miss is better than none. */
    private static final double NEAR_MISS = 0.003;
    /** The most units by which a cut may differ from the need. */
    private static final int WIDEST = 8;

    /** For so many garments of a cell, where each garment of error multiplies the weight by {@code ease}. */
    static SizeTarget of(Model model, int color, int size, int need, double ease) {
        int reach = ease == 0
                ? 0
                : (int) Math.min(
                        model.cut.allowedError, Math.min(WIDEST, (long) (-4 / QuickLog.of(ease)) + 1) * model.step);
        int slack = Math.max(reach, model.step - 1);
        int high = Math.max(0, need + Math.min(slack, model.cut.over(color, size))) / model.step;
        int low = Math.min(
                high, Counts.ceilDiv(Math.max(0, need - Math.min(slack, model.cut.under(color, size))), model.step));
        int first = Math.max(0, low - 1);
        double[] errors = IntStream.rangeClosed(first, high + 1)
                .mapToDouble(
                        cut -> cut < low || cut > high ? Double.POSITIVE_INFINITY : Math.abs(cut * model.step - need))
                .toArray();
        double least = Arrays.stream(errors).min().orElse(0);
        double[] weights = Arrays.stream(errors)
                .map(error -> StrictMath.pow(ease, error - least))
                .toArray();
        weights[0] = first < low ? NEAR_MISS * weights[1] : weights[0];
        weights[weights.length - 1] = NEAR_MISS * weights[weights.length - 2];
        return new SizeTarget(size, first, errors, weights);
    }

    /** The entries of a table that has one for every cut of these. */
    static int tableLength(SizeTarget[] targets) {
        return Arrays.stream(targets).mapToInt(SizeTarget::last).max().orElse(0) + 1;
    }

    int last() {
        return first + weights.length - 1;
    }

    /**
     * The weighted ways to reach these cuts when so many garments are cut already, given the ways to cut each number.
     */
    double ways(double[] waysToCut, int already) {
        double sum = 0;
        for (int i = Math.max(0, already - first); i < weights.length; i++) {
            sum += weights[i] * waysToCut[first + i - already];
        }
        return sum;
    }
}
