package org.cutorder.core.search.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.rebuild.SizeBySizePlan;
import org.junit.jupiter.api.Test;

class PoolSearchTest {
    private final Model model = Trials.cutBy(
            "2110 x 20 0 12, 0211 x 17 30 0, 1012 x 0 21 25",
            Constraints.builder().maxGarments(4).maxPlies(50).maxColorsPerLay(2).maxErrorRate(0));
    private final Ratio[] ratios =
            Samples.lays("2110 x 1, 0211 x 1, 1012 x 1, 1000 x 1, 0100 x 1, 0010 x 1, 0001 x 1").stream()
                    .map(lay -> model.markers.ratio(lay.ratio()))
                    .toArray(Ratio[]::new);
    private final Trial trial = Trials.trial(model, SizeBySizePlan.plan(model), 1);

    private List<ColorOption> options(int color) {
        OptionLister lister = new OptionLister(trial, color, ratios, 200);
        ColorOption present = lister.optionIn(IntStream.range(0, ratios.length)
                .mapToObj(m ->
                        new Run(model, ratios[m], new int[3]).with(model, color, m < 3 ? 0 : model.need[color][m - 3]))
                .toList());
        return Stream.concat(Stream.of(present), lister.list(IntStream.range(0, ratios.length), present).stream())
                .toList();
    }

    @Test
    void aColorsBestWayIsListed() {
        ColorOption best = Collections.min(options(0), Comparator.comparingDouble(ColorOption::energy));
        assertThat(best.markers()).containsExactlyInAnyOrder(0, 1);
        assertThat(best.units()).containsExactlyInAnyOrder(20, 17);
    }

    @Test
    void theMixKeepsTheCostOfItsPlanAndFindsTheSharedMarkers() {
        List<List<ColorOption>> options = List.of(options(0), options(1), options(2));
        OptionMix mix = new OptionMix(
                model, ratios, options.stream().map(own -> own.get(0)).toArray(ColorOption[]::new), 1000);
        for (int i = 0; i < 200; i++) {
            mix.step(trial, options, 20);
        }
        Draft draft = new Draft(model, mix.runs());
        assertThat(draft.error()).isZero();
        assertThat(draft.lays).isEqualTo(3);
        assertThat(mix.energy()).isCloseTo(draft.cost(), within(1e-6));
    }

    @Test
    void aColorJumpsToMarkersThatOthersUse() {
        Draft start =
                Trials.draft(model, "2110 x 20 0 12, 0211 x 0 30 0, 1012 x 0 21 25, 0200 x 17 0 0, 0011 x 17 0 0");
        CutPlan plan = Trials.bestOf(new PoolSearch(), Trials.trial(model, start, 1));
        assertThat(plan.error()).isZero();
        assertThat(plan.lays()).hasSize(3);
    }
}
