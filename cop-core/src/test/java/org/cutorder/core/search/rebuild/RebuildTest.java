package org.cutorder.core.search.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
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

    @Test
    void theSizeBySizePlanIsExact() {
        CutPlan plan = Trials.evaluated(model, SizeBySizePlan.plan(model));
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.error()).isZero();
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
    void ruinAndRecreateHalvesTheLaysOfAPoorPlan() {
        Draft poor = SizeBySizePlan.plan(model);
        CutPlan plan = Trials.bestOf(new RuinAndRecreate(), Trials.trial(model, poor, 1));
        assertThat(plan.error()).isZero();
        assertThat(List.of(poor.lays, plan.lays().size())).containsExactly(8, 4);
    }
}
