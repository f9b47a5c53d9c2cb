package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.style.Actuals;
import org.cutorder.style.Edit;
import org.cutorder.style.Job;
import org.cutorder.style.Preview;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlanner;

/** The time that a planner waits to see what an edit comes to. */
record PreviewSpeed(boolean quick) {
    private static final int COLORS = 8;

    /** So low a table gives 600 rolls about 120 lays. */
    private static final int PLIES = 40;

    String run(Path folder) throws IOException {
        Markdown report = new Markdown()
                .table("An edit and its preview", "Lays", "Spread", "Events", "Median, ms|%.1f", "Slowest, ms|%.1f");
        Problem problem = RollOrders.generated(RollOrders.Kind.ALIKE, quick ? 1 : COLORS, quick ? 12 : 600, 1);
        Style style = Style.of(
                problem.order(),
                problem.constraints().toBuilder().maxPlies(PLIES).build());
        Job job = Job.of(StylePlanner.solve(
                        style,
                        SolveOptions.builder()
                                .timeLimit(Duration.ofMillis(quick ? 200 : 10_000))
                                .build())
                .chosen());
        int lays = job.plan().lays(0).size();
        for (int spread : new int[] {0, lays / 2}) {
            for (int lay = 1; lay <= spread; lay++) {
                job = Job.of(job.record(Actuals.builder().spreadAsPlanned(lay).build())
                        .preview()
                        .after());
            }
            millis(job); // warms the JVM up
            double[] times = millis(job);
            double median = times[times.length / 2];

            report.row(lays, spread, job.events().size(), median, times[times.length - 1]);
        }
        return report.save(folder);
    }

    /** Takes a ply off each open lay in turn. The times are sorted. */
    private static double[] millis(Job job) {
        return job.plan().lays(0).stream()
                .filter(lay -> !lay.locked())
                .mapToDouble(lay -> {
                    int[] plies = lay.lay().plies();
                    plies[
                            IntStream.range(0, plies.length)
                                    .filter(c -> plies[c] > 0)
                                    .findFirst()
                                    .orElseThrow()]--;
                    long start = System.nanoTime();
                    Preview preview = job.edit(Edit.plies(lay.number(), plies)).preview();
                    if (preview.after().cost().compareTo(preview.before().cost()) == 0) {
                        throw new IllegalStateException("the edit changed nothing");
                    }
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
    }
}
