package org.cutorder.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;

/** What the process holds. */
final class Gauges {
    private static final double MEGABYTE = 1 << 20;

    private Gauges() {}

    /** A solve's most accurate plan, its time, and the most live heap at each fifth of it. */
    record Solved(CutPlan plan, double seconds, double heap) {}

    static Solved solve(Problem problem, SolveOptions.Builder options) {
        double[] heap = {0, 0};
        long start = System.nanoTime();
        CutPlan plan = Orders.solve(problem, options.listener(progress -> {
                    if (progress.fraction() >= heap[1]) {
                        heap[0] = Math.max(heap[0], liveHeap());
                        heap[1] = progress.fraction() + 0.2;
                    }
                }))
                .mostAccurate();
        return new Solved(plan, (double) (System.nanoTime() - start) / 1e9, heap[0]);
    }

    /** Heap in use after a collection, in MB. */
    static double liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE;
    }

    /** Resident memory in MB, where the system tells it. */
    static double resident() {
        return status("VmRSS") / 1024;
    }

    /** Threads, native ones too where the system tells them. */
    static int threads() {
        double all = status("Threads");
        return Double.isNaN(all) ? ManagementFactory.getThreadMXBean().getThreadCount() : (int) all;
    }

    private static double status(String key) {
        try {
            Matcher line = Pattern.compile(key + ":\\s*(\\d+)").matcher(Files.readString(Path.of("/proc/self/status")));
            return line.find() ? Double.parseDouble(line.group(1)) : Double.NaN;
        } catch (IOException notLinux) {
            return Double.NaN;
        }
    }
}
