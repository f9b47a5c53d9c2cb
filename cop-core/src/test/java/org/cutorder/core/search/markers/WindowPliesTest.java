package org.cutorder.core.search.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.rebuild.SizeBySizePlan;
import org.junit.jupiter.api.Test;

class WindowPliesTest {
    private final Model model = Trials.model(
            new int[][] {{40, 60}}, Constraints.builder().maxGarments(3).maxErrorRate(1));
    private final Trial trial = Trials.trial(model, Trials.draft(model, "11 x 40, 01 x 20"), 1);
    private final WindowPlies plies = new WindowPlies(trial, new MarkerWindow(trial, trial.start));
    private final int single = plies.ratio(0).garments == 1 ? 0 : 1;

    private List<Lay> repaired() {
        return new Draft(model, plies.repair(Double.POSITIVE_INFINITY)).toLays();
    }

    @Test
    void thePliesFollowAChangedMarker() {
        plies.setRatio(single, model.markers.ratio(new int[] {0, 2}));
        assertThat(repaired()).isEqualTo(Samples.lays("11 x 40, 02 x 10"));
        plies.commit();
        assertThat(repaired()).isEqualTo(Samples.lays("11 x 40, 02 x 10"));
    }

    @Test
    void aRollBackRestoresMarkersPliesAndLays() {
        plies.setRatio(1 - single, model.markers.ratio(new int[] {1, 2}));
        assertThat(plies.lower(single)).isEqualTo(500);
        assertThat(repaired()).isEqualTo(Samples.lays("12 x 30"));
        plies.rollBack();
        assertThat(repaired()).isEqualTo(Samples.lays("11 x 40, 01 x 20"));
    }

    /** A repair gives up by its own running energy, which after any history must still be the evaluator's. */
    @Property(tries = 30, seed = "1")
    void itsEnergyIsTheEvaluatorsAfterAnyChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Model one = Trials.model(
                new int[][] {random.ints(3, 20, 90).toArray()},
                Constraints.builder()
                        .maxGarments(5)
                        .maxErrorRate(1)
                        .costs(Costs.builder().perPly(10).build()));
        Trial walk = Trials.trial(one, Trials.draft(one, "210 x 9, 021 x 9, 102 x 9"), seed);
        WindowPlies state = new WindowPlies(walk, new MarkerWindow(walk, walk.start));
        MarkerMoves moves = new MarkerMoves(walk, new int[] {0, 1, 2});
        double kept = energy(one, walk.start.runs);
        int accepted = 0;
        for (int step = 0; step < 60; step++) {
            int marker = random.nextInt(3);
            state.setRatio(marker, moves.neighbour(state.ratio(marker)));
            List<Run> runs = state.repair(300);
            if (runs != null) {
                assertThat(energy(one, runs)).isLessThanOrEqualTo(kept + 300);
                accepted++;
            }
            if (runs != null && random.nextBoolean()) {
                kept = energy(one, runs);
                state.commit();
            } else {
                state.rollBack();
            }
        }
        assertThat(accepted).isBetween(1, 59);
    }

    private static double energy(Model model, List<Run> runs) {
        CutPlan plan = Trials.evaluated(model, new Draft(model, runs));
        return plan.cost().doubleValue() + Trials.ACCURATE.weight() * plan.error();
    }

    @Test
    void aWindowOfALargePlanHoldsSomeMarkersAndAllTheirSizes() {
        int[] need = new int[40];
        Arrays.fill(need, 5);
        Model wide = Trials.model(new int[][] {need}, Constraints.builder().maxGarments(1));
        Draft large = SizeBySizePlan.plan(wide);
        MarkerWindow window = new MarkerWindow(Trials.trial(wide, large, 1), large);
        assertThat(window.inside).hasSizeBetween(6, MarkerWindow.WIDEST).doesNotContainAnyElementsOf(window.outside);
        assertThat(window.inside.size() + window.outside.size()).isEqualTo(40);
        assertThat(window.sizes)
                .containsExactlyInAnyOrder(window.inside.stream()
                        .mapToInt(run -> run.ratio.support[0])
                        .toArray());
    }
}
