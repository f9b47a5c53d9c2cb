package org.cutorder.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OrToolsTest {
    private static final Problem PROBLEM = Problem.of(
            Order.builder()
                    .sizes("S", "M", "L", "XL")
                    .color("Navy", 413, 112, 85, 265)
                    .color("White", 156, 351, 228, 78)
                    .build(),
            Constraints.builder().maxPlies(100).build());
    private static final SizeCombination MARKERS = SizeCombination.of(
            new int[] {4, 1, 0, 2},
            new int[] {4, 0, 1, 3},
            new int[] {1, 3, 2, 0},
            new int[] {0, 2, 4, 1},
            new int[] {1, 4, 3, 3},
            new int[] {2, 4, 1, 0});

    private static long error(Plies plies) {
        return IntStream.range(0, plies.colors)
                .flatMap(c -> Arrays.stream(plies.deviation(c)))
                .mapToLong(Math::abs)
                .sum();
    }

    @Test
    void theRepairBeatsPlainRounding() {
        NativeLibrary.require();
        Plies plies = new Plies(PROBLEM, MARKERS);
        int[] colors = {0, 1};
        plies.round(colors, PlyModel.relaxed(plies, colors, () -> false).orElseThrow());
        long rounded = error(plies);
        new IntegerRepair(plies, () -> false).run();
        assertThat(error(plies)).isLessThan(rounded);
    }

    @Test
    void aShortStepsCutFollowsFromItsPlies() {
        assertThat(Arrays.asList(ShortSteps.of(MARKERS.toArray(), 4)))
                .hasSizeGreaterThan(6)
                .allSatisfy(step -> assertThat(Arrays.copyOfRange(step, 6, 10))
                        .containsExactly(IntStream.range(0, 4)
                                .map(s -> IntStream.range(0, 6)
                                        .map(b -> step[b] * MARKERS.ratio(b, s))
                                        .sum())
                                .toArray()));
    }

    @Test
    @Timeout(60)
    void theWatchdogInterruptsUntilTheSolveEndsAndLeavesNoThread() {
        CountDownLatch interrupts = new CountDownLatch(3);
        CompletableFuture<String> solve = new CompletableFuture<>();
        String answer = Watchdog.watch(
                () -> true,
                () -> {
                    interrupts.countDown();
                    if (interrupts.getCount() == 0) {
                        solve.complete("stopped");
                    }
                },
                solve::join);
        assertThat(answer).isEqualTo("stopped");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("cop-"));
    }
}
