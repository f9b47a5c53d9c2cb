package org.cutorder.core.bounds;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutorder.core.rules.MarkerRules;

/**
 * Finds the new marker of greatest value, given a value for a garment of each size.
 *
 * <p>It takes the sizes from the most valuable down, for their length if that is limited, and tries each count from the
 * highest. A branch is dropped if neither its free garments nor its free length could make it the best.
 */
final class MarkerKnapsack {
    private static final int MOST_NODES = 20_000;
    /** A marker must be this much better to be looked for. */
    private static final double BETTER = 1e-9;

    /** The best marker found, which is empty if none has a positive value. */
    final int[] best;
    /** No legal new marker within the limits has more value than this. */
    double ceiling;

    int nodes;

    private final MarkerRules rules;
    private final double[] values;
    private final int[] most;
    private final int[] order;
    private final int[] counts;
    /** The greatest value of a garment among the sizes from each place of the order on. */
    private final double[] dearest;

    private double bestValue;

    /** Solves it, with at most {@code most} garments of each size. */
    MarkerKnapsack(MarkerRules rules, double[] values, int[] most) {
        this.rules = rules;
        this.values = values;
        this.most = most;
        order = IntStream.range(0, values.length)
                .filter(s -> most[s] > 0 && (values[s] > 0 || rules.minGarments > 1))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        s -> -values[s] / (Double.isFinite(rules.maxLength) ? rules.sizeLength[s] : 1)))
                .mapToInt(Integer::intValue)
                .toArray();
        dearest = new double[order.length + 1];
        for (int i = order.length - 1; i >= 0; i--) {
            dearest[i] = Math.max(dearest[i + 1], values[order[i]]);
        }
        counts = new int[values.length];
        best = new int[values.length];
        extend(0, 0, 0, 0, 0);
        ceiling = (nodes > MOST_NODES ? hope(0, 0, 0) : bestValue) + BETTER;
    }

    private void extend(int depth, double value, int garments, int used, double length) {
        if (value > bestValue && garments >= rules.minGarments) {
            bestValue = value;
            System.arraycopy(counts, 0, best, 0, best.length);
        }
        if (depth == order.length
                || ++nodes > MOST_NODES
                || value + hope(depth, garments, length) <= bestValue + BETTER) {
            return;
        }
        int s = order[depth];
        for (int count = Math.max(0, Math.min(most[s], rules.room(s, 0, garments, used, length)));
                count >= 0;
                count--) {
            counts[s] = count;
            extend(
                    depth + 1,
                    value + count * values[s],
                    garments + count,
                    used + (count > 0 ? 1 : 0),
                    length + count * rules.sizeLength[s]);
        }
    }

    /** The most that the sizes from {@code depth} on could add, if fractions of garments were allowed. */
    private double hope(int depth, int garments, double length) {
        boolean byLength = Double.isFinite(rules.maxLength);
        double room = byLength ? rules.maxLength - length : rules.maxGarments - garments;
        double hope = 0;
        for (int i = depth; i < order.length && room > 0 && values[order[i]] > 0; i++) {
            double each = byLength ? rules.sizeLength[order[i]] : 1;
            double count = Math.min(most[order[i]], room / each);
            hope += count * values[order[i]];
            room -= count * each;
        }
        return Math.min(hope, dearest[depth] * (rules.maxGarments - garments));
    }
}
