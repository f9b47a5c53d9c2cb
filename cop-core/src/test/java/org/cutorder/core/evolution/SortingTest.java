package org.cutorder.core.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.core.archive.EliteArchive;

/** Sorting and the archive against definitions that compare every pair. */
class SortingTest {
    private static List<Individual> points(long seed, int range, int violations) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    int error = random.nextInt(range);
                    return new Individual(
                            new double[0],
                            random.nextInt(violations),
                            error,
                            range - error + random.nextInt(range / 4) + 1);
                })
                .limit(1 + random.nextInt(60))
                .toList();
    }

    private static boolean beats(Individual a, Individual b) {
        boolean noWorse = a.error() <= b.error() && a.cost() <= b.cost();
        return a.violation() < b.violation()
                || (a.violation() == b.violation() && noWorse && (a.error() != b.error() || a.cost() != b.cost()));
    }

    private static List<Individual> undominated(List<Individual> points) {
        return points.stream()
                .filter(point -> points.stream().noneMatch(other -> beats(other, point)))
                .toList();
    }

    @Property(tries = 200, seed = "1")
    void frontsArePeeledOffOneByOne(@ForAll long seed) {
        List<Individual> left = new ArrayList<>(points(seed, 16, 3));
        for (List<Individual> front : Ranking.fronts(left)) {
            assertThat(front).containsExactlyInAnyOrderElementsOf(undominated(left));
            left.removeAll(front);
        }
        assertThat(left).isEmpty();
    }

    @Property(tries = 200, seed = "2")
    void theArchiveDropsTheMostCrowdedOneAtATime(@ForAll long seed) {
        List<Individual> points = points(seed, 1 << 20, 1);
        List<Individual> expected = new ArrayList<>(undominated(points));
        while (expected.size() > 5) {
            expected.remove(Collections.min(
                    expected,
                    Comparator.comparingDouble(point ->
                            span(expected, point, other -> other.error()) + span(expected, point, Individual::cost))));
        }
        EliteArchive<Individual> archive = new EliteArchive<>(5);
        archive.addAll(points);
        assertThat(archive.members()).containsExactlyInAnyOrderElementsOf(expected);
    }

    /** The distance between a point's neighbours in one objective, as a share of its range. */
    private static double span(List<Individual> all, Individual point, ToDoubleFunction<Individual> objective) {
        double own = objective.applyAsDouble(point);
        double[] values = all.stream().mapToDouble(objective).sorted().toArray();
        double above = Arrays.stream(values).filter(value -> value > own).min().orElse(Double.POSITIVE_INFINITY);
        double below = Arrays.stream(values).filter(value -> value < own).max().orElse(Double.NEGATIVE_INFINITY);
        return (above - below) / (values[values.length - 1] - values[0]);
    }
}
