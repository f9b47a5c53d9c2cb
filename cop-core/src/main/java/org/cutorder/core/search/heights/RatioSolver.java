package org.cutorder.core.search.heights;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ratios of a few markers whose heights are given. Each size picks one of its {@link SizeSplits}, and the
 * markers' capacities tie the sizes together: a multiple-choice knapsack, solved size by size with a beam of partial
 * answers.
 */
final class RatioSolver {
    /** The beam's middle width. */
    private static final int BEAM = 48;

    static final int MOST_MARKERS = 6;
    /** How far a count may be from the mean where splits abound, by the number of markers. */
    static final int[] REACH = {0, 0, 500, 18, 5, 3, 2};

    private final Trial trial;
    private final Model model;
    private final MarkerRules rules;
    private final SizeSplits[] splits;
    private final int[] order;
    private final double[] restEnergy;
    private final double[] restNeed;
    /**
     * The room that a garment of each size takes, and that a marker has: in length where that is limited, and otherwise
     * in garments.
     */
    private final double[] garmentRoom;

    private final double markerRoom;
    private final RatioBeam beam;
    private final double weight;
    private final double penalty;
    private final int errorLimit;

    RatioSolver(Trial trial) {
        this.trial = trial;
        model = trial.model;
        rules = model.markers;
        weight = trial.goal.weight();
        penalty = trial.goal.penalty();
        errorLimit = (int) Math.min(Counts.UNLIMITED, model.cut.allowedError);
        splits = IntStream.range(0, model.sizes)
                .mapToObj(s -> new SizeSplits(this, model, s))
                .toArray(SizeSplits[]::new);
        order = IntStream.range(0, model.sizes).toArray();
        restEnergy = new double[model.sizes + 1];
        restNeed = new double[model.sizes + 1];
        boolean byLength = Double.isFinite(rules.maxLength);
        garmentRoom = Arrays.stream(rules.sizeLength)
                .map(length -> byLength ? length : 1)
                .toArray();
        markerRoom = byLength ? rules.maxLength : rules.maxGarments;
        beam = new RatioBeam(model, BEAM << trial.random.nextInt(3) >> 1);
    }

    /** The energy of a cell that is cut so many garments over its need, or under if negative. */
    double cellEnergy(int color, int size, int deviation) {
        double fabric = model.prices.perLength[color] * rules.sizeLength[size] * deviation;
        int garments = Math.abs(deviation);
        int outside =
                Math.max(0, garments - (deviation > 0 ? model.cut.over(color, size) : model.cut.under(color, size)));
        return fabric
                + weight * garments
                + penalty * (outside + Math.max(0.0, garments - errorLimit))
                + (deviation > 0 ? model.prices.perOvercut * garments : 0);
    }

    /** What the cells of a colour cost at least: nothing, unless leaving garments out saves fabric. */
    double leastEnergy(int color) {
        return model.prices.perLength[color] > 0 ? Double.NEGATIVE_INFINITY : 0;
    }

    /** A row of counts a marker that cuts the target with an energy of at most {@code limit}, or null. */
    int @Nullable [][] solve(int color, int[] target, int[] heights, int markers, double limit) {
        double capacity = 0;
        double forced = 0;
        for (int b = 0; b < markers; b++) {
            capacity += heights[b] * markerRoom;
            forced += rules.minGarments > 1 && Double.isInfinite(rules.maxLength)
                    ? (double) heights[b] * rules.minGarments
                    : 0;
        }
        double need = 0;
        double shortPrice = Double.POSITIVE_INFINITY;
        for (int s = 0; s < target.length; s++) {
            need += Math.max(0, target[s]) * garmentRoom[s];
            shortPrice = Math.min(shortPrice, Math.max(0, cellEnergy(color, s, -1)) / garmentRoom[s]);
        }
        if (Math.max(shortPrice * (need - capacity), weight * (forced - need)) > Math.max(0, limit)
                || !listSplits(color, target, heights, markers, limit)) {
            return null;
        }
        sortSizes(s -> Double.isFinite(rules.maxLength) ? (int) (-1e4 * garmentRoom[s] / markerRoom) : splits[s].count);
        for (int i = order.length - 1; i >= 0; i--) {
            restEnergy[i] = restEnergy[i + 1] + splits[order[i]].energy[0];
            restNeed[i] = restNeed[i + 1] + Math.max(0, target[order[i]]) * garmentRoom[order[i]];
        }
        beam.start(heights, markers, capacity, forced, shortPrice, weight);
        boolean alive = true;
        for (int i = 0; i < order.length && alive; i++) {
            alive = beam.extend(
                    i, splits[order[i]], rules.sizeLength[order[i]], limit, restEnergy[i + 1], restNeed[i + 1]);
        }
        trial.spend(beam.takeWork());
        return alive ? beam.best(order) : null;
    }

    /** Small sizes go first: they have few splits, and so are quickest to show that the heights are hopeless. */
    private boolean listSplits(int color, int[] target, int[] heights, int markers, double limit) {
        sortSizes(s -> target[s]);
        double left = limit;
        for (int s : order) {
            splits[s].list(color, target[s], heights, markers, left, weight * 1e-4);
            trial.spend(40 + 6 * splits[s].nodes);
            if (splits[s].count == 0) {
                return false;
            }
            left -= splits[s].energy[0];
        }
        return true;
    }

    private void sortSizes(IntUnaryOperator key) {
        for (int i = 1; i < order.length; i++) {
            int size = order[i];
            int at = i;
            for (; at > 0 && key.applyAsInt(order[at - 1]) > key.applyAsInt(size); at--) {
                order[at] = order[at - 1];
            }
            order[at] = size;
        }
        trial.spend((long) order.length * order.length / 2);
    }
}
