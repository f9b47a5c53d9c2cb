package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Allowance;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.NoPlanException;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Remedy;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static PlanningResult solve(Order order, Constraints.Builder rules) {
        PlanningResult result = Planner.solve(order, rules.build());
        assertThat(result.warnings()).isEmpty();
        return result;
    }

    @Property(tries = 25, seed = "1")
    void everyPlanObeysEveryRuleAndNoneDominatesAnother(@ForAll long seed) {
        Random random = new Random(seed);
        Order order = Samples.randomOrder(random, 1 + random.nextInt(3), 2 + random.nextInt(3), 120);
        Constraints rules = Samples.randomRules(random, order, 15).build();
        for (Algorithm algorithm : List.of(new Auto(), Samples.SHORT_DMOA)) {
            PlanningResult result = Planner.solve(
                    order,
                    rules,
                    SolveOptions.builder()
                            .algorithm(algorithm)
                            .timeLimit(Duration.ofMillis(120))
                            .build());
            assertThat(result.failure()).isEmpty();
            assertThat(result.plans()).allSatisfy(plan -> {
                assertThat(Evaluator.evaluate(order, rules, plan.lays()).violations())
                        .isEmpty();
                assertThat(plan.lowerBound()).isLessThanOrEqualTo(plan.cost());
            });
            assertThat(result.plans()).extracting(CutPlan::error).isSorted().doesNotHaveDuplicates();
            assertThat(result.plans())
                    .extracting(plan -> plan.cost().negate())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    /** The order is what a hidden plan cuts, and every limit is one that the plan just reaches. */
    @Property(tries = 20, seed = "2")
    void findsAPlanUnderTightRulesThatOneIsKnownToObey(@ForAll long seed) {
        Random random = new Random(seed);
        int colors = 1 + random.nextInt(3);
        int step = 1 + random.nextInt(2);
        List<Lay> hidden = Stream.generate(() -> {
                    int[] ratio = new int[4];
                    random.ints(4 + random.nextInt(2), 0, 4).forEach(size -> ratio[size]++);
                    int[] plies = new int[colors];
                    random.ints(2, 0, colors).forEach(color -> plies[color] = step * random.nextInt(5, 30));
                    return Lay.of(ratio, plies);
                })
                .limit(3)
                .toList();
        Order order = Samples.order(IntStream.range(0, colors)
                .mapToObj(c -> IntStream.range(0, 4)
                        .map(s -> hidden.stream()
                                .mapToInt(lay -> lay.plies(c) * lay.ratio(s))
                                .sum())
                        .toArray())
                .toArray(int[][]::new));
        Constraints.Builder rules = Constraints.builder()
                .maxLays(3)
                .plyMultiple(step)
                .maxColorsPerLay(2)
                .minGarments(4)
                .maxGarments(5)
                .minPlies(hidden.stream().mapToInt(Lay::totalPlies).min().orElseThrow())
                .maxPlies(hidden.stream().mapToInt(Lay::totalPlies).max().orElseThrow())
                .undercut(Allowance.none())
                .overcut(Allowance.ofPieces(2));
        Cancellation found = new Cancellation();
        PlanningResult result = Planner.solve(
                order,
                rules.build(),
                SolveOptions.builder()
                        .cancellation(found)
                        .listener(progress -> {
                            if (!progress.plans().isEmpty()) {
                                found.cancel();
                            }
                        })
                        .build());
        assertThat(result.plans()).as(result.summary()).isNotEmpty();
    }

    @Property(tries = 4, seed = "3")
    void oneSeedGivesOneResultOnOneOrFourThreads(@ForAll long seed) {
        for (Algorithm algorithm : List.of(new Auto(), Samples.SHORT_DMOA)) {
            SolveOptions.Builder options =
                    SolveOptions.builder().algorithm(algorithm).seed(seed);
            assertThat(Planner.solve(
                            Samples.MODEST, Samples.TABLE, options.threads(4).build()))
                    .isEqualTo(Planner.solve(
                            Samples.MODEST, Samples.TABLE, options.threads(1).build()));
        }
    }

    @Test
    void anOrderOfZerosGetsTheEmptyPlan() {
        PlanningResult result = Planner.solve(
                Samples.order(new int[2][3]),
                Samples.TABLE,
                SolveOptions.builder().algorithm(new Dmoa()).build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.mostAccurate().lays()).isEmpty();
        assertThat(result.cheapest().cost()).isZero();
    }

    @Test
    void dmoaPlansOneOfThePapersOrders() {
        PlanningResult result = Planner.solve(
                Samples.ORDER_3,
                Samples.PAPER_RULES,
                SolveOptions.builder().algorithm(new Dmoa()).build());
        assertThat(result.mostAccurate().error()).isLessThan(10);
        assertThat(result.cheapest().cost()).isLessThan(new BigDecimal(9270));
        assertThat(result.iterations()).isBetween(20L, 200L);
    }

    @Test
    void autoBeatsThePapersPlansForOrder3() {
        PlanningResult result = Planner.solve(Samples.ORDER_3, Samples.PAPER_RULES);
        assertThat(result.mostAccurate().error()).isZero();
        assertThat(result.mostAccurate().cost()).isLessThan(new BigDecimal(8400));
        assertThat(result.cheapestWithin(10).orElseThrow().cost()).isLessThan(new BigDecimal(7200));
    }

    @Test
    void aTallRunIsSplitIntoLevelLaysOfOneMarkerAndProvedOptimal() {
        PlanningResult result = solve(
                Samples.order(new int[][] {{250, 500, 250}}),
                Constraints.builder()
                        .maxPlies(100)
                        .maxGarments(4)
                        .undercut(Allowance.none())
                        .costs(Costs.builder()
                                .perLay(500)
                                .perPly(10)
                                .perMarker(200)
                                .build()));
        assertThat(result.mostAccurate().lays()).isEqualTo(Samples.lays("121 x 84, 121 x 83, 121 x 83"));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.stopReason()).isEqualTo(StopReason.PROVED);
    }

    @Test
    void tooFewLaysAreExplainedWithTheirNumbers() {
        PlanningResult result = solve(
                Samples.ORDER_3,
                Constraints.builder().maxLays(5).maxPlies(100).maxGarments(6).undercut(Allowance.none()));
        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThatThrownBy(result::mostAccurate)
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("4,694 garments need at least 8 lays of 100 plies × 6 garments; maxLays is 5");
    }

    @Test
    void anOddQuantityCannotBeCutExactlyInPairs() {
        PlanningResult result = solve(
                Samples.MODEST,
                Samples.TABLE.toBuilder()
                        .plyMultiple(2)
                        .undercut(Allowance.none())
                        .overcut(Allowance.none()));
        assertThat(result.conflicts())
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.message()).contains("C0 S0 needs 121", "multiples of 2"));
    }

    @Test
    void noneFoundCarriesTheClosestPlanWhatItBreaksAndRemedies() {
        PlanningResult result = solve(
                Samples.ORDER_3, Constraints.builder().maxLays(3).maxGarments(6).maxErrorRate(0.005));
        assertThat(result.status()).isEqualTo(Status.NONE_FOUND);
        assertThat(result.closestPlans().get(0).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.MAX_ERROR_RATE);
        assertThat(result.summary()).contains("More time or another seed", "A smaller change may do too.");
        assertThat(result.remedies())
                .extracting(Remedy::message)
                .anyMatch(text -> text.startsWith("raise maxLays to "))
                .anyMatch(text -> text.startsWith("raise maxErrorRate to "));
    }

    @Test
    void lockedLaysStayThoughTheyBreakTheRulesForALay() {
        List<Lay> cut = Samples.lays("121 x 70 0");
        PlanningResult result = Planner.solve(
                Samples.MODEST, Samples.TABLE.toBuilder().lockedLays(cut).build());
        CutPlan plan = result.mostAccurate();
        assertThat(result.notices())
                .extracting(notice -> notice.code() + notice.format(" {rule}"))
                .containsExactly("locked-lay-breaks-rule maxPlies");
        assertThat(plan.lays().get(0)).isEqualTo(cut.get(0));
        assertThat(List.of(plan.isLocked(0), plan.isLocked(1))).containsExactly(true, false);
        assertThat(plan.error()).isZero();
    }

    @Test
    void aStartingPlanIsNeverLostAndItsSavingIsStated() {
        List<Lay> start = Samples.lays("100 x 121 82, 010 x 263 207, 001 x 140 95");
        Constraints rules = Constraints.builder().maxGarments(6).build();
        PlanningResult idle = Planner.solve(
                Samples.MODEST,
                rules,
                SolveOptions.builder().startFrom(start).algorithm(context -> {}).build());
        assertThat(idle.mostAccurate().lays()).isEqualTo(start);
        PlanningResult better = Planner.solve(
                Samples.MODEST, rules, SolveOptions.builder().startFrom(start).build());
        assertThat(better.saving().orElseThrow())
                .isPositive()
                .isEqualByComparingTo(
                        new BigDecimal(10_580).subtract(better.mostAccurate().cost()));
    }

    @Test
    void theSearchKeepsToStockAndToTheLibrary() {
        List<Marker> library = List.of(
                Marker.measured(new int[] {1, 2, 1}, 3.8),
                Marker.measured(new int[] {0, 1, 0}, 1),
                Marker.measured(new int[] {0, 0, 2}, 1.9));
        PlanningResult result = solve(
                Samples.MODEST,
                Samples.TABLE.toBuilder()
                        .maxErrorRate(0.05)
                        .markerLibrary(library)
                        .libraryOnly(true)
                        .fabric(Fabric.builder().stock("C1", 350).build()));
        assertThat(result.mostAccurate().markers()).isSubsetOf(library);
        assertThat(result.mostAccurate().fabric(1)).isBetween(new BigDecimal(346), new BigDecimal(350));
    }

    @Test
    void theSearchFollowsACostModel() {
        Costs noMixing = Costs.builder()
                .perLay(500)
                .perPly(10)
                .model((lay, marker) -> lay.plies(0) > 0 && lay.plies(1) > 0 ? 5000 : 0)
                .build();
        assertThat(solve(Samples.MODEST, Samples.TABLE.toBuilder())
                        .mostAccurate()
                        .lays())
                .anyMatch(lay -> lay.plies(0) > 0 && lay.plies(1) > 0);
        assertThat(solve(Samples.MODEST, Samples.TABLE.toBuilder().costs(noMixing))
                        .mostAccurate()
                        .costBreakdown())
                .doesNotContainKey(CostItem.MODEL);
    }

    @Test
    void theLargestOrderGetsAPlan() {
        int[][] quantities = new int[Limits.MAX_COLORS][Limits.MAX_SIZES];
        Arrays.stream(quantities)
                .forEach(row -> Arrays.fill(row, Limits.MAX_GARMENTS / Limits.MAX_COLORS / Limits.MAX_SIZES));
        PlanningResult result = Planner.solve(
                Samples.order(quantities),
                Constraints.builder().maxPlies(200).maxGarments(10).build(),
                SolveOptions.builder().timeLimit(Duration.ofMillis(500)).build());
        assertThat(result.mostAccurate().error()).isZero();
        assertThat(result.mostAccurate().lays().size()).isBetween(5_000, Limits.MAX_LAYS);
    }
}
