package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.junit.jupiter.api.Test;

class LayByNameTest {
    private static final Order ORDER = Order.builder()
            .sizes("S", "M", "L")
            .color("Navy", 0, 0, 0)
            .color("Red", 10, 0, 20)
            .build();
    private static final Lay LAY =
            Lay.of(new int[] {1, 0, 2}, new int[] {0, 10}).withRolls(List.of(new RollUse("R1", 10)));

    @Test
    void aLayNamesWhatItHasInTheOrdersOrder() {
        assertThat(LAY.ratioBySize(ORDER)).containsExactly(entry("S", 1), entry("L", 2));
        assertThat(LAY.pliesByColor(ORDER)).containsExactly(entry("Red", 10));
    }

    @Test
    void anotherOrderIsRefused() {
        Order other = Order.builder().sizes("S").color("Navy", 1).build();

        assertThatThrownBy(() -> LAY.ratioBySize(other)).hasMessageContaining("use the order of the lay's own plan");
    }

    @Test
    void aRollsUseHasItsLengthWithEndLoss() {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1.1, 1.2, 1.3)
                .endLoss(0.04)
                .rolls(List.of(Roll.of("R1", "Red", 50)))
                .build();
        CutPlan plan =
                Evaluator.evaluate(ORDER, Constraints.builder().fabric(fabric).build(), List.of(LAY));

        assertThat(LAY.rolls().get(0).length(plan, LAY)).isEqualByComparingTo("37.4");
    }
}
