package org.cutorder.algorithms.nsga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutorder.core.evolution.GeneBounds;
import org.junit.jupiter.api.Test;

class Nsga2Test {
    @Test
    void theBinaryCrossoverKeepsTheParentsMean() {
        GeneBounds bounds = new GeneBounds(4);
        Arrays.fill(bounds.high, 100);
        double[][] children =
                Nsga2.cross(new double[] {40, 50, 45, 60}, new double[] {50, 40, 55, 50}, 20, bounds, new Random(3));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(i -> children[0][i] + children[1][i])
                        .toArray())
                .containsExactly(new double[] {90, 90, 100, 110}, within(1e-9));
        assertThat(children[0]).isNotEqualTo(new double[] {40, 50, 45, 60});
    }
}
