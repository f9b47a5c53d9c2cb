package org.cutorder.core.search.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Finds ratios for the heights of a {@link CutCounts}.
 *
 * <p>It draws a number of ways to cut each size, each as likely as it counts. Then size after size takes the way that
 * overfills the markers least, beside the others' choices. A marker that stays too full weighs more and more, which
 * frees the search where it would be stuck.
 */
final class RatioDraw {
    /** The most ways that are drawn for a size, and how often each size chooses before the search gives up. */
    private static final int WAYS = 48;

    private static final int SWEEPS = 40;
    /** What a garment of error counts for, beside a garment too many in a marker. */
    private static final double ERROR = 0.15;

    /** The most that chance adds to the energy of a way, and how fast a marker that fits loses its weight. */
    private static final double NOISE = 0.3;

    private static final double DECAY = 0.3;

    /** One size's garments in each marker. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
    private record Way(int[] counts, double error) {}

    private final Trial trial;
    private final MarkerRules rules;
    private final SizeTarget[] targets;
    private final int[] heights;
    private final double[] discounts;
    /** {@code tables[b]} counts the ways with the first b markers. */
    private final double[][] tables;

    private final Way[] chosen;
    private final int[] garments;
    private final double[] lengths;
    private final double[] weights;

    RatioDraw(Trial trial, SizeTarget[] targets, CutCounts counts) {
        this.trial = trial;
        this.targets = targets;
        rules = trial.model.markers;
        heights = counts.heights;
        discounts = counts.discounts;
        tables = new double[heights.length + 1][SizeTarget.tableLength(targets)];
        tables[0][0] = 1;
        for (int b = 0; b < heights.length; b++) {
            tables[b + 1] = tables[b].clone();
            CutCounts.include(tables[b + 1], heights[b], discounts[b]);
        }
        chosen = new Way[targets.length];
        garments = new int[heights.length];
        lengths = new double[heights.length];
        weights = new double[heights.length];
        Arrays.fill(weights, 1);
        trial.spend(3L * tables.length * tables[0].length);
    }

    /** The counts by marker and size of the most accurate choice that fits; null if none was found. */
    int @Nullable [][] solve() {
        List<List<Way>> ways = new ArrayList<>();
        for (int i = 0; i < targets.length; i++) {
            ways.add(draw(targets[i]));
            if (ways.get(i).isEmpty()) {
                return null;
            }
            chosen[i] = ways.get(i).get(0);
            load(i, 1);
        }
        int[][] best = null;
        double least = Double.POSITIVE_INFINITY;
        double floor = ways.stream()
                .mapToDouble(
                        own -> own.stream().mapToDouble(way -> way.error).min().orElse(0))
                .reduce(0, Double::sum);
        for (int step = 0;
                step < SWEEPS * targets.length * (best == null ? 1 : 3) && least > floor && !trial.stopped();
                step++) {
            int i = trial.random.nextInt(targets.length);
            load(i, -1);
            chosen[i] = best(ways.get(i), rules.sizeLength[targets[i].size()]);
            load(i, 1);
            boolean fits = reweigh();
            double error = fits
                    ? Arrays.stream(chosen).mapToDouble(way -> way.error).reduce(0, Double::sum)
                    : Double.POSITIVE_INFINITY;
            if (error < least) {
                least = error;
                best = counts();
            }
        }
        return best;
    }

    /** Makes overfull markers weigh more and the others less, and says whether all fit. */
    private boolean reweigh() {
        boolean fits = true;
        double rate = 1.0 / targets.length;
        for (int b = 0; b < heights.length; b++) {
            boolean over = garments[b] > rules.maxGarments || lengths[b] > rules.maxLength;
            weights[b] += over ? rate : DECAY * rate * (1 - weights[b]);
            fits &= !over;
        }
        return fits;
    }

    private Way best(List<Way> ways, double sizeLength) {
        Way best = ways.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Way way : ways) {
            double energy = ERROR * way.error + NOISE * trial.random.nextDouble();
            for (int b = 0; b < heights.length && energy < least; b++) {
                int count = way.counts[b];
                if (count > 0) {
                    int room = Math.max(0, (int)
                            Math.min(rules.maxGarments - garments[b], (rules.maxLength - lengths[b]) / sizeLength));
                    energy += count > room ? weights[b] * (count - room) : 0;
                }
            }
            if (energy < least) {
                least = energy;
                best = way;
            }
        }
        trial.spend(50 + (long) ways.size() * (10 + 2 * heights.length));
        return best;
    }

    private void load(int i, int sign) {
        for (int b = 0; b < heights.length; b++) {
            garments[b] += sign * chosen[i].counts[b];
            lengths[b] += sign * chosen[i].counts[b] * rules.sizeLength[targets[i].size()];
        }
    }

    private List<Way> draw(SizeTarget target) {
        double[] all = tables[heights.length];
        double[] chances = IntStream.range(0, target.errors().length)
                .mapToDouble(
                        i -> Double.isFinite(target.errors()[i]) ? target.weights()[i] * all[target.first() + i] : 0)
                .toArray();
        double total = Arrays.stream(chances).reduce(0, Double::sum);
        Map<Integer, Way> ways = new LinkedHashMap<>();
        for (int n = 0; n < 2 * WAYS && ways.size() < WAYS && n < 12 + 6 * ways.size() && total > 0; n++) {
            int at = 0;
            for (double left = total * trial.random.nextDouble() - chances[0];
                    left >= 0 && at + 1 < chances.length;
                    left -= chances[at]) {
                at++;
            }
            int[] counts = split(target.first() + at);
            if (chances[at] > 0
                    && Arrays.stream(counts).allMatch(count -> count <= rules.sizeCapacity[target.size()])) {
                ways.putIfAbsent(Arrays.hashCode(counts), new Way(counts, target.errors()[at]));
            }
            trial.spend(100 + 15L * heights.length);
        }
        return List.copyOf(ways.values());
    }

    /** Walks back through the tables: the ways to a cut either use marker b no more, or once more. */
    private int[] split(int cut) {
        int[] counts = new int[heights.length];
        int left = cut;
        for (int b = heights.length - 1; b >= 0; b--) {
            while (left >= heights[b] && trial.random.nextDouble() * tables[b + 1][left] >= tables[b][left]) {
                counts[b]++;
                left -= heights[b];
            }
        }
        return counts;
    }

    private int[][] counts() {
        int[][] counts = new int[heights.length][trial.model.sizes];
        for (int i = 0; i < targets.length; i++) {
            for (int b = 0; b < heights.length; b++) {
                counts[b][targets[i].size()] = chosen[i].counts[b];
            }
        }
        return counts;
    }
}
