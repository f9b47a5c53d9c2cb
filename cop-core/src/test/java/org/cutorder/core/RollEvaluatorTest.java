package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.core.RollSamples.rolls;
import static org.cutorder.core.RollSamples.spread;

import java.math.BigDecimal;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollEvaluatorTest {
    private static final Order ORDER = Samples.order(new int[][] {{8, 12}});

    private static Fabric.Builder fabric() {
        return Fabric.builder()
                .sizeLengths(1.1, 1.2)
                .markerAllowance(0.13)
                .endLoss(0.04)
                .rollLoss(0.2)
                .width(146)
                .group("P1", 1)
                .group("P2", 1.02)
                .rolls(
                        rolls(
                                "R1 C0 18.6 A 148 P1, R2 C0 54.5 A 150 P1, R3 C0 30 B 148 P1, R4 C0 30 A 147 P1, R5 C0 30 A 150 P2"));
    }

    private static Constraints.Builder rules(Fabric.Builder fabric) {
        return Constraints.builder()
                .maxShadesPerLay(1)
                .fabric(fabric.build())
                .costs(Costs.builder()
                        .perLay(15)
                        .perLength(3.5)
                        .perRollChange(0.5)
                        .build());
    }

    private static Lay lay(String rolls) {
        return spread("23 x 4", rolls).withWidth(148).withGroup("P1");
    }

    private static CutPlan evaluate(Constraints.Builder rules, Lay... lays) {
        return Evaluator.evaluate(ORDER, rules.build(), List.of(lays));
    }

    @Test
    void wasteAndRollChangesArePricedOnTopOfThePlies() {
        CutPlan plan = evaluate(rules(fabric()), lay("R1:3 R2:1"));

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.marker(0).length()).isEqualByComparingTo("5.852");
        assertThat(plan.openedRolls())
                .extracting(roll -> roll.roll().id() + " " + roll.inPlies() + " " + roll.left() + " " + roll.waste()
                        + " " + roll.backToStock())
                .containsExactly("R1 17.676 0.724 0.924 0", "R2 5.892 48.408 0.2 48.408");
        assertThat(plan.costBreakdown()).hasToString("{LAYS=15, FABRIC=82.488, WASTE=3.934, ROLL_CHANGES=1}");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 49.532", "1, 48.408, 1.124", "1, 48.409, 49.532", "2, 0, 0.4", "2, 1, 1.124"})
    void theLongestLeftoversGoBackToStockIfLongEnough(int most, double shortest, BigDecimal waste) {
        CutPlan plan = evaluate(rules(fabric().maxRemnants(most).minRemnant(shortest)), lay("R1:3 R2:1"));

        assertThat(plan.costBreakdown().get(CostItem.WASTE))
                .isEqualByComparingTo(waste.multiply(new BigDecimal("3.5")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            R1:4       # the plies from roll R1 take 23.768 with rollLoss, but it has 18.6
            R1:3 R3:1  # lay 1 has 2 shades of C0; maxShadesPerLay is 1
            R4:4       # lay 1 has a marker of width 148, but roll R4 is 147 wide
            R5:4       # lay 1 has a marker for group P1, but roll R5 is in group P2
            R2:5       # lay 1 has 4 plies of C0, but its rolls give 5
            R2:4 R9:1  # lay 1 is spread from roll R9, which is not among the rolls
            R1:3       # C0 (shade A, group P1, at least 148 wide) lacks 5.892 of fabric: 1 ply of lay 1 has no roll
            """)
    void eachFaultIsNamed(String rolls, String message) {
        assertThat(evaluate(rules(fabric()), lay(rolls)).violations())
                .extracting(Violation::message)
                .containsExactly(message);
    }

    @Test
    void eachRollGivesAMultipleOfThePlies() {
        assertThat(evaluate(rules(fabric()).plyMultiple(2), lay("R1:2 R2:2")).violations())
                .isEmpty();
        assertThat(evaluate(rules(fabric()).plyMultiple(2), lay("R1:3 R2:1")).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.PLY_MULTIPLE);
    }

    @Test
    void aMarkerIsARatioAWidthAndAGroup() {
        Marker measured = Marker.measured(new int[] {2, 3}, 5.7).withWidth(148).withGroup("P1");
        CutPlan plan = evaluate(
                rules(fabric()).markerLibrary(List.of(measured)).maxMarkers(2),
                spread("23 x 2", "R1:2").withWidth(148).withGroup("P1"),
                spread("23 x 1", "R2:1").withGroup("P1"),
                spread("23 x 1", "R5:1").withWidth(148).withGroup("P2"));

        assertThat(plan.markers())
                .extracting(Marker::toString)
                .containsExactly(
                        "[2, 3], width 148, group P1, measured 5.7",
                        "[2, 3], width 146, group P1, estimated 5.93",
                        "[2, 3], width 148, group P2, estimated 5.967");
        assertThat(plan.violations()).extracting(Violation::rule).containsExactly(Rule.MAX_MARKERS);
    }

    @Test
    void aLockedLayMatchesWithAnyRollsUnlessItStatesSome() {
        Lay bare = lay("R2:4").withRolls(List.of());

        assertThat(evaluate(rules(fabric()).lockedLays(List.of(bare)), lay("R2:4"))
                        .isLocked(0))
                .isTrue();
        assertThat(evaluate(rules(fabric()).lockedLays(List.of(lay("R3:4"))), lay("R2:4"))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.LOCKED_LAYS);
    }

    @Test
    void stockLimitsThePliesBesideTheRolls() {
        assertThat(evaluate(rules(fabric().stock("C0", 23.568)), lay("R1:3 R2:1"))
                        .violations())
                .isEmpty();
        assertThat(evaluate(rules(fabric().stock("C0", 23.5)), lay("R1:3 R2:1")).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.STOCK);
    }
}
