package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Evaluator;
import org.cutorder.core.search.portfolio.Portfolios;
import org.junit.jupiter.api.Test;

/** Following a job whose lengths are not exact. */
class FloorReplanTest {
    private static final Order ORDER =
            Order.builder().sizes("S", "M", "L").color("Navy", 150, 330, 220).build();
    private static final SolveOptions BRIEFLY = SolveOptions.builder()
            .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
            .build();
    private static final Constraints RULES = Constraints.builder()
            .maxPlies(50)
            .maxMarkerLength(8)
            .undercut(Allowance.none())
            .overcut(Allowance.ofPieces(3))
            .costs(Costs.builder()
                    .perLay(15)
                    .perMarker(10)
                    .perLength(3.5)
                    .perRollChange(0.5)
                    .build())
            .fabric(Fabric.builder()
                    .sizeLengths(1.1, 1.2, 1.3)
                    .endLoss(0.04)
                    .rollLengthError(0.01)
                    .markerLengthError(0.01)
                    .rolls(IntStream.range(0, 20)
                            .mapToObj(r -> Roll.of("R" + r, "Navy", 45 + 1.3 * r))
                            .toList())
                    .build())
            .build();
    private static final StylePlan FIRST =
            StylePlanner.solve(Style.of(ORDER, RULES), BRIEFLY).mostAccurate();

    @Test
    void aFirmLayNeverTurnsProvisionalAndAFinishedJobRunsOutOfNothing() {
        List<JobLay> firm = FIRST.lays(0).stream()
                .filter(lay -> lay.status() == LayStatus.FIRM)
                .toList();
        JobLay last = firm.get(firm.size() - 1);
        StylePlan edited = Job.of(FIRST)
                .edit(Edit.plies(last.number(), 3), Edit.pin(last.number(), false))
                .preview()
                .after();
        assertThat(edited.lays(0).get(firm.size() - 1).status()).isEqualTo(LayStatus.FIRM);

        Actuals.Builder all = Actuals.builder();
        FIRST.lays(0).forEach(lay -> all.spreadAsPlanned(lay.number()));
        assertThat(after(FIRST, all).expected().orElseThrow().warnings()).isEmpty();
    }

    private static StylePlan after(StylePlan plan, Actuals.Builder news) {
        return Replan.of(plan, news.build()).solve(BRIEFLY).mostAccurate();
    }

    /** Nests the next lay's marker as estimated, and spreads it from rolls that are all 2% short. */
    private static Actuals.Builder spreadNext(StylePlan plan, Map<String, Double> left) {
        JobLay next = plan.lays(0).stream()
                .filter(lay -> lay.status() != LayStatus.SPREAD)
                .findFirst()
                .orElseThrow();
        double ply = next.marker().length().doubleValue() + 0.04;
        int wanted = next.lay().totalPlies();
        List<RollReport> reports = new ArrayList<>();
        for (String id : Stream.concat(next.lay().rolls().stream().map(RollUse::id), next.lay().spareRolls().stream())
                .toList()) {
            if (wanted > 0) {
                double length = left.getOrDefault(
                        id,
                        0.98 * RULES.fabric().roll(id).orElseThrow().length().doubleValue());
                int plies = Math.min(wanted, (int) (length / ply));
                wanted -= plies;
                left.put(id, length - plies * ply);
                RollReport report = RollReport.of(id, plies);
                reports.add(left.get(id) < 10 ? report.withLeft(Math.floor(1000 * left.get(id)) / 1000) : report);
            }
        }
        assertThat(wanted).as("plies that the spares did not give").isZero();
        return Actuals.builder()
                .nested(next.markerNumber(), next.marker().length())
                .spread(next.number(), reports);
    }

    @Test
    void aJobLearnsHowShortItsRollsRunAndEndsWithTheOrderCut() {
        assertThat(FIRST.lays(0))
                .extracting(JobLay::status)
                .startsWith(LayStatus.FIRM)
                .endsWith(LayStatus.PROVISIONAL);
        Map<String, Double> left = new HashMap<>();
        StylePlan plan = FIRST;
        while (plan.lays(0).stream().anyMatch(lay -> lay.status() != LayStatus.SPREAD)) {
            plan = after(plan, spreadNext(plan, left));
            assertThat(plan.revision()).isLessThan(15);
            assertThat(plan.waived(0)).isEmpty();
            assertThat(plan.lays(0))
                    .filteredOn(lay -> lay.status() == LayStatus.PROVISIONAL)
                    .noneMatch(lay -> lay.newSheet() || lay.newTickets());
        }
        Learned learned = plan.learned(0).orElseThrow();
        assertThat(plan.lead().undercut()).isZero();
        assertThat(learned.rolls().bias().doubleValue()).isCloseTo(-0.02, within(0.002));
        assertThat(learned.rolls().error().doubleValue()).isBetween(0.001, 0.006);
        assertThat(learned.rolls().count())
                .isEqualTo(left.values().stream().filter(length -> length < 10).count());
        assertThat(learned.markers().bias()).isZero();
        assertThat(plan.lead().problem().constraints().fabric().rollLengthError())
                .isEqualByComparingTo("0.01");
        assertThat(plan.expected().orElseThrow().cost().doubleValue())
                .isCloseTo(plan.cost().doubleValue(), within(0.01));
        assertThat(left.values().stream()
                        .sorted()
                        .limit(left.size() - 1)
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())
                .as("the mean end")
                .isLessThan(2);
    }

    @Test
    void aLayThatWentAsPlannedChangesNothing() {
        StylePlan next = after(FIRST, Actuals.builder().issued(1));
        assertThat(next.changes()).isEmpty();
        assertThat(next.expected().orElseThrow().cost().doubleValue())
                .isCloseTo(FIRST.expected().orElseThrow().cost().doubleValue(), within(25.0));
        assertThat(FIRST.learned(0).orElseThrow().rolls())
                .isEqualTo(new Learned.Lengths(BigDecimal.ZERO, new BigDecimal("0.01"), 0));
    }

    @Test
    void markersThatComeOutLongMakeTheNextEstimatesLeaveMoreRoom() {
        Actuals.Builder news = Actuals.builder();
        List.of(new int[] {1, 0, 0}, new int[] {0, 0, 1}, new int[] {1, 0, 1}, new int[] {0, 0, 2})
                .forEach(ratio -> news.nested(Marker.measured(
                        ratio, Math.round(1080 * (1.1 * ratio[0] + 1.3 * ratio[2])) / 1000.0)));
        StylePlan next = after(FIRST, news);
        double bias = next.learned(0).orElseThrow().markers().bias().doubleValue();
        assertThat(bias).isBetween(0.06, 0.08);
        assertThat(next.lays(0)).allMatch(lay -> lay.marker().length().doubleValue() * (1 + bias) < 8);
    }

    @Test
    void aRejectedSpareLeavesEverySheetAndTeachesNothing() {
        String spare = FIRST.lays(0).get(0).lay().spareRolls().get(0);
        StylePlan next = after(FIRST, Actuals.builder().rejected(spare, true));
        assertThat(next.lays(0)).noneMatch(lay -> lay.lay().spareRolls().contains(spare));
        assertThat(next.lays(0).get(0).lay().spareRolls()).isNotEmpty();
        assertThat(next.learned(0).orElseThrow().rolls().count()).isZero();
    }

    @Test
    void aLayThatMovesUpForADeliveryLeavesASharedRollItsPlies() {
        Fabric fabric = Fabric.builder()
                .sizeLengths(1, 1)
                .rollLengthError(0.01)
                .rolls(Stream.of("A", "B", "C", "D", "E")
                        .map(id -> Roll.of(id, "Navy", 41))
                        .toList())
                .build();
        Order.Builder sizes = Order.builder().sizes("S", "M");
        Style style = Style.of(
                        sizes.color("Navy", 100, 100).build(),
                        Constraints.builder().fabric(fabric).build())
                .withDeliveries(List.of(
                        new Delivery(
                                "first",
                                Order.builder()
                                        .sizes("S", "M")
                                        .color("Navy", 0, 100)
                                        .build()),
                        new Delivery(
                                "second",
                                Order.builder()
                                        .sizes("S", "M")
                                        .color("Navy", 100, 0)
                                        .build())));
        List<Lay> lays = List.of(
                Lay.of(new int[] {5, 0}, new int[] {20})
                        .withRolls(List.of(new RollUse("A", 8), new RollUse("B", 8), new RollUse("C", 4)))
                        .withRollsToEnd(Set.of("A", "B", "C")),
                Lay.of(new int[] {0, 5}, new int[] {20})
                        .withRolls(List.of(new RollUse("C", 4), new RollUse("D", 8), new RollUse("E", 8)))
                        .withRollsToEnd(Set.of("C", "D", "E")));
        StylePlan sorted = StylePlan.of(style, List.of(Evaluator.evaluate(style.leadProblem(), lays)))
                .inDeliveryOrder();
        assertThat(sorted.lead().lays())
                .extracting(Lay::rollsToEnd)
                .containsExactly(Set.of("D", "E"), Set.of("A", "B", "C"));
        assertThat(sorted.lead().lays()).extracting(Lay::spareRolls).containsExactly(List.of("A", "B"), List.of());
    }
}
