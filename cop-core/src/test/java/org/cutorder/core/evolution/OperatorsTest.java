package org.cutorder.core.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is worked out from the paper's equation. */
class OperatorsTest {
    private static GeneBounds bounds(int genes, double high) {
        GeneBounds bounds = new GeneBounds(genes);
        Arrays.fill(bounds.high, high);
        return bounds;
    }

    private static RandomGenerator gaussians(Double... draws) {
        Iterator<Double> next = List.of(draws).iterator();
        return new Random() {
            @Override
            public double nextGaussian() {
                return next.next();
            }
        };
    }

    @Test
    void theNormalCrossoverFollowsEquations10And11() {
        double[][] children = NormalCrossover.cross(
                new double[] {3, 1, 4}, new double[] {1, 2, 0}, 1.481, bounds(3, 4), gaussians(0.5, -1.0, 2.0));
        // 2 ± 1.481·2·0.5/2, then 1.5 ± 1.481·(−1)·(−1)/2, then 2 ± 5.924, which is out of bounds
        assertThat(children[0]).containsExactly(new double[] {2.7405, 2.2405, 4}, within(1e-12));
        assertThat(children[1]).containsExactly(new double[] {1.2595, 0.7595, 0}, within(1e-12));
    }

    @Test
    void theMutationFollowsEquations12To14() {
        // With x = 1 in [0, 4] and index 1: δ = √(0.5 + 0.5·0.75²) − 1 for u = 0.25, and 1 − √(0.5 + 0.5·0.25²) for u =
        // 0.75
        assertThat(PolynomialMutation.mutated(1, 0, 4, 1, 0.25)).isCloseTo(0.535534, within(1e-6));
        assertThat(PolynomialMutation.mutated(1, 0, 4, 1, 0.75)).isCloseTo(2.084524, within(1e-6));
        assertThat(PolynomialMutation.mutated(1, 0, 4, 0.1, 0)).isCloseTo(0, within(1e-12));
        assertThat(PolynomialMutation.mutated(1, 0, 4, 0.1, 1)).isCloseTo(4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1", "100, 0.736396", "200, 1"})
    void theMutationIndexFollowsEquation15(int generation, double index) {
        assertThat(PolynomialMutation.adaptiveIndex(0.1, 1, generation, 200)).isCloseTo(index, within(1e-6));
    }

    @Test
    void theSecondParentComesFromTheArchivesMoreAccurateHalf() {
        List<Individual> elite = IntStream.range(0, 5)
                .mapToObj(i -> new Individual(new double[1], 0, i, 100 - i))
                .toList();
        Breeding.Generation generation = new Breeding.Generation(0, List.of(), elite, bounds(1, 1), new Random(1));
        Mating.Partner partner = DmoaOperators.PAPER.mating(200).partner();
        assertThat(Stream.generate(() -> partner.choose(generation).error())
                        .limit(100)
                        .distinct())
                .containsExactlyInAnyOrder(0L, 1L, 2L);
    }

    @Test
    void theGenomeIsTheLayCountAndThenEveryMarker() {
        Order order = Order.builder().sizes("S", "M").color("Navy", 50, 60).build();
        List<Object> seen = new ArrayList<>();
        Planner.solve(
                order,
                Constraints.builder().maxLays(3).maxPerSize(4).build(),
                SolveOptions.builder()
                        .algorithm(context -> {
                            MarkerEncoding encoding = new MarkerEncoding(context);
                            seen.add(Arrays.toString(encoding.bounds().high));
                            seen.add(encoding.read(new double[] {2.4, 3.6, 0.2, 1.1, 1.5, 4, 4}));
                        })
                        .build());
        assertThat(seen)
                .containsExactly(
                        "[3.0, 4.0, 4.0, 4.0, 4.0, 4.0, 4.0]", SizeCombination.of(new int[] {4, 0}, new int[] {1, 2}));
    }
}
