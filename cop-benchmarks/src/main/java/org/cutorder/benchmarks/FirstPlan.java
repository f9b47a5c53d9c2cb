package org.cutorder.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;

/** The time from the start of a solve to its first valid plan, in ms. */
final class FirstPlan {
    /** In place of a kind of rolls: the 30 × 50 order without any. */
    static final String WIDE = "WIDE";

    private FirstPlan() {}

    /** Prints the time for a kind of rolls and their number, or for {@link #WIDE} and a number of garments. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[1]);
        System.out.println(once(
                arguments[0].equals(WIDE)
                        ? Orders.generated(30, 50, count, 1)
                        : RollOrders.generated(RollOrders.Kind.valueOf(arguments[0]), 8, count, 1)));
    }

    /** The median of so many runs of {@link #main}, each in a JVM of its own with a heap of 256 MB. */
    static double inNewJvm(int repeats, String kind, String count) throws IOException {
        double[] times = new double[repeats];
        for (int i = 0; i < times.length; i++) {
            Process child = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx256m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            FirstPlan.class.getName(),
                            kind,
                            count)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (InputStream out = child.getInputStream()) {
                times[i] = Double.parseDouble(new String(out.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return median(times);
    }

    /** The median of so many solves in this JVM. */
    static double here(int repeats, Problem problem) {
        return median(
                IntStream.range(0, repeats).mapToDouble(i -> once(problem)).toArray());
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double once(Problem problem) {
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
