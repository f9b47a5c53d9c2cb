package org.cutorder.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;
import org.junit.jupiter.api.Test;

class TrialTest {
    private final Model model =
            Trials.model(new int[][] {{10, 20}}, Constraints.builder().maxErrorRate(1));
    private final Draft start = Trials.draft(model, "10 x 10, 01 x 20");

    @Test
    void keepsOnlyThePlansThatNoOtherBeats() {
        Trial trial = Trials.trial(model, start, 1);
        Stream.of("10 x 10, 01 x 20", "12 x 10", "12 x 9", "11 x 12")
                .forEach(lays -> trial.offer(Trials.draft(model, lays).runs));
        assertThat(trial.found.members()).extracting(Draft::cost).containsExactly(600.0, 590.0);
    }

    @Test
    void endsWhenItsWorkIsSpentOrTheSolveStops() {
        Trial trial = Trials.trial(model, start, Trials.ACCURATE, 1, 1000);
        assertThat(trial.goesOn()).isTrue();
        trial.spend(1000);
        assertThat(trial.goesOn()).isFalse();
        assertThat(new Trial(model, trial.scale, start, trial.goal, 1, 1000, 8, () -> true).goesOn())
                .isFalse();
    }

    @Test
    void aGoalChargesForErrorAndForLaysBeyondItsLimit() {
        assertThat(new Goal(7, 9, 1, 0, 1, 0).energy(Trials.draft(model, "12 x 9")))
                .isEqualTo(590 + 7 * 3);
        assertThat(new Goal(7, 9, 1, 0, 1, 0).energy(start)).isEqualTo(1300 + 9 * DraftFigures.STRUCTURAL);
        assertThat(new Goal(7, 9, 3, 500, 1, 0).energy(start)).isEqualTo(1300 + 500);
    }

    @Test
    void theScaleFollowsTheCurrency() {
        Model cents = Trials.model(
                new int[][] {{10, 20}},
                Constraints.builder()
                        .costs(Costs.builder().perLay(50_000).perPly(1000).build()));
        CostScale large = CostScale.of(cents, Trials.draft(cents, "10 x 10, 01 x 20"));
        assertThat(large.highestWeight())
                .isEqualTo(100 * CostScale.of(model, start).highestWeight());
        assertThat(large.lowestWeight())
                .isEqualTo(100 * CostScale.of(model, start).lowestWeight());
    }
}
