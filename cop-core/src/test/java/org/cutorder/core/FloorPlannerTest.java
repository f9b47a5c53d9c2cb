package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutorder.core.RollSamples.ORDER;
import static org.cutorder.core.RollSamples.rolls;
import static org.cutorder.core.RollSamples.solve;
import static org.cutorder.core.RollSamples.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plans for lengths that are not exact. */
class FloorPlannerTest {
    private static final Order TEN = Samples.order(new int[][] {{10}});

    private static Fabric.Builder unsure(Fabric.Builder fabric) {
        return fabric.rollLengthError(0.01).markerLengthError(0.015);
    }

    private static List<String> codes(PlanningResult result) {
        return result.notices().stream().map(Notice::code).toList();
    }

    static Stream<Constraints> shelves() {
        return Stream.of(
                table(unsure(RollSamples.fabric(1, 1.5, (roll, random) -> roll)))
                        .build(),
                table(unsure(RollSamples.fabric(2, 1.5, (roll, random) -> roll)))
                        .plyMultiple(2)
                        .overcut(Allowance.ofPieces(2))
                        .build(),
                table(unsure(RollSamples.variedFabric(3, 2))).maxShadesPerLay(1).build(),
                table(unsure(RollSamples.fabric(4, 1.5, (roll, random) -> roll.withShade("S" + random.nextInt(3))))
                                .rollLengthBias(-0.02))
                        .maxShadesPerLay(1)
                        .maxColorsPerLay(1)
                        .build());
    }

    @ParameterizedTest
    @MethodSource("shelves")
    void rollsGoToTheirEndsAndMarkersLeaveRoom(Constraints rules) {
        PlanningResult result = solve(ORDER, rules);
        assertThat(codes(result)).doesNotContain("no-room-for-errors", "plugin-failed");
        assertThat(result.plans()).isNotEmpty().allSatisfy(plan -> {
            assertThat(Evaluator.evaluate(plan.problem(), plan.lays()).cost()).isEqualByComparingTo(plan.cost());
            assertThat(Evaluator.evaluate(plan.problem(), plan.lays()).violations())
                    .isEmpty();
            assertThat(plan.expected().orElseThrow().waste()).isPositive();
            assertThat(plan.markers()).allMatch(marker -> marker.length().doubleValue() * 1.03 <= 8);
            assertThat(IntStream.range(0, plan.lays().size())
                            .mapToObj(plan::isProvisional)
                            .toList())
                    .isSorted()
                    .startsWith(false);
            checkSheets(plan);
        });
        assertThat(result.plans().stream().map(CutPlan::cost).toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
    }

    /**
     * No roll but a colour's last leaves a ply, even if it is as short as expected; and a spare is shut, and suits its
     * lay.
     */
    private static void checkSheets(CutPlan plan) {
        Fabric fabric = plan.problem().constraints().fabric();
        Map<String, Double> left = new HashMap<>();
        for (Lay lay : plan.lays()) {
            double ply =
                    plan.problem().marker(lay).length().add(fabric.endLoss()).doubleValue();
            Map<String, Roll> last = new HashMap<>();
            for (RollUse use : lay.rolls()) {
                Roll roll = fabric.roll(use.id()).orElseThrow();
                Roll before = last.put(roll.color(), roll);
                assertThat(before == null ? 0 : left.get(before.id()))
                        .isLessThan(
                                ply * plan.problem().constraints().plyMultiple().orElse(1) + 0.002);
                double whole = roll.length().doubleValue()
                                * (1 + fabric.rollLengthBias().doubleValue())
                        - fabric.rollLoss().doubleValue();
                left.put(use.id(), left.getOrDefault(use.id(), whole) - ply * use.plies());
                assertThat(lay.rollsToEnd()).contains(use.id());
            }
            for (String id : lay.spareRolls()) {
                Roll spare = fabric.roll(id).orElseThrow();
                assertThat(left).doesNotContainKey(id);
                assertThat(spare.shade()).isEqualTo(last.get(spare.color()).shade());
                assertThat(spare.group()).isEqualTo(lay.group());
                assertThat(spare.width().orElse(BigDecimal.ONE))
                        .isGreaterThanOrEqualTo(lay.width().orElse(BigDecimal.ONE));
            }
        }
        assertThat(plan.lays()).anyMatch(lay -> !lay.spareRolls().isEmpty());
    }

    @Test
    void shortLaysAreHeldBackForTheEndBitsOfALargeOrder() {
        List<Roll> shelf = IntStream.range(0, 40)
                .mapToObj(r -> Roll.of("R" + r, "C0", 60 + 0.7 * r))
                .toList();
        Fabric.Builder fabric =
                unsure(RollSamples.fabric(1, 1, (roll, random) -> roll).rolls(shelf));
        CutPlan plan = Planner.solve(
                        Samples.order(new int[][] {{300, 700, 650, 250}}),
                        table(fabric).maxPlies(100).build())
                .mostAccurate();
        int last = plan.lays().size() - 1;
        assertThat(plan.isProvisional(last)).isTrue();
        assertThat(plan.marker(last).length()).isLessThan(BigDecimal.valueOf(3));
        assertThat(plan.marker(0).length()).isGreaterThan(BigDecimal.valueOf(6));
        // Without them, each of some 33 rolls would leave half a long ply.
        assertThat(plan.expected().orElseThrow().waste().doubleValue()).isBetween(33 * 0.2, 33 * 1.8);
    }

    @Test
    void rollsAreOffByOnePercentUnlessTheyAreSaidToBeExact() {
        Fabric.Builder fabric = Fabric.builder().sizeLengths(1).rolls(rolls("R1 C0 30"));
        assertThat(List.of(fabric.build().rollLengthError(), fabric.build().markerLengthError()))
                .containsOnly(new BigDecimal("0.01"));
        assertThat(solve(TEN, table(fabric).build()).mostAccurate().lays())
                .allMatch(lay -> !lay.rollsToEnd().isEmpty());
        assertThat(fabric.build().toBuilder().withoutRolls().build().markerLengthError())
                .isZero();

        PlanningResult exact =
                solve(TEN, table(fabric.rollLengthError(0).markerLengthError(0)).build());
        assertThat(codes(exact)).isEmpty();
        assertThat(exact.mostAccurate().expected()).isEmpty();
        assertThat(exact.mostAccurate().lays())
                .allMatch(lay -> lay.rollsToEnd().isEmpty() && lay.spareRolls().isEmpty());
    }

    @Test
    void anEmptyShelfHasNoFabricUnlessThereIsStock() {
        Fabric.Builder fabric = Fabric.builder().sizeLengths(1).rolls(List.of());
        assertThat(solve(TEN, table(fabric).build()).summary())
                .contains("C0 needs at least 10.00 of fabric, and has neither rolls nor stock");
        assertThat(solve(TEN, table(fabric.stock("C0", 11)).build())
                        .mostAccurate()
                        .error())
                .isZero();
    }

    @Test
    void anEstimateLeavesRoomOnTheTableButANestedMarkerNeedsNone() {
        Order order = Samples.order(new int[][] {{80}});
        Constraints.Builder rules = table(Fabric.builder().sizeLengths(1).markerLengthError(0.02))
                .maxPlies(10)
                .overcut(Allowance.none());
        PlanningResult roomy = solve(order, rules.build());
        assertThat(roomy.mostAccurate().markers()).allMatch(marker -> marker.ratio()[0] <= 7);
        assertThat(roomy.status()).isEqualTo(Status.FEASIBLE);
        CutPlan nested = solve(
                        order,
                        rules.markerLibrary(List.of(Marker.measured(new int[] {8}, 8)))
                                .build())
                .mostAccurate();
        assertThat(nested.lays()).containsExactly(Lay.of(new int[] {8}, new int[] {10}));
        assertThat(roomy.mostAccurate().lowerBound())
                .isLessThanOrEqualTo(
                        Evaluator.evaluate(roomy.problem(), nested.lays()).cost());
    }

    @Test
    void aMarkerThatCameOutALittleLongIsUsedAgain() {
        Constraints rules = table(Fabric.builder().sizeLengths(1).markerLengthError(0.02))
                .overcut(Allowance.none())
                .maxPlies(500)
                .markerLibrary(List.of(Marker.measured(new int[] {5}, 5.15)))
                .build();
        assertThat(solve(Samples.order(new int[][] {{1500}}), rules)
                        .mostAccurate()
                        .markers())
                .singleElement()
                .matches(Marker::isMeasured);
    }

    @Test
    void theForecastCountsTheBiasOfEstimates() {
        CutPlan plan = solve(
                        TEN,
                        table(Fabric.builder().sizeLengths(1).markerLengthBias(0.1))
                                .build())
                .mostAccurate();
        assertThat(plan.expected().orElseThrow().cost().subtract(plan.cost())).isEqualByComparingTo("3.5");
    }

    @Test
    void whereNoPlanLeavesRoomItGivesOneThatDoesNotAndSaysSo() {
        PlanningResult result = solve(
                TEN,
                table(Fabric.builder().sizeLengths(7.9).markerLengthError(0.02)).build());
        assertThat(result.mostAccurate().error()).isZero();
        assertThat(codes(result)).containsExactly("no-room-for-errors");
    }

    @Test
    void itWarnsOfAColorThatIsLikelyToRunOut() {
        Fabric.Builder fabric = Fabric.builder().sizeLengths(1).rollLengthError(0.02);
        assertThat(solve(TEN, table(fabric.rolls(rolls("R1 C0 10.02"))).build()).notices())
                .singleElement()
                .satisfies(notice -> {
                    assertThat(notice.code()).isEqualTo("color-may-run-out");
                    assertThat(((BigDecimal) notice.values().get("percent")).intValue())
                            .isBetween(30, 60);
                });
        assertThat(codes(solve(TEN, table(fabric.rolls(rolls("R1 C0 11"))).build())))
                .isEmpty();
    }

    @Test
    void itWarnsOfAShadeThatIsLikelyToRunOut() {
        Fabric.Builder fabric =
                Fabric.builder().sizeLengths(1).rollLengthError(0.02).rolls(rolls("R1 C0 10.02 A, R2 C0 3 B"));
        assertThat(solve(TEN, table(fabric).maxShadesPerLay(1).maxLays(1).build())
                        .notices())
                .singleElement()
                .satisfies(notice -> {
                    assertThat(notice.code()).isEqualTo("shade-may-run-out");
                    assertThat(notice.values()).containsEntry("shades", List.of("A"));
                });
    }

    @Test
    void anotherAlgorithmsLaysGetRollsToTheirEndsToo() {
        Constraints rules = table(Fabric.builder()
                        .sizeLengths(1)
                        .rollLengthError(0.01)
                        .rolls(rolls("R1 C0 23, R2 C0 23, R3 C0 23")))
                .build();
        List<Lay> shortFirst = List.of(Lay.of(new int[] {2}, new int[] {2}), Lay.of(new int[] {5}, new int[] {9}));
        CutPlan plan = Planner.solve(
                        Samples.order(new int[][] {{49}}),
                        rules,
                        SolveOptions.builder()
                                .algorithm(context -> context.offer(shortFirst))
                                .build())
                .mostAccurate();
        assertThat(plan.lays()).extracting(Lay::markerGarments).containsExactly(5, 2);
        assertThat(plan.lays().get(1).rolls()).extracting(RollUse::plies).containsExactly(1, 1);
        assertThat(plan.isProvisional(1)).isTrue();
    }

    @Test
    void anErrorOutOfRangeIsRefusedWithAHint() {
        assertThatThrownBy(() -> Fabric.builder().rollLengthError(1).build())
                .hasMessageContainingAll("rollLengthError", "0.2", "0.01");
        assertThatThrownBy(() -> Fabric.builder().markerLengthError(-0.01).build())
                .hasMessageContainingAll("markerLengthError", "0.01");
    }
}
