package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Progress;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class EmbeddingTest {
    private static final Duration FOREVER = Duration.ofDays(400_000);

    private static PlanningResult solveLarge(SolveOptions.Builder options) {
        return Planner.solve(Samples.ORDER_3, Samples.PAPER_RULES, options.build());
    }

    private static ProgressListener onFirstPlan(Runnable action) {
        return progress -> progress.plans().stream().findFirst().ifPresent(plan -> action.run());
    }

    @Test
    void aTimeLimitReturnsTheBestSoFar() {
        PlanningResult result = solveLarge(SolveOptions.builder().timeLimit(Duration.ofMillis(500)));
        assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(result.plans()).isNotEmpty();
    }

    @Test
    void aCancellationReturnsTheBestSoFar() {
        Cancellation cancellation = new Cancellation();
        PlanningResult result = solveLarge(SolveOptions.builder()
                .timeLimit(FOREVER)
                .cancellation(cancellation)
                .listener(onFirstPlan(cancellation::cancel)));
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.plans()).isNotEmpty();
    }

    @Test
    void anInterruptReturnsTheBestSoFarAndKeepsTheFlag() {
        PlanningResult result = solveLarge(SolveOptions.builder()
                .timeLimit(FOREVER)
                .threads(4)
                .listener(onFirstPlan(Thread.currentThread()::interrupt)));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(result.plans()).isNotEmpty();
    }

    @Test
    void theListenerHearsEachBetterFrontUpToTheLast() {
        List<Progress> heard = new ArrayList<>();
        PlanningResult result = Planner.solve(
                Samples.MODEST,
                Samples.TABLE,
                SolveOptions.builder().listener(heard::add).build());
        List<List<String>> fronts = heard.stream()
                .filter(Progress::improved)
                .map(progress -> Samples.points(progress.plans()))
                .toList();
        assertThat(fronts)
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates()
                .last()
                .isEqualTo(Samples.points(result.plans()));
        assertThat(heard).extracting(Progress::fraction).isSorted();
    }

    @Test
    void anAsynchronousSolveNeedsOnlyOneThreadAndCanBeCancelled() throws Exception {
        ExecutorService executor = Executors.newSingleThreadExecutor();
        try {
            CountDownLatch planned = new CountDownLatch(1);
            SolveOptions options = SolveOptions.builder()
                    .threads(4)
                    .timeLimit(FOREVER)
                    .listener(onFirstPlan(planned::countDown))
                    .build();
            PlanningJob running = Planner.solveAsync(Samples.ORDER_3, Samples.PAPER_RULES, options, executor);
            PlanningJob queued = Planner.solveAsync(Samples.ORDER_3, Samples.PAPER_RULES, options, executor);
            planned.await();
            assertThat(running.bestSoFar()).isNotEmpty();
            queued.cancel();
            assertThat(queued.result().get().stopReason()).isEqualTo(StopReason.CANCELLED);
            assertThat(running.result()).isNotDone();
            running.cancel();
            assertThat(running.result().get().plans()).isNotEmpty().isEqualTo(running.bestSoFar());
        } finally {
            executor.shutdownNow();
        }
    }

    @Test
    void anExecutorThatRefusesOrNeverRunsItsTasksChangesNothing() {
        PlanningResult expected = Planner.solve(Samples.MODEST, Samples.TABLE);
        Executor refusing = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.<Executor>of(refusing, task -> {}, Runnable::run)) {
            assertThat(Planner.solve(
                            Samples.MODEST,
                            Samples.TABLE,
                            SolveOptions.builder().threads(4).executor(executor).build()))
                    .isEqualTo(expected);
        }
    }

    @Test
    void thirtyTwoSolvesAtOnceEqualTheSameInTurn() {
        Order order = Samples.order(new int[][] {{121, 263}, {82, 207}});
        List<SolveOptions> options = IntStream.range(0, 32)
                .mapToObj(i -> SolveOptions.builder()
                        .seed(i)
                        .algorithm(i % 2 == 0 ? new Auto() : Samples.SHORT_DMOA)
                        .build())
                .toList();
        ExecutorService executor = Executors.newFixedThreadPool(32);
        try {
            List<PlanningJob> jobs = options.stream()
                    .map(each -> Planner.solveAsync(order, Samples.TABLE, each, executor))
                    .toList();
            assertThat(jobs.stream().map(job -> job.result().join()).toList())
                    .isEqualTo(options.stream()
                            .map(each -> Planner.solve(order, Samples.TABLE, each))
                            .toList());
        } finally {
            executor.shutdownNow();
        }
    }

    @Test
    void aSolveLeavesNoThreadAndPrintsNothing() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            Planner.solve(
                    Samples.MODEST,
                    Samples.TABLE,
                    SolveOptions.builder().threads(4).build());
        } finally {
            System.setOut(console);
        }
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
        assertThat(printed.size()).isZero();
    }
}
