package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.core.search.portfolio.Portfolios;
import org.junit.jupiter.api.Test;

class RemainderLaysTest {
    /** The 3 of the last size cannot come from a lay of 10 plies. */
    private static final Order ORDER = Samples.order(new int[][] {{120, 240, 3}});

    private static final Constraints HIGH =
            Samples.TABLE.toBuilder().minPlies(10).maxErrorRate(0).build();

    private static Constraints allowing(int lays) {
        return HIGH.toBuilder().maxRemainderLays(lays).build();
    }

    @Test
    void onlySoManyLaysMayBeLow() {
        List<Lay> lays = Samples.lays("240 x 60, 001 x 2, 001 x 1");
        assertThat(Evaluator.evaluate(Problem.of(ORDER, allowing(2)), lays).violations())
                .isEmpty();
        assertThat(Evaluator.evaluate(Problem.of(ORDER, allowing(1)), lays).violations())
                .isNotEmpty()
                .allMatch(broken -> broken.rule() == Rule.MIN_PLIES);
    }

    @Test
    void oneRemainderLayCutsWhatNoHighLayCan() {
        assertThat(Planner.solve(ORDER, HIGH).status()).isEqualTo(Status.IMPOSSIBLE);
        assertThat(Planner.solve(ORDER, allowing(1)).mostAccurate().lays())
                .containsExactlyInAnyOrderElementsOf(Samples.lays("240 x 60, 003 x 1"));
    }

    @Test
    void theExceptionIsUsedWhereTheFreePlanHasTooManyLowLays() {
        Order order = Samples.order(new int[][] {{121, 263, 140, 4}, {82, 207, 95, 0}});
        Constraints rules = allowing(1).toBuilder().minPlies(20).build();
        List<PlanningResult> results = Stream.of(1, 3)
                .map(threads -> Planner.solve(
                        order,
                        rules,
                        SolveOptions.builder()
                                .threads(threads)
                                .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
                                .build()))
                .toList();
        CutPlan plan = results.get(0).mostAccurate();
        assertThat(plan.error()).isZero();
        assertThat(plan.lays()).filteredOn(lay -> lay.totalPlies() < 20).hasSize(1);
        assertThat(results.get(1).plans()).isEqualTo(results.get(0).plans());
    }

    @Property(tries = 80, seed = "1")
    void noPlanBoundOrVerdictIsWrongOnTinyProblems(@ForAll long seed) {
        Random random = new Random(seed);
        Order order = Samples.randomOrder(random, 1, 2 + random.nextInt(2), 8);
        Constraints rules = Samples.randomRules(random, order, 1)
                .maxPlies(4)
                .minPlies(3)
                .maxLays(3)
                .maxRemainderLays(1)
                .build();
        List<CutPlan> truth = Exhaustive.front(order, rules);
        PlanningResult result = Planner.solve(order, rules);
        assertThat(result.plans().isEmpty()).isEqualTo(truth.isEmpty());
        for (CutPlan plan : result.plans()) {
            assertThat(Evaluator.evaluate(result.problem(), plan.lays()).violations())
                    .isEmpty();
            assertThat(truth)
                    .filteredOn(best -> best.error() <= plan.error())
                    .allSatisfy(best -> assertThat(best.cost()).isGreaterThanOrEqualTo(plan.lowerBound()));
        }
        if (result.status() == Status.OPTIMAL) {
            assertThat(Samples.points(result.plans())).isEqualTo(Samples.points(truth));
        }
    }
}
