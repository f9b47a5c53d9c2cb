package org.cutorder.core.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutorder.core.archive.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndValuesTest {
    private final EndValues last = new EndValues(new Tariff(1, 0, 0, 0), 10);

    @ParameterizedTest
    @CsvSource({"70.4, 0.1", "70.4, 0.4", "72.0, 0.7", "79.9, 0.3", "75.0, 5"})
    void theExpectedCostIsTheMeanOverATriangularLaw(double length, double deviation) {
        double half = Math.sqrt(6) * deviation;
        double sum = 0;
        int steps = 20_000;
        for (int i = 0; i < steps; i++) {
            double off = 2 * (i + 0.5) / steps - 1;
            sum += (1 - Math.abs(off)) * last.cost((length + off * half) % 8) * 2 / steps;
        }
        assertThat(last.new Aim(8).expectedCost(length, deviation)).isCloseTo(sum, within(0.03));
    }

    @Test
    void aMeasuredRollLeavesItsOwnEnd() {
        assertThat(last.new Aim(8).expectedCost(79.9, 0)).isCloseTo(7.9, within(1e-9));
    }

    @Test
    void aQueueGivesItsNumbersByRisingScoreInAnyOrderOfLooks() {
        double[] scores = new Random(1).doubles(50).toArray();
        Queue queue = new Queue(scores.length);
        IntStream.range(0, scores.length).forEach(i -> queue.add(i, scores[i]));
        double[] sorted = Arrays.stream(scores).sorted().toArray();
        for (int rank : new int[] {3, 0, 20, 7, 49, 48, 1}) {
            assertThat(scores[queue.item(rank)]).isEqualTo(queue.score(rank)).isEqualTo(sorted[rank]);
        }
    }
}
