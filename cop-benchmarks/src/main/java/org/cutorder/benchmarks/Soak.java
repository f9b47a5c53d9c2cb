package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.ortools.LpDecoupler;
import org.cutorder.ortools.MipDecoupler;

/** Heap, resident memory and threads at each fifth of a long series of solves, and of OR-Tools calls. */
final class Soak {
    private static final int LOOKS = 5;
    /** One call in so many is to SCIP; the others are to GLOP. */
    private static final int MIP_TURN = 200;

    private final int solves;
    private final int decouplings;

    Soak(boolean quick) {
        solves = quick ? LOOKS : 1_000;
        decouplings = quick ? 2 * LOOKS : 200_000;
    }

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table("At each fifth of the series", "Series", "Live heap, MB", "Resident, MB", "Threads");
        series(
                "solves",
                solves,
                report,
                i -> Orders.solve(
                                Orders.generated(1 + i % 6, 3 + i % 7, 5_000, i),
                                SolveOptions.builder().seed(i).timeLimit(Duration.ofMillis(50)))
                        .mostAccurate());
        Problem problem = Orders.paper(2);
        Decoupler lp = new LpDecoupler();
        Decoupler mip = new MipDecoupler();
        series("OR-Tools decouplings", decouplings, report, i -> {
            SeededRandom random = new SeededRandom(i);
            int[][] ratios = Stream.generate(
                            () -> random.ints(problem.sizeCount(), 0, 5).toArray())
                    .limit(problem.sizeCount())
                    .toArray(int[][]::new);
            (i % MIP_TURN == 0 ? mip : lp).decouple(problem, SizeCombination.of(ratios));
        });
        return report.save(folder);
    }

    private static void series(String name, int count, Markdown report, IntConsumer step) {
        List<StringJoiner> cells =
                Stream.generate(() -> new StringJoiner(", ")).limit(3).toList();
        for (int look = 1; look <= LOOKS; look++) {
            IntStream.range(count / LOOKS * (look - 1), count / LOOKS * look)
                    .parallel()
                    .forEach(step);
            double heap = Gauges.liveHeap();
            double resident = Gauges.resident();
            int threads = Gauges.threads();

            cells.get(0).add(Markdown.format("%.1f", heap));
            cells.get(1).add(Markdown.format("%.0f", resident));
            cells.get(2).add(String.valueOf(threads));
        }
        report.row(Markdown.format("%,d %s", count, name), cells.get(0), cells.get(1), cells.get(2));
    }
}
