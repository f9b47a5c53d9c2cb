package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.random.SeededRandom;

/** How long after its time limit, or a cancellation, a solve returns: every algorithm with every decoupler. */
record Latency(boolean quick) {

    String run(Path folder) throws IOException {
        Map<String, Problem> problems = new LinkedHashMap<>();
        problems.put("Order 4", Orders.paper(4));
        if (!quick) {
            problems.put("30 × 50", Orders.generated(30, 50, 200_000, 1));
        }
        List<Decoupler> decouplers = Orders.decouplers(Duration.ofSeconds(2)).stream()
                .limit(quick ? 1 : Long.MAX_VALUE)
                .toList();

        Markdown report = new Markdown()
                .table(
                        "The longest wait, in ms, over all algorithms",
                        "Order",
                        "Decoupler",
                        "After the time limit|%.0f",
                        "After a cancellation|%.0f");
        SeededRandom random = new SeededRandom(1);
        problems.forEach((name, problem) -> decouplers.forEach(decoupler -> {
            double[] worst = new double[2];
            for (Algorithm algorithm : Orders.algorithms(decoupler)) {
                for (int kind = 0; kind < worst.length; kind++) {
                    Duration wait =
                            Duration.ofMillis(quick ? 30 : random.nextInt(100, name.startsWith("Order") ? 400 : 1500));
                    double late = late(
                            problem, SolveOptions.builder().algorithm(algorithm).decoupler(decoupler), wait, kind == 1);

                    worst[kind] = Math.max(worst[kind], late);
                }
            }
            report.row(name, decoupler.name(), worst[0], worst[1]);
        }));
        return report.save(folder);
    }

    static double late(Problem problem, SolveOptions.Builder options, Duration wait, boolean cancel) {
        Cancellation cancellation = new Cancellation();
        long start = System.nanoTime();
        if (cancel) {
            CompletableFuture.delayedExecutor(wait.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(cancellation::cancel);
        }
        Orders.solve(problem, cancel ? options.cancellation(cancellation) : options.timeLimit(wait));
        return Math.max(0, (double) (System.nanoTime() - start - wait.toNanos()) / 1e6);
    }
}
