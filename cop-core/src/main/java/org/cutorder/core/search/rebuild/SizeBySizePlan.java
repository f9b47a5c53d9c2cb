package org.cutorder.core.search.rebuild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Prices;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;

/**
 * The plan that needs no search. It is exact where the rules allow that, and its time does not depend on the
 * quantities.
 *
 * <p>It finishes one size after another, the one that is needed least first, each with two markers. One holds several
 * of the size, and the other holds one, for the remainders. Their plies then follow, and the rest of each marker is
 * filled with sizes that every colour still needs as many of.
 *
 * <pre>
 * need (7, 40), 4 garments a marker    marker (1, 3) × 1, marker (3, 1) × 2    still needed (0, 35)
 * </pre>
 */
public final class SizeBySizePlan {
    /** A garment that is cut counts for this share of what it costs in full lays of full markers. */
    private static final double WORTH = 0.8;

    /** For each size so many counts are tried, and its markers are filled from so many other sizes. */
    private static final int MOST_COUNTS = 12;

    private static final int MOST_FILLERS = 50;

    private final Model model;

    /** By size and colour, the garments that are still needed, in units. */
    private final int[][] left;

    private SizeBySizePlan(Model model) {
        this.model = model;
        left = new int[model.sizes][model.colors];
        for (int s = 0; s < model.sizes; s++) {
            for (int c = 0; c < model.colors; c++) {
                left[s][c] = (Math.max(0, model.need[c][s]) + model.step / 2) / model.step;
            }
        }
    }

    public static Draft plan(Model model) {
        SizeBySizePlan plan = new SizeBySizePlan(model);
        List<Integer> open = IntStream.range(0, model.sizes).boxed().collect(Collectors.toCollection(ArrayList::new));
        List<Run> runs = new ArrayList<>();
        while (!open.isEmpty()) {
            long[] totals = Arrays.stream(plan.left)
                    .mapToLong(row -> Arrays.stream(row).asLongStream().sum())
                    .toArray();
            open.sort(Comparator.comparingLong(size -> totals[size]));
            int size = open.remove(0);
            List<Run> best = plan.finish(size, open.subList(Math.max(0, open.size() - MOST_FILLERS), open.size()));
            best.forEach(run -> plan.cut(run, 1));
            runs.addAll(best);
        }
        return new Draft(model, runs);
    }

    /** The best runs that finish a size. */
    private List<Run> finish(int size, List<Integer> fillers) {
        int largest = Arrays.stream(left[size]).max().orElse(0);
        int most = Math.min(
                model.markers.sizeCapacity[size],
                Math.min(largest, (int) Math.sqrt((double) largest * model.sizes) + MOST_COUNTS));
        List<Run> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int count = most; count > 0; count -= 1 + most / (MOST_COUNTS + 1)) {
            int bulk = count;
            int[][] units = {
                Arrays.stream(left[size]).map(rest -> rest % bulk).toArray(),
                Arrays.stream(left[size]).map(rest -> rest / bulk).toArray()
            };
            List<Run> runs = new ArrayList<>();
            for (int k = 0; k < units.length; k++) {
                Run run = new Run(model, filled(size, k == 0 ? 1 : bulk, units[k], fillers), units[k]);
                if (run.total > 0 && run.ratio.legal) {
                    cut(run, 1);
                    runs.add(run);
                }
            }
            double excess = Arrays.stream(left[size]).anyMatch(rest -> rest > 0)
                    ? Double.MAX_VALUE
                    : runs.stream().mapToDouble(this::excess).reduce(0, Double::sum);
            runs.forEach(run -> cut(run, -1));
            best = excess < least ? runs : best;
            least = Math.min(least, excess);
        }
        return best;
    }

    /** A marker with so many of a size. Each further garment is of the size that these units could cut most often. */
    private Ratio filled(int size, int count, int[] units, List<Integer> fillers) {
        double[] times = fillers.stream()
                .mapToDouble(other -> timesIn(left[other], units))
                .toArray();
        int[] counts = new int[model.sizes];
        counts[size] = count;
        int used = 1;
        double length = count * model.markers.sizeLength[size];
        for (int garments = count; garments < model.markers.maxGarments; garments++) {
            int best = -1;
            for (int i = 0; i < times.length; i++) {
                boolean better = times[i] >= 1 && (best < 0 || times[i] > times[best]);
                best = better && model.markers.room(fillers.get(i), counts[fillers.get(i)], garments, used, length) > 0
                        ? i
                        : best;
            }
            if (best < 0) {
                break;
            }
            times[best]--;
            used += counts[fillers.get(best)]++ == 0 ? 1 : 0;
            length += model.markers.sizeLength[fillers.get(best)];
        }
        return model.markers.ratio(counts);
    }

    private static double timesIn(int[] need, int[] units) {
        double times = Double.POSITIVE_INFINITY;
        for (int c = 0; c < need.length; c++) {
            times = units[c] > 0 ? Math.min(times, (double) need[c] / units[c]) : times;
        }
        return Double.isInfinite(times) ? 0 : times;
    }

    private void cut(Run run, int sign) {
        for (int s : run.ratio.support) {
            for (int c = 0; c < model.colors; c++) {
                left[s][c] -= sign * run.units[c] * run.ratio.counts[s];
            }
        }
    }

    /** What a run costs beside its garments' own fabric, less what those garments are worth. */
    private double excess(Run run) {
        Prices prices = model.prices;
        double unit = model.step * (prices.perPly + prices.perLength[0] * prices.endLoss);
        double garment = (unit + prices.perLay / model.lays.highest) / Math.max(1, model.markers.capacity);
        return prices.perMarker + prices.perLay * run.lays + run.total * (unit - WORTH * garment * run.ratio.garments);
    }
}
