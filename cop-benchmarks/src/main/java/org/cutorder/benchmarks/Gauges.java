package org.cutorder.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the process holds. */
final class Gauges {
    private static final double MEGABYTE = 1 << 20;

    private Gauges() {}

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
