package org.cutorder.core.search.exact;

import java.util.List;
import java.util.Optional;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * Where the rules allow only one or two markers, tries every such set for plies that keep within the error.
 *
 * <p>It gives each colour its most accurate plies, whatever room the others leave. So a set that fails has no plan, and
 * if all fail there is none. It says nothing of cost, and is over as soon as a set passes.
 */
public final class MarkerSetEnumeration implements ExactSearch {
    private static final int MOST_SINGLES = 300_000;
    private static final int MOST_PAIRED = 4_000;
    private static final int MOST_PAIRED_NEED = 20_000;
    /** The error of a garment outside its allowance, which is more than any valid plan has. */
    private static final double OUTSIDE = 1e12;

    private final Model model;
    private final List<Ratio> markers;
    private final boolean pairs;
    private final double error;
    private final int[][] units;
    /** The set to try next; the second is no later in the list than the first. */
    private int first;

    private int second;
    private boolean passed;

    private MarkerSetEnumeration(Model model, List<Ratio> markers, boolean pairs, long error) {
        this.model = model;
        this.markers = markers;
        this.pairs = pairs;
        this.error = Math.min((double) error, OUTSIDE / 2);
        units = new int[2][model.colors];
    }

    /** Whether the rules allow so few markers. */
    public static boolean applies(Model model) {
        return mostMarkers(model) <= 2;
    }

    private static long mostMarkers(Model model) {
        return Math.min(model.plan.newLays, model.plan.newMarkers + model.markers.reusableLocked());
    }

    /** The search for plans with at most this error, unless there are too many markers to choose from. */
    public static Optional<ExactSearch> of(Model model, long error) {
        boolean pairs = mostMarkers(model) == 2;
        if (pairs && model.totalNeed > MOST_PAIRED_NEED) {
            return Optional.empty();
        }
        return model.markers
                .all(pairs ? MOST_PAIRED : MOST_SINGLES)
                .map(markers -> new MarkerSetEnumeration(model, markers, pairs, error));
    }

    @Override
    public void advance(Trial trial, double cutoff) {
        passed |= Double.isFinite(cutoff) || markers.isEmpty();
        while (!isOver() && trial.goesOn()) {
            Ratio one = markers.get(first);
            Ratio other = markers.get(second);
            double sum = 0;
            for (int c = 0; c < model.colors && sum <= error; c++) {
                sum += leastError(c, one, other, error - sum, trial);
            }
            passed = sum <= error;
            if (passed) {
                trial.offer(List.of(new Run(model, one, units[0].clone()), new Run(model, other, units[1].clone())));
            }
            second = pairs && second + 1 < first ? second + 1 : 0;
            first += second == 0 ? 1 : 0;
        }
    }

    /**
     * Tries the heights of the other marker, but for those too near one that is far over the allowed error. The error
     * is convex in the height of the one, so halving finds its least.
     */
    private double leastError(int color, Ratio one, Ratio other, double allowed, Trial trial) {
        double slope = (double) other.garments * model.step * (model.cut.hasAllowances ? 1 + OUTSIDE : 1);
        double least = Double.POSITIVE_INFINITY;
        int top = top(color, one);
        int height = pairs ? top(color, other) : 0;
        while (height >= 0) {
            int given = height;
            int low = (int) Counts.first(
                    0, top, own -> error(color, one, own + 1, other, given) >= error(color, one, own, other, given));
            trial.spend(8L * model.sizes * (Integer.SIZE - Integer.numberOfLeadingZeros(top)));
            double found = error(color, one, low, other, height);
            if (found < least) {
                least = found;
                units[0][color] = low;
                units[1][color] = height;
            }
            height -= (int) Math.max(1, Math.min(Counts.UNLIMITED, (found - Math.min(least, allowed)) / slope));
        }
        trial.spend(100);
        return least;
    }

    /** More units than this overshoot every size of the marker, or take more lays than there are. */
    private int top(int color, Ratio ratio) {
        long useful = 0;
        for (int s : ratio.support) {
            useful = Math.max(
                    useful, Counts.ceilDiv(Math.max(0, model.need[color][s]), (long) ratio.counts[s] * model.step));
        }
        return (int) Math.min(useful, model.lays.highest(model.plan.newLays));
    }

    private double error(int color, Ratio one, long height, Ratio other, long otherUnits) {
        double sum = 0;
        for (int s = 0; s < model.sizes; s++) {
            long deviation =
                    model.step * (height * one.counts[s] + otherUnits * other.counts[s]) - model.need[color][s];
            sum += (double) Math.abs(deviation) + OUTSIDE * (double) model.cut.outside(color, s, deviation);
        }
        return sum;
    }

    @Override
    public double bound() {
        return !passed && isOver() ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public boolean isOver() {
        return passed || first == markers.size();
    }
}
