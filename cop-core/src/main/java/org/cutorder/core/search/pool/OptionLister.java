package org.cutorder.core.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * Lists the good ways to cut one colour.
 *
 * <p>It tries every small subset of a pool of markers, alone and with any one other. Where least squares says that
 * those come near the colour's row, it looks at the whole units within a radius of that fit, and keeps the best. Ways
 * that are far worse than the colour's present one are left out.
 */
final class OptionLister {
    /** The most markers of one option, and the most whole points tried for a subset. */
    private static final int DEEPEST = 8;

    private static final int NODES = 40;

    /**
     * The squared radius, as a multiple of the residual that the colour's present error would leave; and that of an
     * exact cut.
     */
    private static final double RADIUS = 1.5;

    private static final double EXACT = 1e-3;

    /** An option may be worse than the present one by so many lays, which it may save by sharing. */
    private static final double SLACK = 1.5;

    /** The chance that a trial which is after an exact plan lists only exact options for a colour that is not yet. */
    private static final double MEND = 0.5;

    /** A pool has so many more markers than the colour uses, and its listing takes at most so much work. */
    private static final int SPARE = 2;

    private static final long MOST_WORK = 3_000_000;

    private final Trial trial;
    private final Model model;
    private final int color;
    private final Ratio[] all;
    private final double weight;

    private final int leastUnits;
    private final int cells;
    private final boolean exact;
    private final double radius;

    /** The markers that would not overcut the colour even in the lowest lay, as a set and in order. */
    private final BitSet usable = new BitSet();

    private final int[] candidates;
    private final SubsetFit fit;

    /** The point being built for the present subset. */
    private final int[] units = new int[DEEPEST];

    /**
     * The aim lies inside each allowance by a random share of the colour's usual error.
     *
     * @param weight what a garment of error costs
     */
    OptionLister(Trial trial, int color, Ratio[] all, double weight) {
        this.trial = trial;
        model = trial.model;
        this.color = color;
        this.all = all;
        this.weight = weight;
        leastUnits = model.lays.leastOfColor();
        exact = trial.wantsExact() && (trial.start.error(color) == 0 || trial.chance(MEND));
        long error = exact ? 0 : trial.start.error(color);
        cells = (int) Math.max(
                1, Arrays.stream(model.need[color]).filter(need -> need > 0).count());
        double usual = (double) error / cells / model.step * trial.random.nextDouble(0.3, 1.2);
        double[] aim = new double[model.sizes];
        double[] strictness = new double[model.sizes];
        double spread = 0;
        for (int s = 0; s < model.sizes; s++) {
            double low = Counts.ceilDiv(model.cut.leastCut(color, s, model.cut.allowedError), model.step);
            long high = model.cut.mostCut(color, s, model.cut.allowedError) / model.step;
            double room = Math.max(0, Math.min(usual, (high - low) / 2));
            aim[s] = Math.max(low + room, Math.min(high - room, (double) model.need[color][s] / model.step));
            strictness[s] = 1 / ((0.7 + room) * (0.7 + room));
            spread += strictness[s] * room * room;
        }
        radius = exact ? EXACT : RADIUS * (spread + 2.1);
        candidates = IntStream.range(0, all.length)
                .filter(m -> fits(all[m], error + 10L * model.step))
                .toArray();
        Arrays.stream(candidates).forEach(usable::set);
        fit = new SubsetFit(
                Arrays.stream(candidates).mapToObj(m -> all[m]).toArray(Ratio[]::new), aim, strictness, DEEPEST);
        trial.spend(2000 + 100L * all.length);
    }

    private boolean fits(Ratio ratio, long error) {
        for (int s : ratio.support) {
            if ((long) leastUnits * model.step * ratio.counts[s] > model.cut.mostCut(color, s, error)) {
                return false;
            }
        }
        return true;
    }

    /** The colour's option in a plan whose markers are the first of all. */
    ColorOption optionIn(List<Run> runs) {
        int[] markers = IntStream.range(0, runs.size())
                .filter(m -> runs.get(m).units[color] > 0)
                .toArray();
        int[] heights =
                Arrays.stream(markers).map(m -> runs.get(m).units[color]).toArray();
        return new ColorOption(markers, heights, energy(markers, heights, markers.length));
    }

    /** The options of the first usable markers of a pool, which is in order of preference. */
    List<ColorOption> list(IntStream pool, ColorOption present) {
        int[] own = pool.filter(usable::get)
                .limit(Math.min(cells, present.markers().length) + SPARE)
                .toArray();
        Listing listing = new Listing(own, present);
        listing.extend(0, 0, fit.whole);
        return listing.options;
    }

    /** One pass over the subsets of a pool. */
    private final class Listing {
        final List<ColorOption> options = new ArrayList<>();
        private final int[] pool;

        private final int[] subset = new int[DEEPEST];
        private final int[] bestUnits = new int[DEEPEST];
        private final double ceiling;
        private final int deepest;
        private final long end = trial.spent() + MOST_WORK;
        private double best;
        private int nodes;

        Listing(int[] pool, ColorOption present) {
            this.pool = pool;

            ceiling = present.energy() + SLACK * trial.scale.lay() + 2 * weight * model.step;
            deepest = Math.min(Math.min(DEEPEST, exact ? cells : Math.max(1, cells - 1)), present.markers().length + 1);
            trial.spend(3000);
        }

        /**
         * Completes the subset of {@code depth} markers with any one, and then grows it by each of the pool's from
         * {@code from} on.
         */
        void extend(int depth, int from, double residual) {
            int count = residual < radius && exact ? 0 : fit.find(depth, residual, radius, leastUnits);
            trial.spend(150 + (long) candidates.length * (model.sizes + 8) / 6 + 200L * count);
            for (int k = 0; k < count; k++) {
                subset[depth] = candidates[fit.found[k]];
                keepBestPoint(depth, fit.add(depth, all[subset[depth]], residual));
            }
            for (int i = from; i < pool.length && depth + 1 < deepest && trial.spent() < end; i++) {
                double left = fit.add(depth, all[pool[i]], residual);
                if (left != SubsetFit.DEPENDENT) {
                    subset[depth] = pool[i];
                    fit.deepen(depth);
                    extend(depth + 1, i + 1, left);
                }
            }
        }

        private void keepBestPoint(int depth, double residual) {
            best = ceiling;
            nodes = 0;
            if (residual != SubsetFit.DEPENDENT) {
                enumerate(depth, depth, residual);
            }
            if (best < ceiling) {
                options.add(
                        new ColorOption(Arrays.copyOf(subset, depth + 1), Arrays.copyOf(bestUnits, depth + 1), best));
                trial.spend(200);
            }
        }

        /** Gives units to the subset's markers from the {@code i}th down, each from its centre outwards. */
        private void enumerate(int depth, int i, double distance) {
            if (i < 0) {
                double energy = energy(subset, units, depth + 1);
                trial.spend(15L * model.sizes);
                if (energy < best) {
                    best = energy;
                    System.arraycopy(units, 0, bestUnits, 0, depth + 1);
                }
                return;
            }
            double centre = fit.centre(depth, i, units);
            int nearest = (int) Math.max(leastUnits, Math.min(Limits.MAX_GARMENTS, centre + 0.5));
            int side = centre >= nearest ? 1 : -1;
            for (int k = 0; nodes++ < NODES; k++) {
                int count = nearest + side * (k % 2 == 0 ? -k / 2 : (k + 1) / 2);
                double further = distance + fit.miss(i, count - centre);
                trial.spend(15);
                if (further > radius) {
                    return;
                }
                if (count >= leastUnits) {
                    units[i] = count;
                    enumerate(depth, i - 1, further);
                }
            }
        }
    }

    private double energy(int[] markers, int[] heights, int count) {
        double energy = 0;
        double fabric = 0;
        for (int i = 0; i < count; i++) {
            energy += heights[i] * model.unitCost(all[markers[i]], color);
            fabric += heights[i] * model.unitLength(all[markers[i]]);
        }
        double penalty = trial.goal.penalty();
        for (int s = 0; s < model.sizes; s++) {
            long deviation = -model.need[color][s];
            for (int i = 0; i < count; i++) {
                deviation += (long) heights[i] * model.step * all[markers[i]].counts[s];
            }
            energy += weight * (double) Math.abs(deviation)
                    + model.prices.perOvercut * (double) Math.max(0, deviation)
                    + (weight + penalty) * (double) model.cut.outside(color, s, deviation);
        }
        return energy + penalty * model.stock.weight * Math.max(0, fabric - model.stock.left(color));
    }
}
