package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutorder.style.Styles.JACKET;
import static org.cutorder.style.Styles.LINING;
import static org.cutorder.style.Styles.SHELL;
import static org.cutorder.style.Styles.brief;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.NoPlanException;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.core.Dmoa;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.core.Planner;
import org.junit.jupiter.api.Test;

class StylePlannerTest {
    private static final StyleResult SOLVED =
            StylePlanner.solve(JACKET, brief().threads(1).build());

    private static void assertComplete(StylePlan plan) {
        for (int s = 0; s < 3; s++) {
            assertThat(plan.fabrics().get(1).cut(0, s))
                    .isGreaterThanOrEqualTo(plan.lead().cut(0, s) + plan.lead().cut(1, s));
        }
        StylePlan checked =
                plan.style().evaluate(plan.fabrics().stream().map(CutPlan::lays).toList());
        assertThat(checked.isValid()).isTrue();
        assertThat(plan.cost())
                .isEqualByComparingTo(
                        checked.lead().cost().add(checked.fabrics().get(1).cost()));
    }

    private static Constraints liningOf(double metres) {
        return LINING.toBuilder()
                .fabric(Fabric.builder()
                        .sizeLengths(1, 1, 1)
                        .stock("Black", metres)
                        .build())
                .build();
    }

    @Test
    void everyPlanOfTheFrontIsCompleteInEveryFabric() {
        assertThat(SOLVED.plans()).hasSizeGreaterThan(1).allSatisfy(StylePlannerTest::assertComplete);
        assertThat(SOLVED.plans())
                .extracting(StylePlan::error)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0L);
        assertThat(SOLVED.plans()).extracting(StylePlan::cost).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(SOLVED.cheapest().fabrics().get(1).problem().order().colors())
                .containsExactly("Black");
        assertThat(SOLVED.warnings()).isEmpty();
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        assertThat(StylePlanner.solve(JACKET, brief().threads(3).build()).plans())
                .isEqualTo(SOLVED.plans());
    }

    @Test
    void aStyleOfOneFabricHasThePlannersOwnResult() {
        assertThat(StylePlanner.solve(Style.of(Styles.ORDER, SHELL), brief().build())
                        .lead())
                .isEqualTo(Planner.solve(Styles.ORDER, SHELL, brief().build()));
    }

    @Test
    void theListenerHearsWholePlansAndMayCancel() {
        Cancellation cancellation = new Cancellation();
        List<StyleProgress> heard = new CopyOnWriteArrayList<>();
        StyleResult result = StylePlanner.solve(
                JACKET,
                SolveOptions.builder()
                        .timeLimit(Duration.ofHours(1))
                        .cancellation(cancellation)
                        .listener(progress -> {
                            heard.add((StyleProgress) progress);
                            if (!progress.plans().isEmpty()) {
                                cancellation.cancel();
                            }
                        })
                        .build());
        assertThat(result.lead().stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.plans()).isNotEmpty().allSatisfy(StylePlannerTest::assertComplete);
        assertThat(heard)
                .flatExtracting(StyleProgress::stylePlans)
                .isNotEmpty()
                .allSatisfy(StylePlannerTest::assertComplete);
        assertThat(heard).extracting(StyleProgress::fraction).isSorted();
    }

    @Test
    void aTimeLimitIsForTheWholeStyleAndTheShortestStillGivesAPlan() {
        StyleResult result = StylePlanner.solve(
                JACKET, SolveOptions.builder().timeLimit(Duration.ofMillis(1)).build());
        assertThat(result.lead().stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertComplete(result.mostAccurate());
    }

    @Test
    void aQueuedJobThatIsCancelledEndsAtOnceWithAPlan() {
        List<Runnable> queue = new ArrayList<>();
        StyleJob job = StylePlanner.solveAsync(
                JACKET, SolveOptions.builder().threads(1).build(), queue::add);
        assertThat(job.bestSoFar()).isEmpty();
        job.cancel();
        assertThat(job.result().getNow(null).plans()).isNotEmpty().isEqualTo(job.bestSoFar());
        assertThat(job.fraction()).isEqualTo(1);
    }

    @Test
    void aCallersAlgorithmAndDecouplerServeEveryFabric() {
        Set<List<String>> colors = ConcurrentHashMap.newKeySet();
        Constraints loose = SHELL.toBuilder().maxErrorRate(0.3).build();
        StyleResult result = StylePlanner.solve(
                Styles.jacket(loose, loose),
                SolveOptions.builder()
                        .algorithm(Dmoa.builder()
                                .populationSize(20)
                                .generations(10)
                                .build())
                        .decoupler((problem, markers) -> {
                            colors.add(problem.order().colors());
                            return new LatticeDecoupler().decouple(problem, markers);
                        })
                        .build());
        assertThat(colors).containsExactlyInAnyOrder(Styles.ORDER.colors(), List.of("Black"));
        assertThat(result.lead().algorithm()).isEqualToIgnoringCase("dmoa");
        assertThat(result.plans()).isNotEmpty().allSatisfy(StylePlannerTest::assertComplete);
    }

    @Test
    void aListenerThatThrowsCostsOnlyAWarning() {
        StyleResult result = StylePlanner.solve(
                JACKET,
                brief().timeLimit(Duration.ofMillis(1))
                        .listener(progress -> {
                            throw new IllegalStateException("boom");
                        })
                        .build());
        assertThat(result.warnings()).singleElement().asString().contains("listener", "boom");
        assertThat(result.plans()).isNotEmpty();
    }

    @Test
    void theFabricThatHasNoPlanIsNamedWithTheReason() {
        StyleResult result = StylePlanner.solve(Styles.jacket(SHELL, liningOf(300)), brief().build());
        assertThat(result.limitingFabric()).contains("lining");
        assertThat(result.summary()).startsWith("The lining has no plan").contains("Black", "300");
        assertThatThrownBy(result::cheapest).isInstanceOf(NoPlanException.class).hasMessageContaining("lining");

        StyleResult lead =
                StylePlanner.solve(Styles.jacket(SHELL.toBuilder().maxLays(1).build(), LINING), brief().build());
        assertThat(lead.status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(lead.limitingFabric()).contains("shell");
    }

    @Test
    void aShortLiningLimitsTheStyleAndIsNamed() {
        // Navy and Olive need 718 m.
        StyleResult result = StylePlanner.solve(Styles.jacket(SHELL, liningOf(708)), brief().build());
        assertThat(result.mostAccurate().error()).isBetween(10L, 12L);
        assertThat(result.plans()).allSatisfy(StylePlannerTest::assertComplete);
        assertThat(result.limitingFabric()).contains("lining");
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("The short lining limits the style"));
    }

    @Test
    void smallPartsGoInMarkersOf170Garments() {
        Constraints exact = SHELL.toBuilder().maxErrorRate(0).build();
        Constraints parts = Constraints.builder()
                .maxPlies(40)
                .maxGarments(170)
                .maxErrorRate(0.02)
                .build();
        CutPlan plan = StylePlanner.solve(Styles.jacket(exact, parts), brief().build())
                .cheapest()
                .fabrics()
                .get(1);
        // 718 garments need 5 plies of 170, and one lay holds those.
        assertThat(plan.lays()).singleElement().extracting(Lay::totalPlies).isEqualTo(5);
    }

    @Test
    void aStartingPlanOfEachFabricIsNeverLost() {
        StylePlan best = SOLVED.mostAccurate();
        Style started = JACKET.withFabrics(IntStream.range(0, 2)
                .mapToObj(f ->
                        JACKET.fabrics().get(f).withStart(best.fabrics().get(f).lays()))
                .toList());
        assertThat(StylePlanner.solve(
                                started, brief().timeLimit(Duration.ofMillis(1)).build())
                        .mostAccurate()
                        .cost())
                .isLessThanOrEqualTo(best.cost());
    }
}
