package org.cutorder.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trials;
import org.junit.jupiter.api.Test;

class RelaxationTest {
    private static double value(int[] counts, double[] values) {
        return IntStream.range(0, counts.length)
                .mapToDouble(s -> counts[s] * values[s])
                .sum();
    }

    @Property(tries = 200, seed = "1")
    void theKnapsackFindsTheBestOfAllLegalMarkers(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Trials.randomModel(random);
        double[] values = random.doubles(model.sizes, -0.3, 1).toArray();
        double truth = model.markers.all(100_000).orElseThrow().stream()
                .mapToDouble(ratio -> value(ratio.counts, values))
                .reduce(0, Math::max);
        MarkerKnapsack knapsack = new MarkerKnapsack(model.markers, values, model.markers.sizeCapacity);
        assertThat(value(knapsack.best, values)).isCloseTo(truth, within(1e-8));
        assertThat(knapsack.ceiling).isBetween(truth, truth + 1e-8);
    }

    /** By length alone 7 plies would do, but no marker holds a long garment and another. */
    @Test
    void theProgramKnowsWhichGarmentsFitTogether() {
        Model model = Trials.model(
                new int[][] {{6, 5}},
                Constraints.builder()
                        .maxMarkerLength(10)
                        .fabric(Fabric.builder().sizeLengths(7, 4).build()));
        FewestUnits program = new FewestUnits(model, new int[] {6, 5}, new int[] {6, 5}, Long.MAX_VALUE, () -> false);

        assertThat(program.worth).containsExactly(new double[] {1, 0.5}, within(1e-6));
    }
}
