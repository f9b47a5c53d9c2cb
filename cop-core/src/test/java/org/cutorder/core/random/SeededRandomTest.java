package org.cutorder.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SeededRandomTest {
    @Test
    void givesThePublishedValuesOfSplitMix64() {
        assertThat(new SeededRandom(0).longs(2)).containsExactly(0xE220A8397B1DCDAFL, 0x6E789E6AA1B965F4L);
    }

    @Test
    void itsDrawsHaveTheirDistributions() {
        SeededRandom random = new SeededRandom(1);
        assertMoments(random::nextGaussian, 0, 1);
        assertMoments(() -> random.nextGaussian(3, 0.5), 3, 0.25);
        assertMoments(random::nextExponential, 1, 1);
        assertMoments(() -> random.nextDouble(2, 5), 3.5, 0.75);
        assertMoments(() -> random.nextFloat(3), 1.5, 0.75);
        assertMoments(() -> random.nextInt(-1, 2), 0, 2 / 3.0);
        assertMoments(() -> random.nextLong(3), 1, 2 / 3.0);
        assertMoments(() -> random.nextInt(Integer.MIN_VALUE, Integer.MAX_VALUE) / 0x1p31, 0, 1 / 3.0);
    }

    @Test
    void anEmptyRangeIsRefused() {
        assertThatThrownBy(() -> new SeededRandom(1).nextInt(0)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void assertMoments(DoubleSupplier draw, double mean, double variance) {
        double[] values = DoubleStream.generate(draw).limit(100_000).toArray();
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(mean, within(0.015));
        assertThat(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElseThrow())
                .isCloseTo(variance, within(0.03));
    }
}
