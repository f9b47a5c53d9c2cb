package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On orders too large to enumerate, no bound is over the optimum that SCIP proves, and what is called optimal or
 * impossible is so.
 */
class BoundsAgainstOrToolsTest {
    private static Problem randomProblem(Random random) {
        int colors = 1 + random.nextInt(3) / 2;
        int sizes = 3 + random.nextInt(2);
        Order.Builder order = Order.builder()
                .sizes(IntStream.range(0, sizes).mapToObj(s -> "S" + s).toArray(String[]::new));
        IntStream.range(0, colors)
                .forEach(c -> order.color("C" + c, random.ints(sizes, 8, 70).toArray()));
        Constraints.Builder rules = Constraints.builder()
                .maxPlies(20 + random.nextInt(20))
                .maxGarments(3)
                .maxErrorRate(random.nextInt(4) / 100.0)
                .fabric(Fabric.builder()
                        .sizeLengths(random.ints(sizes, 8, 20)
                                .mapToDouble(tenths -> tenths / 10.0)
                                .toArray())
                        .endLoss(0.1)
                        .build())
                .costs(Costs.builder()
                        .perLay(40)
                        .perMarker(25 * random.nextInt(2))
                        .perPly(1)
                        .perLength(random.nextInt(2))
                        .perOvercut(random.nextInt(2))
                        .build());
        List<Runnable> options = List.of(
                () -> rules.maxMarkerLength(3.6),
                () -> rules.maxMarkers(2),
                () -> rules.maxLays(4),
                () -> rules.minPlies(8),
                () -> rules.plyMultiple(2),
                () -> rules.maxColorsPerLay(1),
                () -> rules.maxSizesPerMarker(2),
                () -> rules.maxPerSize(2),
                () -> rules.minGarments(2),
                () -> rules.undercut(Allowance.none()),
                () -> rules.overcut(Allowance.ofPieces(1)),
                () -> rules.libraryOnly(true)
                        .markerLibrary(IntStream.range(0, 9)
                                .map(any -> 1 + random.nextInt((1 << sizes) - 1))
                                .distinct()
                                .mapToObj(code -> Marker.measured(
                                        IntStream.range(0, sizes)
                                                .map(s -> code >> s & 1)
                                                .toArray(),
                                        1.1 * Integer.bitCount(code)))
                                .toList()));
        options.stream().filter(option -> random.nextInt(4) == 0).forEach(Runnable::run);
        return Problem.of(order.build(), rules.build());
    }

    private static double optimum(Problem problem, long error) {
        try (AllMarkersProgram program = AllMarkersProgram.of(problem, error).orElseThrow()) {
            return program.leastCost(Duration.ofSeconds(60)).orElseThrow();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noClaimIsWrong(int seed) {
        Problem problem = randomProblem(new Random(1000003L * seed));
        PlanningResult result = Orders.solve(problem, SolveOptions.builder());
        if (result.plans().isEmpty()) {
            assertThat(optimum(problem, problem.allowedError())).isInfinite();
            return;
        }
        for (CutPlan plan : new LinkedHashSet<>(List.of(result.mostAccurate(), result.cheapest()))) {
            assertThat(optimum(problem, plan.error()))
                    .isBetween(
                            plan.lowerBound().doubleValue() - 1e-4, plan.cost().doubleValue() + 1e-4);
        }
        if (result.status() == Status.OPTIMAL && result.mostAccurate().error() > 0) {
            assertThat(optimum(problem, result.mostAccurate().error() - 1)).isInfinite();
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("cop.seeds", 12));
    }
}
