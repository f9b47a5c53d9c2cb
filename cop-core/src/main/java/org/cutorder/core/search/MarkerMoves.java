package org.cutorder.core.search;

import org.cutorder.core.model.MarkerRules;
import org.cutorder.core.model.Ratio;

/** Small random changes to a marker that keep it legal, within a given set of sizes. */
public final class MarkerMoves {
    private static final double ANOTHER_GARMENT = 0.35;

    private static final int TRIES = 12;

    private final Trial trial;
    private final MarkerRules rules;
    private final int[] sizes;

    public MarkerMoves(Trial trial, int[] sizes) {
        this.trial = trial;
        this.sizes = sizes;
        rules = trial.model.markers;
    }

    /** A legal marker that differs in a few garments or comes from the library; the same one if none is found. */
    public Ratio neighbour(Ratio ratio) {
        if (!rules.existing.isEmpty() && (rules.libraryOnly || trial.chance(0.15))) {
            return trial.anyOf(rules.existing);
        }
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int[] counts = ratio.counts.clone();
            int garments = ratio.garments;
            int changes = 0;
            do {
                garments += nudge(counts, garments);
            } while (++changes < 4 && trial.chance(ANOTHER_GARMENT));
            Ratio changed = rules.ratio(counts);
            trial.spend(40 + 3L * counts.length);
            if (changed.legal && !changed.equals(ratio)) {
                return changed;
            }
        }
        return ratio;
    }

    /** Adds a garment, removes one, or trades one for another, and returns the change in their number. */
    private int nudge(int[] counts, int garments) {
        boolean full = garments >= rules.maxGarments;
        boolean trade = trial.chance(full ? 0.85 : 0.15);
        boolean add = trade || (!full && (garments <= rules.minGarments || trial.chance(0.5)));
        int change = 0;
        if (trade || !add) {
            int size = pick(counts, true);
            change -= counts[size] > 0 ? 1 : 0;
            counts[size] = Math.max(0, counts[size] - 1);
        }
        if (add) {
            counts[pick(counts, false)]++;
            change++;
        }
        return change;
    }

    private int pick(int[] counts, boolean present) {
        int size = sizes[trial.random.nextInt(sizes.length)];
        for (int draws = 2 * sizes.length;
                draws > 0 && (present ? counts[size] == 0 : counts[size] >= rules.maxPerSize);
                draws--) {
            size = sizes[trial.random.nextInt(sizes.length)];
        }
        return size;
    }

    /** The marker plus the difference of two others, which spans the same cuts; the same one if that is not legal. */
    public Ratio shifted(Ratio ratio, Ratio plus, Ratio minus) {
        int[] counts = ratio.counts.clone();
        for (int s : sizes) {
            counts[s] += plus.counts[s] - minus.counts[s];
            if (counts[s] < 0 || counts[s] > rules.maxPerSize) {
                return ratio;
            }
        }
        Ratio changed = rules.ratio(counts);
        return changed.legal ? changed : ratio;
    }
}
