package org.cutorder.style;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;

/**
 * Fits a fabric's lays to a demand that is a little different, by changing their ratios and leaving their plies alone.
 *
 * <p>Each size is a small problem of its own: how many of it go in each marker. This tries all small changes to those
 * counts, first to cover the demand and then to cut least beyond it. With lays of 40, 37 and 12 plies, 3 garments too
 * many go by moving one from the first marker to the second. It asks only whether a marker has room, so the evaluator
 * has the last word.
 */
final class Trimming {
    private static final int MOST_MARKERS = 24;

    /** With up to so many markers each may change by several garments, or each by one; with more, only two by one. */
    private static final int FEW_MARKERS = 3;

    private static final int SOME_MARKERS = 7;
    private static final int MOST_PASSES = 4;

    /** A garment too few is worse than any number too many. */
    private static final long SHORT = 1_000_000;

    private final Problem problem;
    private final MarkerRules rules;
    private final int[][] ratios;

    /** Of each marker, the plies by colour in all its lays. */
    private final long[][] plies;

    /**
     * For the size in hand: by colour the garments beyond the demand, and by marker the change that is being tried, the
     * best one and the largest that fits.
     */
    private final long[] extra;

    private final int[] change;
    private final int[] best;
    private final int[] room;
    private long least;

    private Trimming(Problem problem, int[][] ratios, long[][] plies) {
        this.problem = problem;
        rules = new MarkerRules(problem);
        this.ratios = ratios;
        this.plies = plies;
        extra = new long[problem.colorCount()];
        change = new int[ratios.length];
        best = new int[ratios.length];
        room = new int[ratios.length];
    }

    /** Whether ratios may change freely: they are not given, and no rolls were chosen for them. */
    static boolean applies(Problem problem) {
        Constraints rules = problem.constraints();
        return !rules.libraryOnly()
                && rules.lockedLays().isEmpty()
                && rules.fabric().rolls().isEmpty();
    }

    static Optional<List<Lay>> fit(Problem problem, List<Lay> lays) {
        List<Marker> own = lays.stream().map(problem::marker).toList();
        List<Marker> markers = own.stream().distinct().toList();
        if (markers.size() > MOST_MARKERS || !applies(problem)) {
            return Optional.empty();
        }
        long[][] plies = new long[markers.size()][problem.colorCount()];
        int[] places = own.stream().mapToInt(markers::indexOf).toArray();
        for (int b = 0; b < places.length; b++) {
            for (int c = 0; c < problem.colorCount(); c++) {
                plies[places[b]][c] += lays.get(b).plies(c);
            }
        }
        Trimming trimming =
                new Trimming(problem, markers.stream().map(Marker::ratio).toArray(int[][]::new), plies);
        // One size may make room for another.
        boolean changed = true;
        for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
            changed = false;
            for (int s = 0; s < problem.sizeCount(); s++) {
                changed |= trimming.fitSize(s);
            }
        }
        return Optional.of(IntStream.range(0, places.length)
                .mapToObj(b -> Lay.of(trimming.ratios[places[b]], lays.get(b).plies()))
                .toList());
    }

    private boolean fitSize(int size) {
        Arrays.setAll(
                extra,
                c -> IntStream.range(0, ratios.length)
                                .mapToLong(m -> plies[m][c] * ratios[m][size])
                                .sum()
                        - problem.order().quantity(c, size));
        least = misfit();
        if (least == 0) {
            return false;
        }
        int reach = ratios.length <= FEW_MARKERS ? 4 : 1;
        Arrays.setAll(room, m -> (int) IntStream.rangeClosed(1, reach)
                .takeWhile(more -> fits(m, size, more))
                .count());
        Arrays.fill(best, 0);
        search(size, 0, reach, ratios.length <= SOME_MARKERS ? ratios.length : 2);
        IntStream.range(0, best.length).forEach(m -> ratios[m][size] += best[m]);
        return Arrays.stream(best).anyMatch(step -> step != 0);
    }

    /** Tries every change to at most so many of the markers from {@code first} on. */
    private void search(int size, int first, int reach, int changes) {
        for (int m = first; m < ratios.length && changes > 0; m++) {
            for (int step = -Math.min(reach, ratios[m][size]); step <= room[m]; step++) {
                if (step != 0) {
                    shift(m, step);
                    long misfit = misfit();
                    if (misfit < least) {
                        least = misfit;
                        System.arraycopy(change, 0, best, 0, change.length);
                    }
                    search(size, m + 1, reach, changes - 1);
                    shift(m, -step);
                }
            }
        }
    }

    private void shift(int marker, int step) {
        change[marker] += step;
        for (int c = 0; c < extra.length; c++) {
            extra[c] += step * plies[marker][c];
        }
    }

    private long misfit() {
        long misfit = 0;
        for (long garments : extra) {
            misfit += garments < 0 ? -garments * SHORT : garments;
        }
        return misfit;
    }

    private boolean fits(int marker, int size, int more) {
        int[] counts = ratios[marker];
        double length = IntStream.range(0, counts.length)
                .mapToDouble(s -> counts[s] * rules.sizeLength[s])
                .reduce(0, Double::sum);
        return more <= rules.room(size, counts[size], Arrays.stream(counts).sum(), Counts.present(counts), length);
    }
}
