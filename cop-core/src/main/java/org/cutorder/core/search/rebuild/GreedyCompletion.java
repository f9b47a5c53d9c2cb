package org.cutorder.core.search.rebuild;

import java.util.List;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Goal;
import org.cutorder.core.search.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Completes a partial plan by adding one run after another, each the best of a few random candidates.
 *
 * <p>A candidate starts from a cell that is still short. It takes a height that divides the shortage, so that the cell
 * is finished exactly, and fills its marker with other sizes that this height suits. Other colours then get as many
 * plies of that marker as they can take without overcut. Now and then a marker of the plan or the library is used
 * again.
 *
 * <pre>
 * missing (60, 30, 45)    height 30    marker (2, 1, 1)    still missing (0, 0, 15)
 * </pre>
 *
 * <p>Candidates are ranked by the garments that they cut, plus a bonus for each cell that they finish, over their cost.
 *
 * <p>During {@link #complete}, {@code missing} and {@code stockLeft} agree with the runs so far. The first
 * {@code openCount} entries of {@code open} include every cell that is short, as {@code color * sizes + size}; a
 * finished cell is removed when it is next drawn. Nothing carries over from one call to the next.
 */
public final class GreedyCompletion {
    private final Trial trial;
    private final Model model;
    private final MarkerFilling filling;
    /** Need − cut, by colour and size. */
    private final int[][] missing;
    /** Cells that may still be short. */
    private final int[] open;

    private final double[] stockLeft;
    private int openCount;
    private double finishBonus;

    /**
     * A run to add, or more plies for one that the plan has.
     *
     * @param index of the run that it replaces, or −1
     * @param gain the fall in energy; a candidate without any is not taken
     * @param score what it is ranked by
     */
    private record Candidate(Run before, Run after, int index, double gain, double score) {}

    public GreedyCompletion(Trial trial) {
        this.trial = trial;
        model = trial.model;
        filling = new MarkerFilling(trial);
        missing = new int[model.colors][model.sizes];
        open = new int[model.colors * model.sizes];
        stockLeft = new double[model.colors];
    }

    /** Adds to the runs until nothing worth cutting is missing, or the goal allows no more lays. */
    public List<Run> complete(List<Run> runs) {
        int lays = load(runs);
        int tries = 2 + trial.random.nextInt(12);
        finishBonus = trial.random.nextDouble()
                * Math.min(model.markers.capacity * 15.0, (double) model.totalNeed / open.length);
        int failures = 0;
        while (openCount > 0 && failures < 3 && !trial.stopped()) {
            Candidate best = null;
            for (int i = 0; i < tries && openCount > 0; i++) {
                Candidate candidate = propose(runs, trial.goal.maxLays() - lays);
                best = candidate != null && (best == null || candidate.score() > best.score()) ? candidate : best;
            }
            if (best == null || best.gain() <= 0) {
                failures++;
                continue;
            }
            failures = 0;
            cut(best.before(), -1);
            cut(best.after(), 1);
            lays += best.after().lays - best.before().lays;
            if (best.index() < 0) {
                runs.add(best.after());
            } else {
                runs.set(best.index(), best.after());
            }
        }
        return runs;
    }

    private int load(List<Run> runs) {
        for (int c = 0; c < model.colors; c++) {
            System.arraycopy(model.need[c], 0, missing[c], 0, model.sizes);
            stockLeft[c] = model.stock.left(c);
        }
        int lays = 0;
        for (Run run : runs) {
            cut(run, 1);
            lays += run.lays;
        }
        openCount = 0;
        for (int cell = 0; cell < open.length; cell++) {
            if (missing[cell / model.sizes][cell % model.sizes] > 0) {
                open[openCount++] = cell;
            }
        }
        trial.spend(200 + 3L * open.length + 10L * runs.size() * model.colors);
        return lays;
    }

    private void cut(Run run, int sign) {
        for (int c = 0; c < model.colors; c++) {
            stockLeft[c] -= sign * run.units[c] * model.unitLength(run.ratio);
            for (int i = 0; i < run.ratio.support.length && run.units[c] > 0; i++) {
                int s = run.ratio.support[i];
                missing[c][s] -= sign * run.units[c] * model.step * run.ratio.counts[s];
            }
        }
    }

    private @Nullable Candidate propose(List<Run> runs, int laysLeft) {
        int at = trial.random.nextInt(openCount);
        int color = open[at] / model.sizes;
        int size = open[at] % model.sizes;
        while (missing[color][size] <= 0) {
            open[at] = open[--openCount];
            if (openCount == 0) {
                return null;
            }
            at = trial.random.nextInt(openCount);
            color = open[at] / model.sizes;
            size = open[at] % model.sizes;
        }
        trial.spend(150 + 25L * model.sizes + 15L * model.colors);
        boolean roundUp = trial.chance(laysLeft <= 1 ? 0.6 : 0.2);
        boolean noNewMarker = model.markers.libraryOnly || runs.size() >= model.plan.newMarkers || laysLeft <= 0;
        Ratio ratio = noNewMarker || trial.chance(0.3) ? reused(runs, size) : null;
        int height = 0;
        if (ratio == null) {
            height = filling.height(missing[color], size, roundUp, laysLeft);
            ratio = filling.fill(missing[color], color, size, height, roundUp);
        } else if (roundUp) {
            height = Counts.ceilDiv(missing[color][size], (long) ratio.counts[size] * model.step);
        }
        return ratio.legal ? spread(runs, ratio, color, height, laysLeft) : null;
    }

    /** A marker of the plan or the library that holds the size, if a few draws find one. */
    private @Nullable Ratio reused(List<Run> runs, int size) {
        List<Ratio> existing = model.markers.existing;
        for (int draws = 2 * (runs.size() + existing.size()); draws > 0; draws--) {
            int index = trial.random.nextInt(runs.size() + existing.size());
            Ratio ratio = index < runs.size() ? runs.get(index).ratio : existing.get(index - runs.size());
            if (ratio.counts[size] > 0) {
                return ratio;
            }
        }
        return null;
    }

    /** Gives each colour the plies that it can take without overcut, and the lead colour at least {@code height}. */
    private @Nullable Candidate spread(List<Run> runs, Ratio ratio, int lead, int height, int laysLeft) {
        int index = runs.size() - 1;
        while (index >= 0 && !runs.get(index).ratio.equals(ratio)) {
            index--;
        }
        Run before = index < 0 ? new Run(model, ratio, new int[model.colors]) : runs.get(index);
        int[] units = before.units.clone();
        long room = model.lays.highest(before.lays + laysLeft) - before.total;
        boolean riders = !model.lays.isUnmixed() || trial.chance(0.3);
        double gain = 0;
        double progress = 0;
        for (int i = 0; i < model.colors && room > 0 && (i == 0 || riders); i++) {
            int c = (lead + i) % model.colors;
            int added = (int) Math.min(room, i == 0 && height > 0 ? height : fitting(ratio, c));
            added = i == 0 && model.lays.isUnmixed() ? Math.max(added, model.lays.lowest - units[c]) : added;
            added = (int) Math.max(0, Math.min(added, stockLeft[c] / model.unitLength(ratio)));
            for (int k = 0; k < ratio.support.length && added > 0; k++) {
                int s = ratio.support[k];
                long after = missing[c][s] - (long) added * model.step * ratio.counts[s];
                double relief = burden(c, s, missing[c][s]) - burden(c, s, after);
                gain += relief;
                progress += relief / (trial.goal.weight() + trial.goal.penalty())
                        + (missing[c][s] > 0 && after <= 0 ? finishBonus : 0);
            }
            units[c] += added;
            room -= added;
        }
        Run after = new Run(model, ratio, units);
        if (after.total == before.total || after.lays - before.lays > laysLeft) {
            return null;
        }
        double cost = after.cost
                - before.cost
                + trial.goal.penalty()
                        * DraftFigures.LOW_LAY
                        * (after.shortfall + after.houseExcess - before.shortfall - before.houseExcess);
        gain += progress > 0 && openCount > ratio.support.length ? Math.max(0, cost) : 0;
        return new Candidate(
                before,
                after,
                index,
                gain - cost,
                progress / (Math.max(0, cost) + 0.01 * (trial.scale.lay() + trial.scale.unit())));
    }

    private int fitting(Ratio ratio, int color) {
        int units = Counts.UNLIMITED;
        for (int i = 0; i < ratio.support.length && units > 0; i++) {
            int s = ratio.support[i];
            units = Math.min(units, Math.max(0, missing[color][s]) / ratio.counts[s] / model.step);
        }
        return units;
    }

    /** The energy of a cell that misses so many garments, with a shortage always taken as a violation. */
    private double burden(int color, int size, long shortage) {
        Goal goal = trial.goal;
        if (shortage >= 0) {
            return (goal.weight() + goal.penalty()) * (double) shortage;
        }
        return (trial.garmentWeight() + model.prices.perOvercut) * (double) -shortage
                + 4 * goal.penalty() * (double) model.cut.outside(color, size, -shortage);
    }
}
