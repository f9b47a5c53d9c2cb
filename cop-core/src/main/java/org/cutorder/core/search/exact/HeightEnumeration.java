package org.cutorder.core.search.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.search.Trial;

/**
 * Settles a one-colour order with one marker, then two, and so on, by trying every list of heights that is cheap
 * enough.
 *
 * <p>A marker's height is its units in all its lays together. The heights alone give a plan's lays and plies, and so
 * its cost but for fabric and overcut. Most lists fail a quick test: no sum of the heights comes near some size's
 * quantity. For the few that pass, {@link RatioEnumeration} looks for the ratios. Once no plan with three markers is
 * left, every plan costs at least what four markers must.
 *
 * <p>Heights are listed in rising order like an odometer. {@code heights[0..depth]} is the list so far, and
 * {@code reach[d]} has the cuts of the first d of them.
 */
public final class HeightEnumeration implements ExactSearch {
    private static final int MOST_MARKERS = 8;
    private static final int LARGEST_QUANTITY = 30_000;
    /** A number of markers with more lists than about this is not begun. */
    private static final double MOST_LISTS = 3e9;

    private final Model model;
    private final Bounds bounds;
    private final long error;
    /** By rising quantity. */
    private final int[] sizes;

    private final int[] need;
    private final int[] below;
    private final int[] above;
    private final int tallest;
    private final long fewestUnits;
    private final double unitPrice;
    private final double fabric;
    private final RatioEnumeration ratios;
    private final ReachableCuts[] reach;
    private int[] heights = {};
    private int depth = -1;
    /** What any plan costs that has as many markers as are being tried, or more. */
    private double untried;
    /** Only lists that cost no more than this are tried. */
    private double limit = Double.POSITIVE_INFINITY;

    /** The search for plans with at most this error. */
    public HeightEnumeration(Model model, Bounds bounds, long error) {
        this.model = model;
        this.bounds = bounds;
        this.error = error;
        sizes = IntStream.range(0, model.sizes)
                .boxed()
                .sorted(Comparator.comparingInt(s -> model.need[0][s]))
                .mapToInt(Integer::intValue)
                .toArray();
        need = Arrays.stream(sizes).map(s -> model.need[0][s]).toArray();
        below = Arrays.stream(sizes)
                .map(s -> model.need[0][s] - model.cut.leastCut(0, s, error))
                .toArray();
        above = Arrays.stream(sizes)
                .map(s -> model.cut.mostCut(0, s, error) - model.need[0][s])
                .toArray();
        tallest = Counts.ceilDiv(need[need.length - 1], model.step) + model.lays.lowest;
        fewestUnits = bounds.fewestUnits(error);
        unitPrice = model.step * (model.prices.perPly + model.prices.perLength[0] * model.prices.endLoss);
        fabric = bounds.leastFabricCost(error);
        ratios = new RatioEnumeration(model, sizes, error);
        reach = Stream.generate(() -> new ReachableCuts(need[need.length - 1] + tallest * model.step))
                .limit(MOST_MARKERS)
                .toArray(ReachableCuts[]::new);
        untried = bounds.leastCostWith(error, 0);
    }

    /** Whether it can take this problem: one colour, modest quantities, and no markers that exist already. */
    public static boolean applies(Model model) {
        Constraints rules = model.problem.constraints();
        return model.colors == 1
                && rules.markerLibrary().isEmpty()
                && rules.lockedLays().isEmpty()
                && Arrays.stream(model.need[0])
                        .allMatch(count -> count + (long) model.lays.lowest * model.step <= LARGEST_QUANTITY);
    }

    @Override
    public void advance(Trial trial, double cutoff) {
        limit = Math.min(limit, cutoff);
        if (heights.length == 0 && model.totalNeed <= error && Arrays.equals(below, need)) {
            limit = 0;
        } // cutting nothing will do
        while (!isOver() && trial.goesOn()) {
            if (depth < 0) {
                addMarker();
                trial.spend(20_000);
            } else {
                turn(trial);
            }
        }
    }

    private void addMarker() {
        heights = new int[heights.length + 1];
        untried = bounds.leastCostWith(error, heights.length);
        depth = 0;
        heights[0] = firstHeight() - 1;
    }

    private int firstHeight() {
        int least = depth == 0 ? model.lays.lowest : heights[depth - 1];
        return depth < heights.length - 1
                ? least
                : (int) Math.min(Counts.UNLIMITED, Math.max(least, fewestUnits - unitsBefore()));
    }

    private long unitsBefore() {
        long units = 0;
        for (int b = 0; b < depth; b++) {
            units += heights[b];
        }
        return units;
    }

    /** Takes the next height at this depth, and goes deeper, tests the list, or goes back. */
    private void turn(Trial trial) {
        int height = ++heights[depth];
        trial.spend(60);
        if (height > tallest
                || leastCost() > limit
                || Double.isInfinite(leastCost())
                || !smallSizesAreCut(height * model.step)) {
            depth--;
            return;
        }
        if ((long) model.lays.fewestFor(height) * model.lays.lowest > height) {
            return;
        }
        if (depth < heights.length - 1) {
            trial.spend(reach[depth + 1].extend(
                    reach[depth], height * model.step, Math.min(model.markers.maxPerSize, model.markers.maxGarments)));
            depth++;
            heights[depth] = firstHeight() - 1;
        } else if (everySizeIsReached(height * model.step, trial)) {
            solveRatios(trial);
        }
    }

    /** The cost if all later heights were as low as this one; infinite if that takes too many lays. */
    private double leastCost() {
        int later = heights.length - depth;
        long lays = (long) later * model.lays.fewestFor(heights[depth]);
        for (int b = 0; b < depth; b++) {
            lays += model.lays.fewestFor(heights[b]);
        }
        long units = Math.max(fewestUnits, unitsBefore() + (long) later * heights[depth]);
        return lays > model.plan.newLays
                ? Double.POSITIVE_INFINITY
                : fabric
                        + model.prices.perMarker * heights.length
                        + model.prices.perLay * (double) lays
                        + unitPrice * (double) units;
    }

    /** A size that one garment on so many plies would overshoot has to make do with the lower markers. */
    private boolean smallSizesAreCut(int plies) {
        long sum = 0;
        for (int i = 0; i < need.length && need[i] + above[i] < plies; i++) {
            sum += reach[depth].distance(need[i], below[i], above[i]);
        }
        return sum <= error && sum < Counts.UNLIMITED;
    }

    private boolean everySizeIsReached(int plies, Trial trial) {
        long sum = 0;
        for (int i = 0; i < need.length && sum <= error && sum < Counts.UNLIMITED; i++) {
            int nearest = Counts.UNLIMITED;
            int most = Math.min(model.markers.sizeCapacity[sizes[i]], need[i] / plies + 1);
            for (int count = most; count >= 0 && nearest > 0; count--) {
                nearest = Math.min(nearest, reach[depth].distance(need[i] - count * plies, below[i], above[i]));
            }
            trial.spend(10 + 8L * most);
            sum += nearest;
        }
        return sum <= error && sum < Counts.UNLIMITED;
    }

    /** A list that may have a plan is as far as the bound can rise, so from then on only cheaper lists matter. */
    private void solveRatios(Trial trial) {
        RatioEnumeration.Answer answer = ratios.solve(
                Arrays.stream(heights).map(units -> units * model.step).toArray());
        trial.spend(300 + 25L * ratios.nodes);
        if (answer == RatioEnumeration.Answer.FOUND) {
            trial.offer(IntStream.range(0, heights.length)
                    .mapToObj(b -> new Run(model, model.markers.ratio(ratios.counts[b]), new int[] {heights[b]}))
                    .toList());
        }
        if (answer != RatioEnumeration.Answer.NONE) {
            limit = bounds.justUnder(leastCost());
        }
    }

    @Override
    public double bound() {
        return Math.max(0, Math.min(limit, untried));
    }

    @Override
    public boolean isOver() {
        return untried > limit
                || Double.isInfinite(untried)
                || (depth <= 0 && (heights.length > MOST_MARKERS || lists() > MOST_LISTS));
    }

    /** About how many rising lists have the sum that is needed. */
    private double lists() {
        double lists = 1;
        for (int b = 1; b < heights.length; b++) {
            lists *= (double) fewestUnits / b / (b + 1);
        }
        return lists;
    }
}
