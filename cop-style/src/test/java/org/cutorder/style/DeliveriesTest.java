package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDateTime;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.junit.jupiter.api.Test;

class DeliveriesTest {
    private static final List<Lay> LAYS = Styles.lays("11 x 30 0, 02 x 10 0, 11 x 0 20");

    /** The Olive is due first. */
    private static Style style(Constraints rules) {
        return Style.of(Styles.order(new int[][] {{30, 52}, {20, 20}}), rules)
                .withDeliveries(List.of(
                        new Delivery("May", Styles.order(new int[][] {{0, 0}, {20, 20}})),
                        new Delivery("June", Styles.order(new int[][] {{30, 52}, {0, 0}}))));
    }

    @Test
    void theLaysOfTheEarliestDeliveryComeFirstAndEachDeliveryKnowsItsLays() {
        StylePlan plan = style(Styles.SHELL).evaluate(List.of(LAYS));
        StylePlan sorted = plan.inDeliveryOrder();
        assertThat(sorted.lead().lays()).containsExactly(LAYS.get(2), LAYS.get(0), LAYS.get(1));
        assertThat(sorted.cost()).isEqualTo(plan.cost());
        assertThat(sorted.deliveries(0))
                .extracting(StylePlan.Filling::lays, StylePlan.Filling::missing)
                .containsExactly(tuple(List.of(0), 0L), tuple(List.of(1, 2), 2L));
    }

    @Test
    void aLockedLayStaysInFront() {
        Style style =
                style(Styles.SHELL.toBuilder().lockedLays(LAYS.subList(0, 1)).build());
        CutPlan sorted = style.evaluate(List.of(LAYS)).inDeliveryOrder().lead();
        assertThat(sorted.lays()).containsExactly(LAYS.get(0), LAYS.get(2), LAYS.get(1));
        assertThat(sorted.isLocked(0)).isTrue();
    }

    @Test
    void thePlannerOrdersEveryFabricByDelivery() {
        Constraints unmixed = Styles.SHELL.toBuilder()
                .maxColorsPerLay(1)
                .maxGarments(2)
                .maxErrorRate(0)
                .build();
        Style style = style(unmixed)
                .withFabrics(List.of(StyleFabric.of("shell", unmixed), StyleFabric.of("lining", unmixed)));
        assertThat(StylePlanner.solve(style, Styles.brief().build())
                        .mostAccurate()
                        .fabrics())
                .allSatisfy(fabric -> assertThat(fabric.lays().get(0).plies(1)).isPositive());
    }

    @Test
    void aDateGivesAnEarlyDeliveryLaysOfItsOwnInEveryFabric() {
        Order quarter = Styles.order(new int[][] {{31, 64, 42}});
        Style style = Styles.lined(Styles.order(new int[][] {{121, 263, 140}}), Styles.SHELL, Styles.LINING)
                .withDeliveries(List.of(
                        new Delivery("first", quarter).withDue(LocalDateTime.parse("2027-01-05T14:00")),
                        new Delivery("rest", Styles.order(new int[][] {{90, 199, 98}}))));
        StylePlan plan = StylePlanner.solve(style, Styles.brief().build()).mostAccurate();

        assertThat(plan.style()).isEqualTo(style);
        for (int f = 0; f < 2; f++) {
            List<Lay> lays = plan.fabrics().get(f).lays();
            assertThat(plan.deliveries(f).get(0).lays().stream()
                            .map(lays::get)
                            .mapToInt(lay -> lay.totalPlies() * lay.markerGarments())
                            .sum())
                    .isBetween(quarter.total(), 2 * quarter.total());
        }
    }
}
