package org.cutorder.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Constraints;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.Violation;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.core.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
    private static final Order ORDER = Order.builder()
            .sizes("S", "M", "L")
            .color("Navy", 121, 263, 140)
            .color("Red", 82, 207, 95)
            .build();
    private static final Constraints RULES = Constraints.builder()
            .maxLays(6)
            .maxPlies(60)
            .maxPerSize(4)
            .maxErrorRate(0.05)
            .build();

    private static List<Algorithm> all(Baselines baselines) {
        Decoupler lattice = new LatticeDecoupler();
        return List.of(
                baselines.nsga2Lp(lattice),
                baselines.nsga2Tr(),
                baselines.mopsoLp(lattice),
                baselines.saGa(),
                baselines.nsga2());
    }

    static IntStream indices() {
        return IntStream.range(0, 5);
    }

    private static PlanningResult solve(
            Constraints rules, Baselines baselines, int index, SolveOptions.Builder options) {
        return Planner.solve(
                ORDER, rules, options.algorithm(all(baselines).get(index)).build());
    }

    @ParameterizedTest
    @MethodSource("indices")
    void evolutionBeatsItsFirstGenerationAndIsRepeatable(int index) {
        PlanningResult first = solve(RULES, Baselines.of(40, 1, 1), index, SolveOptions.builder());
        PlanningResult evolved = solve(
                RULES, Baselines.of(40, 80, 80), index, SolveOptions.builder().threads(1));
        assertThat(evolved.plans()).isNotEmpty().isNotEqualTo(first.plans());
        assertThat(first.plans())
                .allSatisfy(plan -> assertThat(evolved.cheapestWithin(plan.error())
                                .orElseThrow()
                                .cost())
                        .isLessThanOrEqualTo(plan.cost()));
        assertThat(solve(
                        RULES,
                        Baselines.of(40, 80, 80),
                        index,
                        SolveOptions.builder().threads(4)))
                .isEqualTo(evolved);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aDecoupledBaselineRunsWithAnyDecoupler(int index) {
        AtomicInteger calls = new AtomicInteger();
        solve(RULES, Baselines.of(10, 2, 2), index, SolveOptions.builder().decoupler((problem, markers) -> {
            calls.incrementAndGet();
            return new RidgeDecoupler().decouple(problem, markers);
        }));
        assertThat(calls).hasValueGreaterThan(10);
    }

    @Test
    void aBaselineThatMissesTheErrorLimitReportsItsClosestPlans() {
        PlanningResult result =
                solve(RULES.toBuilder().maxErrorRate(0.001).build(), Baselines.of(10, 3, 3), 4, SolveOptions.builder());
        assertThat(result.status()).isEqualTo(Status.NONE_FOUND);
        assertThat(result.closestPlans())
                .hasSizeGreaterThan(1)
                .allSatisfy(plan -> assertThat(plan.violations())
                        .extracting(Violation::rule)
                        .containsExactly(Rule.MAX_ERROR_RATE));
    }

    @Test
    void ridgeRegressionShrinksThePliesByItsWeight() {
        Problem problem = Problem.of(
                Order.builder().sizes("S").color("Navy", 100).build(),
                Constraints.builder().build());
        // 2 × 100 ÷ (2² + 1)
        assertThat(new RidgeDecoupler(1)
                        .decouple(problem, SizeCombination.of(new int[] {2}))
                        .plies(0, 0))
                .isEqualTo(40);
    }
}
