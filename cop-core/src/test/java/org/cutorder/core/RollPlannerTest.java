package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.core.RollSamples.ORDER;
import static org.cutorder.core.RollSamples.briefly;
import static org.cutorder.core.RollSamples.rolls;
import static org.cutorder.core.RollSamples.solve;
import static org.cutorder.core.RollSamples.spread;
import static org.cutorder.core.RollSamples.table;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.junit.jupiter.api.Test;

class RollPlannerTest {
    private static final Order NINE = Samples.order(new int[][] {{9}});

    private static Constraints.Builder pliesOf8(String rolls) {
        return Constraints.builder()
                .maxGarments(1)
                .undercut(Allowance.none())
                .costs(RollSamples.PRICES)
                .fabric(Fabric.builder()
                        .sizeLengths(8)
                        .rollLengthError(0)
                        .markerLengthError(0)
                        .rolls(rolls(rolls))
                        .build());
    }

    private static Fabric.Builder plainRolls() {
        return RollSamples.fabric(1, 1.2, (roll, random) -> roll);
    }

    private static List<Lay> withoutRolls(List<Lay> lays) {
        return lays.stream().map(lay -> lay.withRolls(List.of())).toList();
    }

    /** The most accurate plan of a planner that knows nothing of the rolls. */
    private static List<Lay> madeElsewhere() {
        return solve(ORDER, table(plainRolls().withoutRolls()).build())
                .mostAccurate()
                .lays();
    }

    @Test
    void fabricThatIsEnoughInAllButNotInWholePliesIsExplained() {
        PlanningResult result = solve(NINE, pliesOf8("R1 C0 54.5, R2 C0 22").build());

        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(result.summary())
                .contains("C0 lacks at least 8.00 of fabric", "get a roll with 8 of C0", "set undercut to 1 a cell");
        assertThat(result.closestPlans().get(0).lays()).containsExactly(spread("1 x 9", "R1:6 R2:2"));
    }

    @Test
    void aRollThatFitsExactlyIsUsedToItsEnd() {
        Constraints rules = pliesOf8("R1 C0 49.05")
                .fabric(Fabric.builder()
                        .sizeLengths(5.45)
                        .rollLengthError(0)
                        .markerLengthError(0)
                        .rolls(rolls("R1 C0 49.05"))
                        .build())
                .build();

        PlanningResult result = solve(NINE, rules);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.mostAccurate().lays()).containsExactly(spread("1 x 9", "R1:9"));
    }

    @Test
    void aShortShadeIsNamedWithItsRemedies() {
        PlanningResult result = solve(
                NINE,
                pliesOf8("R1 C0 56 A, R2 C0 24 B").maxShadesPerLay(1).maxLays(1).build());

        assertThat(result.plans()).isEmpty();
        assertThat(result.summary())
                .contains(
                        "C0 (shade A) lacks 16 of fabric",
                        "get a roll with 16 of C0 (shade A)",
                        "raise maxLays to 2",
                        "raise maxShadesPerLay to 2");
    }

    @Test
    void aLockedLayThatNoShadeCanHoldIsImpossible() {
        PlanningResult result = solve(
                NINE,
                pliesOf8("R1 C0 56 A, R2 C0 24 B")
                        .maxShadesPerLay(1)
                        .lockedLays(Samples.lays("1 x 9"))
                        .build());

        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(result.summary())
                .contains("locked lay 1 has 9 plies of it, and its rolls of any one shade give 7 at most");
    }

    @Test
    void whereUndercutIsAllowedThePlanStopsAtTheFabric() {
        assertThat(solve(
                                NINE,
                                pliesOf8("R1 C0 54.5, R2 C0 22")
                                        .undercut(Allowance.ofPieces(2))
                                        .build())
                        .plans())
                .extracting(CutPlan::error)
                .containsExactly(1L, 2L);
    }

    @Test
    void choosingLaysAndRollsTogetherBeatsAllocatingAfterwards() {
        List<Lay> given = madeElsewhere();
        CutPlan allocated =
                solve(ORDER, table(plainRolls()).lockedLays(given).build()).mostAccurate();
        CutPlan together = Planner.solve(ORDER, table(plainRolls()).build()).mostAccurate();

        assertThat(withoutRolls(allocated.lays())).isEqualTo(given);
        assertThat(together.error()).isZero();
        assertThat(together.cost()).isLessThan(allocated.cost());
        assertThat(RollSamples.ends(together)).isLessThan(0.01);
        assertThat(together.gap()).isBetween(0.0, 0.04);
    }

    @Test
    void aWiderMarkerIsMadeOnlyWhereItPays() {
        Order order = Samples.order(new int[][] {{20}});
        Fabric fabric = Fabric.builder()
                .sizeLengths(5)
                .width(100)
                .maxRemnants(2)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(rolls("Narrow C0 100 - 100, Wide C0 45 - 125"))
                .build();
        Constraints.Builder rules =
                Constraints.builder().maxGarments(1).undercut(Allowance.none()).fabric(fabric);

        CutPlan cheapMarkers = solve(
                        order,
                        rules.costs(Costs.builder().perLength(1).perMarker(10).build())
                                .build())
                .mostAccurate();
        CutPlan dearMarkers = solve(
                        order,
                        rules.costs(Costs.builder().perLength(1).perMarker(12).build())
                                .build())
                .mostAccurate();

        assertThat(cheapMarkers.lays())
                .containsExactlyInAnyOrder(
                        spread("1 x 11", "Wide:11").withWidth(125),
                        spread("1 x 9", "Narrow:9").withWidth(100));
        assertThat(dearMarkers.markers()).hasSize(1);
    }

    @Test
    void aRollThatRunsShortInMidSpreadIsCorrectedAndPlannedAround() {
        Constraints rules = table(plainRolls()).build();
        Lay first = solve(ORDER, rules).mostAccurate().lays().get(0);
        Roll shortOne = rules.fabric().roll(first.rolls().get(0).id()).orElseThrow();
        int[] plies = new int[2];
        plies[ORDER.colors().indexOf(shortOne.color())] = 1;
        Lay spread = Lay.of(first.ratio(), plies).withRolls(List.of(new RollUse(shortOne.id(), 1)));
        Fabric corrected = rules.fabric().toBuilder()
                .rolls(rules.fabric().rolls().stream()
                        .map(roll -> roll.equals(shortOne) ? Roll.of(roll.id(), roll.color(), 8.5) : roll)
                        .toList())
                .build();

        CutPlan next = solve(
                        ORDER,
                        rules.toBuilder()
                                .fabric(corrected)
                                .lockedLays(List.of(spread))
                                .build())
                .mostAccurate();

        assertThat(next.lays()).startsWith(spread);
        assertThat(next.error()).isZero();
    }

    @Test
    void lockedLaysThatOverdrawARollSaySo() {
        PlanningResult result = solve(
                NINE,
                pliesOf8("R1 C0 20, R2 C0 99")
                        .lockedLays(List.of(spread("1 x 3", "R1:3")))
                        .build());

        assertThat(result.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(result.summary()).contains("among the locked lays, the plies from roll R1 take 24, but it has 20");
    }

    @Test
    void aStartingPlanIsKeptWithItsRollsOrGivenSome() {
        Constraints rules = table(plainRolls()).build();
        CutPlan good = Planner.solve(ORDER, rules).mostAccurate();

        PlanningResult fromRolls =
                Planner.solve(ORDER, rules, briefly().startFrom(good.lays()).build());
        PlanningResult fromLays = Planner.solve(
                ORDER, rules, SolveOptions.builder().startFrom(madeElsewhere()).build());

        assertThat(fromRolls.startingPlan().orElseThrow().lays()).isEqualTo(good.lays());
        assertThat(fromRolls.saving().orElseThrow()).isNotNegative();
        assertThat(withoutRolls(fromLays.startingPlan().orElseThrow().lays())).isEqualTo(madeElsewhere());
        assertThat(fromLays.notices()).isEmpty();
        assertThat(fromLays.saving().orElseThrow()).isPositive();
    }

    @Test
    void aPlugInsLaysStayAsOfferedAndGetRolls() {
        List<Lay> offered = madeElsewhere();

        PlanningResult result = Planner.solve(
                ORDER,
                table(plainRolls()).build(),
                SolveOptions.builder()
                        .algorithm(context -> context.offer(offered))
                        .build());

        assertThat(withoutRolls(result.mostAccurate().lays())).isEqualTo(offered);
        assertThat(result.mostAccurate().openedRolls()).isNotEmpty();
    }

    @Test
    void aPlugInsLayIsSplitWhereNoShadeHoldsIt() {
        PlanningResult result = Planner.solve(
                NINE,
                pliesOf8("R1 C0 56 A, R2 C0 24 B").maxShadesPerLay(1).build(),
                SolveOptions.builder()
                        .algorithm(context -> context.offer(Samples.lays("1 x 9")))
                        .build());

        assertThat(result.mostAccurate().lays())
                .extracting(lay -> lay.rolls().get(0).id())
                .containsExactly("R1", "R2");
    }

    @Test
    void dmoaPlansOnShadesWidthsAndGroups() {
        Constraints rules = Constraints.builder()
                .maxPlies(60)
                .maxGarments(6)
                .maxErrorRate(0.05)
                .maxShadesPerLay(1)
                .costs(RollSamples.PRICES)
                .fabric(RollSamples.variedFabric(2, 1.4).build())
                .build();

        PlanningResult result = Planner.solve(
                ORDER,
                rules,
                SolveOptions.builder().algorithm(Samples.SHORT_DMOA).build());

        assertThat(result.mostAccurate().lays())
                .allSatisfy(lay -> assertThat(lay.group()).isPresent());
    }

    @Test
    void aNamedDecouplerIsUsed() {
        AtomicInteger calls = new AtomicInteger();
        Decoupler counted = (problem, markers) -> {
            calls.incrementAndGet();
            return new LatticeDecoupler().decouple(problem, markers);
        };

        assertThat(Planner.solve(
                                ORDER,
                                table(plainRolls()).build(),
                                SolveOptions.builder()
                                        .algorithm(Samples.SHORT_DMOA)
                                        .decoupler(counted)
                                        .build())
                        .plans())
                .isNotEmpty();
        assertThat(calls).hasPositiveValue();
    }

    @Test
    void libraryMarkersOfTheRollsKindsAreChosen() {
        List<Marker> library = Stream.of("1221", "1100", "0110", "1000", "0100", "0010", "0001")
                .map(digits -> Samples.lays(digits + " x 1").get(0))
                .flatMap(lay -> Stream.of("P0", "P1")
                        .map(group -> Marker.measured(lay.ratio(), 0.1 + 1.25 * lay.markerGarments())
                                .withWidth(145)
                                .withGroup(group)))
                .toList();
        Constraints rules = table(RollSamples.variedFabric(3, 1.3).sizeLengths())
                .markerLibrary(library)
                .libraryOnly(true)
                .build();

        CutPlan plan = solve(ORDER, rules).mostAccurate();

        assertThat(plan.error()).isZero();
        assertThat(library).containsAll(plan.markers());
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        Constraints rules =
                table(RollSamples.variedFabric(4, 1.3)).maxShadesPerLay(1).build();

        assertThat(IntStream.of(1, 2, 5)
                        .mapToObj(threads -> Planner.solve(
                                ORDER, rules, briefly().threads(threads).build()))
                        .distinct())
                .singleElement()
                .satisfies(result -> assertThat(result.plans()).isNotEmpty());
    }

    @Property(tries = 40, seed = "1")
    void underAnyRulesAPlanWithoutRollsMeansAPlanFromAmpleRolls(@ForAll long seed) {
        Random random = new Random(seed);
        Constraints plain = Samples.randomRules(random, ORDER, 15).build();
        Assume.that(!solve(ORDER, plain).plans().isEmpty());
        Fabric fabric = RollSamples.fabric(seed, 2, (roll, any) -> roll)
                .sizeLengths(plain.fabric().sizeLengths())
                .markerAllowance(0)
                .maxRemnants(random.nextInt(3))
                .build();

        PlanningResult result = solve(ORDER, plain.toBuilder().fabric(fabric).build());

        assertThat(result.plans()).isNotEmpty();
        assertThat(result.notices()).isEmpty();
    }
}
