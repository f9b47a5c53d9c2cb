package org.cutorder.core.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.core.lattice.SubsetFit;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * Lists the good ways to cut one colour with a pool of markers.
 *
 * <p>It tries every small subset of the pool. Where least squares says that a subset comes near the colour's row, it
 * looks at the whole units within a radius of that fit, and keeps the best. The colour's present way comes first in the
 * list, and ways that are far worse than it are left out.
 */
final class OptionLister {
    /** The most markers of one option, the most whole points tried for a subset, and the most options kept. */
    private static final int DEEPEST = 8;

    private static final int NODES = 40;
    private static final int MOST_OPTIONS = 300;

    /** The squared radius, as a multiple of the residual that the colour's present error would leave. */
    private static final double RADIUS = 1.5;

    /** An option may be worse than the present one by so many lays, which it may save by sharing. */
    private static final double SLACK = 1.5;

    private final Trial trial;
    private final Model model;
    private final int color;
    private final Ratio[] ratios;
    private final double weight;

    /** The markers that would not overcut the colour even in the lowest lay. */
    private final int[] usable;

    private final SubsetFit fit;
    private final double radius;
    private final int leastUnits;
    private final int deepest;
    private final double ceiling;
    private final List<ColorOption> options = new ArrayList<>();

    /** The point being built for the present subset, the best one so far, and how many have been tried. */
    private final int[] units = new int[DEEPEST];

    private final int[] bestUnits = new int[DEEPEST];
    private double best;
    private int nodes;
    private long workLeft;

    /**
     * The aim lies inside each allowance by a random share of the colour's usual error.
     *
     * @param present the colour's units on each marker of the pool
     * @param weight what a garment of error costs
     */
    OptionLister(Trial trial, int color, Ratio[] ratios, int[] present, double weight) {
        this.trial = trial;
        model = trial.model;
        this.color = color;
        this.ratios = ratios;
        this.weight = weight;
        leastUnits = model.lays.leastOfColor();
        long error = trial.start.error(color);
        int cells = (int) Math.max(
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
        fit = new SubsetFit(ratios, aim, strictness, DEEPEST);
        radius = RADIUS * (spread + 2.1);
        usable = IntStream.range(0, ratios.length)
                .filter(m -> fits(ratios[m], error + 10L * model.step))
                .toArray();
        int[] used =
                IntStream.range(0, ratios.length).filter(m -> present[m] > 0).toArray();
        int[] own = Arrays.stream(used).map(m -> present[m]).toArray();
        options.add(new ColorOption(used, own, energy(used, own, used.length)));
        ceiling = options.get(0).energy + SLACK * trial.scale.lay() + 2 * weight * model.step;
        deepest = Math.min(DEEPEST, Math.min(cells, used.length + 2));
    }

    private boolean fits(Ratio ratio, long error) {
        return Arrays.stream(ratio.support)
                .allMatch(s -> (long) leastUnits * model.step * ratio.counts[s] <= model.cut.mostCut(color, s, error));
    }

    List<ColorOption> list(long budget) {
        workLeft = budget;
        trial.shuffle(usable, usable.length);
        extend(0, 0, fit.whole);
        trial.spend(budget - workLeft + 2000);
        double place = model.prices.perLay / model.lays.places();
        options.subList(1, options.size())
                .sort(Comparator.comparingDouble(option -> option.energy + place * option.markers.length));
        return options.subList(0, Math.min(options.size(), MOST_OPTIONS));
    }

    private void extend(int depth, int from, double residual) {
        for (int i = from; i < usable.length && depth < deepest && workLeft > 0; i++) {
            workLeft -= 30 + 8L * depth;
            double left = fit.add(depth, usable[i], residual);
            if (left != SubsetFit.DEPENDENT) {
                if (left < radius) {
                    keepBestPoint(depth, left);
                }
                extend(depth + 1, i + 1, left);
            }
        }
    }

    private void keepBestPoint(int depth, double residual) {
        best = ceiling;
        nodes = 0;
        enumerate(depth, depth, residual);
        if (best < ceiling) {
            options.add(
                    new ColorOption(Arrays.copyOf(fit.chosen, depth + 1), Arrays.copyOf(bestUnits, depth + 1), best));
            workLeft -= 200;
        }
    }

    /** Gives units to the subset's markers from the {@code i}th down, each from its centre outwards. */
    private void enumerate(int depth, int i, double distance) {
        if (i < 0) {
            double energy = energy(fit.chosen, units, depth + 1);
            workLeft -= 15L * model.sizes;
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
            workLeft -= 15;
            if (further > radius) {
                return;
            }
            if (count >= leastUnits) {
                units[i] = count;
                enumerate(depth, i - 1, further);
            }
        }
    }

    private double energy(int[] markers, int[] heights, int count) {
        double energy = 0;
        double fabric = 0;
        for (int i = 0; i < count; i++) {
            energy += heights[i] * model.unitCost(ratios[markers[i]], color);
            fabric += heights[i] * model.unitLength(ratios[markers[i]]);
        }
        double penalty = trial.goal.penalty();
        for (int s = 0; s < model.sizes; s++) {
            long deviation = -model.need[color][s];
            for (int i = 0; i < count; i++) {
                deviation += (long) heights[i] * model.step * ratios[markers[i]].counts[s];
            }
            energy += weight * (double) Math.abs(deviation)
                    + model.prices.perOvercut * (double) Math.max(0, deviation)
                    + (weight + penalty) * (double) model.cut.outside(color, s, deviation);
        }
        return energy + penalty * model.stock.weight * Math.max(0, fabric - model.stock.left(color));
    }
}
