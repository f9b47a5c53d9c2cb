package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cutorder.api.Allowance;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A job as a value: its id, its edits and their previews, and the reports that it refuses. */
class JobTest {
    private static final Order ORDER = Styles.order(new int[][] {{100, 200, 100}});
    private static final Constraints TABLE = Constraints.builder()
            .maxPlies(60)
            .maxGarments(4)
            .overcut(Allowance.none())
            .build();

    private static Job job(String lays) {
        return Job.of(Style.of(ORDER, TABLE).evaluate(List.of(Styles.lays(lays))));
    }

    /** Lays of 4 m plies: 60 from rolls A and B, and 40 from B and C. D is spare. */
    private static Job onRolls() {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1, 1, 1)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(List.of(
                        Roll.of("A", "Navy", 120),
                        Roll.of("B", "Navy", 200),
                        Roll.of("C", "Navy", 80),
                        Roll.of("D", "Navy", 100)))
                .build();
        List<Lay> lays = Styles.lays("121 x 60, 121 x 40");
        return Job.of(Style.of(ORDER, TABLE.toBuilder().fabric(fabric).build())
                .evaluate(List.of(List.of(
                        lays.get(0).withRolls(List.of(new RollUse("A", 30), new RollUse("B", 30))),
                        lays.get(1).withRolls(List.of(new RollUse("B", 20), new RollUse("C", 20)))))));
    }

    private static Job next(Job job) {
        return Job.of(Replan.of(job).solve(Styles.brief().build()).chosen());
    }

    private static List<String> refusal(ThrowingCallable call) {
        return catchThrowableOfType(BadInputException.class, call).notices().stream()
                .map(Notice::code)
                .toList();
    }

    private static BigDecimal length(Job job, String roll) {
        return job.preview()
                .after()
                .lead()
                .problem()
                .constraints()
                .fabric()
                .roll(roll)
                .orElseThrow()
                .length();
    }

    @Test
    void twoRunsOfOneOrderShareNoIdAndNoBarcode() {
        Style style = Style.of(ORDER, TABLE);
        StylePlan first = StylePlanner.solve(style, Styles.brief().build()).chosen();
        StylePlan second = StylePlanner.solve(style, Styles.brief().build()).chosen();
        assertThat(second.lead().lays()).isEqualTo(first.lead().lays());
        assertThat(second.job()).isNotEqualTo(first.job());
        assertThat(Bundles.of(second, 20))
                .extracting(Bundle::code)
                .doesNotContainAnyElementsOf(
                        Bundles.of(first, 20).stream().map(Bundle::code).toList());
    }

    @Test
    void theHostsIdNeverChangesAndAnotherJobsReportIsRefused() {
        Job job = next(Job.of(job("121 x 60, 121 x 40").plan().withJob("PO-7"))
                .record(Actuals.builder().job("PO-7").spread(1, 50).build()));
        assertThat(job.id()).isEqualTo("PO-7");
        assertThat(refusal(() -> job.plan().withJob("PO-8"))).containsExactly("job-running");
        assertThat(refusal(
                        () -> job.record(Actuals.builder().job("PO-8").issued(2).build())))
                .containsExactly("sheet-of-other-job");
        assertThat(refusal(
                        () -> job.record(Actuals.builder().revision(3).issued(2).build())))
                .containsExactly("revision-unknown");
    }

    @Test
    void noViewOfAJobCanBeFollowedWithoutItsFactsOrItsOtherFabrics() {
        StylePlan lined =
                Styles.lined(ORDER, TABLE, TABLE).evaluate(Collections.nCopies(2, Styles.lays("121 x 60, 121 x 40")));
        assertThat(refusal(() -> Replan.of(lined.lead()))).containsExactly("plan-is-part");
        StylePlan begun = next(job("121 x 60, 121 x 40")
                        .record(Actuals.builder().spreadAsPlanned(1).build()))
                .plan();
        assertThat(refusal(() -> Replan.of(begun.lead()))).containsExactly("plan-is-part");
        assertThat(refusal(() -> begun.style().evaluate(List.of(begun.lead().lays()))))
                .containsExactly("job-running");
        assertThat(refusal(() -> StylePlanner.solve(begun.style()))).containsExactly("job-running");
    }

    @Test
    void aPreviewShowsTheCostsAndTheBrokenRulesAndGivesAnEditedLayRolls() {
        Preview preview = onRolls().edit(Edit.plies(2, 45)).preview();
        assertThat(preview.after().cost()).isGreaterThan(preview.before().cost());
        assertThat(preview.violations()).extracting(Violation::rule).containsExactly(Rule.OVERCUT);
        assertThat(preview.after().lays(0).get(1).lay().rolls().stream()
                        .mapToInt(RollUse::plies)
                        .sum())
                .isEqualTo(45);
    }

    @Test
    void anEditIsPinnedAndMadeUpForInTheOtherLaysWithoutANewOne() {
        Job job = next(onRolls().edit(Edit.plies(1, 50)));
        assertThat(job.plan().lays(0))
                .extracting(lay -> lay.number() + " " + lay.lay().totalPlies() + " " + lay.locked())
                .containsExactly("1 50 true", "2 50 false");
        assertThat(Replan.of(job)
                        .cheapest()
                        .solve(Styles.brief().build())
                        .chosen()
                        .lays(0)
                        .get(0)
                        .lay()
                        .totalPlies())
                .isEqualTo(50);
        assertThat(next(job.edit(Edit.pin(1, false))).plan().lays(0)).noneMatch(JobLay::locked);
    }

    @Test
    void laysAreMergedDroppedAndAdded() {
        Job job = job("121 x 30, 121 x 30, 121 x 30, 121 x 10");
        Job edited = next(job.edit(Edit.merge(1, 2), Edit.drop(4), Edit.add(new int[] {1, 2, 1}, new int[] {5})));
        assertThat(edited.plan().lays(0))
                .extracting(lay -> lay.number() + " " + lay.lay().totalPlies())
                .containsExactlyInAnyOrder("1 60", "3 35", "5 5");
        assertThat(edited.events())
                .extracting(Event::kind)
                .containsExactly("planned", "edited", "edited", "edited", "planned");
    }

    @Test
    void theSheetOfADroppedLayCountsWithAWarning() {
        Job job = next(job("121 x 60, 121 x 30, 121 x 10").edit(Edit.drop(3)));
        Job told = job.record(Actuals.builder().revision(1).spreadAsPlanned(3).build());
        assertThat(told.warnings()).extracting(Notice::code).containsExactly("dropped-lay-spread");
        assertThat(job.record(Actuals.builder().spreadAsPlanned(1).build()).warnings())
                .isEmpty();
    }

    @Test
    void onlyAnOpenLayThatTheSenderSawAsItIsCanBeEdited() {
        Job job = next(job("121 x 60, 121 x 30, 121 x 10")
                .record(Actuals.builder().issued(1).build())
                .edit(Edit.plies(2, 20)));
        assertThat(refusal(() -> job.edit(Edit.plies(1, 10)))).containsExactly("lay-not-open");
        assertThat(refusal(() -> job.record(
                        Actuals.builder().revision(1).edit(Edit.plies(2, 25)).build())))
                .containsExactly("lay-changed");
    }

    @Test
    void rulesAndSizeNamesChangeForTheOpenLaysAndTicketsKeepTheirCodes() {
        Job job = next(job("121 x 60, 121 x 40")
                .record(Actuals.builder().spreadAsPlanned(1).build()));
        Job changed = next(job.record(Actuals.builder()
                .rules(TABLE.toBuilder().maxPlies(20).build())
                .renamed("M", "Medium")
                .build()));
        assertThat(changed.plan().style().order().sizes()).containsExactly("S", "Medium", "L");
        assertThat(changed.plan().lays(0))
                .extracting(lay -> lay.lay().totalPlies())
                .containsExactly(60, 20, 20);
        assertThat(changed.plan().waived(0)).isEmpty();
        assertThat(Bundles.of(changed.plan(), 20))
                .extracting(Bundle::code)
                .containsAll(Bundles.of(job.plan(), 20).stream()
                        .filter(bundle -> bundle.lay() == 1)
                        .map(Bundle::code)
                        .toList());
    }

    @Test
    void anOldReadingOfARollChangesNothingOnceALayHasTakenFromIt() {
        Actuals reading = Actuals.builder().measured("B", 198).build();
        Job job = onRolls()
                .record(reading)
                .record(Actuals.builder().spreadAsPlanned(1).build());
        assertThat(length(job.record(reading), "B")).isEqualByComparingTo("198");
    }

    @Test
    void laysThatShareARollGiveTheSameFactsInEitherOrder() {
        Actuals first = Actuals.builder()
                .spread(
                        1,
                        List.of(RollReport.of("A", 30), RollReport.of("B", 30).withLeft(81)))
                .build();
        Actuals second = Actuals.builder()
                .spread(2, List.of(RollReport.of("B", 20).withLeft(1), RollReport.of("C", 20)))
                .build();
        Job early = next(onRolls().record(second));
        assertThat(early.plan().lays(0))
                .extracting(JobLay::status)
                .containsExactlyInAnyOrder(LayStatus.SPREAD, LayStatus.ISSUED);
        assertThat(length(early.record(first), "B"))
                .isEqualByComparingTo("201")
                .isEqualTo(length(onRolls().record(first).record(second), "B"));
    }

    private static Actuals firstLay(int revision, double leftOfA, double cutOutOfB) {
        return Actuals.builder()
                .revision(revision)
                .spread(
                        1,
                        List.of(
                                RollReport.of("A", 29).withLeft(leftOfA),
                                RollReport.of("B", 31).withCutOut(cutOutOfB)))
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSheetChangesOnlyWhatItsSenderChanged(int revision) {
        Job corrected = next(next(onRolls().record(firstLay(1, 3, 0))).record(firstLay(2, 2, 0)));
        Job both = corrected.record(firstLay(revision, 3, 1.5));

        assertThat(length(both, "A")).isEqualByComparingTo("118");
        assertThat(length(both, "B")).isEqualByComparingTo("198.5");
        assertThat(both.warnings()).extracting(Notice::code).contains("corrections-merged");
        assertThat(length(corrected.record(firstLay(3, 3, 0)), "A")).isEqualByComparingTo("119");
    }

    @Test
    void anOrderFromAnEarlierRevisionAndARowThatWasAddedBeforeNeedConfirming() {
        Job job = next(next(job("121 x 60, 121 x 40")
                        .record(Actuals.builder()
                                .revision(1)
                                .edit(Edit.add(new int[] {1, 0, 0}, new int[] {4}))
                                .build()))
                .record(Actuals.builder()
                        .revision(2)
                        .order(Styles.order(new int[][] {{100, 220, 100}}))
                        .build()));

        assertThat(refusal(() -> job.record(Actuals.builder()
                        .revision(1)
                        .order(Styles.order(new int[][] {{100, 210, 100}}))
                        .edit(Edit.add(new int[] {1, 0, 0}, new int[] {5}))
                        .build())))
                .containsExactly("order-outdated", "lay-added-before");
        assertThat(refusal(() -> job("120 x 60, 120 x 40, 004 x 25")
                        .record(Actuals.builder().spoiled("Navy", "L", 2, 1).build())))
                .containsExactly("spoiled-not-in-lay");
    }

    @Test
    void aLogThatHasLostAnEventIsRefused() {
        Job job = next(onRolls().record(firstLay(1, 3, 0)));
        List<Event> rows = job.events().stream()
                .filter(event -> !event.kind().equals("spread"))
                .toList();

        assertThat(refusal(() -> Job.replay(job.id(), job.style(), rows))).containsExactly("ledger-altered");
    }

    @Test
    void noRuleAndNoFirmLayGivesWayForWantOfTime() {
        Job job = onRolls().record(Actuals.builder().rejected("C", true).build());
        StylePlan plan = Replan.of(job)
                .solve(SolveOptions.builder().timeLimit(Duration.ofNanos(1)).build())
                .chosen();

        assertThat(plan.error()).isZero();
        assertThat(plan.changes()).hasSize(1);
        assertThat(plan.lead().lays().get(0).rolls())
                .isEqualTo(job.plan().lead().lays().get(0).rolls());
    }

    @Test
    void aLaterReplanCutsWhatACancelledOneLeftShort() {
        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        Job job = Job.of(Replan.of(job("121 x 60, 121 x 40")
                        .record(Actuals.builder().spread(1, 50).build()))
                .solve(SolveOptions.builder()
                        .algorithm(context -> {})
                        .cancellation(cancelled)
                        .build())
                .chosen());

        assertThat(job.plan().error()).isPositive();
        assertThat(next(job).plan().error()).isZero();
    }

    static Stream<Arguments> slips() {
        return Stream.<Map.Entry<String, UnaryOperator<Actuals.Builder>>>of(
                        Map.entry("roll-length-unlikely", news -> news.spread(1, List.of(RollReport.of("A", 60)))),
                        Map.entry(
                                "roll-length-unlikely",
                                news -> news.spread(
                                        1, List.of(RollReport.of("A", 30).withLeft(190), RollReport.of("B", 30)))),
                        Map.entry("roll-length-unlikely", news -> news.measured("D", 10)),
                        Map.entry("roll-restated", news -> news.roll(Roll.of("A", "Navy", 55))),
                        Map.entry("spoiled-unlikely", news -> news.spoiled("Navy", "S", 300)),
                        Map.entry("length-far-from-estimate", news -> news.nested(1, 400)),
                        Map.entry(
                                "order-names-differ",
                                news -> news.order(Order.builder()
                                        .sizes("S", "M", "L")
                                        .color("Marine", 1, 2, 1)
                                        .build())))
                .map(slip -> Arguments.of(slip.getKey(), slip.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("slips")
    void aFigureThatCannotBeRightIsRefusedUntilItIsConfirmed(String code, UnaryOperator<Actuals.Builder> slip) {
        assertThat(refusal(() -> onRolls().record(slip.apply(Actuals.builder()).build())))
                .containsExactly(code);
        assertThat(onRolls()
                        .record(slip.apply(Actuals.builder().confirmed(true)).build())
                        .events())
                .hasSize(2);
    }

    @Test
    void aChangedOrderMatchesNamesInAnyCaseAndKeepsItsDeliveries() {
        Job job = Job.of(Style.of(ORDER, TABLE)
                .withDeliveries(List.of(new Delivery("PO-1", ORDER)))
                .evaluate(List.of(Styles.lays("121 x 60, 121 x 40"))));
        Order capitals = Order.of(List.of("NAVY"), List.of("s", "m", "l"), ORDER.quantities());
        assertThat(refusal(() -> job.record(Actuals.builder().order(capitals).build())))
                .containsExactly("deliveries-dropped");
        assertThat(next(job.record(Actuals.builder()
                                .order(capitals, List.of(new Delivery("po-1", capitals)))
                                .build()))
                        .plan()
                        .changes())
                .isEmpty();
    }
}
