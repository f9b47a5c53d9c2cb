package org.cutorder.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.Evaluator;
import org.cutorder.core.Samples;
import org.junit.jupiter.api.Test;

class CuttingOrderTest {
    private static List<Lay> sorted(Constraints rules, String lays) {
        CutPlan plan = Evaluator.evaluate(Problem.of(Samples.MODEST, rules), Samples.lays(lays));
        CutPlan sorted = CuttingOrder.sorted(plan);
        assertThat(sorted.costBreakdown()).isEqualTo(plan.costBreakdown());
        assertThat(sorted.error()).isEqualTo(plan.error());
        return sorted.lays();
    }

    @Test
    void aColorsLaysStandTogetherAndTheNextStartsWithTheMarkerOnTheTable() {
        assertThat(sorted(Samples.TABLE, "111 x 9 0, 111 x 0 8, 120 x 7 0, 120 x 0 6, 012 x 5 0, 012 x 0 4"))
                .isEqualTo(Samples.lays("111 x 9 0, 120 x 7 0, 012 x 5 0, 012 x 0 4, 111 x 0 8, 120 x 0 6"));
    }

    @Test
    void whereLaysMixTheColorsAMarkersLaysStandTogether() {
        assertThat(sorted(Samples.TABLE, "111 x 9 1, 120 x 7 1, 111 x 8 2, 120 x 6 2"))
                .isEqualTo(Samples.lays("111 x 9 1, 111 x 8 2, 120 x 7 1, 120 x 6 2"));
    }

    @Test
    void lockedLaysStayInFront() {
        assertThat(sorted(
                        Samples.TABLE.toBuilder()
                                .lockedLays(Samples.lays("120 x 0 6"))
                                .build(),
                        "120 x 0 6, 111 x 0 8, 111 x 9 0"))
                .isEqualTo(Samples.lays("120 x 0 6, 111 x 9 0, 111 x 0 8"));
    }
}
