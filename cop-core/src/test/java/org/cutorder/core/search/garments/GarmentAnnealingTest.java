package org.cutorder.core.search.garments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.rebuild.SizeBySizePlan;
import org.junit.jupiter.api.Test;

class GarmentAnnealingTest {
    @Test
    void findsTheHiddenPlanOfASmallBatch() {
        Model model = Trials.cutBy(
                "11100100 x 3 1 0, 00211000 x 1 2 4, 01001011 x 2 0 3, 10010110 x 0 5 1",
                Constraints.builder().maxGarments(4).maxErrorRate(0));
        Trial trial = Trials.trial(model, SizeBySizePlan.plan(model), Trials.shaped(4, 4), 1, 30_000_000);
        assertThat(Samples.points(List.of(Trials.bestOf(new GarmentAnnealing(), trial))))
                .containsExactly("0:2220");
    }

    @Test
    void aCellThatStaysShortMakesItsGarmentsCheaper() {
        Model model = Trials.model(new int[][] {{3, 2}}, Constraints.builder());
        GarmentGrid grid = new GarmentGrid(model, Trials.draft(model, "11 x 2").runs);
        assertThat(grid.costOfMove(grid.outside, 0, 0)).isZero();
        grid.reprice(0.5, 0.25);
        grid.reprice(0.5, 0.25);
        assertThat(grid.costOfMove(grid.outside, 0, 0)).isEqualTo(-0.375);
        assertThat(grid.error).isOne();
    }

    @Property(tries = 40, seed = "1")
    void theGridsErrorIsTheEvaluatorsAfterAnyChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Trials.model(
                new int[][] {{8, 3, 12}, {0, 6, 4}},
                Constraints.builder().maxGarments(4).plyMultiple(2));
        GarmentGrid grid = new GarmentGrid(model, Trials.draft(model, "102 x 4 2, 011 x 2 6").runs);
        for (int step = 0; step < 10; step++) {
            int marker = random.nextInt(2);
            int slot = random.nextInt(grid.slots[marker].length);
            int given = grid.slots[marker][slot];
            int taken = (given + 1 + random.nextInt(grid.none)) % (grid.none + 1);
            double foreseen = grid.error
                    + grid.costOfPass(marker, grid.outside, given)
                    + grid.costOfPass(grid.outside, marker, taken);
            grid.replace(marker, slot, taken);
            int color = random.nextInt(2);
            foreseen += grid.costOfMove(grid.outside, marker, color);
            grid.moveUnits(grid.outside, marker, color, 1);
            assertThat((double) grid.error).isEqualTo(foreseen);
            assertThat(grid.error)
                    .isEqualTo(Trials.evaluated(model, new Draft(model, grid.runs()))
                            .error());
        }
    }
}
