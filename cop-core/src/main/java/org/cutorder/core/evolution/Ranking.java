package org.cutorder.core.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutorder.core.archive.Crowding;
import org.cutorder.core.archive.Scored;

/** NSGA-II's non-dominated sorting and crowded comparison. */
public final class Ranking {
    private Ranking() {}

    /**
     * The fronts, best first, each by rising error. In two objectives one sorted pass is enough: a point joins the
     * first front whose latest member does not dominate it.
     */
    public static <T extends Scored> List<List<T>> fronts(List<T> points) {
        List<T> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.<T>comparingDouble(Scored::violation)
                .thenComparingLong(Scored::error)
                .thenComparingDouble(Scored::cost));
        List<List<T>> fronts = new ArrayList<>();
        for (T point : sorted) {
            int rank = 0;
            while (rank < fronts.size()
                    && fronts.get(rank).get(fronts.get(rank).size() - 1).dominates(point)) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(point);
        }
        return fronts;
    }

    /** The points by front, and within a front the least crowded first. */
    public static <T extends Scored> List<T> bestFirst(List<T> points) {
        List<T> ranked = new ArrayList<>();
        for (List<T> front : fronts(points)) {
            double[] distances = Crowding.distances(front);
            IntStream.range(0, front.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -distances[i]))
                    .forEachOrdered(i -> ranked.add(front.get(i)));
        }
        return ranked;
    }

    /** A binary tournament in a population that is sorted best first. */
    public static <T> T tournament(List<T> bestFirst, RandomGenerator random) {
        return bestFirst.get(Math.min(random.nextInt(bestFirst.size()), random.nextInt(bestFirst.size())));
    }
}
