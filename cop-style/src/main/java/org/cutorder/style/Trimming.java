package org.cutorder.style;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;

/**
 * Fits a fabric's plan to a demand that is a little different, by changing its ratios and leaving its plies alone.
 *
 * <p>Each size is a small problem of its own: how many of it go in each marker. This tries one more or one fewer in up
 * to two markers, again and again, first to cover the demand and then to cut less beyond it. With lays of 40, 37 and 12
 * plies, 3 garments too many go by moving one from the first marker to the second. It knows no rule but the markers'
 * length and garments, so the evaluator has the last word.
 */
final class Trimming {
    private static final int MOST_MARKERS = 24;
    private static final int MOST_STEPS = 30;
    private static final long SHORT = 1_000_000;

    private final Problem problem;
    private final int[][] ratios;

    /** Of each marker, the plies by colour in all its lays. */
    private final long[][] plies;

    private Trimming(Problem problem, int[][] ratios, long[][] plies) {
        this.problem = problem;
        this.ratios = ratios;
        this.plies = plies;
    }

    static Optional<List<Lay>> fit(Problem problem, CutPlan plan) {
        Constraints rules = problem.constraints();
        List<Marker> markers = plan.markers();
        if (markers.size() > MOST_MARKERS
                || rules.libraryOnly()
                || !rules.lockedLays().isEmpty()
                || !rules.fabric().rolls().isEmpty()) {
            return Optional.empty();
        }
        long[][] plies = new long[markers.size()][problem.colorCount()];
        int[] places = IntStream.range(0, plan.lays().size())
                .map(b -> markers.indexOf(plan.marker(b)))
                .toArray();
        for (int b = 0; b < places.length; b++) {
            for (int c = 0; c < problem.colorCount(); c++) {
                plies[places[b]][c] += plan.lays().get(b).plies(c);
            }
        }
        Trimming trimming =
                new Trimming(problem, markers.stream().map(Marker::ratio).toArray(int[][]::new), plies);
        // Twice, since one size may make room for another.
        for (int turn = 0; turn < 2 * problem.sizeCount(); turn++) {
            trimming.fitSize(turn % problem.sizeCount());
        }
        return Optional.of(IntStream.range(0, places.length)
                .mapToObj(b ->
                        Lay.of(trimming.ratios[places[b]], plan.lays().get(b).plies()))
                .toList());
    }

    private void fitSize(int size) {
        int steps = 0;
        while (steps < MOST_STEPS && improve(size, extra(size))) {
            steps++;
        }
    }

    /** By colour, the garments of a size that are cut beyond the demand. */
    private long[] extra(int size) {
        return IntStream.range(0, problem.colorCount())
                .mapToLong(c -> IntStream.range(0, ratios.length)
                                .mapToLong(m -> plies[m][c] * ratios[m][size])
                                .sum()
                        - problem.order().quantity(c, size))
                .toArray();
    }

    /** Makes the best change: one more in a marker, one fewer in another, or both. A marker of −1 stands for none. */
    private boolean improve(int size, long[] extra) {
        long least = misfit(extra, -1, -1);
        int bestMore = -1;
        int bestFewer = -1;
        for (int more = -1; more < ratios.length; more++) {
            boolean fits = more < 0 || hasRoom(more, size);
            for (int fewer = -1; fewer < ratios.length && fits; fewer++) {
                long misfit = fewer >= 0 && ratios[fewer][size] == 0 ? Long.MAX_VALUE : misfit(extra, more, fewer);
                if (misfit < least) {
                    least = misfit;
                    bestMore = more;
                    bestFewer = fewer;
                }
            }
        }
        if (bestMore >= 0) {
            ratios[bestMore][size]++;
        }
        if (bestFewer >= 0) {
            ratios[bestFewer][size]--;
        }
        return bestMore >= 0 || bestFewer >= 0;
    }

    private long misfit(long[] extra, int more, int fewer) {
        long misfit = 0;
        for (int c = 0; c < extra.length; c++) {
            long after = extra[c] + (more < 0 ? 0 : plies[more][c]) - (fewer < 0 ? 0 : plies[fewer][c]);
            misfit += after < 0 ? -after * SHORT : after;
        }
        return misfit;
    }

    private boolean hasRoom(int marker, int size) {
        Constraints rules = problem.constraints();
        int[] longer = ratios[marker].clone();
        longer[size]++;
        return Arrays.stream(longer).sum() <= rules.maxGarments().orElse(Limits.MAX_MARKER_GARMENTS)
                && longer[size] <= rules.maxPerSize().orElse(Integer.MAX_VALUE)
                && rules.maxMarkerLength()
                        .filter(limit -> problem.marker(longer).length().compareTo(limit) > 0)
                        .isEmpty();
    }
}
