package org.cutorder.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.cutorder.api.Cancellation;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;

/** The time to a first plan, the time of a default solve and its memory, as generated orders grow. */
final class Scaling {
    private static final int[][] SHAPES = {
        {30, 50, 200_000},
        {30, 50, 2_000_000},
        {1, 3, 500},
        {6, 8, 10_000},
        {6, 8, 100_000},
        {20, 24, 100_000},
        {200, 200, 4_000_000}
    };

    private static final int REPEATS = 9;

    private final boolean quick;

    Scaling(boolean quick) {
        this.quick = quick;
    }

    String run(Path folder) throws IOException {
        RawCsv csv = RawCsv.fresh(
                folder.resolve("runs.csv"),
                "colors",
                "sizes",
                "garments",
                "first_plan_ms",
                "seconds",
                "heap_mb",
                "lays",
                "gap");
        Markdown report = new Markdown()
                .table(
                        "Default solves in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                        "Colors × sizes",
                        "Garments",
                        "First plan, ms",
                        "Whole solve, s",
                        "Most live heap, MB",
                        "Lays",
                        "Gap to the lower bound");
        for (int garments : quick ? new int[] {2_000} : new int[] {200_000, 2_000_000}) {
            report.row(
                    "30 × 50, in a new JVM",
                    Markdown.format("%,d", garments),
                    Markdown.format("%.0f", firstPlanInNewJvm(garments)),
                    "",
                    "",
                    "",
                    "");
        }
        for (int[] shape : quick ? new int[][] {SHAPES[2]} : SHAPES) {
            Problem problem = Orders.generated(shape[0], shape[1], shape[2], 1);
            double first = median(IntStream.range(0, REPEATS)
                    .mapToDouble(i -> firstPlan(problem))
                    .toArray());
            double[] heap = {0, 0};
            long start = System.nanoTime();
            CutPlan plan = Orders.solve(problem, SolveOptions.builder().listener(progress -> {
                        if (progress.fraction() >= heap[1]) {
                            heap[0] = Math.max(heap[0], Gauges.liveHeap());
                            heap[1] = progress.fraction() + 0.2;
                        }
                    }))
                    .mostAccurate();
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            csv.add(
                    shape[0],
                    shape[1],
                    shape[2],
                    first,
                    seconds,
                    heap[0],
                    plan.lays().size(),
                    plan.gap());
            report.row(
                    shape[0] + " × " + shape[1],
                    Markdown.format("%,d", shape[2]),
                    Markdown.format("%.1f", first),
                    Markdown.format("%.1f", seconds),
                    Markdown.format("%.0f", heap[0]),
                    Markdown.format("%,d", plan.lays().size()),
                    Markdown.format("%.0f%%", 100 * plan.gap()));
        }
        return report.save(folder);
    }

    /** Prints the time to a first plan of a 30 × 50 order of so many garments. */
    public static void main(String[] arguments) {
        System.out.println(firstPlan(Orders.generated(30, 50, Integer.parseInt(arguments[0]), 1)));
    }

    private double firstPlanInNewJvm(int garments) throws IOException {
        double[] times = new double[quick ? 1 : REPEATS];
        for (int i = 0; i < times.length; i++) {
            Process child = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Scaling.class.getName(),
                            String.valueOf(garments))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (InputStream out = child.getInputStream()) {
                times[i] = Double.parseDouble(new String(out.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return median(times);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double firstPlan(Problem problem) {
        Cancellation cancellation = new Cancellation();
        long start = System.nanoTime();
        AtomicLong found = new AtomicLong();
        Orders.solve(problem, SolveOptions.builder().cancellation(cancellation).listener(progress -> {
                    if (!progress.plans().isEmpty() && found.compareAndSet(0, System.nanoTime())) {
                        cancellation.cancel();
                    }
                }))
                .mostAccurate();
        return (double) (found.get() - start) / 1e6;
    }
}
