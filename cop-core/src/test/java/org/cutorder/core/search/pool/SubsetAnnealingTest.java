package org.cutorder.core.search.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.rebuild.SizeBySizePlan;
import org.junit.jupiter.api.Test;

class SubsetAnnealingTest {
    private final Model model = Trials.cutBy(
            "2110 x 40 0 0, 0211 x 33 0 0, 0211 x 0 45 0, 1012 x 0 27 0, 2110 x 0 0 24, 1012 x 0 0 49",
            Constraints.builder()
                    .maxGarments(4)
                    .maxPlies(50)
                    .minPlies(20)
                    .maxColorsPerLay(1)
                    .maxErrorRate(0));

    @Test
    void aColorPicksTheMarkersThatCutItInFewestLays() {
        Ratio[] ratios = Samples.lays("1000 x 1, 2110 x 1, 0101 x 1, 0211 x 1, 0010 x 1, 0100 x 1").stream()
                .map(lay -> model.markers.ratio(lay.ratio()))
                .toArray(Ratio[]::new);
        ColorChoice color = new ColorChoice(model, 0, ratios, 100, 0);
        ColorChoice.Choice best = color.solve(-1, Double.POSITIVE_INFINITY);
        assertThat(best.units).containsExactly(0, 40, 0, 33, 0, 0);
        assertThat(best.energy).isCloseTo(2 * 500, within(1e-6));
        assertThat(color.solve(2, best.energy + 1)).isNull();
    }

    @Test
    void findsTheMarkersThatTheColorsShare() {
        Trial trial = Trials.trial(model, SizeBySizePlan.plan(model), Trials.shaped(6, 3), 1, 30_000_000);
        assertThat(Samples.points(List.of(Trials.bestOf(new SubsetAnnealing(), trial))))
                .containsExactly("0:5180");
    }
}
