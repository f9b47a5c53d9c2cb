package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.internal.Figures;

/** On tiny random problems with rolls, nothing that the planner says contradicts exhaustive enumeration. */
class TinyRollsTest {
    private static Problem tiny(long seed) {
        Random random = new Random(seed);
        int colors = 1 + random.nextInt(2);
        Order order = Samples.randomOrder(random, colors, 2, colors == 1 ? 4 : 2);
        Constraints.Builder rules = Samples.randomRules(random, order, 1)
                .maxGarments(2)
                .maxPlies(2 + random.nextInt(2))
                .maxLays(1 + random.nextInt(colors == 1 ? 3 : 2));
        Constraints plain = rules.build();
        Fabric fabric = fabric(random, plain.fabric(), colors);
        Costs.Builder costs =
                plain.costs().toBuilder().perRollChange(random.nextInt(3) / 2.0).perLength(random.nextInt(3) * 1.5);
        if (random.nextInt(8) == 0) {
            costs.model((lay, marker) ->
                    lay.totalPlies() * lay.totalPlies() + marker.length().intValue());
        }
        if (random.nextBoolean()) {
            rules.maxShadesPerLay(1);
        }
        Roll roll = fabric.rolls().get(0);
        if (random.nextInt(4) == 0) {
            rules.libraryOnly(random.nextBoolean())
                    .markerLibrary(Stream.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {1, 1})
                            .map(ratio -> Marker.measured(ratio, (ratio[0] + ratio[1]) * random.nextInt(8, 16) / 10.0))
                            .map(marker -> roll.width()
                                    .filter(any -> random.nextBoolean())
                                    .map(marker::withWidth)
                                    .orElse(marker))
                            .map(marker -> roll.group().map(marker::withGroup).orElse(marker))
                            .toList());
        }
        if (random.nextInt(4) == 0) {
            int[] plies = new int[colors];
            plies[order.colors().indexOf(roll.color())] = 1 + random.nextInt(2);
            Lay bare = Lay.of(new int[] {1, random.nextInt(2)}, plies);
            Lay lay = roll.group().map(bare::withGroup).orElse(bare);
            rules.maxLays(2 + random.nextInt(2))
                    .lockedLays(List.of(
                            random.nextBoolean()
                                    ? lay
                                    : lay.withRolls(List.of(new RollUse(roll.id(), lay.totalPlies())))));
        }
        return Problem.of(order, rules.fabric(fabric).costs(costs.build()).build());
    }

    private static Fabric fabric(Random random, Fabric base, int colors) {
        Fabric.Builder fabric = base.toBuilder()
                .markerAllowance(random.nextInt(3) / 20.0)
                .rollLoss(random.nextInt(3) / 10.0)
                .maxRemnants(random.nextInt(3))
                .minRemnant(random.nextInt(3));
        boolean widths = random.nextInt(3) == 0;
        boolean groups = random.nextInt(4) == 0;
        List<Roll> rolls = new ArrayList<>();
        for (int count = 2 + random.nextInt(2); count > 0; count--) {
            Roll roll = Roll.of("R" + count, "C" + random.nextInt(colors), random.nextInt(12, 70) / 10.0)
                    .withShade("S" + random.nextInt(2));
            roll = widths ? roll.withWidth(random.nextBoolean() ? 140 : 160) : roll;
            rolls.add(groups && random.nextBoolean() ? roll.withGroup("P") : roll);
        }
        fabric = widths ? fabric.width(150) : fabric;
        fabric = groups ? fabric.group("P", random.nextBoolean() ? 1.1 : 0.95) : fabric;
        return (random.nextInt(6) == 0 ? fabric.stock("C0", random.nextInt(100) / 10.0) : fabric)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(rolls)
                .build();
    }

    @Property(tries = 200, seed = "1")
    void noPlanBoundOrProofIsWrong(@ForAll long seed) {
        Problem problem = tiny(seed);
        List<CutPlan> truth = ExhaustiveRolls.front(problem);

        PlanningResult result = Planner.solve(problem.order(), problem.constraints());

        Statistics.label("status").collect(result.status());
        Statistics.label("the true front")
                .collect(Samples.points(result.plans()).equals(Samples.points(truth)));
        Statistics.label("the true front").coverage(found -> found.check(true).percentage(share -> share >= 97));
        Statistics.label("status")
                .coverage(found -> Stream.of(Status.OPTIMAL, Status.IMPOSSIBLE)
                        .forEach(status -> found.check(status).percentage(share -> share >= 10)));
        assertThat(result.notices()).extracting(Notice::code).doesNotContain("bound-unsound", "plugin-failed");
        if (result.status() == Status.IMPOSSIBLE || result.status() == Status.OPTIMAL) {
            assertThat(Samples.points(result.plans())).isEqualTo(Samples.points(truth));
        }
        for (CutPlan plan : result.plans()) {
            assertThat(Figures.of(Evaluator.evaluate(problem, plan.lays()))
                            .lowerBound(plan.lowerBound())
                            .build())
                    .isEqualTo(plan);
            BigDecimal least = truth.stream()
                    .filter(best -> best.error() <= plan.error())
                    .map(CutPlan::cost)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            assertThat(least).isBetween(plan.lowerBound(), plan.cost());
        }
    }

    /** Without the exact search of {@code auto}, the bounds are those that a large problem would get. */
    @Property(tries = 150, seed = "2")
    void noBoundIsAboveTheTrueFront(@ForAll long seed) {
        Problem problem = tiny(seed);
        for (CutPlan best : ExhaustiveRolls.front(problem)) {
            PlanningResult result = Planner.solve(
                    problem.order(),
                    problem.constraints(),
                    SolveOptions.builder()
                            .algorithm(context -> {})
                            .startFrom(best.lays())
                            .build());

            Statistics.collect(result.status());
            assertThat(result.notices()).extracting(Notice::code).doesNotContain("bound-unsound", "plugin-failed");
            assertThat(result.cheapestWithin(best.error()).orElseThrow().lowerBound())
                    .isLessThanOrEqualTo(best.cost());
        }
        Statistics.coverage(found -> found.check(Status.FEASIBLE).percentage(share -> share >= 20));
    }
}
