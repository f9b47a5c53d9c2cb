package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Allowance;
import org.cutorder.api.ColorsApart;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.MaxPiecesPerLay;
import org.cutorder.api.MaxPliesByColor;
import org.cutorder.api.MinPliesPerColor;
import org.cutorder.api.Order;
import org.cutorder.api.Rule;
import org.cutorder.api.SizesApart;
import org.cutorder.api.Violation;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    /** Table 3 of Dong et al.: each lay as its ratio, a digit a size, and its plies. */
    private static final String SOLUTION_1 =
            "42042 x 63 0 4 0 0, 01440 x 4 0 12 1 22, 24240 x 21 1 20 0 0, 04434 x 0 0 0 2 26, 44444 x 2 1 28 7 0, 44410 x 0 8 2 0 12, 31422 x 0 30 3 0 0, 00404 x 0 11 0 17 0, 40404 x 0 28 0 12 0, 04034 x 8 0 0 22 1, 33031 x 7 0 0 0 0, 34444 x 0 0 1 0 2";

    private static final String SOLUTION_2 =
            "42042 x 64 0 8 0 0, 01431 x 0 12 0 0 26, 24240 x 23 0 24 0 14, 04424 x 1 3 9 10 20, 14043 x 9 0 2 0 0, 43420 x 0 12 1 0 1, 31432 x 3 2 28 0 1, 00404 x 0 3 0 10 1, 34420 x 1 2 6 0 5, 40404 x 0 45 0 19 1, 04044 x 2 0 4 21 0";

    private static final Order SMALL = Order.builder()
            .sizes("S", "M")
            .color("Navy", 10, 20)
            .color("Red", 4, 8)
            .build();

    private static CutPlan small(Constraints.Builder rules, String lays) {
        return Evaluator.evaluate(SMALL, rules.build(), Samples.lays(lays));
    }

    @Test
    void thePapersPlansAddUpToTheirPrintedFigures() {
        CutPlan first = Evaluator.evaluate(Samples.ORDER_3, Samples.PAPER_RULES, Samples.lays(SOLUTION_1));
        CutPlan second = Evaluator.evaluate(Samples.ORDER_3, Samples.PAPER_RULES, Samples.lays(SOLUTION_2));
        assertThat(List.of(first.error(), second.error())).containsExactly(1L, 2L);
        assertThat(List.of(first.cost().intValueExact(), second.cost().intValueExact()))
                .containsExactly(9780, 9430);
        assertThat(first.isValid() && second.isValid()).isTrue();
    }

    @Test
    void everyPriceIsAddedExactly() {
        CutPlan plan = small(
                Constraints.builder()
                        .maxErrorRate(1)
                        .fabric(Fabric.builder()
                                .sizeLengths(1.1, 1.2)
                                .endLoss(0.1)
                                .build())
                        .markerLibrary(List.of(Marker.measured(new int[] {0, 1}, 1.15)))
                        .costs(Costs.builder()
                                .perLay(100)
                                .perMarker(30)
                                .perPly(0.1)
                                .perLength(2)
                                .perLength("Red", 3)
                                .perOvercut(7)
                                .model((lay, marker) -> 0.5 * lay.totalPlies())
                                .build()),
                "12 x 6 4, 12 x 4 0, 01 x 1 0");
        assertThat(plan.fabric(0)).isEqualByComparingTo("37.25");
        assertThat(plan.costBreakdown())
                .isEqualTo(Map.of(
                        CostItem.LAYS,
                        new BigDecimal("300"),
                        CostItem.MARKERS,
                        new BigDecimal("30"),
                        CostItem.PLIES,
                        new BigDecimal("1.5"),
                        CostItem.FABRIC,
                        new BigDecimal("117.7"),
                        CostItem.OVERCUT,
                        new BigDecimal("7"),
                        CostItem.MODEL,
                        new BigDecimal("7.5")));
        assertThat(plan.cost()).isEqualByComparingTo("463.7");
        assertThat(List.of(plan.marker(0).isMeasured(), plan.marker(2).isMeasured()))
                .containsExactly(false, true);
    }

    @Test
    void lengthsCompareInDecimal() {
        Constraints.Builder rules = Constraints.builder()
                .fabric(Fabric.builder().sizeLengths(1.1, 1.1).build());
        assertThat(small(rules.maxMarkerLength(3.3), "12 x 10 4").violations()).isEmpty();
        assertThat(small(rules.maxMarkerLength(3.29), "12 x 10 4").violations())
                .extracting(Violation::message)
                .containsExactly("lay 1 has a marker of length 3.3; maxMarkerLength is 3.29");
    }

    @Test
    void everyRuleButThoseOfRollsCanBeBroken() {
        CutPlan plan = small(
                Constraints.builder()
                        .maxLays(1)
                        .maxMarkers(1)
                        .minPlies(2)
                        .maxPlies(9)
                        .plyMultiple(2)
                        .maxColorsPerLay(1)
                        .maxPerSize(1)
                        .minGarments(2)
                        .maxGarments(2)
                        .maxSizesPerMarker(1)
                        .maxMarkerLength(2)
                        .overcut(Allowance.none())
                        .undercut(Allowance.none())
                        .maxErrorRate(0)
                        .fabric(Fabric.builder()
                                .sizeLengths(1, 1)
                                .stock("Red", 1)
                                .build())
                        .lockedLays(Samples.lays("11 x 1 1"))
                        .markerLibrary(List.of(Marker.measured(new int[] {1, 1}, 2)))
                        .libraryOnly(true)
                        .houseRule(new ColorsApart(List.of(List.of("Red", "Navy"))))
                        .houseRule(new SizesApart(List.of(List.of("S", "M"))))
                        .houseRule(new MaxPliesByColor(Map.of("Navy", 9)))
                        .houseRule(new MinPliesPerColor(4))
                        .houseRule(new MaxPiecesPerLay(38)),
                "12 x 10 3, 10 x 1 0");
        assertThat(plan.violations())
                .extracting(Violation::rule)
                .containsExactlyInAnyOrderElementsOf(EnumSet.complementOf(
                        EnumSet.of(Rule.MAX_SHADES_PER_LAY, Rule.ROLLS, Rule.MAX_REMAINDER_LAYS, Rule.HOUSE_RULES)));
    }

    @Test
    void theLargestPlanDoesNotOverflow() {
        Lay huge = Lay.of(new int[] {Limits.MAX_MARKER_GARMENTS, 0}, new int[] {Limits.MAX_GARMENTS, 0});
        CutPlan plan =
                Evaluator.evaluate(SMALL, Constraints.builder().build(), Collections.nCopies(Limits.MAX_LAYS, huge));
        assertThat(plan.overcut()).isEqualTo(100_000_000_000_000L - 10);
        assertThat(plan.cost()).isEqualByComparingTo("1000005000000");
    }

    @Test
    void aLayOfTheWrongShapeIsRefused() {
        assertThatThrownBy(() -> small(Constraints.builder(), "12 x 1 1, 121 x 1 1"))
                .hasMessageContaining("lay 2 has 3 ratio entries");
    }
}
