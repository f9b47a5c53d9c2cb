package org.cutorder.core.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/** Small random changes to a marker that keep it legal, within a given set of sizes. */
public final class MarkerMoves {
    private static final double ANOTHER_GARMENT = 0.35;

    private static final int TRIES = 12;
    /**
     * The chances that in an exchange a garment goes only one way, that all of two sizes change sides, and that one
     * marker trades two for the other's one.
     */
    private static final double ONE_WAY = 0.3;

    private static final double WHOLE = 0.3;
    private static final double UNEVEN = 0.3;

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

    /** The marker plus the difference of two of these, which spans the same cuts; the same one if none is legal. */
    public Ratio shifted(Ratio ratio, List<Ratio> others) {
        for (int attempt = 0; attempt < TRIES / 2; attempt++) {
            int[] plus = trial.anyOf(others).counts;
            int[] minus = trial.anyOf(others).counts;
            int[] counts = new int[plus.length];
            Arrays.setAll(counts, s -> ratio.counts[s] + plus[s] - minus[s]);
            trial.spend(40);
            Ratio shifted = Arrays.stream(counts).allMatch(count -> count >= 0) ? rules.ratio(counts) : ratio;
            if (shifted.legal && !shifted.equals(ratio)) {
                return shifted;
            }
        }
        return ratio;
    }

    /**
     * Two legal markers after garments have moved between these two, which leaves the cut much as it was; null if none
     * are found.
     */
    public Ratio @Nullable [] exchange(Ratio first, Ratio second) {
        for (int attempt = 0;
                attempt < TRIES / 2 && !rules.libraryOnly && first.garments > 0 && second.garments > 0;
                attempt++) {
            int[] one = first.counts.clone();
            int[] other = second.counts.clone();
            trial.spend(60 + 2L * one.length);
            boolean room = second.garments < rules.maxGarments && first.garments > rules.minGarments;
            int s = anySize(first);
            int t = anySize(second);
            if (trial.chance(WHOLE)) {
                int count = Math.min(one[s], other[t]);
                pass(one, other, s, count);
                pass(other, one, t, count);
            } else {
                trade(one, other, s, room && trial.chance(ONE_WAY) ? -1 : t);
                while (trial.chance(ANOTHER_GARMENT)) {
                    trade(one, other, anySize(first), anySize(second));
                }
            }
            if (!Arrays.equals(one, first.counts) && !Arrays.equals(one, second.counts)) {
                Ratio ratio = rules.ratio(one);
                Ratio otherRatio = ratio.legal ? rules.ratio(other) : ratio;
                trial.spend(60 + 4L * one.length);
                if (otherRatio.legal) {
                    return new Ratio[] {ratio, otherRatio};
                }
            }
        }
        return null;
    }

    /** Passes a garment of one size on, and takes one of another back, unless that is −1. */
    private void trade(int[] one, int[] other, int given, int taken) {
        if (one[given] > 0 && given != taken && (taken < 0 || other[taken] > 0)) {
            pass(one, other, given, 1);
            if (taken >= 0) {
                pass(other, one, taken, 1);
                int more = one[given] > 0 && trial.chance(UNEVEN) ? 1 : 0;
                one[given] -= more;
                one[taken] += more;
            }
        }
    }

    private static void pass(int[] from, int[] to, int size, int count) {
        from[size] -= count;
        to[size] += count;
    }

    private int anySize(Ratio ratio) {
        return ratio.support[trial.random.nextInt(ratio.support.length)];
    }

    /** Drops runs, mostly low ones, or halves the tallest, until there are so many. */
    public static void resize(Trial trial, List<Run> runs, int count) {
        runs.sort(Comparator.comparingInt(run -> -run.total));
        while (runs.size() > count) {
            runs.remove(Math.max(trial.random.nextInt(runs.size()), trial.random.nextInt(runs.size())));
        }
        while (runs.size() < count) {
            Run tallest = Collections.max(runs, Comparator.comparingInt(run -> run.total));
            runs.remove(tallest);
            runs.addAll(Collections.nCopies(
                    2,
                    new Run(
                            trial.model,
                            tallest.ratio,
                            Arrays.stream(tallest.units).map(units -> units / 2).toArray())));
        }
    }
}
