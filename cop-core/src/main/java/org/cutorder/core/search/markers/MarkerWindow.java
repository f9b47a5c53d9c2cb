package org.cutorder.core.search.markers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cutorder.core.model.HouseLimits;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * The part of a plan that one trial works on: markers that share sizes, since only those can stand in for each other.
 * Where house rules keep colours apart, it has only some colours that may share a lay.
 */
public final class MarkerWindow {
    /** A plan of up to so many markers is taken whole; and one of up to so many sizes, with up to so many markers. */
    public static final int WIDEST = 16;

    public static final int WIDEST_WHOLE = 24;
    /**
     * The fewest and the most markers in a window of a larger plan. Many small windows gain more than a few wide ones.
     */
    private static final int FEWEST = 2;

    private static final int MOST = 6;

    /** In choosing a window, a marker that shares no size with it counts as bringing so many more new ones. */
    private static final double APART = 2.5;

    final List<Run> inside = new ArrayList<>();
    final List<Run> outside = new ArrayList<>();
    /** By colour, whether its plies may change. */
    final boolean[] open;
    /** Whether it has all the markers of those colours. */
    final boolean whole;

    final int[] sizes;
    /** By colour, for each of those sizes: the need, less what the markers outside cut. */
    final int[][] need;

    MarkerWindow(Trial trial) {
        Model model = trial.model;
        open = new boolean[model.colors];
        List<Run> others = openColors(trial);
        boolean[] held = new boolean[model.sizes];
        whole = outside.size() <= (model.sizes <= WIDEST ? WIDEST_WHOLE : WIDEST);
        int wanted = whole ? outside.size() : trial.random.nextInt(FEWEST, MOST + 1);
        while (inside.size() < wanted) {
            Run run = outside.remove(inside.isEmpty() ? trial.random.nextInt(outside.size()) : closest(trial, held));
            inside.add(run);
            for (int s : run.ratio.support) {
                held[s] = true;
            }
        }
        outside.addAll(others);
        if (whole || !model.markers.existing.isEmpty()) {
            Arrays.fill(held, true);
        } else if (trial.start.violation() > 0) {
            held[trial.random.nextInt(model.sizes)] = true;
        }
        sizes = IntStream.range(0, model.sizes).filter(s -> held[s]).toArray();
        need = Arrays.stream(model.need)
                .map(row -> Arrays.stream(sizes).map(s -> row[s]).toArray())
                .toArray(int[][]::new);
        for (Run run : outside) {
            for (int i = 0; i < sizes.length; i++) {
                for (int c = 0; c < model.colors && run.ratio.counts[sizes[i]] > 0; c++) {
                    need[c][i] -= run.units[c] * model.step * run.ratio.counts[sizes[i]];
                }
            }
        }
    }

    /**
     * Draws the open colours, and leaves their runs outside to choose from. Returns the other colours' runs, in which
     * an open colour stays if it may share their lays.
     */
    private List<Run> openColors(Trial trial) {
        Model model = trial.model;
        List<Run> runs = trial.start.runs;
        HouseLimits limits = runs.isEmpty() ? null : model.houseLimits(runs.get(0).ratio);
        BiPredicate<Integer, Integer> apart = (one, other) -> limits != null && limits.areApart(one, other);
        int[] colors = IntStream.range(0, model.colors).toArray();
        trial.shuffle(colors, colors.length);
        for (int c : colors) {
            open[c] = limits == null || Arrays.stream(colors).noneMatch(other -> open[other] && apart.test(c, other));
        }
        List<Run> others = new ArrayList<>();
        for (Run run : runs) {
            int[] shut = Arrays.stream(colors)
                    .filter(c -> !open[c] && run.units[c] > 0)
                    .toArray();
            Run own = run;
            Run rest = run;
            for (int c = 0; c < model.colors && shut.length > 0; c++) {
                int color = c;
                boolean leaves = open[c] && Arrays.stream(shut).anyMatch(other -> apart.test(color, other));
                own = leaves ? own : own.with(model, c, 0);
                rest = leaves ? rest.with(model, c, 0) : rest;
            }
            if (own.total > 0) {
                outside.add(own);
            }
            if (shut.length > 0) {
                others.add(rest);
            }
        }
        return others;
    }

    /** The marker that brings fewest new sizes, give or take chance. */
    private int closest(Trial trial, boolean[] held) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < outside.size(); i++) {
            double distance = trial.random.nextDouble();
            boolean shares = false;
            for (int s : outside.get(i).ratio.support) {
                distance += held[s] ? 0 : 1;
                shares |= held[s];
            }
            distance += shares ? 0 : APART;
            best = distance < least ? i : best;
            least = Math.min(least, distance);
        }
        return best;
    }

    /** A marker's counts of the window's sizes, times a factor. */
    int[] counts(Ratio ratio, int factor) {
        int[] counts = new int[sizes.length];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = ratio.counts[sizes[i]] * factor;
        }
        return counts;
    }
}
