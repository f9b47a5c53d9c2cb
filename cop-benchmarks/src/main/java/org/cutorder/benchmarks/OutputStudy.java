package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.io.BundleFormat;
import org.cutorder.io.ResultFormat;
import org.cutorder.style.Bundling;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/** Writes every format at the stated limits, which shows that each fits the heap that it is given. */
record OutputStudy(boolean quick) {
    private static final int MOST_BUNDLES = 500_000;

    private interface Output {
        void write(Path file) throws IOException;
    }

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table(
                        "Outputs in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                        "What",
                        "Format",
                        "Seconds|%.1f",
                        "MB|%.1f");
        int side = quick ? 5 : Limits.MAX_COLORS;
        Problem wide = Orders.generated(side, side, 25 * side * side, 1);
        for (Problem problem : List.of(
                wide,
                RollOrders.withErrors(RollOrders.generated(RollOrders.Kind.SHADES, 8, quick ? 30 : 19_500, 1), 0.01))) {
            StyleResult result = StylePlanner.solve(
                    Style.of(problem.order(), problem.constraints()),
                    SolveOptions.builder()
                            .timeLimit(Duration.ofMillis(quick ? 100 : 10_000))
                            .build());
            String what = problem.equals(wide)
                    ? side + " × " + side
                    : Markdown.format(
                            "%,d rolls", problem.constraints().fabric().rolls().size());
            for (ResultFormat format : ResultFormat.values()) {
                measure(what, format, file -> format.write(result, file), folder, report);
            }
        }
        StylePlan lined = lined(quick ? 1_000 : MOST_BUNDLES);
        for (BundleFormat format : BundleFormat.values()) {
            measure(
                    Markdown.format("%,d bundles", quick ? 1_000 : MOST_BUNDLES),
                    format,
                    file -> format.write(lined, Bundling.of(1), file),
                    folder,
                    report);
        }
        return report.save(folder);
    }

    /** A shell and its lining, with so many pieces in all. */
    private static StylePlan lined(int pieces) {
        int count = pieces / 1_000;
        Constraints any = Constraints.builder().build();
        List<Lay> lays = Collections.nCopies(count, Lay.of(new int[] {2, 3}, new int[] {100}));
        return Style.of(
                        Order.builder()
                                .sizes("S", "M")
                                .color("Navy", 200 * count, 300 * count)
                                .build(),
                        List.of(StyleFabric.of("shell", any), StyleFabric.of("lining", any)))
                .evaluate(List.of(lays, lays));
    }

    private void measure(String what, Enum<?> format, Output output, Path folder, Markdown report) throws IOException {
        Path file = folder.resolve("output");
        long start = System.nanoTime();
        output.write(file);
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        double megabytes = (double) Files.size(file) / (1 << 20);
        Files.delete(file);

        report.row(what, format.name().toLowerCase(Locale.ROOT), seconds, megabytes);
    }
}
