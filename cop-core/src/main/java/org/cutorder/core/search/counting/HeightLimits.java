package org.cutorder.core.search.counting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.search.Trial;

/** The markers that one colour is to use, and the most lays and units that their heights may come to. */
final class HeightLimits {
    private static final int MOST_MARKERS = 20;
    /** The garments that a marker holds, on average if its length is the limit. */
    final double capacity;

    int markers;
    private final Trial trial;
    private final Model model;
    private final int fewestUnits;
    private final int fewestLays;
    private int lays;
    private int units;

    /**
     * For so many garments of each size: a little tighter than the present heights, or what should do if those are far
     * too many.
     */
    HeightLimits(Trial trial, int[] need, int[] present) {
        this.trial = trial;
        model = trial.model;
        double garments = Arrays.stream(need).sum();
        capacity = model.markers.fitting(need);
        fewestUnits = (int) Math.ceil(garments / model.step / capacity);
        fewestLays = model.lays.fewestFor(fewestUnits);
        int ample = 6 + (int) Arrays.stream(need).filter(count -> count > 0).count() / 5;
        int count = Math.max(2, Math.min(ample, present.length - trial.random.nextInt(2)));
        set(
                count,
                Math.min(
                        count / 2 + fewestLays + 1,
                        lays(present) - (count < present.length ? trial.random.nextInt(2) : 0)));
    }

    private void set(int markerCount, int layCount) {
        markers = Math.min(MOST_MARKERS, markerCount);
        lays = Math.max(layCount, Math.max(markers, fewestLays));
        units = (int) Math.min(
                model.lays.highest(lays), Math.max(fewestUnits * 3L / 2 + 2, model.lays.lowest(markers) * 3 / 2));
    }

    void loosen() {
        set(markers + 1, lays + 1);
    }

    /** Asks for better than these heights: fewer units while there can be, and then a lay or a marker fewer. */
    void tighten(int[] found) {
        int least = Math.max(fewestUnits, markers * model.lays.lowest);
        if (Counts.sum(found) > least) {
            units = (Counts.sum(found) + least) / 2;
        } else if (lays > markers && lays > fewestLays && trial.chance(0.5)) {
            set(markers, lays - 1);
        } else {
            set(markers - 1, lays - (trial.chance(0.6) ? 1 : 0));
        }
    }

    boolean allow(int[] heights) {
        for (int height : heights) {
            if (height < model.lays.lowest) {
                return false;
            }
        }
        return lays(heights) <= lays && Counts.sum(heights) >= fewestUnits && Counts.sum(heights) <= units;
    }

    /** Heights within the limits, made from some of these. */
    int[] fit(int[] old) {
        trial.shuffle(old, old.length);
        int[] heights = IntStream.range(0, markers)
                .map(b -> Math.max(
                        model.lays.lowest,
                        b < old.length ? old[b] : 1 + trial.random.nextInt(Math.min(model.lays.highest, fewestUnits))))
                .toArray();
        while (!allow(heights) && trial.goesOn()) {
            int b = trial.random.nextInt(markers);
            trial.spend(100);
            if (lays(heights) > lays) {
                heights[b] = heights[b] > model.lays.highest
                        ? (heights[b] - 1) / model.lays.highest * model.lays.highest
                        : heights[b];
            } else if (Counts.sum(heights) > units) {
                heights[b] = Math.max(model.lays.lowest, heights[b] - 1);
            } else if (heights[b] % model.lays.highest != 0 || lays(heights) < lays) {
                heights[b]++;
            }
        }
        return heights;
    }

    private int lays(int[] heights) {
        return Arrays.stream(heights).map(model.lays::fewestFor).sum();
    }
}
