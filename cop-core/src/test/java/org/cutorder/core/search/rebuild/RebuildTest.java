package org.cutorder.core.search.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trials;
import org.junit.jupiter.api.Test;

class RebuildTest {
    private final Model model = Trials.model(
            new int[][] {{60, 30, 45}, {24, 12, 20}},
            Constraints.builder().maxGarments(4).maxColorsPerLay(1).undercut(Allowance.none()));

    @Property(tries = 60, seed = "1")
    void theSizeBySizePlanIsExactUnderAnyLimitsOnAMarker(@ForAll long seed) {
        Random random = new Random(seed);
        int sizes = 1 + random.nextInt(8);
        Model own = Trials.model(
                Stream.generate(() -> random.ints(sizes, 1, 1 << 1 + random.nextInt(9))
                                .toArray())
                        .limit(1 + random.nextInt(4))
                        .toArray(int[][]::new),
                Constraints.builder()
                        .maxGarments(1 + random.nextInt(30))
                        .maxPerSize(1 + random.nextInt(20))
                        .maxSizesPerMarker(1 + random.nextInt(5)));
        CutPlan plan = Trials.evaluated(own, SizeBySizePlan.plan(own));
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.error()).isZero();
    }

    @Test
    void theSizeBySizePlanOfALargeOrderHasNearlyFullMarkers() {
        Random random = new Random(1);
        Model own = Trials.model(
                Stream.generate(() -> random.ints(30, 40, 200).toArray())
                        .limit(20)
                        .toArray(int[][]::new),
                Constraints.builder().maxGarments(12).maxPlies(100));
        assertThat((double) own.totalNeed
                        / SizeBySizePlan.plan(own).runs.stream()
                                .mapToInt(run -> run.total)
                                .sum())
                .isGreaterThan(10);
    }

    @Test
    void aMarkerIsFilledWithTheSizesThatItsHeightSuits() {
        MarkerFilling filling = new MarkerFilling(Trials.trial(model, SizeBySizePlan.plan(model), 1));
        assertThat(filling.fill(model.need[0], 0, 0, 30, false).counts).containsExactly(2, 1, 1);
    }

    @Property(tries = 30, seed = "1")
    void aCompletionKeepsWhatItIsGivenAndCutsMostOfTheRest(@ForAll long seed) {
        Draft part = Trials.draft(model, "211 x 30 0");
        Draft whole = new Draft(
                model, new GreedyCompletion(Trials.trial(model, part, seed)).complete(new ArrayList<>(part.runs)));
        assertThat(Trials.evaluated(model, whole).undercut()).isLessThan(part.error() / 2);
        assertThat(whole.runs.get(0).ratio).isEqualTo(part.runs.get(0).ratio);
        assertThat(whole.runs.get(0).units[0]).isEqualTo(30);
    }

    @Test
    void ruinAndRecreateSavesALayOfTheFirstPlan() {
        Draft poor = SizeBySizePlan.plan(model);
        CutPlan plan = Trials.bestOf(new RuinAndRecreate(), Trials.trial(model, poor, 1));
        assertThat(plan.error()).isZero();
        assertThat(List.of(poor.lays, plan.lays().size())).containsExactly(5, 4);
    }
}
