package org.cutorder.core.search.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Allowance;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Planner;
import org.cutorder.core.Samples;
import org.cutorder.core.lattice.ColorPlies;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.core.search.rebuild.SizeBySizePlan;
import org.junit.jupiter.api.Test;

class MarkerSearchesTest {
    /** (2, 1, 1) × 20 11 7 and (1, 3, 0) × 9 14 5 cut it exactly, for 1,660. */
    private final Model model = Trials.model(
            new int[][] {{49, 47, 20}, {36, 53, 11}, {19, 22, 7}},
            Constraints.builder().maxGarments(4));

    private final Draft poor = Trials.draft(model, "100 x 49 36 19, 010 x 47 53 22, 001 x 20 11 7");

    @Test
    void freeEnergyAnnealingFindsAHiddenPlan() {
        Trial trial = Trials.trial(model, poor, Trials.shaped(2, 2), 1, 30_000_000);
        assertThat(Samples.points(List.of(Trials.bestOf(new FreeEnergyAnnealing(), trial))))
                .containsExactly("0:1660");
    }

    @Test
    void aFractionalPlanTakesABetterMarkerRefusesAWorseOneAndRoundsExactly() {
        Trial trial = Trials.trial(model, Trials.draft(model, "211 x 20 11 7, 120 x 9 14 5"), 1);
        MarkerWindow window = new MarkerWindow(trial);
        window.inside.sort(Comparator.comparingInt(run -> -run.total));
        FractionalPlan plan = new FractionalPlan(trial, window, 0);
        plan.confine(2);
        plan.judgeBy(23, 16);
        Ratio better = model.markers.ratio(new int[] {1, 3, 0});
        Ratio worse = model.markers.ratio(new int[] {0, 1, 0});
        assertThat(plan.tryMarkers(1, better, 1, better, 0)).isTrue();
        assertThat(plan.tryMarkers(0, worse, 1, worse, 0)).isFalse();
        new PlyRounding(trial, window, plan, 23).round();

        assertThat(trial.found.members().get(0).toLays()).isEqualTo(Samples.lays("211 x 20 11 7, 130 x 9 14 5"));
    }

    /** (2, 1, 1) x 40 0 25, (1, 3, 0) x 0 44 30 and (0, 1, 3) x 35 28 0 cut it, with two colours in each lay. */
    @Test
    void freeEnergyAnnealingFindsWhichColorsShareALay() {
        Model limited = Trials.model(
                new int[][] {{80, 75, 145}, {44, 160, 84}, {80, 115, 25}},
                Constraints.builder()
                        .maxGarments(4)
                        .maxPlies(80)
                        .minPlies(60)
                        .maxColorsPerLay(2)
                        .undercut(Allowance.none())
                        .overcut(Allowance.none()));
        assertThat(LongStream.range(0, 6)
                        .mapToObj(seed -> Trials.trial(
                                limited, SizeBySizePlan.plan(limited), Trials.shaped(3, 3), seed, 10_000_000)))
                .anySatisfy(trial -> assertThat(
                                Trials.bestOf(new FreeEnergyAnnealing(), trial).lays())
                        .containsExactlyInAnyOrderElementsOf(
                                Samples.lays("211 x 40 0 25, 130 x 0 44 30, 013 x 35 28 0")));
    }
    /**
     * The lattice knows only error and prices a ply, so overcut is stated in those, less a constant. So that it rounds
     * with care, a garment of error also weighs the fabric of a mean size.
     */
    @Property(tries = 30, seed = "1")
    void theLatticesPricesGiveTheEvaluatorsEnergy(@ForAll long seed) {
        Costs costs = Costs.builder().perPly(2).perLength(3).perOvercut(5).build();
        Model priced = Trials.model(
                new int[][] {{30, 50}},
                Constraints.builder()
                        .maxErrorRate(1)
                        .costs(costs)
                        .fabric(Fabric.builder()
                                .sizeLengths(1.1, 1.3)
                                .endLoss(0.1)
                                .build()));
        int units = 1 + new Random(seed).nextInt(45);
        Draft draft = Trials.draft(priced, "12 x " + units);
        ColorPlies color = PlyRounding.color(
                Trials.trial(priced, draft, 1), 0, new Ratio[] {draft.runs.get(0).ratio}, new int[] {0, 1});
        color.point[1] = -30;
        color.point[2] = -50;
        color.set(0, units, new int[] {1, 2});
        CutPlan plan = Trials.evaluated(priced, draft);
        double meanFabric = 3 * (1.1 + 1.3) / 2;
        assertThat(color.energy() - 5 * 80 / 2.0)
                .isCloseTo(
                        plan.cost().doubleValue() + (Trials.ACCURATE.weight() + meanFabric) * plan.error(),
                        within(1e-6));
    }

    @Test
    void aWindowOfALargePlanHoldsSomeMarkersAndAllTheirSizes() {
        int[] need = new int[40];
        Arrays.fill(need, 5);
        Model wide = Trials.model(new int[][] {need}, Constraints.builder().maxGarments(1));
        Draft large = SizeBySizePlan.plan(wide);
        MarkerWindow window = new MarkerWindow(Trials.trial(wide, large, 1));
        assertThat(window.inside).hasSizeBetween(2, 6).doesNotContainAnyElementsOf(window.outside);
        assertThat(window.inside.size() + window.outside.size()).isEqualTo(40);
        assertThat(window.sizes)
                .containsExactlyInAnyOrder(window.inside.stream()
                        .mapToInt(run -> run.ratio.support[0])
                        .toArray());
    }

    /** An order of eight colours and ten sizes that five markers cut, with up to 3% over. */
    private static Model madeOf(int[][] markers, Random random) {
        int[][] need = new int[8][10];
        for (int[] row : need) {
            for (int[] marker : markers) {
                int plies = random.nextInt(5, 60);
                Arrays.setAll(row, s -> row[s] + plies * marker[s]);
            }
            Arrays.setAll(row, s -> row[s] - (int) (row[s] * 0.029 * random.nextDouble()));
        }
        return Trials.model(
                need,
                Constraints.builder()
                        .maxMarkers(5)
                        .maxGarments(8)
                        .undercut(Allowance.none())
                        .overcut(Allowance.ofPercent(3)));
    }

    @Test
    void autoFindsPlansWhoseMarkersAreHalfAsManyAsTheSizes() {
        Random random = new Random(1);
        for (int order = 0; order < 10; order++) {
            int[][] markers = new int[5][10];
            for (int[] marker : markers) {
                random.ints(8, 0, 10).forEach(size -> marker[size]++);
            }
            Problem problem = madeOf(markers, random).problem;
            Cancellation found = new Cancellation();
            SolveOptions untilAPlan = SolveOptions.builder()
                    .cancellation(found)
                    .listener(progress -> progress.plans().stream().findAny().ifPresent(plan -> found.cancel()))
                    .build();
            PlanningResult result = Planner.solve(problem.order(), problem.constraints(), untilAPlan);
            assertThat(result.plans()).as("order %d", order).isNotEmpty();
        }
    }

    @Property(tries = 60, seed = "1")
    void theLikelyMarkersAreLegalUnderAnyRules(@ForAll long seed) {
        Model any = Trials.randomModel(new Random(seed));
        Assume.that(any.totalNeed > 0 && !any.markers.libraryOnly);
        Ratio none = any.markers.ratio(new int[any.sizes]);
        LikelyMarkers likely = new LikelyMarkers(Trials.trial(any, SizeBySizePlan.plan(any), seed));
        assertThat(Stream.generate(() -> likely.anyOr(none)).limit(50)).allMatch(ratio -> ratio.legal || ratio == none);
    }

    /** Three lays need about 9 garments a marker. Markers of 100 would have too few plies to come within 3%. */
    @Test
    void aLooseLimitOnGarmentsDoesNotHideThePlansOfShortMarkers() {
        Order order = Samples.order(new int[][] {{122, 261, 238, 97}, {84, 207, 190, 61}, {45, 118, 131, 52}});
        Constraints rules = Constraints.builder()
                .maxPlies(80)
                .maxLays(3)
                .maxGarments(100)
                .overcut(Allowance.ofPercent(3))
                .build();
        SolveOptions briefly = SolveOptions.builder()
                .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
                .build();
        assertThat(Planner.solve(order, rules, briefly).plans()).isNotEmpty();
    }
}
