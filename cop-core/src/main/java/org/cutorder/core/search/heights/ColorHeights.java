package org.cutorder.core.search.heights;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cutorder.api.Limits;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Prices;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * One colour's runs in a draft, with trial heights. A run whose marker serves this colour alone may get a new ratio; a
 * marker that another colour uses, or that exists already, keeps its own.
 */
final class ColorHeights {
    private final Trial trial;
    private final Model model;
    private final int color;
    private final RatioSolver solver;
    private final List<Run> foreign = new ArrayList<>();
    /** Each run without this colour; null for a new marker. */
    private final @Nullable Run[] others;

    private final int[] keptHeights;
    private final int[] heights;
    private final int[] free;
    private final int[] freeHeights;
    private final int[] target;
    private final int kept;
    private final int foreignLays;
    private final double keptEnergy;
    private int count;

    ColorHeights(Trial trial, Draft draft, int color, RatioSolver solver) {
        this.trial = trial;
        this.color = color;
        this.solver = solver;
        model = trial.model;
        others = new Run[draft.runs.size() + 1];
        keptHeights = new int[others.length];
        heights = new int[others.length];
        free = new int[others.length];
        freeHeights = new int[RatioSolver.MOST_MARKERS];
        target = new int[model.sizes];
        int lays = 0;
        for (Run run : draft.runs) {
            Run rest = run.units[color] == 0 ? run : run.with(model, color, 0);
            lays += rest.lays;
            if (rest.total > 0) {
                foreign.add(rest);
            }
            if (run.units[color] > 0) {
                others[count] = rest;
                keptHeights[count++] = run.units[color];
            }
        }
        kept = count;
        foreignLays = lays;
        reset();
        aim();
        double energy = heightEnergy();
        for (int s = 0; s < model.sizes; s++) {
            energy += solver.cellEnergy(color, s, -target[s]);
        }
        keptEnergy = energy;
        trial.spend(200 + 60L * draft.runs.size());
    }

    void reset() {
        count = kept;
        System.arraycopy(keptHeights, 0, heights, 0, heights.length);
    }

    int count() {
        return count;
    }

    int height(int run) {
        return heights[run];
    }

    void setHeight(int run, int units) {
        heights[run] = Math.max(0, Math.min(Limits.MAX_GARMENTS / model.step, units));
    }

    /** Adds a run of no height, with the marker of {@code other} or a new one, and returns its index. */
    int add(@Nullable Run other) {
        others[count] = other;
        return count++;
    }

    /** A marker of another colour or of the library, if there is one. */
    @Nullable
    Run foreignMarker() {
        List<Ratio> existing = model.markers.existing;
        if (!existing.isEmpty() && (foreign.isEmpty() || trial.chance(0.5))) {
            return new Run(model, trial.anyOf(existing), new int[model.colors]);
        }
        return foreign.isEmpty() ? null : trial.anyOf(foreign);
    }

    /** What to take from a run so that its height divides the need of some size. */
    int stepToDivisor(int run) {
        int size = trial.random.nextInt(model.sizes);
        int count = 1 + trial.random.nextInt(Math.max(1, Math.min(4, model.markers.sizeCapacity[size])));
        return heights[run] - Math.max(0, model.need[color][size]) / (count * model.step);
    }

    /**
     * The plan's runs with the trial heights and the best ratios found; null if that is over {@code tolerance} worse.
     */
    @Nullable
    List<Run> solve(int mostFree, double tolerance) {
        trial.spend(80 + 15L * count);
        double limit = keptEnergy + tolerance - heightEnergy();
        if (limit < solver.leastEnergy(color)) {
            return null;
        }
        int freed = chooseFree(mostFree);
        aim();
        for (int i = 0; i < freed; i++) {
            Run run = others[free[i]];
            for (int k = 0; run != null && k < run.ratio.support.length; k++) {
                int s = run.ratio.support[k];
                target[s] += heights[free[i]] * model.step * run.ratio.counts[s];
            }
            freeHeights[i] = heights[free[i]] * model.step;
        }
        int[][] ratios = solver.solve(color, target, freeHeights, freed, limit);
        if (ratios == null) {
            return null;
        }
        Ratio[] chosen = new Ratio[count];
        for (int i = 0; i < freed; i++) {
            chosen[free[i]] = model.markers.ratio(ratios[i]);
        }
        List<Run> runs = new ArrayList<>(foreign);
        for (int b = 0; b < count; b++) {
            if (heights[b] > 0) {
                int[] units = new int[model.colors];
                units[color] = heights[b];
                runs.add(
                        new Run(model, chosen[b] != null ? chosen[b] : Objects.requireNonNull(others[b]).ratio, units));
            }
        }
        return runs;
    }

    /** Picks the runs that get new ratios, changed ones first, and sorts them tallest first. */
    private int chooseFree(int most) {
        int candidates = 0;
        for (int b = 0; b < count; b++) {
            if (heights[b] > 0 && isOwn(b)) {
                free[candidates++] = b;
            }
        }
        if (candidates > most) {
            trial.shuffle(free, candidates);
            int front = 0;
            for (int i = 0; i < candidates; i++) {
                if (heights[free[i]] != keptHeights[free[i]]) {
                    swap(i, front);
                    swap(front, others[free[front]] == null ? 0 : front);
                    front++;
                }
            }
        }
        int freed = Math.min(most, candidates);
        for (int i = 1; i < freed; i++) {
            for (int k = i; k > 0 && heights[free[k]] > heights[free[k - 1]]; k--) {
                swap(k, k - 1);
            }
        }
        return freed;
    }

    private void swap(int first, int second) {
        int run = free[first];
        free[first] = free[second];
        free[second] = run;
    }

    private boolean isOwn(int b) {
        Run run = others[b];
        return run == null || (run.total == 0 && !run.ratio.exists);
    }

    /** Sets the target to what is missing with the present ratios. */
    private void aim() {
        System.arraycopy(model.need[color], 0, target, 0, target.length);
        for (int b = 0; b < count; b++) {
            Run run = others[b];
            for (int k = 0; run != null && k < run.ratio.support.length; k++) {
                int s = run.ratio.support[k];
                target[s] -= heights[b] * model.step * run.ratio.counts[s];
            }
        }
    }

    /** The energy that the heights alone decide. */
    private double heightEnergy() {
        Prices prices = model.prices;
        double perUnit = model.step * (prices.perPly + prices.perLength[color] * prices.endLoss);
        double energy = 0;
        int lays = foreignLays;
        int markers = foreign.size();
        for (int b = 0; b < count; b++) {
            if (heights[b] > 0) {
                Run run = others[b];
                int shared = run == null || model.lays.isUnmixed() ? 0 : run.total;
                int own = model.lays.fewestFor((long) shared + heights[b]);
                int added = own - model.lays.fewestFor(shared);
                lays += added;
                markers += run == null || (run.total == 0 && !run.ratio.locked) ? 1 : 0;
                energy += prices.perLay * added
                        + perUnit * heights[b]
                        + (isOwn(b) ? prices.perMarker : 0)
                        + trial.goal.penalty()
                                * DraftFigures.LOW_LAY
                                * Math.max(0, own * model.lays.lowest - shared - heights[b]);
                if (prices.model != null && run != null) {
                    Run with = run.with(model, color, heights[b]);
                    energy += with.modelCost - run.modelCost;
                    trial.spend(100L * with.lays);
                }
            }
        }
        return energy
                + trial.goal.layEnergy(lays)
                + trial.goal.penalty() * DraftFigures.STRUCTURAL * Math.max(0, markers - model.plan.newMarkers);
    }
}
