package org.cutorder.core.search.heights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.junit.jupiter.api.Test;

class HeightAnnealingTest {
    /** Two lays cut it exactly: (2, 1, 1) × 37 and (1, 3, 0) × 11. */
    private final Model model = Trials.model(
            new int[][] {{85, 70, 37}}, Constraints.builder().maxGarments(4).maxPlies(90));

    private final Draft poor = Trials.draft(model, "100 x 85, 010 x 70, 001 x 37");

    @Test
    void findsTheHeightsOfAHiddenPlan() {
        CutPlan plan = Trials.bestOf(new HeightAnnealing(), Trials.trial(model, poor, 1));
        assertThat(Samples.points(List.of(plan))).containsExactly("0:1480");
    }

    /** The solver's limit is worked out from the change alone, so it must meet the energy of the whole plan. */
    @Test
    void aChangeOfHeightsIsAcceptedExactlyWhenThePlanIsWithinTheTolerance() {
        Trial trial = Trials.trial(model, poor, 1);
        ColorHeights runs = new ColorHeights(trial, poor, 0, new RatioSolver(trial));
        runs.setHeight(0, 37);
        runs.setHeight(1, 11);
        runs.setHeight(2, 0);
        double change = 1480 - Trials.evaluated(model, poor).cost().doubleValue();

        assertThat(runs.solve(3, change - 1)).isNull();
        assertThat(new Draft(model, runs.solve(3, change)).toLays()).isEqualTo(Samples.lays("211 x 37, 130 x 11"));
    }

    @Test
    void aMarkerThatAnotherColorUsesKeepsItsRatio() {
        Model two = Trials.model(
                new int[][] {{20, 45}, {7, 7}}, Constraints.builder().maxGarments(5));
        Draft start = Trials.draft(two, "11 x 20 7, 01 x 25 0");
        Trial trial = Trials.trial(two, start, 1);
        ColorHeights runs = new ColorHeights(trial, start, 0, new RatioSolver(trial));
        runs.setHeight(1, 5);
        assertThat(new Draft(two, runs.solve(3, 0)).toLays()).isEqualTo(Samples.lays("11 x 20 7, 05 x 5 0"));
    }
}
