package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.core.Evaluator;
import org.junit.jupiter.api.Test;

/** What a re-plan does with each kind of news. */
class ReplanTest {
    private static final Order ORDER = Styles.order(new int[][] {{100, 200, 100}});
    private static final String LAYS = "121 x 60, 211 x 10, 021 x 20, 210 x 10, 021 x 10";

    private static Constraints.Builder table() {
        return Constraints.builder()
                .maxPlies(60)
                .maxGarments(4)
                .undercut(Allowance.none())
                .overcut(Allowance.none());
    }

    private static StylePlan plan(Constraints.Builder rules, String lays) {
        return Style.of(ORDER, rules.build()).evaluate(List.of(Styles.lays(lays)));
    }

    /** Lays of 4 m plies: 60 from rolls A and B, and 40 from C. D is spare. */
    private static StylePlan onRolls(double spare) {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1, 1, 1)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(List.of(
                        Roll.of("A", "Navy", 121).withShade("1"),
                        Roll.of("B", "Navy", 120).withShade("1"),
                        Roll.of("C", "Navy", 160).withShade("2"),
                        Roll.of("D", "Navy", spare).withShade("2")))
                .build();
        List<Lay> lays = Styles.lays("121 x 60, 121 x 40");
        return Style.of(
                        ORDER,
                        table().maxShadesPerLay(1)
                                .maxMarkerLength(4)
                                .fabric(fabric)
                                .costs(Costs.builder()
                                        .perLay(15)
                                        .perMarker(10)
                                        .perLength(3)
                                        .build())
                                .build())
                .evaluate(List.of(List.of(
                        lays.get(0).withRolls(List.of(new RollUse("A", 30), new RollUse("B", 30))),
                        lays.get(1).withRolls(List.of(new RollUse("C", 40))))));
    }

    private static StyleResult replan(StylePlan plan, Actuals.Builder news) {
        return Replan.of(plan, news.build()).solve(Styles.brief().build());
    }

    private static StylePlan next(StylePlan plan, Actuals.Builder news) {
        return replan(plan, news).mostAccurate();
    }

    private static List<String> codes(StyleResult result) {
        return result.notices().stream().map(Notice::code).toList();
    }

    private static List<Rule> waived(StylePlan plan) {
        return plan.waived(0).stream().map(Violation::rule).toList();
    }

    @Test
    void newsThatAllWentAsPlannedChangesNothingEvenInAPoorPlan() {
        StylePlan first = plan(table(), LAYS);
        StylePlan second = next(first, Actuals.builder().spreadAsPlanned(2).issued(3));
        assertThat(second.changes()).isEmpty();
        assertThat(second.revision()).isEqualTo(2);
        assertThat(second.job()).isEqualTo(first.job());
        assertThat(second.lays(0))
                .extracting(lay -> lay.number() + " " + lay.status())
                .containsExactly("2 SPREAD", "3 ISSUED", "1 FIRM", "4 FIRM", "5 FIRM");
        assertThat(Bundles.of(second, 20)).containsExactlyInAnyOrderElementsOf(Bundles.of(first, 20));
    }

    @Test
    void missingPliesGoOnANewLayAndOnAFirmOneOnlyForTheCheapest() {
        Replan replan = Replan.of(
                plan(table(), "121 x 60, 121 x 40"),
                Actuals.builder().spread(1, 56).build());
        assertThat(replan.solve(Styles.brief().build()).chosen().lead().lays())
                .isEqualTo(Styles.lays("121 x 56, 121 x 40, 121 x 4"));
        StylePlan cheapest = replan.cheapest().solve(Styles.brief().build()).chosen();
        assertThat(cheapest.lead().lays()).isEqualTo(Styles.lays("121 x 56, 121 x 44"));
        assertThat(cheapest.lays(0))
                .extracting(JobLay::number, JobLay::newSheet, JobLay::newTickets)
                .containsExactly(tuple(1, false, true), tuple(2, true, true));
    }

    @Test
    void firmLaysStayAndTheResultSaysIfChangingThemWouldPay() {
        Fabric lengths = Fabric.builder().sizeLengths(1, 1, 1).build();
        IntFunction<Replan> priced = lay -> Replan.of(
                plan(
                        table().fabric(lengths)
                                .costs(Costs.builder()
                                        .perLay(lay)
                                        .perLength(100)
                                        .build()),
                        LAYS),
                Actuals.builder().spread(1, 56).build());
        assertThat(priced.apply(10).solve(Styles.brief().build()).notices()).isEmpty();
        StyleResult firm = priced.apply(1000).solve(Styles.brief().build());
        assertThat(firm.chosen().changes()).extracting(LayChange::lay).containsExactly(1, 6);
        assertThat(firm.notices())
                .extracting(notice -> notice.code() + notice.format(" {saving:2}"))
                .containsExactly("firm-lays-cost-more 4,000.00");
        StylePlan cheapest =
                priced.apply(1000).cheapest().solve(Styles.brief().build()).chosen();
        assertThat(firm.chosen().cost().subtract(cheapest.cost())).isEqualByComparingTo("4000");
    }

    @Test
    void cheapestGivesUpAccuracyThatTheRulesDoNotAskFor() {
        Order order = Styles.order(new int[][] {{60, 121, 60}});
        CutPlan exact = Evaluator.evaluate(
                Problem.of(
                        order,
                        Constraints.builder()
                                .maxPlies(60)
                                .maxGarments(4)
                                .maxErrorRate(0.02)
                                .build()),
                Styles.lays("121 x 60, 010 x 1"));
        assertThat(Replan.of(exact).solve().mostAccurate().error()).isZero();
        assertThat(Replan.of(exact).cheapest().solve().mostAccurate().lead().lays())
                .isEqualTo(Styles.lays("121 x 60"));
    }

    @Test
    void mixedShadesAndASlightlyLongRollAreFacts() {
        StyleResult result = replan(
                onRolls(130), Actuals.builder().spread(1, List.of(RollReport.of("A", 31), RollReport.of("D", 29))));
        assertThat(codes(result)).containsExactly("rule-not-kept");
        assertThat(waived(result.mostAccurate())).containsExactly(Rule.MAX_SHADES_PER_LAY);
        assertThat(result.mostAccurate().changes()).extracting(LayChange::lay).containsExactly(1);
        assertThat(result.mostAccurate().error()).isZero();
    }

    @Test
    void aRejectedRollIsNeitherUsedNorCharged() {
        StylePlan first = onRolls(160);
        StylePlan second = next(first, Actuals.builder().rejected("C", true));
        assertThat(second.lays(0).get(1).lay().rolls()).containsExactly(new RollUse("D", 40));
        assertThat(second.cost()).isEqualTo(first.cost());
        assertThat(next(second, Actuals.builder().rejected("C", false))
                        .style()
                        .fabrics()
                        .get(0)
                        .constraints()
                        .fabric()
                        .roll("C")
                        .orElseThrow()
                        .length())
                .isEqualByComparingTo("160");
    }

    @Test
    void aLayWhoseRollIsShortIsLoweredIfNoOtherOfItsShadeCanHelp() {
        StylePlan second = next(onRolls(50), Actuals.builder().measured("B", 100));
        assertThat(second.lays(0))
                .extracting(lay -> lay.number() + " " + lay.lay().rolls())
                .startsWith("1 [A x 30, B x 25]");
        assertThat(second.error()).isZero();
    }

    @Test
    void whenFabricRunsOutTheJobSaysHowMuchIsMissingAndGoesOnWithANewRoll() {
        StyleResult result = replan(
                onRolls(0.5),
                Actuals.builder()
                        .spread(
                                1,
                                List.of(
                                        RollReport.of("A", 30).withLeft(0),
                                        RollReport.of("B", 20).withLeft(0.5).withConfirmed(true))));
        assertThat(result.notices().get(0).code()).isEqualTo("fabric-runs-out");
        assertThat(result.notices().get(0).format("{color} {garments} {length:2}"))
                .isEqualTo("Navy 40 40.00");
        assertThat(waived(result.mostAccurate())).containsExactly(Rule.UNDERCUT);
        StyleResult stocked = replan(result.mostAccurate(), Actuals.builder().roll(Roll.of("E", "Navy", 50)));
        assertThat(stocked.warnings()).isEmpty();
        assertThat(stocked.mostAccurate().error()).isZero();
    }

    @Test
    void aColorWhoseRollsAreAllRejectedHasNoFabric() {
        Actuals.Builder news = Actuals.builder();
        Stream.of("A", "B", "C", "D").forEach(roll -> news.rejected(roll, true));
        StyleResult result = replan(onRolls(1), news);
        assertThat(result.mostAccurate().lays(0)).isEmpty();
        assertThat(codes(result)).contains("fabric-runs-out");
    }

    @Test
    void aNestedMarkerThatIsTooLongIsReplacedButForAnIssuedLay() {
        StyleResult result = replan(onRolls(100), Actuals.builder().issued(2).nested(1, 4.01));
        List<JobLay> lays = result.mostAccurate().lays(0);
        assertThat(codes(result)).contains("nested-marker-too-long");
        assertThat(lays.get(0).lay()).isEqualTo(onRolls(100).lead().lays().get(1));
        assertThat(lays.subList(1, lays.size()))
                .isNotEmpty()
                .allMatch(lay -> lay.number() > 2 && lay.markerNumber() > 1);
        assertThat(result.mostAccurate().error()).isZero();
    }

    @Test
    void aSecondLengthOfAMarkerCorrectsTheFirstWithAWarning() {
        StyleResult result =
                replan(onRolls(100), Actuals.builder().nested(1, 3.9).nested(1, 4));
        assertThat(codes(result)).containsExactly("marker-corrected");
        assertThat(result.mostAccurate().lead().marker(0).length()).isEqualByComparingTo("4");
    }

    @Test
    void aLimitThatTheFactsMakeImpossibleGivesWayAsLittleAsItCan() {
        StylePlan full = next(
                plan(table().maxLays(2), "121 x 60, 121 x 40"),
                Actuals.builder().spread(1, 50).spread(2, 40));
        assertThat(full.lead().lays()).isEqualTo(Styles.lays("121 x 50, 121 x 40, 121 x 10"));
        assertThat(waived(full)).containsExactly(Rule.MAX_LAYS);
        StylePlan over = next(
                plan(table(), "121 x 60, 121 x 40"),
                Actuals.builder().spread(1, 60).order(Styles.order(new int[][] {{50, 200, 100}})));
        assertThat(List.of(over.lead().overcut(), over.lead().undercut())).containsExactly(10L, 0L);
        assertThat(waived(over)).containsExactly(Rule.OVERCUT);
    }

    @Test
    void spoiledGarmentsAreCutAgainInTheirOwnFabricAlone() {
        Constraints rules = table().build();
        StylePlan first =
                Styles.lined(ORDER, rules, rules).evaluate(Collections.nCopies(2, Styles.lays("121 x 60, 121 x 40")));
        Actuals.Builder news = Actuals.builder().spreadAsPlanned(1).spoiled("Navy", "M", 3);
        StylePlan second = next(next(first, news), news);
        assertThat(second.fabrics()).extracting(fabric -> fabric.cut(0, 1)).containsExactly(203L, 200L);
        assertThat(second.error()).isZero();
        StylePlan third = next(
                second,
                Actuals.builder().spoiled("Navy", "M", 2, 1).fabric("lining").spoiled("Navy", "M", 1));
        assertThat(third.fabrics()).extracting(fabric -> fabric.cut(0, 1)).containsExactly(203L, 201L);
    }

    @Test
    void anOrderMayGainAColorAndASizeAndListThemAnyhow() {
        Order order = Order.builder()
                .sizes("XS", "S", "M", "L")
                .color("Red", 4, 0, 0, 0)
                .color("Navy", 0, 100, 200, 100)
                .build();
        StyleResult result = replan(
                onRolls(1), Actuals.builder().spreadAsPlanned(1).order(order).roll(Roll.of("E", "Red", 5)));
        assertThat(result.style().order())
                .isEqualTo(Order.builder()
                        .sizes("S", "M", "L", "XS")
                        .color("Navy", 100, 200, 100, 0)
                        .color("Red", 0, 0, 0, 4)
                        .build());
        assertThat(codes(result)).containsExactly("size-length-assumed");
        assertThat(result.mostAccurate().changes()).extracting(LayChange::lay).containsExactly(3);
        assertThat(result.mostAccurate().error()).isZero();
    }

    @Test
    void aLayOfNoPliesIsGoneAndACorrectionBringsItBack() {
        StylePlan gone =
                next(plan(table(), "121 x 60, 121 x 40"), Actuals.builder().spread(1, 0));
        assertThat(gone.lays(0)).extracting(JobLay::number).containsExactly(2, 3);
        StylePlan back = next(gone, Actuals.builder().spread(1, 60));
        assertThat(back.lays(0)).extracting(JobLay::number).containsExactly(1, 2);
        assertThat(back.error()).isZero();
    }

    @Test
    void actualsThatMakeNoSenseAreRefusedForEveryFault() {
        Actuals news = Actuals.builder()
                .nested(1, -2)
                .nested(7, 4)
                .issued(9)
                .spread(1, List.of(RollReport.of("A", -1), RollReport.of("Z", 1).withLeft(-3)))
                .spread(2, new int[] {39}, List.of(RollReport.of("C", 40)))
                .roll(Roll.of("E", "Pink", 5))
                .spoiled("Navy", "XXL", 1)
                .fabric("lining")
                .issued(1)
                .build();
        assertThat(catchThrowableOfType(BadInputException.class, () -> Replan.of(onRolls(1), news))
                        .notices())
                .extracting(fault -> fault.code() + " " + fault.path())
                .containsExactlyInAnyOrder(
                        "value-negative /markers/0/length",
                        "marker-unknown /markers/1/marker",
                        "lay-unknown /issued/0/lay",
                        "value-negative /spread/0/rolls/0/plies",
                        "roll-unknown /spread/0/rolls/1/id",
                        "value-negative /spread/0/rolls/1/left",
                        "plies-differ /spread/1/plies/0",
                        "color-unknown /rolls/0/color",
                        "size-unknown /spoiled/0/size",
                        "fabric-unknown /issued/1/fabric");
    }

    @Test
    void aReplanThatIsCancelledInTheQueueStillHoldsEveryFact() {
        StyleJob job = Replan.of(
                        onRolls(100),
                        Actuals.builder()
                                .spread(1, List.of(RollReport.of("A", 30)))
                                .build())
                .solveAsync(SolveOptions.defaults(), never -> {});
        job.cancel();
        assertThat(job.result().join().stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(job.bestSoFar().get(0).lays(0))
                .extracting(lay -> lay.status() + " " + lay.lay().totalPlies())
                .containsExactly("SPREAD 30", "FIRM 40");
    }

    @Test
    void plansThatDifferOnlyInTheirRollsShareNoCodeAndNoMarkerName() {
        StylePlan first = onRolls(160);
        List<Lay> lays = first.lead().lays();
        StylePlan other = first.style()
                .evaluate(List.of(List.of(lays.get(0), lays.get(1).withRolls(List.of(new RollUse("D", 40))))));
        assertThat(Bundles.of(other, 20))
                .extracting(Bundle::code)
                .doesNotContainAnyElementsOf(
                        Bundles.of(first, 20).stream().map(Bundle::code).toList());
        assertThat(other.lays(0).get(0).markerName())
                .isNotEqualTo(first.lays(0).get(0).markerName());
    }

    @Test
    void aLibraryMarkerHasItsOwnNameAsFarAsAFileCan() {
        List<Marker> library = List.of(
                Marker.measured(new int[] {1, 2, 1}, 4).withName("JKT 12/B"),
                Marker.measured(new int[] {2, 1, 1}, 4).withName("jkt 12:b"));
        StylePlan plan = Style.of(ORDER, table().markerLibrary(library).build())
                .withName("=Parka / 24")
                .evaluate(List.of(Styles.lays(LAYS)));
        assertThat(plan.job()).matches("Parka-24-J\\w{10}");
        assertThat(plan.lays(0))
                .extracting(JobLay::markerName)
                .startsWith("JKT 12_B", "jkt 12_b-M2", plan.job() + "-M3");
    }
}
