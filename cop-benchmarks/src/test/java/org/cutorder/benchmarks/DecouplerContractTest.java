package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.Evaluator;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.ortools.MipDecoupler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every decoupler promises. It lives here because only this module sees them all. */
class DecouplerContractTest {
    static Stream<Arguments> decouplers() {
        return Orders.decouplers(Duration.ofSeconds(2)).stream()
                .map(decoupler -> Arguments.of(org.junit.jupiter.api.Named.of(decoupler.name(), decoupler)));
    }

    private static CutPlan plan(
            Decoupler decoupler, Problem problem, SizeCombination markers, DecouplingContext context) {
        return Evaluator.evaluate(problem, markers.lays(decoupler.decouple(problem, markers, context)));
    }

    private static Order order(int[]... quantities) {
        return Order.of(List.of("A", "B", "C").subList(0, quantities.length), List.of("S", "M", "L"), quantities);
    }

    @ParameterizedTest
    @MethodSource("decouplers")
    void findsPliesThatAreExactAndUnique(Decoupler decoupler) {
        Problem problem = Problem.of(
                order(new int[] {20, 40, 21}, new int[] {5, 10, 0}),
                Constraints.builder().build());
        assertThat(decoupler.decouple(
                        problem, SizeCombination.of(new int[] {1, 2, 0}, new int[] {0, 0, 3}, new int[3])))
                .isEqualTo(FabricLayerPlan.of(new int[] {20, 5}, new int[] {7, 0}, new int[2]));
        assertThat(decoupler.decouple(problem, SizeCombination.of()).layCount()).isZero();
    }

    @ParameterizedTest
    @MethodSource("decouplers")
    void plansOnlyWhatLockedLaysLeave(Decoupler decoupler) {
        Constraints rules = Constraints.builder()
                .lockedLays(List.of(Lay.of(new int[] {1, 2, 1}, new int[] {12})))
                .build();
        assertThat(decoupler
                        .decouple(
                                Problem.of(order(new int[] {20, 40, 20}), rules),
                                SizeCombination.of(new int[] {1, 2, 1}))
                        .plies(0, 0))
                .isEqualTo(8);
    }

    @ParameterizedTest
    @MethodSource("decouplers")
    void obeysTheRulesForALayColdWarmOrStopped(Decoupler decoupler) {
        Random random = new Random(1);
        for (int i = 0; i < 25; i++) {
            Order order = order(Stream.generate(() -> random.ints(3, 0, 90).toArray())
                    .limit(3)
                    .toArray(int[][]::new));
            Problem problem = Problem.of(
                    order,
                    Constraints.builder()
                            .maxErrorRate(1)
                            .minPlies(1 + random.nextInt(12))
                            .maxPlies(15 + random.nextInt(40))
                            .plyMultiple(1 + random.nextInt(2))
                            .maxColorsPerLay(1 + random.nextInt(3))
                            .build());
            int[][] ratios = Stream.generate(() -> random.ints(3, 0, 4).toArray())
                    .limit(1 + random.nextInt(4))
                    .toArray(int[][]::new);
            SizeCombination markers = SizeCombination.of(ratios);
            FabricLayerPlan wild = FabricLayerPlan.of(Arrays.stream(ratios)
                    .map(any -> random.ints(3, 0, 500).toArray())
                    .toArray(int[][]::new));
            assertThat(plan(decoupler, problem, markers, DecouplingContext.none())
                            .violations())
                    .isEmpty();
            assertThat(plan(
                                    decoupler,
                                    problem,
                                    markers,
                                    DecouplingContext.none().withPrevious(wild))
                            .violations())
                    .isEmpty();
            assertThat(plan(decoupler, problem, markers, DecouplingContext.of(() -> true))
                            .violations())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("decouplers")
    void givesOneAnswerOnAnyThread(Decoupler decoupler) {
        Problem problem = Orders.paper(2);
        SizeCombination markers =
                SizeCombination.of(new int[] {4, 1, 2, 2}, new int[] {3, 4, 2, 0}, new int[] {2, 2, 3, 4});
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> decoupler.decouple(problem, markers))
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("decouplers")
    void refusesMarkersOfTheWrongWidth(Decoupler decoupler) {
        assertThatThrownBy(() -> decoupler.decouple(Orders.paper(2), SizeCombination.of(new int[] {1, 2})))
                .hasMessageContaining("2 entries for 4 sizes");
    }

    @Test
    void mipIsExactAndLatticeAndLpComeClose() {
        Random random = new Random(2);
        long[] excess = new long[2];
        for (int i = 0; i < 30; i++) {
            Problem problem = Problem.of(
                    order(random.ints(3, 0, 50).toArray()),
                    Constraints.builder().maxPlies(12).maxErrorRate(1).build());
            SizeCombination markers = SizeCombination.of(
                    Stream.generate(() -> random.ints(3, 0, 5).toArray())
                            .limit(3)
                            .toArray(int[][]::new));
            CutPlan best = IntStream.range(0, 13 * 13 * 13)
                    .mapToObj(code -> Evaluator.evaluate(
                            problem,
                            markers.lays(FabricLayerPlan.of(
                                    new int[] {code % 13}, new int[] {code / 13 % 13}, new int[] {code / 169}))))
                    .min(Comparator.comparingLong(CutPlan::error).thenComparingLong(CutPlan::totalPlies))
                    .orElseThrow();
            CutPlan exact = plan(new MipDecoupler(), problem, markers, DecouplingContext.none());
            assertThat(List.of(exact.error(), exact.totalPlies())).containsExactly(best.error(), best.totalPlies());
            excess[0] += plan(new LatticeDecoupler(), problem, markers, DecouplingContext.none())
                            .error()
                    - best.error();
            excess[1] += plan(new LpDecoupler(), problem, markers, DecouplingContext.none())
                            .error()
                    - best.error();
        }
        assertThat(Arrays.stream(excess)).allMatch(garments -> garments <= 3);
    }
}
