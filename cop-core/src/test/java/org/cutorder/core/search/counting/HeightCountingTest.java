package org.cutorder.core.search.counting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.rebuild.SizeBySizePlan;
import org.junit.jupiter.api.Test;

class HeightCountingTest {
    private static SizeTarget[] exactly(Model model) {
        return IntStream.range(0, model.sizes)
                .mapToObj(s -> SizeTarget.of(model, 0, s, model.need[0][s], 0))
                .toArray(SizeTarget[]::new);
    }

    @Test
    void theTableCountsTheWaysToEachCut() {
        double[] ways = new double[16];
        ways[0] = 1;
        CutCounts.include(ways, 3, 1);
        CutCounts.include(ways, 5, 1);
        assertThat(ways).containsExactly(1, 0, 0, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2);
    }

    @Test
    void heightsThatCutEverySizeBeatThoseThatMissOne() {
        Model model = Trials.model(
                new int[][] {{7, 11, 18, 22, 14}}, Constraints.builder().maxGarments(5));
        CutCounts counts = new CutCounts(exactly(model), new int[] {7, 12}, 5);
        assertThat(counts.tryHeights(1, 11, 1, 11, 0)).isTrue();
        assertThat(counts.tryHeights(0, 8, 1, 10, 0)).isFalse();
        assertThat(counts.heights).containsExactly(7, 11);
        Trial trial = Trials.trial(model, SizeBySizePlan.plan(model), 1);
        assertThat(new RatioDraw(trial, exactly(model), counts).solve())
                .isDeepEqualTo(new int[][] {{1, 0, 1, 0, 2}, {0, 1, 1, 2, 0}});
    }

    @Test
    void noRatiosAreDrawnThatOverfillAMarker() {
        Model model = Trials.model(
                new int[][] {{7, 11, 18, 22, 14}}, Constraints.builder().maxGarments(3));
        assertThat(new RatioDraw(
                                Trials.trial(model, SizeBySizePlan.plan(model), 1),
                                exactly(model),
                                new CutCounts(exactly(model), new int[] {7, 11}, 3))
                        .solve())
                .isNull();
    }

    @Test
    void thirtySizesAreCutExactlyInAFewMarkers() {
        Model model = Trials.model(
                new int[][] {new Random(1).ints(30, 20, 260).toArray()},
                Constraints.builder().maxGarments(10).maxPlies(70).maxErrorRate(0));
        CutPlan plan = Trials.bestOf(
                new HeightCounting(), Trials.trial(model, SizeBySizePlan.plan(model), Trials.ACCURATE, 1, 100_000_000));
        assertThat(plan.markers().size()).isLessThanOrEqualTo(10);
    }
}
