package org.cutorder.core.search.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cutorder.api.Constraints;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trials;
import org.junit.jupiter.api.Test;

class SubsetFitTest {
    @Test
    void itFindsTheOneMarkerThatCompletesAnExactCut() {
        Model model =
                Trials.model(new int[][] {{1, 1, 1, 1}}, Constraints.builder().maxGarments(4));
        Ratio[] all = model.markers.all(1000).orElseThrow().toArray(Ratio[]::new);
        // 37 × (1, 2, 1, 0) + 11 × (0, 1, 1, 2)
        SubsetFit fit = new SubsetFit(all, new double[] {37, 85, 48, 22}, new double[] {1, 1, 1, 1}, 2);
        double residual = 37 * 37 + 85 * 85 + 48 * 48 + 22 * 22 - Math.pow(37 + 2 * 85 + 48, 2) / 6;

        assertThat(fit.add(0, model.markers.ratio(new int[] {1, 2, 1, 0}), fit.whole))
                .isCloseTo(residual, within(1e-6));
        fit.deepen(0);

        assertThat(fit.find(1, residual, 1e-3, 1)).isOne();
        assertThat(all[fit.found[0]].counts).containsExactly(0, 1, 1, 2);
        assertThat(fit.find(1, residual, 1e-3, 12)).isZero();
        assertThat(fit.add(1, all[fit.found[0]], residual)).isCloseTo(0, within(1e-6));
        assertThat(fit.centre(1, 0, new int[] {0, 11})).isCloseTo(37, within(1e-6));
    }
}
