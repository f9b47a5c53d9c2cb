package org.cutorder.core.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.StopSignal;
import org.cutorder.core.model.Model;

/**
 * A bound on the units of a plan that knows the markers' lengths and the library, from each colour's
 * {@link FewestUnits}.
 */
final class RelaxedUnits {
    private static final long MOST_WORK = 60_000_000;
    /** Covers the rounding in the sums, as a share of the size of their terms. */
    private static final double ROUNDING = 1e-9;

    private final Model model;
    /** By colour: what a garment of each size is worth in units. */
    private final double[][] worth;

    /** Proves what it can within a fixed amount of work. A colour that it does not reach counts for nothing. */
    RelaxedUnits(Model model, StopSignal stop) {
        this.model = model;
        worth = new double[model.colors][model.sizes];
        long left = MOST_WORK;
        for (int c = 0; c < model.colors && left > 0 && !stop.shouldStop(); c++) {
            int color = c;
            int[] low = IntStream.range(0, model.sizes)
                    .map(s -> model.need[color][s]
                            - (model.cut.allowedError == Long.MAX_VALUE ? model.cut.under(color, s) : 0))
                    .toArray();
            int[] high = IntStream.range(0, model.sizes)
                    .map(s -> model.cut.mostCut(color, s, model.cut.allowedError))
                    .toArray();
            FewestUnits program = new FewestUnits(model, low, high, left, stop);
            worth[c] = program.worth;
            left -= program.work();
        }
    }

    /** The fewest units of one colour in a plan with at most this error. */
    long least(int color, long error) {
        return least(color, color + 1, error);
    }

    /** The fewest units of all colours, which share the error between them. */
    long least(long error) {
        return least(0, model.colors, error);
    }

    /**
     * The worth of the need, less what the error can take from it: garments left out, or added where a size has a
     * negative worth.
     */
    private long least(int from, int to, long error) {
        double sum = 0;
        double size = 0;
        List<double[]> savings = new ArrayList<>();
        for (int c = from; c < to; c++) {
            for (int s = 0; s < model.sizes; s++) {
                int need = Math.max(0, model.need[c][s]);
                double each = worth[c][s];
                int room = each > 0 ? Math.min(need, model.cut.under(c, s)) : model.cut.mostCut(c, s, error) - need;
                sum += each * need;
                size += Math.abs(each) * need;
                if (each != 0 && room > 0) {
                    savings.add(new double[] {Math.abs(each), room});
                }
            }
        }
        savings.sort(Comparator.comparingDouble(saving -> -saving[0]));
        double left = (double) error;
        for (double[] saving : savings) {
            sum -= saving[0] * Math.min(left, saving[1]);
            left -= Math.min(left, saving[1]);
        }
        return (long) Math.max(0, Math.ceil(sum - ROUNDING * (1 + size)));
    }
}
