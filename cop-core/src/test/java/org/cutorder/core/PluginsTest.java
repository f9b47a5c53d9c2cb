package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PluginsTest {
    private static PlanningResult solve(SolveOptions.Builder options) {
        return Planner.solve(Samples.MODEST, Samples.TABLE, options.build());
    }

    static Stream<Arguments> brokenDecouplers() {
        return Stream.of(
                Arguments.of("boom", (Decoupler) (problem, markers) -> {
                    throw new IllegalStateException("boom");
                }),
                Arguments.of("returned null", (Decoupler) (problem, markers) -> null),
                Arguments.of("one a color", (Decoupler)
                        (problem, markers) -> FabricLayerPlan.of(new int[markers.layCount()][7])),
                Arguments.of("must not be negative", (Decoupler)
                        (problem, markers) -> FabricLayerPlan.of(new int[] {-1, 0})),
                Arguments.of("over the limit", everywhere(Integer.MAX_VALUE)));
    }

    private static Decoupler everywhere(int plies) {
        return (problem, markers) -> FabricLayerPlan.of(Stream.generate(() -> new int[] {plies, plies})
                .limit(markers.layCount())
                .toArray(int[][]::new));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenDecouplers")
    void aBrokenDecouplerIsNamedAndYieldsNoInvalidPlan(String fault, Decoupler broken) {
        PlanningResult dmoa =
                solve(SolveOptions.builder().algorithm(Samples.SHORT_DMOA).decoupler(broken));
        assertThat(dmoa.stopReason()).isEqualTo(StopReason.FAILED);
        assertThatThrownBy(dmoa::mostAccurate)
                .hasMessageContaining("decoupler \"lambda in " + PluginsTest.class.getName())
                .hasMessageContaining(fault);
    }

    @Test
    void pliesThatBreakTheRulesYieldNoPlanAndTheSummaryNamesTheirSource() {
        PlanningResult result =
                solve(SolveOptions.builder().algorithm(Samples.SHORT_DMOA).decoupler(everywhere(500)));
        assertThat(result.status()).isEqualTo(Status.NONE_FOUND);
        assertThat(result.remedies())
                .as("the rules are not at fault")
                .allMatch(remedy -> remedy.limits().containsKey(Rule.MAX_PLIES));
        assertThat(result.summary()).contains("lambda in " + PluginsTest.class.getName());
    }

    @Test
    void aDecouplerAloneMakesThePlans() {
        AtomicInteger calls = new AtomicInteger();
        PlanningResult result = solve(SolveOptions.builder().decoupler(new Decoupler() {
            @Override
            public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
                throw new AssertionError("the planner calls the form with a context");
            }

            @Override
            public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
                calls.incrementAndGet();
                return new LatticeDecoupler().decouple(problem, markers, context);
            }
        }));

        assertThat(calls).hasValueGreaterThan(1000);
        assertThat(result.algorithm()).isEqualTo("dmoa");
        assertThat(result.decoupler()).contains(PluginsTest.class.getName());
    }

    @Test
    void aResultDoesNotNameADecouplerThatMadeNoPlan() {
        PlanningResult result =
                solve(SolveOptions.builder().algorithm(new Auto()).decoupler(new LatticeDecoupler()));

        assertThat(result.decoupler()).isEqualTo("none");
        assertThat(result.notices()).extracting(Notice::code).contains("decoupler-unused");
    }

    @Test
    void dmoaDecouplesEachSetOfMarkersOnce() {
        List<SizeCombination> asked = new CopyOnWriteArrayList<>();
        solve(SolveOptions.builder().algorithm(Samples.SHORT_DMOA).decoupler((problem, markers) -> {
            asked.add(markers);
            return new LatticeDecoupler().decouple(problem, markers);
        }));
        assertThat(asked).hasSizeGreaterThan(20).doesNotHaveDuplicates();
    }

    @Test
    void dmoaStopsWhenTheLeastErrorHasStalled() {
        assertThat(solve(SolveOptions.builder().algorithm(new Dmoa()).decoupler(everywhere(0)))
                        .iterations())
                .isEqualTo(20);
    }

    @Test
    void anAlgorithmThatThrowsKeepsWhatItOffered() {
        List<Lay> exact = Samples.lays(
                "100 x 60 0, 100 x 1 22, 100 x 60 0, 100 x 0 60, 050 x 52 0, 010 x 3 2, 050 x 0 41, 005 x 28 19");
        PlanningResult result = solve(SolveOptions.builder().algorithm(context -> {
            context.offer(exact);
            throw new AssertionError("boom");
        }));
        assertThat(result.mostAccurate().lays()).containsExactlyInAnyOrderElementsOf(exact);
        assertThat(result.failure().orElseThrow())
                .hasMessageContaining("The algorithm")
                .hasRootCauseMessage("boom");
    }

    @Test
    void aCostModelThatGivesNonsenseIsNamedAndKeepsThePlansSoFar() {
        AtomicInteger calls = new AtomicInteger();
        Costs costs = Costs.builder()
                .perLay(500)
                .perPly(10)
                .model((lay, marker) -> calls.incrementAndGet() < 5000 ? 1 : Double.NaN)
                .build();
        PlanningResult result = Planner.solve(
                Samples.MODEST, Samples.TABLE.toBuilder().costs(costs).build());
        assertThat(result.warnings()).singleElement().asString().contains("The cost model", "gave NaN");
        assertThat(result.plans()).isNotEmpty();
    }

    @Test
    void aListenerThatThrowsChangesNothingButTheWarnings() {
        PlanningResult result = solve(SolveOptions.builder().listener(progress -> {
            throw new IllegalStateException("boom");
        }));
        assertThat(result.warnings()).singleElement().asString().contains("listener", "boom");
        assertThat(result.plans()).isEqualTo(solve(SolveOptions.builder()).plans());
    }

    @Test
    void anErrorOfTheJvmReachesTheHostFromAnyPluginAndThread() {
        OutOfMemoryError error = new OutOfMemoryError("Java heap space");
        Stream.of(
                        SolveOptions.builder().algorithm(context -> {
                            throw error;
                        }),
                        SolveOptions.builder()
                                .threads(4)
                                .algorithm(Samples.SHORT_DMOA)
                                .decoupler((problem, markers) -> {
                                    throw error;
                                }),
                        SolveOptions.builder().listener(progress -> {
                            throw error;
                        }))
                .forEach(options -> assertThatThrownBy(() -> solve(options)).isSameAs(error));
        Constraints costed = Samples.TABLE.toBuilder()
                .costs(Costs.builder()
                        .model((lay, marker) -> {
                            throw error;
                        })
                        .build())
                .build();
        assertThatThrownBy(() -> Planner.solve(Samples.MODEST, costed)).isSameAs(error);
        assertThat(Planner.solveAsync(Samples.MODEST, costed, SolveOptions.defaults(), Runnable::run)
                        .result()
                        .handle((result, thrown) -> thrown)
                        .join())
                .isSameAs(error);
    }
}
